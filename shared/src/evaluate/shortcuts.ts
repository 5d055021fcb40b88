// Both ways of an unknown test are tried, so a function that is given unknown values can take very long, or recurse for ever.
// If it cannot affect the scanner, it is then enough to make unknown what it changes.
import { FOREIGN } from '../c/types';
import type { FunctionDefinition } from '../c/tree';
import type { Callable } from './function-block';
import { forgetTarget } from './foreign-calls';
import { eitherText, UNKNOWN_TEXT } from './path';
import type { Program, Run } from './scope';
import { UNKNOWN, type Pointer, type Value } from './values';

/** The unknown tests that one call may take. */
const MAX_FORKS = 200;

/** What one run has learnt about one function. */
export interface Shortcut {
  /** While it runs, the number of forks at its outermost call. */
  forksAtEntry?: number;
  hasRecursed?: boolean;
  isCostly?: boolean;
  /** What it changed when all of its ways were last tried. It then runs no more. */
  summary?: { cells: Pointer[]; prints: boolean };
}

export function withShortcuts(call: Callable, { name, body }: FunctionDefinition, program: Program): Callable {
  if (program.scanningNames().has(name) || program.spec.code().namesLeadingTo(program.scanCalls).has(name)) return call;
  const callers = program.spec.code().namesLeadingTo([name]);
  const isRecursive = body.some(({ text }) => callers.has(text));
  const watched = (run: Run, operands: readonly Value[], state: Shortcut): Value => {
    const [before, printed, forks] = [run.memory.snapshot(), run.path.printed, run.forkCount];
    Object.assign(state, { forksAtEntry: forks, hasRecursed: false });
    try {
      const result = call(run, operands);
      const cells = run.memory.changedSince(before);
      const prints = run.path.printed !== printed;
      if (run.forkCount - forks > MAX_FORKS) {
        state.summary = { cells, prints };
        run.notes.add(
          `${name}() has too many ways that depend on unknown values. What it changes is taken as unknown.`,
        );
      }
      if (!state.hasRecursed) return result;
      for (const cell of cells) run.memory.write(cell, UNKNOWN);
      run.path.printed = eitherText(printed, run.path.printed);
      return UNKNOWN;
    } finally {
      state.forksAtEntry = undefined;
    }
  };
  return (run, operands) => {
    let state = run.shortcuts.get(call);
    if (!state) run.shortcuts.set(call, (state = {}));
    const isInside = state.forksAtEntry !== undefined;
    if (state.summary || (isInside && state.forksAtEntry !== run.forkCount)) return skip(run, operands, state);
    if (!isInside && (isRecursive || state.isCostly)) return watched(run, operands, state);
    const forks = run.forkCount;
    const result = call(run, operands);
    state.isCostly ||= run.forkCount - forks > MAX_FORKS;
    return result;
  };
}

function skip(run: Run, operands: readonly Value[], state: Shortcut): Value {
  state.hasRecursed = true;
  for (const operand of operands) forgetTarget(run, operand, FOREIGN, new Set());
  for (const cell of state.summary?.cells ?? []) run.memory.write(cell, UNKNOWN);
  if (state.summary?.prints) run.path.printed += UNKNOWN_TEXT;
  run.memory.forgetShared();
  return UNKNOWN;
}
