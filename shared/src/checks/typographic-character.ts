// Characters that word processors and slides put in place of plain ones.
import { rereading } from '../base/changes';
import { pushTo } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { lineEnd, lineStart } from '../base/lines';
import { lastAtMost, replace, span, type Span } from '../base/span';
import type { Spec } from '../model/spec';
import { tokenizeC } from '../syntax/c-tokens';
import { codeOwners, walkPattern } from '../syntax/tree';
import type { CheckContext } from './context';

const LOOKALIKES = /[\u00a0\u202f\u200b“”„‘’–−]/g;

function plainForm(character: string): [plain: string, name: string] {
  if ('“”„'.includes(character)) return ['"', 'a typographic quote'];
  if ('‘’'.includes(character)) return ["'", 'a typographic apostrophe'];
  if ('–−'.includes(character)) return ['-', 'a typographic dash'];
  return character === '\u200b' ? ['', 'a zero-width space'] : [' ', 'a no-break space'];
}

/** The places where such a character may well be meant: comments, strings, classes, and patterns that match it as itself. */
function innocentSpans({ text, tree }: Spec): Span[] {
  const spans: Span[] = tree.findings.filter(({ code }) => code === 'misplaced-comment').map((finding) => finding.span);
  for (const { code } of codeOwners(tree)) {
    for (const token of tokenizeC(text, code, (comment) => spans.push(comment)).flatMap((each) => each.parts ?? each))
      if (token.kind === 'string') spans.push(token);
  }
  for (const { action } of tree.rules) if (action.kind === 'shared') spans.push(action);
  for (const { source } of [...tree.definitions, ...tree.rules]) {
    const written = text.slice(source.start, source.end);
    // Quotes count only as a pair around plain text, and a space only next to other text.
    if (
      !source.fault &&
      !/[“”„][^“”„|[\]()]+[“”]|‘[^‘’|[\]()]+’|[^|(][\u00a0\u202f\u200b]|[\u00a0\u202f\u200b][^|)*+?]/.test(written)
    )
      spans.push(source);
    else if (source.pattern)
      walkPattern(
        source.pattern,
        (node) =>
          (node.kind === 'string' || node.kind === 'class' || (node.kind === 'char' && node.escaped)) &&
          spans.push(node),
      );
  }
  return spans.sort((a, b) => a.start - b.start);
}

export function typographicCharacters({ spec }: CheckContext): Finding[] {
  const { text } = spec;
  const suspects = spec.tree.findings.some(({ code }) => code === 'too-large') ? [] : [...text.matchAll(LOOKALIKES)];
  const innocent = suspects.length > 0 ? innocentSpans(spec) : [];
  const byLine = new Map<number, Span[]>();
  for (const { index } of suspects) {
    const around = lastAtMost(innocent.length, (at) => innocent[at].start, index);
    const ignoredByFlex = /^%[%{}]/.test(text.slice(spec.lines.spanOf(spec.lines.lineAt(index)).start, index));
    if (!ignoredByFlex && (around < 0 || innocent[around].end <= index))
      pushTo(byLine, spec.lines.lineAt(index), span(index, index + 1));
  }
  return [...byLine.values()].map((found) => {
    const [first] = found;
    const [plain, name] = plainForm(text[first.start]);
    return {
      code: 'typographic-character',
      span: first,
      message: `This is ${name} (U+${text.charCodeAt(first.start).toString(16).toUpperCase().padStart(4, '0')}), which neither flex nor C takes for ${plain === '' ? 'nothing' : plain === ' ' ? 'a blank' : plain}. It often comes from copying out of a slide or a PDF.`,
      echoesIn: span(lineStart(text, first.start), lineEnd(text, first.start)),
      fixes: fix(
        'likely',
        'Change to plain characters',
        rereading(span(first.start, text.length)),
        ...found.map((where) => replace(where, plainForm(text[where.start])[0])),
      ),
    };
  });
}
