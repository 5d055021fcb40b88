// The escapes that only Unicode patterns have.
import { bytesOfCodePoint, isRawByte, showByte } from '../base/bytes';
import { FAULTY_PATTERN } from '../base/changes';
import { isSurrogate, MAX_CODE_POINT } from '../base/character-set';
import { fix, withSuggestion, type Finding } from '../base/finding';
import { matchAt } from '../base/lines';
import { insert, replace, span, textOf } from '../base/span';
import { findProperty, propertySpellings } from '../base/unicode';
import { fail, PatternFault } from './pattern-fault';
import type { CharNode, PropertyNode } from './tree';

/** What stands between the braces of the escape at `start`. */
function bracedText(text: string, start: number, limit: number): string {
  const inside = matchAt(text, start + 3, /[\w=&^+-]*/y)?.[0] ?? '';
  const end = start + 3 + inside.length;
  if (text[end] === '}' && end < limit) return inside;
  const spaced = matchAt(text, start + 3, /\w+(?: \w+)+(?=\})/y)?.[0];
  if (spaced !== undefined && findProperty(spaced.replaceAll(' ', '_'))) {
    const where = span(start + 3, start + 3 + spaced.length);
    const joined = spaced.replaceAll(' ', '_');
    fail(
      where,
      `A name cannot hold blanks. Write ${joined}.`,
      fix('likely', `Change to ${joined}`, FAULTY_PATTERN, replace(where, joined)),
    );
  }
  return fail(
    span(start, end),
    `${text.slice(start, end)} has no closing }.`,
    fix('likely', 'Close the brace', FAULTY_PATTERN, insert(end, '}')),
  );
}

/** `\u{…}` or `\x{…}`. */
export function readCodePointEscape(text: string, start: number, limit: number): CharNode | undefined {
  if (text[start] !== '\\' || !matchAt(text, start, /\\[ux]\{/y)) return undefined;
  const digits = bracedText(text, start, limit);
  const where = span(start, start + digits.length + 4);
  if (!/^[0-9A-Fa-f]+$/.test(digits))
    fail(where, `${textOf(text, where)} needs a code point in hexadecimal digits, as in \\${text[start + 1]}{e9}.`);
  const codePoint = parseInt(digits, 16);
  if (codePoint > MAX_CODE_POINT) fail(where, `${textOf(text, where)} is past the last character, \\u{10ffff}.`);
  return { kind: 'char', ...where, bytes: bytesOfCodePoint(codePoint), escaped: true, codePoint };
}

export function readProperty(text: string, start: number, limit: number): PropertyNode | undefined {
  if (text[start] !== '\\' || !matchAt(text, start, /\\[pP]\{/y)) return undefined;
  const inside = bracedText(text, start, limit);
  const name = inside.replace(/^\^/, '');
  const where = span(start, start + inside.length + 4);
  const property = findProperty(name);
  if (property)
    return { kind: 'property', ...where, name, property, negated: (text[start + 1] === 'P') !== (name !== inside) };
  const finding: Finding = {
    code: 'bad-pattern',
    span: where,
    message: `${textOf(text, where)} names no general category, script or binary property.`,
  };
  const withoutIs = name.replace(/^I[sn](?=[A-Z])/, '');
  const nameSpan = span(where.end - 1 - name.length, where.end - 1);
  throw new PatternFault(withSuggestion(finding, withoutIs, nameSpan, propertySpellings().keys(), FAULTY_PATTERN));
}

/** A class may name surrogates, to leave them out. */
export function rejectSurrogate(text: string, node: CharNode): void {
  if (node.codePoint !== undefined && isSurrogate(node.codePoint))
    fail(
      node,
      `${textOf(text, node)} is a surrogate, which UTF-8 cannot hold. Write the code point of the whole character.`,
    );
}

export function rejectRawByte(text: string, node: CharNode): void {
  if (!isRawByte(text.codePointAt(node.start + Number(node.escaped)) ?? 0)) return;
  const byte = showByte(node.bytes[0], '');
  fail(
    node,
    `The byte ${byte} is not UTF-8, so a Unicode pattern cannot hold it. Save the spec as UTF-8, or write (?-u:${byte}) for the byte itself.`,
  );
}
