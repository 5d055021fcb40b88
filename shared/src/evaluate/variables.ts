// Declarations: where a variable lives, and what it holds at first.
import { lazy } from '../base/collections';
import type { Declaration, Declarator, Initializer } from '../c/tree';
import { cellCountOf, FOREIGN, pointerTo, type CType } from '../c/types';
import { compileExpression } from './expressions';
import { Block } from './block';
import { copyCells, isAggregate, objectAt, pointerIn, storeFor } from './objects';
import type { Code, Routine, Run, Scope } from './scope';
import { UNKNOWN, type Pointer } from './values';

type Fill = (run: Run, place: Pointer) => void;
type Items = (Initializer & { kind: 'list' })['items'];

export function localVariable(type: CType, routine: Routine): Omit<Code, 'place'> & { place: (run: Run) => Pointer } {
  const [slot, cellCount] = [routine.localCount++, cellCountOf(type)];
  // Its block serves the whole call, so that each round of a loop has the same one.
  const place = (run: Run): Pointer => (run.frame[slot] ??= new Block(cellCount, UNKNOWN, run.frameBirth)).start;
  return { ...objectAt(type, place), place };
}

/** Another name for an object, which `bind` gives. */
export function reference(type: CType, routine: Routine): Code & { bind(run: Run, place: Pointer | undefined): void } {
  const holder = localVariable(pointerTo(type), routine);
  return {
    ...objectAt(type, (run) => pointerIn(holder.value(run))),
    bind: (run, place) => run.memory.write(holder.place(run), place ?? UNKNOWN),
  };
}

/** `fill` is compiled at the first use, when all of the file has been declared. Without it, another file has the variable. */
export function staticVariable(type: CType, scope: Scope, fill?: () => Fill | undefined): Code {
  const slot = scope.program.newStaticSlot();
  const create = (run: Run): Block => {
    const isKnown = fill !== undefined && run.startsAfresh && !(type.kind === 'foreign' && scope.program.isCpp);
    // It is born last, so that the journal cannot take its first value back, and then counts as having always been there.
    const block = (run.statics[slot] = new Block(cellCountOf(type), isKnown ? 0 : UNKNOWN, Infinity));
    if (isKnown) fill()?.(run, block.start);
    block.birth = 0;
    block.isShared = fill === undefined;
    return block;
  };
  return objectAt(type, (run) => (run.statics[slot] ?? create(run)).start);
}

/** An array takes its length from its initializer. */
function completed(type: CType, initializer: Initializer | undefined, scope: Scope): CType {
  if (type.kind !== 'array' || type.length !== undefined || !initializer) return type;
  if (initializer.kind === 'string') return { ...type, length: initializer.bytes.length + 1 };
  if (initializer.kind !== 'list') return type;
  return { ...type, length: aggregateFills(type, initializer.items, { next: 0 }, scope, true).count };
}

function typeOf({ type: node, initializer }: Declarator, scope: Scope): CType {
  const isAuto = node.kind === 'named' && node.words.join() === 'auto' && initializer && initializer.kind !== 'list';
  const type = isAuto ? compileExpression(initializer, scope).type : scope.resolve(node);
  return isAuto && type.kind === 'array' ? pointerTo(type.of) : completed(type, initializer, scope);
}

/** Declares its names in the scope, and returns what there is to do each time that it is reached. */
export function compileDeclaration(
  { storage, base, declarators }: Declaration,
  scope: Scope,
  outlivesCall: boolean = false,
): ((run: Run) => void)[] {
  if (declarators.length === 0) scope.resolve(base);
  return declarators.flatMap((declarator) => {
    const { name, initializer } = declarator;
    const type = typeOf(declarator, scope);
    const { routine } = scope;
    if (storage === 'typedef') scope.declareType(name, type);
    if (storage === 'typedef' || type.kind === 'function') return [];
    if (!routine || storage) {
      const isElsewhere = storage === 'extern' && !initializer;
      const isScanners = /^yy(?:text|leng|lineno|in|out)$/.test(name);
      if (isScanners || (isElsewhere && scope.find(name))) return [];
      const fill = lazy(() => (initializer ? compileFill(type, initializer, scope) : defaultFill(type, scope)));
      scope.declare(name, staticVariable(type, scope, isElsewhere ? undefined : fill));
      return [];
    }
    if (declarator.type.kind === 'reference' && initializer && initializer.kind !== 'list') {
      const [target, alias] = [compileExpression(initializer, scope), reference(type, routine)];
      scope.declare(name, alias);
      return (run: Run): void => alias.bind(run, target.place?.(run));
    }
    const variable = outlivesCall ? staticVariable(type, scope, () => undefined) : localVariable(type, routine);
    scope.declare(name, variable);
    const fill = initializer ? compileFill(type, initializer, scope) : defaultFill(type, scope);
    const needsClearing = isAggregate(type) || !fill;
    return (run: Run): void => {
      const place = variable.place?.(run) as Pointer;
      if (needsClearing) run.memory.reset(place.block, initializer ? 0 : UNKNOWN);
      fill?.(run, place);
    };
  });
}

/** For the members of a C++ struct that have a value of their own. */
export function defaultFill(type: CType, scope: Scope): Fill | undefined {
  if (type.kind !== 'record' || !scope.program.isCpp) return undefined;
  const defaults = scope.program.memberDefaults.get(type);
  const fills = (type.fields ?? []).flatMap(({ name, type: member, offset }): Fill | [] => {
    const initializer = defaults?.get(name);
    const unknown: Fill | undefined = member === FOREIGN ? (run, place) => run.memory.write(place, UNKNOWN) : undefined;
    const fill = initializer ? compileFill(member, initializer, scope) : (unknown ?? defaultFill(member, scope));
    return fill ? (run, place) => fill(run, place.plus(offset)) : [];
  });
  return (run, place) => fills.forEach((fill) => fill(run, place));
}

/** The cells that it does not name must be 0 already. */
export function compileFill(type: CType, initializer: Initializer, scope: Scope): Fill {
  if (initializer.kind === 'list') {
    const only = initializer.items.length === 1 ? initializer.items[0].value : undefined;
    if (!isAggregate(type) && only && type.kind !== 'foreign') return compileFill(type, only, scope);
    if (!isAggregate(type)) return (run, place) => run.memory.write(place, type.kind === 'foreign' ? UNKNOWN : 0);
    const { fills } = aggregateFills(type, initializer.items, { next: 0 }, scope, true);
    return (run, place) => fills.forEach((fill) => fill(run, place));
  }
  const { value } = compileExpression(initializer, scope);
  if (type.kind === 'array' && initializer.kind === 'string')
    return (run, place) =>
      copyCells(run, place, value(run) as Pointer, Math.min(initializer.bytes.length + 1, cellCountOf(type)));
  const store = storeFor(type, scope.program);
  return (run, place) => void store(run, place, value(run));
}

/** Takes items from `cursor` on. An inner aggregate without braces of its own takes as many as it has room for. */
function aggregateFills(
  type: CType,
  items: Items,
  cursor: { next: number },
  scope: Scope,
  hasBraces: boolean,
): { fills: Fill[]; count: number } {
  const fields = type.kind === 'record' ? (type.fields ?? []) : [];
  const partAt = (index: number): { type: CType; offset: number } | undefined =>
    type.kind !== 'array'
      ? fields.at(index)
      : index < (type.length ?? Infinity)
        ? { type: type.of, offset: index * cellCountOf(type.of) }
        : undefined;
  const fills: Fill[] = [];
  let [index, count] = [0, 0];
  for (; cursor.next < items.length; count = Math.max(count, ++index)) {
    const { designator, value } = items[cursor.next];
    if (designator !== undefined && hasBraces)
      index =
        typeof designator === 'string'
          ? fields.findIndex(({ name }) => name === designator)
          : (scope.program.constantOf(designator, scope) ?? -1);
    const part = index < 0 || (designator !== undefined && !hasBraces && index > 0) ? undefined : partAt(index);
    if (!part && !hasBraces) break;
    if (!part)
      return { fills: [(run, place) => run.memory.forget(place.block, place.index, cellCountOf(type))], count };
    const isWhole =
      !isAggregate(part.type) ||
      value.kind === 'list' ||
      (part.type.kind === 'array'
        ? value.kind === 'string' && !isAggregate(part.type.of) && part.type.of.kind !== 'pointer'
        : compileExpression(value, scope).type === part.type);
    const start = cursor.next;
    const inner = isWhole
      ? [compileFill(part.type, value, scope)]
      : aggregateFills(part.type, items, cursor, scope, false).fills;
    if (cursor.next === start) cursor.next++;
    fills.push((run, place) => inner.forEach((fill) => fill(run, place.plus(part.offset))));
  }
  return { fills, count };
}
