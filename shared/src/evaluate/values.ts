// A value is known or it is not, and nothing in between is ever guessed. A null pointer is the number 0.
import type { Block } from './block';

/** A constant that keeps its name as it is passed around. One from another file, such as a token, has no value. */
export class Named {
  constructor(
    readonly name: string,
    readonly value?: number,
    /** An action has returned it, so it differs from every other token and character. */
    readonly isToken: boolean = false,
  ) {}
}

/** An array or a struct as a whole is a pointer to its first cell. `index` is NaN if only the block is known. */
export class Pointer {
  constructor(
    readonly block: Block,
    readonly index: number,
  ) {}

  plus(cells: number): Pointer {
    return cells === 0 ? this : new Pointer(this.block, this.index + cells);
  }
}

export class Unknown {
  constructor(
    /** All that it can be, where that is a few constants. */
    readonly among?: readonly (number | Named)[],
    /** What it was before code in another file could change it. */
    readonly formerly?: Value,
  ) {}
}

export type Value = number | Named | Pointer | Unknown;

export const UNKNOWN = new Unknown();

export function numberOf(value: Value): number | undefined {
  return typeof value === 'number' ? value : value instanceof Named ? value.value : undefined;
}

export function truthOf(value: Value): boolean | undefined {
  if (typeof value === 'number') return value !== 0;
  if (value instanceof Pointer) return value.block.aliases?.mayBeNone ? undefined : true;
  if (value instanceof Named) return value.value === undefined ? (value.isToken ? true : undefined) : value.value !== 0;
  const truths = value.among?.map(truthOf) ?? [undefined];
  return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}

/** What C's `==` gives. */
export function areEqual(a: Value, b: Value): boolean | undefined {
  const x = numberOf(a);
  const y = numberOf(b);
  if (x !== undefined && y !== undefined) return x === y;
  if (a instanceof Pointer && b instanceof Pointer) {
    if (a.block !== b.block) return a.block.aliases || b.block.aliases ? undefined : false;
    return Number.isNaN(a.index - b.index) ? undefined : a.index === b.index;
  }
  if (a instanceof Unknown || b instanceof Unknown) {
    const [unknown, other] = a instanceof Unknown ? [a, b] : [b as Unknown, a];
    return unknown.among?.every((each) => areEqual(each, other) === false) ? false : undefined;
  }
  if (a instanceof Pointer || b instanceof Pointer)
    return (x ?? y) === 0 && truthOf(x === 0 ? b : a) ? false : undefined;
  if (a instanceof Named && b instanceof Named && a.name === b.name) return true;
  return [a, b].some((each) => each instanceof Named && each.isToken) ? false : undefined;
}
