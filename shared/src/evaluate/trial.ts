// Runs code with all variables unknown, so that a check can tell what it does every time.
import type { Condition } from '../model/conditions';
import { runAction, type ActionEnd } from './actions';
import { BranchingExecution } from './branching';
import { Halted, type Host } from './execution';
import { HEADROOM } from './input-buffer';
import type { MemorySnapshot } from './memory';
import type { SpecProgram } from './program';
import { takeText } from './scanner-calls';
import type { Step } from './statements';
import { numberOf, UNKNOWN } from './values';

export interface Setting {
  condition: Condition;
  /** The token. Without it, its text is unknown. */
  text?: readonly number[];
  /** Of an unknown token, if its pattern fixes that. */
  length?: number;
  /** The input after the token. None by default. */
  rest?: readonly number[];
  /** The value of yylineno, which is otherwise unknown. */
  line?: number;
  isAtEof?: boolean;
}

/** Plain data, so that it can outlive the spec's version. */
export interface Trial {
  /** Missing if that depends on something unknown. */
  end: ActionEnd | undefined;
  /** The index of the start condition afterwards. */
  condition: number;
  /** What it may return, by name, and the value if that is known. */
  returns: readonly string[];
  returned: number | undefined;
  /** Where scanning goes on, from the start of the token. */
  advance: number;
  /** Whether the input from there on is as it was. */
  leavesInput: boolean;
  line: number | undefined;
  /** The functions and macros of other files that it may call. */
  foreignCalls: readonly string[];
  /** False if some statement could not be evaluated. */
  isWhole: boolean;
  /** Whether it goes on calling input() at the end of the input, with no way out. */
  readsForEver: boolean;
  /** Of `foreignCalls`, those before input() first found nothing, and those that go on after that. */
  callsBeforeEnd: readonly string[];
  callsAtEnd: readonly string[];
}

/** Stands in for a length that is not known. */
const SOME_LENGTH = 1000;
/** After so many reads, the variables that hold the last few bytes have all become 0. */
const READS_TO_SETTLE = 4;
const READS_WITHOUT_CHANGE = 16;

/** A check runs at each key, so it gives up early: after so many tests of an unknown, or at the second checkpoint. */
const MAX_FORKS = 40;

class TooCostly extends Error {}

function unlessTooCostly(perform: () => ActionEnd): ActionEnd | undefined {
  try {
    return perform();
  } catch (error) {
    if (error instanceof TooCostly) return undefined;
    throw error;
  }
}

export function tryOut(program: SpecProgram, step: Step, setting: Setting, checkpoint: () => void): Trial {
  const { condition, text, length = text?.length, rest = [], line, isAtEof = false } = setting;
  const input = Uint8Array.from([...(text ?? new Uint8Array(length ?? SOME_LENGTH)), ...rest]);
  const watcher = new EndWatcher();
  let [checkpoints, forksAtLastRead] = [0, 0];
  const host: Host = {
    answer: () => undefined,
    scan: () => UNKNOWN,
    canScan: () => false,
    checkpoint: () => {
      checkpoint();
      if (++checkpoints > 1) throw new TooCostly();
    },
    onFork: () => {
      if (run.forkCount - forksAtLastRead > MAX_FORKS) throw new TooCostly();
    },
    onReadAtEnd: () => {
      forksAtLastRead = run.forkCount;
      watcher.noteRead(run);
    },
  };
  const run: BranchingExecution = new BranchingExecution(host, input);
  run.startsAfresh = run.wantsOutput = false;
  run.isAtEof = isAtEof;
  run.path.condition = condition.index;
  run.path.cursor = run.buffer.bytes.length - rest.length;
  run.yylineno.put(0, line ?? UNKNOWN);
  run.yytext.put(0, UNKNOWN);
  run.yyleng.put(0, length ?? UNKNOWN);
  if (text) takeText(run, program.spec.options.isOn('array'), true);
  const end = unlessTooCostly(() => runAction(run, program, step));
  const { path, buffer } = run;
  const isSure = end !== undefined && path.questions.length === 0;
  const advance = path.cursor - HEADROOM;
  return {
    end: isSure ? end : undefined,
    condition: path.condition,
    returns: path.returns,
    returned: end === 'returns' ? numberOf(path.result) : undefined,
    advance,
    leavesInput:
      advance >= 0 &&
      !buffer.hasUnknownByte &&
      input.every((byte, at) => at < advance || byte === buffer.bytes[HEADROOM + at]),
    line: numberOf(run.yylineno.get(0)),
    foreignCalls: [...watcher.earlierCalls, ...run.foreignCalls],
    callsBeforeEnd: watcher.earlierCalls,
    callsAtEnd: [...run.foreignCalls],
    isWhole: run.notes.size === 0,
    readsForEver: isSure && watcher.isStuck,
  };
}

/**
 * Whatever changes between two reads at the end of the input is made unknown. A loop that tests it, as one with a counter
 * does, then has a way out. One that still goes on would do so with any values.
 */
class EndWatcher {
  isStuck = false;
  earlierCalls: string[] = [];
  private reads = 0;
  private unchangedReads = 0;
  private last: MemorySnapshot | undefined;

  noteRead({ memory, departures, foreignCalls }: BranchingExecution): void {
    if (this.reads === 0) {
      this.earlierCalls = [...foreignCalls];
      foreignCalls.clear();
    }
    if (++this.reads < READS_TO_SETTLE) return;
    const hasChanged = !this.last || memory.merge(this.last, true);
    this.last = memory.snapshot();
    this.unchangedReads = hasChanged || departures.length > 0 ? 0 : this.unchangedReads + 1;
    this.isStuck = this.unchangedReads >= READS_WITHOUT_CHANGE;
    if (this.isStuck) throw new Halted('endless');
  }
}
