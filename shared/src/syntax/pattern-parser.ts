import { FAULTY_PATTERN } from '../base/changes';
import { fix } from '../base/finding';
import { MAX_NESTING } from '../base/limits';
import { matchAt } from '../base/lines';
import { insert, replace, span, type Span } from '../base/span';
import { readChar, readClass, readString } from './pattern-atoms';
import { fail, PatternFault } from './pattern-fault';
import {
  closesLaterOnLine,
  escapeFix,
  failBlank,
  failBrace,
  failEmpty,
  failSlash,
  PATTERN_PIECE,
  rejectBlankInDefinition,
} from './pattern-mistakes';
import { END, failTooDeep, PatternReader, REFERENCE, type PatternContext } from './pattern-reader';
import { readProperty, rejectSurrogate } from './unicode-atoms';
import type {
  ClassExpressionNode,
  ClassNode,
  Pattern,
  PatternFlags,
  PatternNode,
  PatternSource,
  ReferenceNode,
} from './tree';

const FLAG_NAMES: Record<string, keyof PatternFlags> = { i: 'caseless', s: 'dotAll', x: 'extended', u: 'unicode' };

export function parsePattern(text: string, within: Span, context: PatternContext): PatternSource {
  const parser = new PatternParser(text, within, context);
  try {
    const pattern = parser.parse();
    return { start: within.start, end: parser.at, pattern, references: parser.references, unicode: context.unicode };
  } catch (error) {
    if (!(error instanceof PatternFault)) throw error;
    return { ...skimPattern(text, within, context), fault: error.finding };
  }
}

/** The likely extent and references of a pattern that does not parse. */
function skimPattern(text: string, within: Span, { role, unicode }: PatternContext): PatternSource {
  const references: ReferenceNode[] = [];
  let at = within.start;
  while (at < within.end) {
    const piece = matchAt(text, at, PATTERN_PIECE);
    if (!piece && role === 'rule') break;
    const end = at + (piece?.[0].length ?? 1);
    const endsEscape = unicode && /^\\[pPux]$/.test(text.slice(at - 2, at));
    if (piece?.[1] && !endsEscape) references.push({ kind: 'reference', name: piece[1], start: at, end, unicode });
    at = end;
  }
  return { start: within.start, end: Math.min(at, within.end), references, unicode };
}

class PatternParser extends PatternReader {
  readonly references: ReferenceNode[] = [];

  parse(): Pattern {
    const anchored = this.peek() === '^' && this.context.role !== 'nested';
    if (anchored) this.take();
    const pattern: Pattern = { anchored, head: this.alternation(), atLineEnd: false };
    if (this.peek() === '/') {
      if (this.context.role === 'nested')
        failSlash(this, 'A definition is expanded in parentheses, where / cannot start trailing context.');
      const slash = this.take();
      this.inTail = true;
      pattern.trailing = { slash, tail: this.alternation() };
    }
    if (this.peek() === '/') failSlash(this, 'A rule can have only one trailing context, and this is a second /.');
    if (this.peek() === '$') {
      if (pattern.trailing)
        fail(
          this.here(),
          '$ is trailing context too, and a rule can have only one. Write \\n.',
          fix('likely', 'Change to \\n', FAULTY_PATTERN, replace(this.here(), '\\n')),
        );
      this.take();
      pattern.atLineEnd = true;
    }
    if (this.peek() === ')')
      fail(this.here(), 'This ) has no ( before it. To match a parenthesis, write \\).', escapeFix(this));
    rejectBlankInDefinition(this);
    return pattern;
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
    return parts.length > 0 ? joined('sequence', parts) : failEmpty(this);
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
          fix(
            'safe',
            'Remove the blanks',
            FAULTY_PATTERN,
            replace(this.here(spaced.length), spaced.replace(/\s/g, '')),
          ),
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
        fix('likely', 'Swap the numbers', FAULTY_PATTERN, replace(operator, `{${max},${min}}`)),
      );
    if (max === 0) fail(operator, 'A count must allow at least one repetition.');
    if (min === 0 && max === Infinity)
      fail(
        operator,
        'flex does not take the count {0,}. Write * for "any number of times".',
        this.context.posix ? undefined : fix('safe', 'Change to *', FAULTY_PATTERN, replace(operator, '*')),
      );
    return { kind: 'repeat', start: body.start, end: this.at, body, min, max, operator };
  }

  private atom(next: string): PatternNode {
    if (next === '(') return this.group();
    if (this.atClass(next)) return this.classExpression();
    const node = this.simpleAtom(next);
    this.at = node.end;
    return node;
  }

  private atClass(next: string): boolean {
    return next === '[' || (this.unicode && next === '\\' && matchAt(this.text, this.at, /\\[pP]\{/y) !== null);
  }

  private simpleAtom(next: string): PatternNode {
    const { text, at, limit, unicode } = this;
    switch (next) {
      case '"':
        return readString(text, at, limit, unicode);
      case '.':
        return { kind: 'dot', start: at, end: at + 1, unicode };
      case '{':
        return this.reference();
      case '*':
      case '+':
      case '?': {
        const run = matchAt(text, at, /[*+?]+/y)?.[0] ?? next;
        return fail(
          this.here(run.length),
          `${next} repeats what comes before it, and nothing does. To match it, write "${run}".`,
          fix('likely', `Change to "${run}"`, FAULTY_PATTERN, replace(this.here(run.length), `"${run}"`)),
        );
      }
      case '}':
        return fail(this.here(), 'This } has no { before it. To match a brace, write \\}.', escapeFix(this));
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
    const char = readChar(text, at, limit, unicode);
    rejectSurrogate(text, char);
    return char;
  }

  private reference(): ReferenceNode {
    const { text, at, unicode } = this;
    const match = matchAt(text, at, REFERENCE);
    if (match) {
      const node: ReferenceNode = { kind: 'reference', start: at, end: at + match[0].length, name: match[1], unicode };
      this.references.push(node);
      return node;
    }
    failBrace(this);
  }

  private singleClass(): ClassNode {
    const { text, at, limit, unicode } = this;
    const property = readProperty(text, at, limit);
    return property
      ? { kind: 'class', start: at, end: property.end, unicode, negated: false, items: [property] }
      : readClass(text, at, limit, unicode);
  }

  private classExpression(): PatternNode {
    const first = this.singleClass();
    const rest: ClassExpressionNode['rest'] = [];
    this.at = first.end;
    let end = first.end;
    while (this.peek() === '{' && matchAt(this.text, this.at, /\{[-+]\}/y)) {
      const operator = this.text[this.at + 1] === '-' ? '-' : '+';
      const where = this.take(3);
      if (!this.atClass(this.peek())) fail(where, `{${operator}} needs a class in [ ] on each side.`);
      const operand = this.singleClass();
      rest.push({ operator, operand });
      end = this.at = operand.end;
    }
    return rest.length === 0 ? first : { kind: 'class-expression', start: first.start, end, first, rest };
  }

  private group(): PatternNode {
    if (++this.depth > MAX_NESTING) failTooDeep(this.here());
    const flags: Partial<PatternFlags> = {};
    let length = 1;
    const { posix } = this.context;
    const extension = posix && matchAt(this.text, this.at, /\(\?(?:[isxu-]*:|#)/iy)?.[0];
    if (extension)
      fail(
        this.here(extension.length),
        `${extension} is flex's own syntax, which ${posix} turns off. Remove that option, or write the pattern without it.`,
      );
    if (this.text[this.at + 1] === '?' && !posix) {
      const match = matchAt(this.text, this.at, /\(\?([isxu]*)(?:-([isxu]*))?:/iy);
      if (!match) {
        const lookaround = matchAt(this.text, this.at, /\(\?<?[=!]/y);
        fail(
          this.here(2),
          lookaround
            ? 'lex has no lookaround groups. For lookahead, write head/tail.'
            : '(? starts a group with options, written as (?i:…), (?s:…), (?x:…), (?u:…) or (?-i:…).',
        );
      }
      for (const letter of match[1].toLowerCase()) flags[FLAG_NAMES[letter]] = true;
      for (const letter of (match.at(2) ?? '').toLowerCase()) flags[FLAG_NAMES[letter]] = false;
      length = match[0].length;
    }
    const open = this.take(length);
    const { extended, unicode } = this;
    this.extended = flags.extended ?? extended;
    this.unicode = flags.unicode ?? unicode;
    const body = this.alternation();
    this.closeGroup(open);
    this.extended = extended;
    this.unicode = unicode;
    this.depth--;
    return { kind: 'group', start: open.start, end: this.at, flags, body };
  }

  private closeGroup(open: Span): void {
    const next = this.peek();
    if (next === '/') failSlash(this, '/ starts trailing context, which cannot be inside parentheses.');
    if (next === '$' && this.extended)
      fail(
        this.here(),
        '$ before a blank means "at the end of a line", which cannot be inside parentheses. To match a dollar sign, write \\$.',
        escapeFix(this),
      );
    if (next !== ')') {
      rejectBlankInDefinition(this);
      if (closesLaterOnLine(this)) failBlank(this, 'A blank ends the pattern, but a ( is still open here.');
      fail(
        open,
        'This ( is never closed.',
        this.extended ? undefined : fix('possible', 'Close the group at the end', FAULTY_PATTERN, insert(this.at, ')')),
      );
    }
    this.take();
  }
}

function joined(kind: 'sequence' | 'alternation', parts: PatternNode[]): PatternNode {
  return parts.length === 1 ? parts[0] : { kind, start: parts[0].start, end: parts[parts.length - 1].end, parts };
}
