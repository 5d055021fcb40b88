// From text to numbers: strtol(), sscanf() and their kin.
import { targetOf } from '../c/types';
import { converter } from './arithmetic';
import { numberIn, type Call } from './operands';
import type { Run } from './scope';
import { readString, withNul, writeBytes } from './strings';
import { Pointer, UNKNOWN, type Value } from './values';

function readNumber(
  run: Run,
  source: Value | undefined,
  end: Value | undefined,
  read: (text: string) => [number, number],
): Value | undefined {
  const text = readString(run, source);
  const [value, length] = text === undefined ? [] : read(text);
  if (end instanceof Pointer) run.memory.write(end, length === undefined ? UNKNOWN : (source as Pointer).plus(length));
  return value === undefined || Number.isNaN(value) ? undefined : value;
}

/** The value, or NaN if it is too large to be exact, and how much of the text it takes. */
function parseInteger(text: string, base: number): [number, number] {
  const [start, sign, hex] = /^\s*([-+]?)(0x(?=[\da-f]))?/i.exec(text) as string[];
  const isHex = Boolean(hex) && (base === 0 || base === 16);
  const from = start.length - (hex && !isHex ? 2 : 0);
  const radix = isHex ? 16 : base !== 0 ? base : text[from] === '0' ? 8 : 10;
  let end = from;
  while (parseInt(text.charAt(end), 36) < radix) end++;
  const value = end === from ? 0 : parseInt(text.slice(from, end), radix);
  return [Number.isSafeInteger(value) ? (sign === '-' ? 0 - value : value) : NaN, end === from ? 0 : end];
}

function parseReal(text: string): [number, number] {
  if (/^\s*[-+]?(?:0x|inf|nan)/i.test(text)) return [NaN, 0];
  const number = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i.exec(text)?.[0] ?? '';
  return [Number(number), number.length];
}

export const toInteger: Call = (run, [text, end, base]) =>
  readNumber(run, text, end, (digits) =>
    numberIn(base) === undefined ? [NaN, 0] : parseInteger(digits, numberIn(base) ?? 0),
  );
export const toDecimal: Call = (run, [text]) => readNumber(run, text, undefined, (digits) => parseInteger(digits, 10));
export const toReal: Call = (run, [text, end]) => readNumber(run, text, end, parseReal);

const BASES: Partial<Record<string, number>> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16 };
const DIRECTIVE = /%(\d*)(?:hh|h|ll|l|z)?([duioxXfegsc])|\s+|[^%]/gy;

/** sscanf(). With a directive that is not known here, all of its targets become unknown. */
export const scanText: Call = (run, [source, template, ...targets], types) => {
  const [text, wanted] = [readString(run, source), readString(run, template)];
  const directives = [...(wanted ?? '').matchAll(DIRECTIVE)];
  const giveUp = (): Value => {
    for (const target of targets) if (target instanceof Pointer) run.memory.forget(target.block);
    return UNKNOWN;
  };
  if (text === undefined || directives.map(([whole]) => whole).join('') !== wanted) return giveUp();
  let [rest, count] = [text, 0];
  for (const [whole, width, letter] of directives as unknown as [string, string, string | undefined][]) {
    if (letter ? letter !== 'c' : /\s/.test(whole)) rest = rest.replace(/^[ \t-\r]+/, '');
    if (!letter && /\s/.test(whole)) continue;
    if (rest === '') return count || -1;
    const field = rest.slice(0, Number(width) || (letter === 'c' ? 1 : Infinity));
    const [target, type, base] = [targets.at(count), types.at(count + 2), BASES[letter ?? '']];
    let length = letter ? field.length : Number(rest.startsWith(whole));
    if (letter === 's') length = /^[^ \t-\r]*/.exec(field)?.[0].length ?? 0;
    if (letter === 's' || letter === 'c')
      writeBytes(run, target, letter === 's' ? withNul(field.slice(0, length)) : field);
    else if (letter) {
      const [value, taken] = base === undefined ? parseReal(field) : parseInteger(field, base);
      const stored = type && targetOf(type);
      if (Number.isNaN(value) || !stored) return giveUp();
      length = taken;
      if (length > 0 && target instanceof Pointer) run.memory.write(target, converter(stored)(value));
    }
    if (length === 0) break;
    rest = rest.slice(length);
    count += Number(letter !== undefined);
  }
  return count;
};
