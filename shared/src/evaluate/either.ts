// What is still known of a value where two ways meet.
import { Block } from './block';
import { areEqual, Pointer, truthOf, UNKNOWN, Unknown, type Value } from './values';

const MAX_CANDIDATES = 8;

/** A value that stands for both. It is `a` itself if that already does. */
export function either(a: Value, b: Value): Value {
  if (a === b || (!(a instanceof Unknown) && areEqual(a, b) === true)) return a;
  if (a instanceof Pointer || b instanceof Pointer) return eitherPointer(a, b);
  const [first, second] = [a, b].map((value) => (value instanceof Unknown ? value.among : [value]));
  if (!first || !second) return first ? UNKNOWN : a;
  const added = second.filter((value) => !first.some((each) => areEqual(each, value)));
  if (added.length === 0) return a;
  return first.length + added.length > MAX_CANDIDATES ? UNKNOWN : new Unknown([...first, ...added]);
}

/** Its possible targets are kept, since a write through it makes all of them unknown. */
function eitherPointer(a: Value, b: Value): Value {
  if (a instanceof Pointer && b instanceof Pointer && a.block === b.block)
    return Number.isNaN(a.index) ? a : new Pointer(a.block, NaN);
  const blocksPointedTo = (value: Value): readonly Block[] =>
    value instanceof Pointer ? (value.block.aliases?.blocks ?? [value.block]).filter((each) => !each.isReadOnly) : [];
  const blocks = [...new Set([...blocksPointedTo(a), ...blocksPointedTo(b)])].slice(0, MAX_CANDIDATES);
  const mayBeNone = [a, b].some((each) => !(each instanceof Pointer && truthOf(each)));
  const old = a instanceof Pointer ? a.block.aliases : undefined;
  if (old?.blocks.length === blocks.length && old.mayBeNone === mayBeNone) return a;
  if (blocks.length === 0 && mayBeNone) return a instanceof Unknown && !a.among ? a : UNKNOWN;
  const block = new Block(0, UNKNOWN);
  block.aliases = { blocks, mayBeNone };
  return new Pointer(block, NaN);
}
