import { fix } from '../base/finding';
import { MAX_NESTING, MAX_SPEC_LENGTH } from '../base/limits';
import { atLineEnd, isBlank, lineEnd, matchAt, skipBlanks } from '../base/lines';
import { insert, replace, span, type Span } from '../base/span';
import { fail, PatternFault, readChar, readClass, readString } from './pattern-atoms';
import type { ClassExpressionNode, Pattern, PatternFlags, PatternNode, PatternSource, ReferenceNode } from './tree';

export interface PatternContext {
  /** A rule's pattern ends at a blank. A definition's fills its span, and `nested` is one inside parentheses. */
  role: 'rule' | 'definition' | 'nested';
  posix: boolean;
  extended?: boolean;
  /** The text to read in place of a reference, for definitions that flex expands without parentheses. */
  splice?: (name: string, endsTrailingContext: boolean) => Span | undefined;
}

export const NAME = '[A-Za-z_][\\w-]*';
const REFERENCE = new RegExp(`\\{(${NAME})\\}`, 'y');
const SPACED_REFERENCE = new RegExp(`\\{[ \\t]*(${NAME})[ \\t]*\\}`, 'y');
const PATTERN_PIECE =
  /\\.|"(?:\\.|[^"\\\n])*"|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\\n])*\]|\{[ \t]*([\w-]+)[ \t]*\}|[^ \t\r\n]/y;
const FLAG_NAMES: Record<string, keyof PatternFlags> = { i: 'caseless', s: 'dotAll', x: 'extended' };
const END = '';

export function parsePattern(text: string, within: Span, context: PatternContext): PatternSource {
  const parser = new PatternParser(text, within, context);
  try {
    const pattern = parser.parse();
    return { start: within.start, end: parser.at, pattern, references: parser.references };
  } catch (error) {
    if (!(error instanceof PatternFault)) throw error;
    return { ...skimPattern(text, within, context.role === 'rule'), fault: error.finding };
  }
}

/** The likely extent and references of a pattern that does not parse. */
function skimPattern(text: string, within: Span, stopAtBlank: boolean): PatternSource {
  const references: ReferenceNode[] = [];
  let at = within.start;
  while (at < within.end) {
    const piece = matchAt(text, at, PATTERN_PIECE);
    if (!piece && stopAtBlank) break;
    const end = at + (piece?.[0].length ?? 1);
    if (piece?.[1]) references.push({ kind: 'reference', name: piece[1], start: at, end });
    at = end;
  }
  return { start: within.start, end: Math.min(at, within.end), references };
}

export function failTooDeep(where: Span): never {
  throw new PatternFault({
    code: 'too-large',
    span: where,
    message: `This pattern nests more than ${MAX_NESTING} levels deep.`,
  });
}

class PatternParser {
  at: number;
  readonly references: ReferenceNode[] = [];
  private limit: number;
  /** What is left of each text that a splice interrupted. */
  private readonly suspended: Span[] = [];
  private splicedLength = 0;
  private extended: boolean;
  private depth = 0;
  private inTail = false;
  /** The last operator read, to blame when its operand is missing. */
  private operator: Span;

  constructor(
    private readonly text: string,
    private readonly within: Span,
    private readonly context: PatternContext,
  ) {
    this.at = within.start;
    this.limit = within.end;
    this.extended = context.extended ?? false;
    this.operator = span(within.start, within.start);
  }

  parse(): Pattern {
    const anchored = this.peek() === '^' && this.context.role !== 'nested';
    if (anchored) this.take();
    const pattern: Pattern = { anchored, head: this.alternation(), atLineEnd: false };
    if (this.peek() === '/') {
      if (this.context.role === 'nested')
        this.failSlash('A definition is expanded in parentheses, where / cannot start trailing context.');
      const slash = this.take();
      this.inTail = true;
      pattern.trailing = { slash, tail: this.alternation() };
    }
    if (this.peek() === '/') this.failSlash('A rule can have only one trailing context, and this is a second /.');
    if (this.peek() === '$') {
      if (pattern.trailing)
        fail(
          this.here(),
          '$ is trailing context too, and a rule can have only one. Write \\n.',
          fix('likely', 'Change to \\n', replace(this.here(), '\\n')),
        );
      this.take();
      pattern.atLineEnd = true;
    }
    if (this.peek() === ')')
      fail(this.here(), 'This ) has no ( before it. To match a parenthesis, write \\).', this.escapeFix());
    this.rejectBlankInDefinition();
    return pattern;
  }

  private here(length: number = 1): Span {
    return span(this.at, Math.min(this.at + length, this.limit));
  }

  private take(length: number = 1): Span {
    this.operator = this.here(length);
    this.at += length;
    return this.operator;
  }

  private escapeFix(): ReturnType<typeof fix> {
    return fix('likely', `Escape the ${this.text[this.at]}`, insert(this.at, '\\'));
  }

  private failSlash(reason: string): never {
    fail(this.here(), `${reason} To match a slash, write \\/.`, this.escapeFix());
  }

  /** The next significant character, after comments, splices and the ends of splices. */
  private peek(): string {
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
  private endsAt(offset: number): boolean {
    const rest =
      offset < this.limit ? span(offset, this.limit) : this.suspended.findLast(({ start, end }) => start < end);
    if (!rest) return this.context.role !== 'nested';
    return isBlank(this.text[rest.start]) || atLineEnd(this.text, rest.start);
  }

  private rejectBlankInDefinition(): void {
    if (this.at >= this.limit || (this.context.role === 'rule' && this.suspended.length === 0)) return;
    const { text, at } = this;
    const blanks = span(at, skipBlanks(text, at));
    if (matchAt(text, blanks.end, /\/[*/]/y)) {
      const message =
        'A definition runs to the end of its line, so this comment is part of the pattern. Put it on a line of its own.';
      throw new PatternFault({ code: 'misplaced-comment', span: span(blanks.end, this.limit), message });
    }
    this.failBlank('A pattern cannot hold a bare blank.');
  }

  private failBlank(reason: string): never {
    const blanks = span(this.at, Math.max(skipBlanks(this.text, this.at), this.at + 1));
    const edits = [];
    let open = this.depth;
    for (
      let at = this.at;
      at < this.limit && !atLineEnd(this.text, at) && (open > 0 || this.context.role !== 'rule');
    ) {
      const piece = matchAt(this.text, at, PATTERN_PIECE)?.[0];
      if (!piece) edits.push(replace(span(at, at + 1), ''));
      open += piece === '(' ? 1 : piece === ')' ? -1 : 0;
      at += piece?.length ?? 1;
    }
    fail(
      blanks,
      `${reason} Remove it, or write " " to match a space.`,
      open === 0 ? fix('likely', 'Remove the blanks', ...edits) : undefined,
    );
  }

  private alternation(): PatternNode {
    const parts = [this.sequence()];
    while (this.peek() === '|') {
      this.take();
      parts.push(this.sequence());
    }
    return joined('alternation', parts);
  }

  private sequence(): PatternNode {
    let parts: PatternNode[] = [];
    for (let stacked = 0; ;) {
      const next = this.peek();
      if (next === END || next === '|' || next === ')' || next === '/') break;
      if (next === '$' && this.endsAt(this.at + 1)) break;
      if (this.context.posix && parts.length > 0 && this.atCount()) {
        if (++stacked > MAX_NESTING) failTooDeep(this.here());
        parts = [this.count(joined('sequence', parts))];
      } else parts.push(this.repeats(this.atom(next)));
    }
    return parts.length > 0 ? joined('sequence', parts) : this.failEmpty();
  }

  private failEmpty(): never {
    const next = this.peek();
    const before = this.text.slice(this.operator.start, this.operator.end);
    if (next === '/') this.failSlash('/ starts trailing context, and needs a pattern before it.');
    if (next === '$')
      fail(
        this.here(),
        '$ means "at the end of a line", and needs a pattern before it. To match a dollar sign, write \\$.',
        this.escapeFix(),
      );
    if (next === '|')
      fail(
        this.here(),
        'This | has nothing on its left. To make something optional, use ?; to match a bar, write \\|.',
        this.escapeFix(),
      );
    if (next === ')' && before === '')
      fail(this.here(), 'This ) has no ( before it. To match a parenthesis, write \\).', this.escapeFix());
    if (next === END && before !== '') this.rejectBlankInDefinition();
    if (next === END && this.closesLaterOnLine())
      this.failBlank('A blank ends the pattern, but a ( is still open here.');
    const escape = fix('likely', `Escape the ${before}`, insert(this.operator.start, '\\'));
    if (before === '|')
      fail(
        this.operator,
        'This | has nothing on its right. To make something optional, use ?; to match a bar, write \\|.',
        escape,
      );
    if (before === '/')
      fail(
        this.operator,
        '/ starts trailing context, and needs a pattern after it. To match a slash, write \\/.',
        escape,
      );
    if (before === '^')
      fail(
        this.operator,
        '^ means "at the start of a line", and needs a pattern after it. To match a caret, write \\^.',
        escape,
      );
    if (next === ')')
      fail(span(this.operator.start, this.at + 1), 'These parentheses hold nothing. To match them, write "()".');
    if (before.startsWith('('))
      fail(this.operator, 'This ( is never closed. To match a parenthesis, write \\(.', escape);
    fail(this.operator, 'A pattern is missing here.');
  }

  /** Whether the open group is closed after the blank that ended the pattern. */
  private closesLaterOnLine(): boolean {
    const rest = this.text.slice(this.at, lineEnd(this.text, this.at)).replace(/\\.|"(?:\\.|[^"\\])*"/g, '');
    return this.depth > 0 && rest.split(')').length - rest.split('(').length >= this.depth;
  }

  private atCount(): boolean {
    return this.peek() === '{' && /\d/.test(this.text.charAt(this.at + 1));
  }

  private repeats(atom: PatternNode): PatternNode {
    let node = atom;
    for (let stacked = this.depth; ; stacked++) {
      const next = this.peek();
      if (next === '*' || next === '+' || next === '?') {
        const operator = this.take();
        node = {
          kind: 'repeat',
          start: node.start,
          end: this.at,
          body: node,
          min: next === '+' ? 1 : 0,
          max: next === '?' ? 1 : Infinity,
          operator,
        };
      } else if (next === '{' && !this.context.posix && this.atCount()) node = this.count(node);
      else return node;
      if (stacked > MAX_NESTING) failTooDeep(this.operator);
    }
  }

  private count(body: PatternNode): PatternNode {
    const match = matchAt(this.text, this.at, /\{(\d+)(,(\d*))?\}/y);
    if (!match) {
      const spaced = matchAt(this.text, this.at, /\{\d+[ \t]*(,[ \t]*\d*[ \t]*)?\}/y)?.[0];
      if (spaced)
        fail(
          this.here(spaced.length),
          'A count cannot hold blanks.',
          fix('safe', 'Remove the blanks', replace(this.here(spaced.length), spaced.replace(/\s/g, ''))),
        );
      fail(this.here(2), 'A count is written {n}, {n,} or {n,m}.');
    }
    const operator = this.take(match[0].length);
    const number = (digits: string): number => Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
    const min = number(match[1]);
    const max = !match[2] ? min : match[3] ? number(match[3]) : Infinity;
    if (min > max)
      fail(
        operator,
        `The count ${match[0]} runs backwards: the smaller number comes first.`,
        fix('likely', 'Swap the numbers', replace(operator, `{${max},${min}}`)),
      );
    if (max === 0) fail(operator, 'A count must allow at least one repetition.');
    if (min === 0 && max === Infinity)
      fail(
        operator,
        'flex does not take the count {0,}. Write * for "any number of times".',
        this.context.posix ? undefined : fix('safe', 'Change to *', replace(operator, '*')),
      );
    return { kind: 'repeat', start: body.start, end: this.at, body, min, max, operator };
  }

  private atom(next: string): PatternNode {
    if (next === '(') return this.group();
    if (next === '[') return this.classExpression();
    const node = this.simpleAtom(next);
    this.at = node.end;
    return node;
  }

  private simpleAtom(next: string): PatternNode {
    const { text, at, limit } = this;
    switch (next) {
      case '"':
        return readString(text, at, limit);
      case '.':
        return { kind: 'dot', start: at, end: at + 1 };
      case '{':
        return this.reference();
      case '*':
      case '+':
      case '?': {
        const run = matchAt(text, at, /[*+?]+/y)?.[0] ?? next;
        return fail(
          this.here(run.length),
          `${next} repeats what comes before it, and nothing does. To match it, write "${run}".`,
          fix('likely', `Change to "${run}"`, replace(this.here(run.length), `"${run}"`)),
        );
      }
      case '}':
        return fail(this.here(), 'This } has no { before it. To match a brace, write \\}.', this.escapeFix());
      case '^':
        if (at === this.within.start ? this.context.role === 'nested' : this.startsSplice()) {
          const use = this.suspended.at(-1);
          fail(
            use ? span(text.lastIndexOf('{', use.start - 1), use.start) : this.here(),
            'This definition starts with ^, so it can only stand at the very start of a rule.',
          );
        }
        break;
      case '<':
        if (matchAt(text, at, /<<EOF>>/iy))
          fail(
            this.here(7),
            '<<EOF>> must be a whole pattern. It cannot be joined with anything but start conditions.',
          );
    }
    return readChar(text, at, limit);
  }

  private startsSplice(): boolean {
    const use = this.suspended.at(-1);
    if (!use) return false;
    const name = this.text.slice(this.text.lastIndexOf('{', use.start - 1) + 1, use.start - 1);
    return this.context.splice?.(name, false)?.start === this.at;
  }

  private reference(): ReferenceNode {
    const { text, at } = this;
    const match = matchAt(text, at, REFERENCE);
    if (match) {
      const node: ReferenceNode = { kind: 'reference', start: at, end: at + match[0].length, name: match[1] };
      this.references.push(node);
      return node;
    }
    const spaced = matchAt(text, at, SPACED_REFERENCE);
    if (spaced) {
      const where = this.here(spaced[0].length);
      fail(
        where,
        `A definition's name must touch its braces: {${spaced[1]}}.`,
        fix('safe', 'Remove the blanks', replace(where, `{${spaced[1]}}`)),
      );
    }
    if (this.atCount()) fail(this.here(), 'A count repeats what comes before it, and nothing does.');
    if (matchAt(text, at, /\{[-+]\}/y))
      fail(this.here(3), `${text.slice(at, at + 3)} needs a class in [ ] on each side.`);
    if (matchAt(text, at, /\{,\d+\}/y))
      fail(
        this.here(2),
        'A count needs its lower bound: {0,n}.',
        fix('safe', 'Add the lower bound', insert(at + 1, '0')),
      );
    const unclosed = matchAt(text, at, /\{[A-Za-z_]\w*(?![\w(;]| *[(=]| +\w+;)/y)?.[0];
    if (unclosed && unclosed !== '{return')
      fail(
        this.here(unclosed.length),
        `${unclosed} has no closing }.`,
        fix('likely', 'Close the reference', insert(at + unclosed.length, '}')),
      );
    if (
      this.context.role === 'rule' &&
      at > this.within.start &&
      this.depth === 0 &&
      matchAt(text, at, /\{[ \t]*(?:[^{}\n]*[;(]|\}|$)/my) &&
      !matchAt(text, at, /\{[ \t]+\{/y)
    ) {
      fail(
        this.here(),
        'An action needs a blank before it. Without one, this { is part of the pattern.',
        fix('likely', 'Add a blank', insert(at, ' ')),
      );
    }
    fail(
      this.here(),
      "{ starts a definition's name or a count, and neither follows. To match a brace, write \\{.",
      this.escapeFix(),
    );
  }

  private classExpression(): PatternNode {
    const first = readClass(this.text, this.at, this.limit);
    const rest: ClassExpressionNode['rest'] = [];
    this.at = first.end;
    let end = first.end;
    while (this.peek() === '{' && matchAt(this.text, this.at, /\{[-+]\}/y)) {
      const operator = this.text[this.at + 1] === '-' ? '-' : '+';
      const where = this.take(3);
      if (this.peek() !== '[') fail(where, `{${operator}} needs a class in [ ] on each side.`);
      const operand = readClass(this.text, this.at, this.limit);
      rest.push({ operator, operand });
      end = this.at = operand.end;
    }
    return rest.length === 0 ? first : { kind: 'class-expression', start: first.start, end, first, rest };
  }

  private group(): PatternNode {
    if (++this.depth > MAX_NESTING) failTooDeep(this.here());
    const flags: Partial<PatternFlags> = {};
    let length = 1;
    if (this.text[this.at + 1] === '?' && !this.context.posix) {
      const match = matchAt(this.text, this.at, /\(\?([isx]*)(?:-([isx]*))?:/iy);
      if (!match) {
        const lookaround = matchAt(this.text, this.at, /\(\?<?[=!]/y);
        fail(
          this.here(2),
          lookaround
            ? 'lex has no lookaround groups. For lookahead, write head/tail.'
            : '(? starts a group with options, written as (?i:…), (?s:…), (?x:…) or (?-i:…).',
        );
      }
      for (const letter of match[1].toLowerCase()) flags[FLAG_NAMES[letter]] = true;
      for (const letter of (match.at(2) ?? '').toLowerCase()) flags[FLAG_NAMES[letter]] = false;
      length = match[0].length;
    }
    const open = this.take(length);
    const outerExtended = this.extended;
    this.extended = flags.extended ?? outerExtended;
    const body = this.alternation();
    this.closeGroup(open);
    this.extended = outerExtended;
    this.depth--;
    return { kind: 'group', start: open.start, end: this.at, flags, body };
  }

  private closeGroup(open: Span): void {
    const next = this.peek();
    if (next === '/') this.failSlash('/ starts trailing context, which cannot be inside parentheses.');
    if (next === '$' && this.extended)
      fail(
        this.here(),
        '$ before a blank means "at the end of a line", which cannot be inside parentheses. To match a dollar sign, write \\$.',
        this.escapeFix(),
      );
    if (next !== ')') {
      this.rejectBlankInDefinition();
      if (this.closesLaterOnLine()) this.failBlank('A blank ends the pattern, but a ( is still open here.');
      fail(
        open,
        'This ( is never closed.',
        this.extended ? undefined : fix('possible', 'Close the group at the end', insert(this.at, ')')),
      );
    }
    this.take();
  }
}

function joined(kind: 'sequence' | 'alternation', parts: PatternNode[]): PatternNode {
  return parts.length === 1 ? parts[0] : { kind, start: parts[0].start, end: parts[parts.length - 1].end, parts };
}
