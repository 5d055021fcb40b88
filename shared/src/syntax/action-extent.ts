// Finds where an action ends: at the first line end outside braces and comments.
import { span, type Span } from '../base/span';
import { isClosedLiteral, literalEnd } from './c-tokens';

export interface ActionExtent {
  /** The offset of the line feed after the action, or the end of the text. */
  end: number;
  /** The brace or comment that is never closed. */
  unclosed?: Span;
  /** The first string or character literal that its line leaves open. */
  openLiteral?: Span;
  /** Whether the last line ends inside a literal. */
  endsInLiteral: boolean;
  /** The `//` comments with characters that flex, which does not know such comments, takes for code. */
  riskyComments: Span[];
}

export class ActionScanner {
  /** Remembered so that many unclosed actions do not each scan to the end of the file. */
  private readonly neverClosed = new Set<number>();
  private readonly lastCommentClose: number;
  private readonly significant = /[{}"'/\n]/g;

  constructor(private readonly text: string) {
    this.lastCommentClose = text.lastIndexOf('*/');
  }

  scan(start: number, reader: 'c' | 'flex' = 'c'): ActionExtent {
    const { text, significant } = this;
    const extent: ActionExtent = { end: text.length, endsInLiteral: false, riskyComments: [] };
    const open: number[] = [];
    let surplus = 0;
    for (significant.lastIndex = start; significant.test(text);) {
      const at = significant.lastIndex - 1;
      const character = text[at];
      if (character === '\n') {
        if (open.length === 0) {
          extent.end = at;
          break;
        }
        if (text.startsWith('%%', at + 1)) break;
        extent.endsInLiteral = false;
      } else if (character === '{') {
        if (surplus > 0) surplus--;
        else open.push(at);
        if (reader === 'c' && this.neverClosed.has(at)) break;
      } else if (character === '}') {
        if (open.pop() === undefined) surplus++;
      } else if (character !== '/') {
        const literal = span(at, literalEnd(text, at, text.length));
        significant.lastIndex = literal.end;
        if ((literal.end === text.length || text[literal.end] === '\n') && !isClosedLiteral(text, literal)) {
          extent.openLiteral ??= literal;
          extent.endsInLiteral = true;
        }
      } else if (text[at + 1] === '*') {
        if (at + 2 > this.lastCommentClose) return { ...extent, unclosed: span(at, at + 2) };
        significant.lastIndex = text.indexOf('*/', at + 2) + 2;
      } else if (text[at + 1] === '/' && reader === 'c') {
        const feed = text.indexOf('\n', at);
        significant.lastIndex = feed < 0 ? text.length : feed;
        const comment = text.slice(at, significant.lastIndex).trimEnd();
        if (/[{}"']|\/\*/.test(comment)) extent.riskyComments.push(span(at, at + comment.length));
      }
    }
    if (open.length === 0) return extent;
    if (reader === 'c') for (const brace of open) this.neverClosed.add(brace);
    return { ...extent, unclosed: span(open[0], open[0] + 1) };
  }
}
