// Runs code for no token in particular, so that a check can tell what it does every time.
import type { Condition } from '../model/conditions';
import { runAction, type ActionEnd } from './actions';
import { BranchingExecution } from './branching';
import type { Path } from './path';
import type { SpecProgram } from './program';
import type { Step } from './statements';
import { UNKNOWN } from './values';

interface Setting {
  condition: Condition;
  /** Of the token, if its pattern fixes that. */
  length?: number;
  checkpoint: () => void;
}

export interface Trial {
  /** Missing if that depends on something unknown. */
  end: ActionEnd | undefined;
  path: Path;
  /** Whether every test on the way had a known value. */
  isStraight: boolean;
}

/** Stands in for a length that is not known. */
const SOME_LENGTH = 1000;

/** The token is the last of the input. Its text and all variables are unknown. */
export function tryOut(program: SpecProgram, step: Step, { condition, length, checkpoint }: Setting): Trial {
  const host = { checkpoint, answer: () => undefined, scan: () => UNKNOWN, canScan: () => false };
  const run = new BranchingExecution(host, new Uint8Array(length ?? SOME_LENGTH));
  run.startsAfresh = run.wantsOutput = false;
  run.path.condition = condition.index;
  run.path.cursor = run.buffer.bytes.length;
  run.yytext.put(0, UNKNOWN);
  run.yylineno.put(0, UNKNOWN);
  run.yyleng.put(0, length ?? UNKNOWN);
  const end = runAction(run, program, step);
  return { end: run.path.questions.length > 0 ? undefined : end, path: run.path, isStraight: run.forkCount === 0 };
}
