// printf's formats.
import { UNKNOWN_TEXT } from './path';
import type { Run } from './scope';
import { readString } from './strings';
import { numberOf, type Value } from './values';

const CONVERSION = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|z|j|t|L)?([a-zA-Z%])/g;
const RADIXES: Partial<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };
const BITS: Partial<Record<string, number>> = { '': 32, hh: 8, h: 16 };
const MAX_WIDTH = 10_000;

interface Conversion {
  flags: string;
  precision: number | undefined;
  length: string;
  letter: string;
}

/** An unknown value leaves `UNKNOWN_TEXT` in the result. */
export function format(run: Run, template: Value | undefined, operands: readonly Value[]): string {
  let next = 0;
  const count = (text: string): number | undefined => (text === '*' ? numberOf(operands[next++] ?? 0) : Number(text));
  const convert = (
    _: string,
    flags: string,
    widthText: string,
    precisionText: string | undefined,
    length: string | undefined,
    letter: string,
  ): string => {
    if (letter === '%') return '%';
    const [width, given] = [count(widthText), precisionText === undefined ? -1 : count(precisionText)];
    const operand = operands.at(next++);
    if (width === undefined || given === undefined || operand === undefined || Math.abs(width) > MAX_WIDTH)
      return UNKNOWN_TEXT;
    const conversion = { flags, precision: given < 0 ? undefined : given, length: length ?? '', letter };
    const number = numberOf(operand);
    const text =
      letter === 's'
        ? readString(run, operand, conversion.precision)
        : number === undefined
          ? undefined
          : numberText(number, conversion);
    if (text === undefined) return UNKNOWN_TEXT;
    if (flags.includes('-') || width < 0) return text.padEnd(Math.abs(width));
    const padsWithZeros = flags.includes('0') && !'sc'.includes(letter) && (given < 0 || !RADIXES[letter]);
    const prefix = padsWithZeros ? (/^(?:[-+ ]|0x)?/i.exec(text)?.[0] ?? '') : '';
    return prefix + text.slice(prefix.length).padStart(width - prefix.length, padsWithZeros ? '0' : ' ');
  };
  return readString(run, template)?.replace(CONVERSION, convert) ?? UNKNOWN_TEXT;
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
  const value = (isSigned ? BigInt.asIntN : BigInt.asUintN).call(BigInt, BITS[length] ?? 64, BigInt(number));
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
