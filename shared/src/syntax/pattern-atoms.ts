// The parts of a pattern that do not nest: characters, strings and classes.
import { bytesOfCodePoint, showByte, showCharacter } from '../base/bytes';
import { FAULTY_PATTERN } from '../base/changes';
import { fix, withSuggestion, type Finding } from '../base/finding';
import { atLineEnd, matchAt } from '../base/lines';
import { insert, replace, span, textOf, type Span } from '../base/span';
import { fail, PatternFault } from './pattern-fault';
import { readCodePointEscape, readProperty, rejectRawByte, rejectSurrogate } from './unicode-atoms';
import type { CharNode, ClassItem, ClassNode, PosixClassNode, StringNode } from './tree';

export const POSIX_CLASSES = {
  alnum: /[0-9A-Za-z]/,
  alpha: /[A-Za-z]/,
  blank: /[ \t]/,
  cntrl: /[^ -~\x80-\xff]/,
  digit: /[0-9]/,
  graph: /[!-~]/,
  lower: /[a-z]/,
  print: /[ -~]/,
  punct: /[!-/:-@[-`{-~]/,
  space: /[ \t-\r]/,
  upper: /[A-Z]/,
  xdigit: /[0-9A-Fa-f]/,
} as const;

const SINGLE_BYTES = Array.from({ length: 256 }, (_, byte) => [byte]);
const LETTER_ESCAPES: Partial<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const NUMERIC_ESCAPE = /([0-7]{1,3})|x([0-9A-Fa-f]{1,2})/y;

export function readChar(text: string, start: number, limit: number, unicode: boolean): CharNode {
  return unicode ? readCharacter(text, start, limit) : readBytes(text, start, limit);
}

/** In a Unicode pattern, a numeric escape gives a code point. */
function readCharacter(text: string, start: number, limit: number): CharNode {
  const escape = readCodePointEscape(text, start, limit);
  if (escape) return escape;
  const node = readBytes(text, start, limit);
  if (!node.escaped && node.bytes[0] < 0x80) {
    node.codePoint = node.bytes[0];
    return node;
  }
  rejectRawByte(text, node);
  const written = node.start + Number(node.escaped);
  const isOctal = node.escaped && /[0-7]/.test(text[written]);
  const codePoint = isOctal
    ? parseInt(text.slice(written, node.end), 8)
    : node.bytes.length === 1
      ? node.bytes[0]
      : (text.codePointAt(written) ?? 0);
  return { ...node, codePoint, bytes: bytesOfCodePoint(codePoint) };
}

function readBytes(text: string, start: number, limit: number): CharNode {
  const escaped = text[start] === '\\' && start + 1 < limit && !atLineEnd(text, start + 1);
  const at = escaped ? start + 1 : start;
  if (escaped) {
    const numeric = matchAt(text, at, NUMERIC_ESCAPE);
    const byte = numeric
      ? (numeric[1] ? parseInt(numeric[1], 8) : parseInt(numeric[2], 16)) & 0xff
      : LETTER_ESCAPES[text[at]];
    if (byte !== undefined)
      return { kind: 'char', start, end: at + (numeric?.[0].length ?? 1), bytes: SINGLE_BYTES[byte], escaped };
  }
  const codePoint = text.codePointAt(at) ?? 0;
  const bytes = codePoint < 0x80 ? SINGLE_BYTES[codePoint] : bytesOfCodePoint(codePoint);
  return { kind: 'char', start, end: at + (codePoint > 0xffff ? 2 : 1), bytes, escaped };
}

/** From an opening bracket or quote to the first blank: where the pattern was probably meant to end. */
function intendedExtent(text: string, start: number, limit: number): Span {
  return span(start, Math.min(limit, start + (matchAt(text, start, /.[ \t]?(?:\\.|\S)*/y)?.[0].trimEnd().length ?? 1)));
}

export function charsOf(text: string, { start, end, unicode }: StringNode): CharNode[] {
  const chars: CharNode[] = [];
  for (let at = start + 1; at < end - 1; at = chars[chars.length - 1].end) chars.push(readChar(text, at, end, unicode));
  return chars;
}

export function readString(text: string, start: number, limit: number, unicode: boolean): StringNode {
  for (let at = start + 1; at < limit && !atLineEnd(text, at); at++) {
    if (text[at] === '"') {
      const node: StringNode = { kind: 'string', start, end: at + 1, unicode };
      if (unicode) for (const char of charsOf(text, node)) rejectSurrogate(text, char);
      return node;
    }
    if (text[at] === '\\' && !atLineEnd(text, at + 1)) at++;
  }
  if (matchAt(text, start, /"(?:\s|$)/y)) {
    fail(
      span(start, start + 1),
      'This " opens a string that is never closed. To match a quote, write \\".',
      fix('likely', 'Escape the quote', FAULTY_PATTERN, insert(start, '\\')),
    );
  }
  const extent = intendedExtent(text, start, limit);
  if (textOf(text, extent).endsWith('\\"')) {
    fail(
      extent,
      'This string is never closed, because \\" is a quote inside it. To match a backslash, write \\\\.',
      fix('likely', 'Escape the backslash', FAULTY_PATTERN, insert(extent.end - 1, '\\')),
    );
  }
  return fail(
    extent,
    'This string has no closing " on its line.',
    fix('likely', 'Close the string', FAULTY_PATTERN, insert(extent.end, '"')),
  );
}

function readPosixClass(text: string, start: number): PosixClassNode | undefined {
  const match = text[start] === '[' ? matchAt(text, start, /\[:(\^?)([A-Za-z]+):\]/y) : null;
  if (!match) return undefined;
  const end = start + match[0].length;
  const name = match[2].toLowerCase();
  if (!Object.hasOwn(POSIX_CLASSES, name)) {
    const finding: Finding = {
      code: 'bad-pattern',
      span: span(start, end),
      message: `${match[0]} is not a POSIX class.`,
    };
    throw new PatternFault(
      withSuggestion(finding, name, span(end - 2 - name.length, end - 2), Object.keys(POSIX_CLASSES), FAULTY_PATTERN),
    );
  }
  return { kind: 'posix', start, end, name, negated: match[1] === '^' };
}

/** Between characters of several bytes, a range of bytes joins only the two next to the hyphen. */
export function endsOfRange(from: CharNode, to: CharNode): [low: number, high: number] {
  return [from.codePoint ?? from.bytes[from.bytes.length - 1], to.codePoint ?? to.bytes[0]];
}

function rejectReversedRange(text: string, from: CharNode, to: CharNode): void {
  const where = span(from.start, to.end);
  const [low, high] = endsOfRange(from, to);
  if (low <= high) return;
  const show = from.codePoint === undefined ? showByte : showCharacter;
  const reason = `The range ${textOf(text, where)} runs backwards: ${show(low, '')} (${low}) comes after ${show(high, '')} (${high}).`;
  if (/^(\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])$/.test(textOf(text, where))) {
    fail(
      where,
      reason,
      fix(
        'likely',
        'Swap the ends of the range',
        FAULTY_PATTERN,
        replace(where, `${textOf(text, to)}-${textOf(text, from)}`),
      ),
    );
  }
  if (textOf(text, where) === 'a-Z')
    fail(
      where,
      `${reason} For all letters, write a-zA-Z.`,
      fix('likely', 'Change to a-zA-Z', FAULTY_PATTERN, replace(where, 'a-zA-Z')),
    );
  fail(
    where,
    `${reason} To match a hyphen, write \\-.`,
    fix('likely', 'Escape the hyphen', FAULTY_PATTERN, insert(from.end, '\\')),
  );
}

export function readClass(text: string, start: number, limit: number, unicode: boolean): ClassNode {
  const readSet = (at: number): ClassItem | undefined =>
    readPosixClass(text, at) ?? (unicode ? readProperty(text, at, limit) : undefined);
  const negated = text[start + 1] === '^';
  const first = start + (negated ? 2 : 1);
  const inLine = (at: number): boolean => at < limit && !atLineEnd(text, at);
  const isRangeDash = (at: number): boolean => text[at] === '-' && inLine(at + 1) && text[at + 1] !== ']';
  const strayDash = (at: number): never =>
    fail(
      span(at, at + 1),
      'This - has no single character on each side, so it makes no range. To match a hyphen, write \\-.',
      fix('likely', 'Escape the hyphen', FAULTY_PATTERN, insert(at, '\\')),
    );

  // An unclosed class comes first: whatever else is wrong in it is really the action's text.
  if (!matchAt(text.slice(first, limit), 0, /(?:\\.|[^\\\n])(?:\\.|[^\\\]\n])*\]/y))
    failUnclosedClass(text, start, first, limit);
  const items: ClassItem[] = [];
  for (let at = first; inLine(at); at = items[items.length - 1].end) {
    if (at > first && text[at] === ']') return { kind: 'class', start, end: at + 1, unicode, negated, items };
    if (at > first && isRangeDash(at)) strayDash(at);
    let item: ClassItem = readSet(at) ?? readChar(text, at, limit, unicode);
    if (item.kind === 'char' && isRangeDash(item.end)) {
      if (isRangeDash(item.end + 1) || readSet(item.end + 1)) strayDash(item.end);
      const to = readChar(text, item.end + 1, limit, unicode);
      rejectReversedRange(text, item, to);
      item = { kind: 'range', start: at, end: to.end, from: item, to };
    }
    items.push(item);
  }
  return failUnclosedClass(text, start, first, limit);
}

function failUnclosedClass(text: string, start: number, first: number, limit: number): never {
  if (text[first] === ']')
    fail(
      span(start, first + 1),
      'A class cannot be empty: a ] in first place is a member, so this class is never closed. To match brackets, write "[]".',
    );
  if (matchAt(text, start, /\[(?:[ \t]*$|[ \t]+[{a-zA-Z;])/my)) {
    fail(
      span(start, start + 1),
      'This [ opens a character class that is never closed. To match a bracket, write \\[.',
      fix('likely', 'Escape the bracket', FAULTY_PATTERN, insert(start, '\\')),
    );
  }
  const extent = intendedExtent(text, start, limit);
  const closeAt = extent.end - (/[\w\]][+*?]$/.test(textOf(text, extent)) ? 1 : 0);
  return fail(
    extent,
    'This character class has no closing ] on its line.',
    fix('likely', 'Close the class', FAULTY_PATTERN, insert(closeAt, ']')),
  );
}
