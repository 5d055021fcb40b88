// C's operators on numbers. A 64-bit integer is known only while a double can hold it exactly; if it is unsigned, a negative
// number stands for one of its largest values.
import type { CType } from '../c/types';
import { Named, numberOf, Pointer, truthOf, UNKNOWN, Unknown, type Value } from './values';

function wrapper(type: CType): (number: number) => Value {
  if (type.kind === 'float') return type.size === 4 ? Math.fround : (number) => number;
  if (type.kind !== 'integer') return (number) => number;
  if (type.isBool) return (number) => Number(number !== 0);
  if (type.size === 8) return (number) => (Number.isSafeInteger(Math.trunc(number)) ? Math.trunc(number) + 0 : UNKNOWN);
  const shift = 32 - 8 * type.size;
  return type.isSigned ? (number) => (number << shift) >> shift : (number) => (number << shift) >>> shift;
}

/** Makes the function that converts a value as an assignment to this type does. */
export function converter(type: CType): (value: Value) => Value {
  const wrap = wrapper(type);
  const convert = (value: Value): Value => {
    if (typeof value === 'number') return wrap(value);
    if (value instanceof Named)
      return value.value === undefined || wrap(value.value) === value.value ? value : wrap(value.value);
    if (value instanceof Pointer)
      return type.kind === 'integer' && type.isBool ? (truthOf(value) ? 1 : UNKNOWN) : value;
    return value instanceof Unknown && value.among?.some((each) => convert(each) !== each) ? UNKNOWN : value;
  };
  return convert;
}

type Operation = (a: number, b: number) => number;

const OPERATIONS: Record<string, Operation> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => Math.floor(a / 2 ** b),
};

const LONG_OPERATIONS: Partial<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
};

const COMPARISONS: Partial<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

function operationIn(type: CType, operator: string): Operation {
  const long = LONG_OPERATIONS[operator];
  if (type.kind !== 'integer') return OPERATIONS[operator];
  if (type.size < 8 || !long) return operator === '*' ? Math.imul : OPERATIONS[operator];
  const widen = (number: number): bigint => (type.isSigned ? BigInt(number) : BigInt.asUintN(64, BigInt(number)));
  return (a, b) => Number(BigInt.asIntN(64, long(widen(a), widen(b))));
}

/** Makes a binary operator that computes in this type. Where C leaves the result undefined, it is unknown. */
export function arithmetic(operator: string, type: CType): (a: Value, b: Value) => Value {
  const [wrap, compare] = [wrapper(type), COMPARISONS[operator]];
  const operation = compare ? undefined : operationIn(type, operator);
  const isShift = operator === '<<' || operator === '>>';
  const divides = (operator === '/' || operator === '%') && type.kind !== 'float';
  const [bits, isUnsignedLong] =
    type.kind === 'integer' ? [8 * type.size, type.size === 8 && !type.isSigned] : [32, false];
  // Without the types, 7 / 2 could be 3 or 3.5.
  const isAmbiguous = type.kind === 'foreign' && operator === '/';
  return (first, second) => {
    const x = numberOf(first);
    const y = numberOf(second);
    if (x === undefined || y === undefined || isAmbiguous) return UNKNOWN;
    const a = wrap(x);
    const b = isShift ? y : wrap(y);
    if (typeof a !== 'number' || typeof b !== 'number') return UNKNOWN;
    if (compare) return Number(isUnsignedLong && a < 0 !== b < 0 ? compare(b, a) : compare(a, b));
    if ((divides && b === 0) || (isShift && (b < 0 || b >= bits))) return UNKNOWN;
    return wrap((operation as Operation)(a, b));
  };
}

export function isComparison(operator: string): boolean {
  return operator in COMPARISONS;
}
