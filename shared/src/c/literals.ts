import { bytesOfCodePoint, encodeText } from '../base/bytes';
import { DOUBLE, INT, integerType, type CType } from './types';

const ESCAPES: Partial<Record<string, number>> = { a: 7, b: 8, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };
const PIECE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U(00[01][\da-fA-F]{5})|(\r?\n)|([^]))|[^\\]+/g;

/** The bytes between the quotes of a string or character literal. */
export function literalBytes(literal: string): number[] {
  return [...literal.slice(1, -1).matchAll(PIECE)].flatMap((match): number[] => {
    const [piece, octal, hex, short, long, lineEnd, letter] = match as (string | undefined)[];
    if (octal ?? hex) return [(octal ? parseInt(octal, 8) : parseInt(hex ?? '', 16)) & 0xff];
    if (short ?? long) return bytesOfCodePoint(Math.min(0x10ffff, parseInt(short ?? long ?? '', 16)));
    if (lineEnd) return [];
    return letter ? [ESCAPES[letter] ?? letter.charCodeAt(0) & 0xff] : [...encodeText(piece ?? '')];
  });
}

/** `value` is missing if the number is malformed, or too large to be held exactly. */
export function numberLiteral(text: string): { value?: number; type: CType } {
  const integer = /^(0x[\da-f]+|0b[01]+|\d+)([ul]*)$/i.exec(text);
  if (!integer) {
    const value = Number(text.replace(/[fl]$/i, ''));
    return {
      value: Number.isNaN(value) ? undefined : value,
      type: /f$/i.test(text) ? { kind: 'float', size: 4 } : DOUBLE,
    };
  }
  const [, digits, suffix] = integer;
  const value = /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
  const isUnsigned =
    /u/i.test(suffix) || (digits.startsWith('0') && value > 0x7fffffff && value <= 0xffffffff && !/l/i.test(suffix));
  const isLong = /l/i.test(suffix) || value > (isUnsigned ? 0xffffffff : 0x7fffffff);
  const type = isLong || isUnsigned ? integerType(isLong ? 8 : 4, !isUnsigned) : INT;
  return { value: Number.isSafeInteger(value) ? value : undefined, type };
}
