// Calls of functions that other files have.
import { addIfNew } from '../base/collections';
import { cellCountOf, FOREIGN, type CType } from '../c/types';
import type { Block } from './block';
import { ALARMING } from './returns';
import type { Code, Run } from './scope';
import { Pointer, UNKNOWN, type Value } from './values';

/** It may change whatever it is given a pointer to, and the variables of other files. */
export function foreignCall(name: string, operands: readonly Code[]): Code {
  const alarms = Number(ALARMING.test(name));
  const value = (run: Run): Value => {
    for (const operand of operands) forgetTarget(run, operand.value(run), operand.type, new Set());
    run.memory.forgetShared();
    run.foreignCalls.add(name);
    run.foreignCallCount++;
    run.path.alarms += alarms;
    return UNKNOWN;
  };
  return { type: FOREIGN, value };
}

/** Not yytext, which is passed all the time and only to be read. */
export function forgetTarget(run: Run, value: Value, type: CType, seen: Set<Block>): void {
  if (
    !(value instanceof Pointer) ||
    value.block === run.buffer ||
    value.block.isReadOnly ||
    !addIfNew(seen, value.block)
  )
    return;
  const { block, index } = value;
  const target = type.kind === 'pointer' ? type.to : type;
  const isString = type.kind === 'pointer' && target.kind === 'integer' && target.size === 1;
  const count = isString || target.kind === 'void' || target.kind === 'foreign' ? Infinity : cellCountOf(target);
  run.step(Math.min(count, block.extent) >> 2);
  for (let at = index; at < Math.min(index + count, block.extent); at++)
    forgetTarget(run, block.get(at), FOREIGN, seen);
  run.memory.forget(block, count === Infinity ? 0 : index, count);
}
