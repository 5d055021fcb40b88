// Lines in the first section that are neither definitions nor directives.
import { NOTHING, rereading } from '../base/changes';
import { addIfNew, lazy } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { lineEnd, matchAt, newlineOf, nextLineStart, restOfLine, trimmed } from '../base/lines';
import { insert, replace, span, textOf, type Span } from '../base/span';
import { ActionScanner } from './action-extent';
import { asBlockComment } from './comments';
import { NAME } from './pattern-reader';
import type { SpecTree } from './tree';

const FIRST_NAME = new RegExp(`^${NAME}`);
const C_DECLARATION =
  /^(?:[A-Za-z_][\w:<>]*[ \t*&]+)+[A-Za-z_]\w*[ \t]*(?:\[\w*\])*[ \t]*(?:[=,].*;|;|\(.*\)[ \t]*(?:;|\{.*)?|\{.*)[ \t]*(?:\/[/*].*)?$/;
const C_STARTER =
  /^(?:int|char|void|long|short|float|double|unsigned|signed|static|extern|const|typedef|struct|enum|union|bool|using|FILE|\w+_t)\b/;
const C_DIRECTIVE = /^#[ \t]*(?:include|define|undef|if|ifn?def|elif|else|endif|pragma|error)\b/;

export class StrayCode {
  private readonly referenced = lazy(() => new Set(this.tree.text.match(/\{[\w-]+\}/g)));
  private readonly scanner = lazy(() => new ActionScanner(this.tree.text));
  /** The names that flex has taken for definitions. It refuses a second of one name. */
  private readonly names = new Set<string>();

  constructor(private readonly tree: SpecTree) {}

  isStray(line: string): boolean {
    return !FIRST_NAME.test(line) || this.isC(line);
  }

  /** Reports the line, or the run of C that it starts, and returns the offset after that. */
  read(start: number): number {
    const { text, findings } = this.tree;
    const first = restOfLine(text, start);
    if (this.isC(textOf(text, first))) return this.readRun(first);
    findings.push(
      text[start] === '#'
        ? {
            code: 'misplaced-comment',
            span: first,
            message: '# does not start a comment in lex. Write /* … */.',
            fixes: fix(
              'likely',
              'Change to a /* */ comment',
              NOTHING,
              replace(first, asBlockComment(textOf(text, first).replace(/^#+/, ''))),
            ),
          }
        : {
            code: 'stray-code',
            span: first,
            message:
              'This line is not a definition (a name, then a pattern), a % directive or a comment. Rules come after %%.',
          },
    );
    return nextLineStart(text, start);
  }

  private isC(line: string): boolean {
    const name = FIRST_NAME.exec(line)?.[0];
    if (name === undefined) return C_DIRECTIVE.test(line) || /^(?:\{(?![\w-]+\})|\})/.test(line);
    const declares = line.length < 400 && (C_STARTER.test(line) || / = .*;$/.test(line)) && C_DECLARATION.test(line);
    return declares && !this.referenced().has(`{${name}}`);
  }

  private readRun(first: Span): number {
    const { text, findings } = this.tree;
    let [end, at] = [first.start, first.start];
    for (; at < text.length; at = nextLineStart(text, at)) {
      const line = textOf(text, restOfLine(text, at));
      if (line !== '' && !this.isC(line)) break;
      const extent = line === '' ? undefined : this.scanner().scan(at);
      if (extent) at = end = trimmed(text, at, extent.unclosed ? lineEnd(text, at) : extent.end).end;
    }
    const names =
      text
        .slice(first.start, end)
        .match(/^\S.*/gm)
        ?.map((line) => FIRST_NAME.exec(line)?.[0]) ?? [];
    const newline = newlineOf(text);
    const open = insert(first.start, `%{${newline}`);
    // If the next marker is a %}, only the %{ is missing.
    const marker = matchAt(text, at, /(?:(?!%).*\r?\n){0,200}%\}/y);
    const flexAccepts = names.every((name) => name !== undefined && addIfNew(this.names, name)) && !marker;
    const finding: Finding = {
      code: 'stray-code',
      severity: flexAccepts ? 'warning' : 'error',
      span: first,
      message: `${names[0] === undefined ? '' : `flex reads this line as a definition named ${names[0]}, so it never reaches the scanner. `}C code in this section must stand between %{ and %}.`,
      fixes: marker
        ? fix('likely', 'Add the missing %{', rereading(span(first.start, at + marker[0].length)), open)
        : fix(
            flexAccepts ? 'likely' : 'safe',
            'Wrap in %{ and %}',
            rereading(span(first.start, end)),
            open,
            insert(lineEnd(text, end), `${newline}%}`),
          ),
    };
    findings.push(finding);
    return nextLineStart(text, marker ? at + marker[0].length : end);
  }
}
