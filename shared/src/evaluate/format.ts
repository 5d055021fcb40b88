// printf's formats.
import { UNKNOWN_TEXT } from './path';
import type { Run } from './scope';
import { readString } from './strings';
import { numberOf, Pointer, type Value } from './values';

const CONVERSION = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|z|j|t|L)?([a-zA-Z%])/g;
const RADIXES: Partial<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };
const BITS: Partial<Record<string, number>> = { '': 32, hh: 8, h: 16 };
const MAX_WIDTH = 10_000;

interface Conversion {
  flags: string;
  width: number;
  precision: number | undefined;
  length: string;
  letter: string;
}

/** Text, or a conversion. NaN stands for a `*`. */
type Piece = string | Conversion;

const parsedLiterals = new WeakMap<Pointer, Piece[]>();

function piecesOf(run: Run, template: Value | undefined): Piece[] {
  const known = template instanceof Pointer ? parsedLiterals.get(template) : undefined;
  if (known) return known;
  const text = readString(run, template);
  if (text === undefined) return [UNKNOWN_TEXT];
  const pieces: Piece[] = [];
  let at = 0;
  for (const match of text.matchAll(CONVERSION)) {
    const [whole, flags, width, precision, length = '', letter] = match as unknown as [
      string,
      string,
      string,
      string | undefined,
      string | undefined,
      string,
    ];
    const conversion = {
      flags,
      length,
      letter,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
    };
    pieces.push(text.slice(at, match.index), letter === '%' ? '%' : conversion);
    at = match.index + whole.length;
  }
  pieces.push(text.slice(at));
  if (template instanceof Pointer && template.block.isReadOnly) parsedLiterals.set(template, pieces);
  return pieces;
}

/** An unknown value leaves `UNKNOWN_TEXT` in the result. */
export function format(run: Run, template: Value | undefined, operands: readonly Value[]): string {
  let next = 0;
  const given = (count: number): number => (Number.isNaN(count) ? (numberOf(operands[next++] ?? 0) ?? NaN) : count);
  let result = '';
  for (const piece of piecesOf(run, template)) {
    if (typeof piece === 'string') result += piece;
    else {
      const width = given(piece.width);
      const precision = given(piece.precision ?? -1);
      const conversion = { ...piece, width, precision: precision < 0 ? undefined : precision };
      const isKnown = Math.abs(width) <= MAX_WIDTH && !Number.isNaN(precision) && next < operands.length;
      result += (isKnown ? converted(run, operands[next], conversion) : undefined) ?? UNKNOWN_TEXT;
      next++;
    }
  }
  return result;
}

function converted(run: Run, operand: Value, conversion: Conversion): string | undefined {
  const { flags, width, precision, letter } = conversion;
  const number = numberOf(operand);
  const text =
    letter === 's'
      ? readString(run, operand, precision)
      : number === undefined
        ? undefined
        : numberText(number, conversion);
  if (text === undefined || width === 0) return text;
  if (flags.includes('-') || width < 0) return text.padEnd(Math.abs(width));
  const padsWithZeros = flags.includes('0') && !'sc'.includes(letter) && (precision === undefined || !RADIXES[letter]);
  const prefix = padsWithZeros ? (/^(?:[-+ ]|0x)?/i.exec(text)?.[0] ?? '') : '';
  return prefix + text.slice(prefix.length).padStart(width - prefix.length, padsWithZeros ? '0' : ' ');
}

function numberText(number: number, { flags, precision, length, letter }: Conversion): string | undefined {
  if (letter === 'c') return String.fromCharCode(number & 0xff);
  const sign = (isNegative: boolean): string =>
    isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const radix = RADIXES[letter];
  if (radix === undefined) {
    const digits = 'feg'.includes(letter.toLowerCase())
      ? floatText(Math.abs(number), letter.toLowerCase(), precision ?? 6)
      : undefined;
    return digits && sign(number < 0) + (letter < 'a' ? digits.toUpperCase() : digits);
  }
  if (!Number.isInteger(number) || (precision ?? 0) > MAX_WIDTH) return undefined;
  if (letter === 'd' && length === '' && precision === undefined && flags === '') return String(number | 0);
  const isSigned = letter === 'd' || letter === 'i';
  const value = BigInt[isSigned ? 'asIntN' : 'asUintN'](BITS[length] ?? 64, BigInt(number));
  const digits = (precision === 0 && value === 0n ? '' : (value < 0n ? -value : value).toString(radix)).padStart(
    precision ?? 0,
    '0',
  );
  const prefix = isSigned ? sign(value < 0n) : flags.includes('#') && value !== 0n ? { 8: '0', 16: '0x' }[radix] : '';
  return letter === 'X' ? `${prefix ?? ''}${digits}`.toUpperCase() : `${prefix ?? ''}${digits}`;
}

export function floatText(number: number, letter: string, precision: number): string | undefined {
  if (!Number.isFinite(number) || precision > 50 || number >= 1e21) return undefined;
  if (letter === 'e') return number.toExponential(precision).replace(/e([-+])(\d)$/, 'e$10$2');
  if (letter === 'f') {
    // C rounds an exact half to the even digit, and JavaScript upwards.
    const exact = number.toFixed(precision + 40);
    const kept = exact.slice(0, precision === 0 ? -41 : -40);
    return /[02468]$/.test(kept) && /^50*$/.test(exact.slice(-40)) ? kept : number.toFixed(precision);
  }
  const digits = Math.max(1, precision) - 1;
  const exponent = Number(number.toExponential(digits).split('e')[1]);
  const text =
    exponent < -4 || exponent > digits ? floatText(number, 'e', digits) : floatText(number, 'f', digits - exponent);
  return text?.replace(/(\.\d*?)0*(?=e|$)/, '$1').replace(/\.(?=e|$)/, '');
}
