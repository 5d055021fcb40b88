// Reading and writing objects of any type.
import { cellCountOf, type CType } from '../c/types';
import { converter } from './arithmetic';
import type { Code, Program, Run } from './scope';
import { Named, Pointer, UNKNOWN, type Value } from './values';

export function isAggregate(type: CType): boolean {
  return type.kind === 'array' || type.kind === 'record';
}

/** The expression for the object at a place. */
export function objectAt(type: CType, place: (run: Run) => Pointer | undefined): Code {
  if (isAggregate(type) || type.kind === 'function') return { type, place, value: (run) => place(run) ?? UNKNOWN };
  const value = (run: Run): Value => {
    const at = place(run);
    if (!at) return UNKNOWN;
    // A block of one cell may be an object of another file, whose size is not known.
    if (at.block.length > 1 && (at.index < 0 || at.index >= at.block.length)) run.memory.hasOverrun = true;
    return at.block.get(at.index);
  };
  // A char may be read through a pointer to another kind of char.
  const convert = type.kind === 'integer' && type.size === 1 ? converter(type) : undefined;
  return { type, place, value: convert ? (run) => convert(value(run)) : value };
}

/** In C++, a type from another file may be a class, whose operators could do anything. Only a name survives in one. */
export function converterFor(type: CType, { isCpp }: Program): (value: Value) => Value {
  if (type.kind !== 'foreign' || !isCpp) return converter(type);
  return (value) => (value instanceof Named && value.value === undefined ? value : UNKNOWN);
}

export type Store = (run: Run, place: Pointer | undefined, value: Value) => Value;

/** Makes the assignment to an object of this type. It returns the object's new value. */
export function storeFor(type: CType, program: Program): Store {
  if (!isAggregate(type)) {
    const convert = converterFor(type, program);
    return (run, place, value) => {
      const converted = convert(value);
      if (place) run.memory.write(place, converted);
      return converted;
    };
  }
  return (run, place, value) => {
    if (place && value instanceof Pointer) copyCells(run, place, value, cellCountOf(type));
    else if (place) run.memory.forget(place.block, place.index, cellCountOf(type));
    if (place?.block.members) run.memory.forgetMembers(place.block);
    return place ?? UNKNOWN;
  };
}

/** The two ranges may overlap. */
export function copyCells(run: Run, to: Pointer, from: Pointer, count: number): void {
  run.step(count >> 2);
  const values = Array.from({ length: count }, (_, index) => from.block.get(from.index + index));
  values.forEach((value, index) => run.memory.write(to.plus(index), value));
}

export function pointerIn(value: Value): Pointer | undefined {
  return value instanceof Pointer ? value : undefined;
}
