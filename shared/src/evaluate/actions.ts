// Runs one piece of yylex(), with every way through it brought to one end.
import type { Completion } from './branching';
import { runWithJumps } from './calls';
import { Halted, type Halt } from './execution';
import { OutOfMemory } from './memory';
import type { SpecProgram } from './program';
import type { Run } from './scope';
import type { Step } from './statements';
import { truthOf, UNKNOWN } from './values';

/** `zero` is a return of 0, which tells the caller that the input is done. */
export type ActionEnd = 'continues' | 'returns' | 'zero' | 'rejects' | Halt;

/** No sound action comes near this, and it takes a small fraction of a second. */
export const MAX_STEPS = 2_000_000;

const NOTHING: never[] = [];
const DESCRIPTIONS: Partial<Record<ActionEnd, string>> = { zero: 'yylex() returns 0', returns: 'return' };

/** Afterwards, `run.path` says what it did. */
export function runAction(run: Run, program: SpecProgram, step: Step): ActionEnd {
  const { path } = run;
  path.effects = path.questions = path.returns = NOTHING;
  path.alarms = 0;
  path.continues = true;
  run.memory.commit();
  return unlessHalted(() =>
    run.untilDecided(() => {
      run.allowSteps(MAX_STEPS);
      run.frame = [];
      run.frameBirth = run.memory.now;
      const end = endOf(
        runWithJumps(run, step, (label) =>
          step.labels.includes(label as string) ? step : program.stepWithLabel(label),
        ),
        run.path.result,
      );
      return run.departures.length > 0 ? joinDepartures(run, program, end) : end;
    }),
  );
}

export function unlessHalted<Result>(perform: () => Result): Result | Halt {
  try {
    return perform();
  } catch (error) {
    if (error instanceof Halted) return error.reason;
    // Nesting that our own stack cannot hold is past the budget too.
    if (error instanceof OutOfMemory || error instanceof RangeError) return 'endless';
    throw error;
  }
}

function endOf(completion: Completion, result: Run['path']['result']): ActionEnd {
  if (completion === 'return') return truthOf(result) === false ? 'zero' : 'returns';
  return completion === 'reject' ? 'rejects' : 'continues';
}

/** Whether an action returns matters to the scanner only if its prologue does something each time. */
function joinDepartures(run: Run, program: SpecProgram, ours: ActionEnd): ActionEnd {
  const kindOf = (end: ActionEnd): ActionEnd =>
    end === 'returns' && !program.prologueAffectsScanning ? 'continues' : end;
  let end = ours;
  for (const departure of run.departures.toReversed()) {
    const theirs = endOf(departure.completion, departure.path.result);
    if (kindOf(theirs) !== kindOf(ours)) {
      const describe = (each: ActionEnd, effects: Run['path']['effects']): string =>
        effects.some(({ kind }) => kind === 'stop') ? '' : (DESCRIPTIONS[each] ?? '');
      run.requireDecision(departure, [describe(theirs, departure.path.effects), describe(ours, run.path.effects)]);
    }
    run.merge(departure);
    if (theirs !== end) [end, run.path.result] = ['returns', UNKNOWN];
  }
  return end;
}
