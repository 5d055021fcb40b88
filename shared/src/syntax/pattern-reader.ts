// A cursor over a pattern's text. It passes over comments, and into and out of the definitions that are spliced in.
import { MAX_NESTING, MAX_SPEC_LENGTH } from '../base/limits';
import { atLineEnd, isBlank, lineEnd, matchAt } from '../base/lines';
import { span, type Span } from '../base/span';
import { fail, PatternFault } from './pattern-fault';
import type { PosixMode } from './tree';

export interface PatternContext {
  /** A rule's pattern ends at a blank. A definition's fills its span, and `nested` is one inside parentheses. */
  role: 'rule' | 'definition' | 'nested';
  posix: PosixMode;
  unicode: boolean;
  extended?: boolean;
  /** The text to read in place of a reference, for definitions that flex expands without parentheses. */
  splice?: (name: string, endsTrailingContext: boolean) => Span | undefined;
}

export const NAME = '[A-Za-z_][\\w-]*';
export const REFERENCE = new RegExp(`\\{(${NAME})\\}`, 'y');
/** What `peek` gives at the end of the pattern. */
export const END = '';

export function failTooDeep(where: Span): never {
  throw new PatternFault({
    code: 'too-large',
    span: where,
    message: `This pattern nests more than ${MAX_NESTING} levels deep.`,
  });
}

export class PatternReader {
  at: number;
  limit: number;
  /** What is left of each text that a splice interrupted. */
  readonly suspended: Span[] = [];
  private splicedLength = 0;
  extended: boolean;
  unicode: boolean;
  depth = 0;
  inTail = false;
  /** The last operator read, to blame when its operand is missing. */
  operator: Span;

  constructor(
    readonly text: string,
    readonly within: Span,
    readonly context: PatternContext,
  ) {
    this.at = within.start;
    this.limit = within.end;
    this.extended = context.extended ?? false;
    this.unicode = context.unicode;
    this.operator = span(within.start, within.start);
  }

  here(length: number = 1): Span {
    return span(this.at, Math.min(this.at + length, this.limit));
  }

  take(length: number = 1): Span {
    this.operator = this.here(length);
    this.at += length;
    return this.operator;
  }

  /** The next significant character, after comments, splices and the ends of splices. */
  peek(): string {
    const { text } = this;
    for (;;) {
      if (this.at >= this.limit) {
        const resumed = this.suspended.pop();
        if (!resumed) return END;
        [this.at, this.limit] = [resumed.start, resumed.end];
        continue;
      }
      const character = text[this.at];
      if (character <= ' ' && (isBlank(character) || atLineEnd(text, this.at))) {
        if (!this.extended || text.startsWith('\n%%', this.at)) return END;
        this.at++;
      } else if (character === '(' && !this.context.posix && text.startsWith('?#', this.at + 1))
        this.skipComment('(?#', ')');
      else if (character === '/' && this.extended && text[this.at + 1] === '*') this.skipComment('/*', '*/');
      else if (character !== '{' || !this.enterSplice()) return character;
    }
  }

  private skipComment(open: string, close: string): void {
    const end = this.text.indexOf(close, this.at + open.length);
    if (end < 0 || end >= this.limit) fail(this.here(open.length), `This comment has no closing ${close}.`);
    this.at = end + close.length;
  }

  private enterSplice(): boolean {
    const match = this.context.splice && matchAt(this.text, this.at, REFERENCE);
    if (!match) return false;
    const after = this.at + match[0].length;
    const body = this.context.splice?.(match[1], this.inTail && !this.extended && this.endsAt(after));
    if (!body) return false;
    this.splicedLength += body.end - body.start;
    if (this.suspended.length >= MAX_NESTING) failTooDeep(this.here(match[0].length));
    if (this.splicedLength > MAX_SPEC_LENGTH / 8) {
      const where = span(this.within.start, lineEnd(this.text, this.within.start));
      throw new PatternFault({
        code: 'too-large',
        span: where,
        message: 'The definitions in this pattern expand to more than a megabyte of text.',
      });
    }
    this.suspended.push(span(after, this.limit));
    [this.at, this.limit] = [body.start, body.end];
    return true;
  }

  /** Whether flex would see a blank or a line end at this offset of the current text. */
  endsAt(offset: number): boolean {
    const rest =
      offset < this.limit ? span(offset, this.limit) : this.suspended.findLast(({ start, end }) => start < end);
    if (!rest) return this.context.role !== 'nested';
    return isBlank(this.text[rest.start]) || atLineEnd(this.text, rest.start);
  }

  startsSplice(): boolean {
    const use = this.suspended.at(-1);
    if (!use) return false;
    const name = this.text.slice(this.text.lastIndexOf('{', use.start - 1) + 1, use.start - 1);
    return this.context.splice?.(name, false)?.start === this.at;
  }

  atCount(): boolean {
    return this.peek() === '{' && /\d/.test(this.text.charAt(this.at + 1));
  }
}
