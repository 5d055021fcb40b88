// What the functions of the library share.
import { cellCountOf, FOREIGN, sizeOf, targetOf, type CType } from '../c/types';
import type { Run } from './scope';
import { numberOf, type Value } from './values';

/** A missing operand counts as unknown. */
export type Call = (run: Run, operands: readonly (Value | undefined)[], types: readonly CType[]) => Value | undefined;

export function numberIn(value: Value | undefined): number | undefined {
  return value === undefined ? undefined : numberOf(value);
}

/** A size_t that is negative here is very large. */
export function sizeIn(value: Value | undefined): number | undefined {
  const number = numberIn(value);
  return number !== undefined && number < 0 ? Infinity : number;
}

/** How many cells so many bytes of an array of this type are. */
export function cellsIn(bytes: Value | undefined, type: CType | undefined): number | undefined {
  const element = (type && targetOf(type)) ?? FOREIGN;
  const [size, each] = [sizeIn(bytes), sizeOf(element)];
  if (size === undefined || size === Infinity || each === undefined) return undefined;
  return element.kind === 'array'
    ? cellsIn(bytes, element)
    : size % each === 0
      ? (size / each) * cellCountOf(element)
      : undefined;
}
