import type { FunctionDefinition } from '../c/tree';
import { MAX_STEPS } from './actions';
import { callableOf } from './calls';
import { constantString } from './block';
import type { Program, Run } from './scope';

/** A file that it opens for reading is the sample, and so is its standard input. */
export function runMain(run: Run, program: Program, main: FunctionDefinition, operands: readonly string[]): void {
  const words = ['scanner', ...operands];
  const list = run.memory.allocate(words.length + 1, 0);
  words.forEach((word, index) => list.put(index, constantString(Array.from(word, (letter) => letter.charCodeAt(0)))));
  run.allowSteps(MAX_STEPS);
  callableOf(main, program)(run, [words.length, list.start]);
}
