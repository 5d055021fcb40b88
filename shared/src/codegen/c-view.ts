// A spec's C as one file for a compiler to read. Its declarations come from the run-time's own templates, so the code
// meets the same names, in the same order, as in the generated scanner.
import { severityOf } from '../base/finding';
import { skipBlanks } from '../base/lines';
import { bareSpan, span, textOf, type Span } from '../base/span';
import { isCpp, isCppHeader } from '../model/language';
import type { Spec } from '../model/spec';
import { m4Macros } from './m4-macros';
import { defaultOutputName } from './outputs';
import { parserParts } from './parser-header';
import { shapeOf } from './plan';
import flexLexerHeader from './runtime/FlexLexer.h';
import { render } from './template';
import { shapeBindings } from './write-scanner';

/** The leading includes of a file are compiled once and kept, but only up to its first declaration. So ours are apart. */
const PRELUDE = 'lexwright-prelude.h';

export interface CView {
  text: string;
  /** The spec's code, in the order of the view: each stands at `at`, with its length unchanged. All else is scaffolding. */
  pieces: (Span & { at: number; isLast: boolean })[];
  /** Where the scaffolding expands one of the spec's macros, and that macro's name in the spec. */
  hooks: { use: Span; name: Span }[];
  /** To be found on the include path, after the project's own. */
  headers: { name: string; text: string }[];
  isCpp: boolean;
  scannerName: string;
  /** False if a compiler's findings would mislead: the lex around the code is broken, or the code needs m4. */
  isCheckable: boolean;
}

export function cViewOf(spec: Spec): CView {
  const shape = shapeOf(spec);
  const out = new ViewWriter(spec);
  const m4 = /m4_/i.test(spec.text) ? m4Macros(spec) : [];
  const bindings = shapeBindings(shape, { specName: '', macros: Array.isArray(m4) ? m4 : [] }, out, false);
  render('c-view', {
    ...bindings,
    inserts: {
      ...bindings.inserts,
      'start-prelude': () => out.startPrelude(),
      'end-prelude': () => out.endPrelude(),
      'user-init': () => out.hook('YY_USER_INIT'),
      'user-action': () => out.hook('YY_USER_ACTION'),
      actions: () => writeActions(spec, out),
    },
  });
  return {
    text: out.text,
    pieces: out.pieces,
    hooks: out.hooks,
    headers: [
      { name: PRELUDE, text: out.prelude },
      ...(shape.form === 'class' ? [{ name: 'FlexLexer.h', text: flexLexerHeader }] : []),
      ...parserHeaders(spec),
    ],
    isCpp: isCpp(spec) || spec.neighbours.headers.some(isCppHeader),
    scannerName: defaultOutputName(spec),
    isCheckable: Array.isArray(m4) && isWellFormed(spec),
  };
}

function writeActions({ tree, text }: Spec, out: ViewWriter): void {
  const between = tree.code.filter(({ place }) => place === 'between-rules');
  const actions = tree.rules.map(({ action }) => action).filter(({ kind }) => kind === 'code' || kind === 'block');
  [...between, ...actions]
    .sort((a, b) => a.start - b.start)
    .forEach((node, index) => {
      if ('place' in node) return out.specCode(node.code);
      out.line(`case ${index}: {`);
      // The cursor is often in the blanks after a half-typed action.
      out.specCode(span(node.code.start, skipBlanks(text, node.code.end)));
      out.line('}');
    });
}

/** None if the code uses a name such as `cflval` that it lacks: the build then gives bison a prefix that we do not know. */
function parserHeaders(spec: Spec): CView['headers'] {
  const parser = parserParts(spec);
  if (!parser || !('text' in parser.standIn)) return [];
  const { text } = parser.standIn;
  const isUnknown = (name: string): boolean =>
    /^(?!yy)\w+l(?:val|loc)$/.test(name) &&
    !name.endsWith('alloc') &&
    !text.includes(name) &&
    !spec.code().uses(`yy${name.slice(-4)}`);
  return spec.code().names().some(isUnknown) ? [] : [{ name: parser.headerName, text }];
}

function isWellFormed({ tree }: Spec): boolean {
  return (
    !tree.findings.some((finding) => severityOf(finding) === 'error') &&
    !tree.rules.some(({ source, action }) => source.fault !== undefined || action.broken)
  );
}

class ViewWriter {
  text = '';
  prelude = '';
  readonly pieces: CView['pieces'] = [];
  readonly hooks: CView['hooks'] = [];
  private isInPrelude = false;

  constructor(private readonly spec: Spec) {}

  line(text: string = ''): void {
    if (this.isInPrelude) this.prelude += `${text}\n`;
    else this.text += `${text}\n`;
  }

  specCode(code: Span): void {
    this.pieces.push({ ...bareSpan(code), at: this.text.length, isLast: code.end === this.spec.text.length });
    // Tools disagree on whether a lone carriage return ends a line. The empty line is for a final backslash.
    this.text += `${textOf(this.spec.text, code).replace(/\r(?!\n)/g, ' ')}\n\n`;
  }

  hook(macro: string): void {
    const definitions = this.spec.code().routines.get(macro) ?? [];
    const name = definitions.length === 1 ? this.spec.code().mentions(macro).at(0)?.token : undefined;
    if (name) this.hooks.push({ use: span(this.text.length, this.text.length + macro.length), name: bareSpan(name) });
    this.line(`${macro};`);
  }

  startPrelude(): void {
    this.line(`#include <${PRELUDE}>`);
    this.isInPrelude = true;
  }

  endPrelude(): void {
    this.isInPrelude = false;
  }
}
