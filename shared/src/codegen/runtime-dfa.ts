// The automaton as the C code runs it: minimal, with the default rule built in and 0 as the dead state.
import type { Budget } from '../automata/budget';
import { DEAD, relabelled, restricted, rowOf, type Dfa } from '../automata/dfa';
import { minimize } from '../automata/minimize';
import { indices } from '../base/collections';
import type { Spec } from '../model/spec';

export interface RuntimeDfa {
  /** With the dead state. */
  stateCount: number;
  classCount: number;
  classOf: ArrayLike<number>;
  /** Indexed by `state * classCount + class`. */
  next: Int32Array;
  /** By `startIndex`. No start state accepts, and none is entered again. */
  starts: number[];
  /** The rule numbers that each state accepts, best first. Without REJECT, at most one. */
  accepts: (readonly number[])[];
  /** This state and those after it have no way out. */
  firstFinal: number;
}

/** `ruleNumbers` has the number of each of the automaton's patterns. */
export function buildRuntimeDfa(
  spec: Spec,
  scanner: Dfa,
  ruleNumbers: readonly number[],
  keepsLosers: boolean,
  budget: Budget,
): RuntimeDfa {
  const numbered = relabelled(scanner, (patterns) =>
    patterns.slice(0, keepsLosers ? undefined : 1).map((pattern) => ruleNumbers[pattern]),
  );
  const dfa = withDefaultRule(minimize(numbered, budget), spec.rules.length + 1);
  const { classCount, classOf } = dfa.alphabet;
  const isFinal = indices(dfa.stateCount).map((state) => rowOf(dfa, state).every((target) => target === DEAD));
  const order = indices(dfa.stateCount).sort((a, b) => Number(isFinal[a]) - Number(isFinal[b]));
  const numbers = new Int32Array(dfa.stateCount + 1);
  order.forEach((state, index) => (numbers[state + 1] = index + 1));
  const next = new Int32Array((dfa.stateCount + 1) * classCount);
  order.forEach((state, index) => {
    next.set(
      rowOf(dfa, state).map((target) => numbers[target + 1]),
      (index + 1) * classCount,
    );
  });
  return {
    stateCount: dfa.stateCount + 1,
    classCount,
    classOf,
    next,
    starts: dfa.starts.map((state) => numbers[state + 1]),
    accepts: [[], ...order.map((state) => dfa.acceptLists[dfa.acceptOf[state]])],
    firstFinal: 1 + isFinal.filter((final) => !final).length,
  };
}

/** Copies each start state, so that the copy can refuse the empty match and send any other byte to the default rule. */
function withDefaultRule(dfa: Dfa, defaultRule: number): Dfa {
  const { classCount } = dfa.alphabet;
  const originals = [...new Set(dfa.starts)];
  const fallback = dfa.stateCount + originals.length;
  const next = new Int32Array((fallback + 1) * classCount)
    .fill(fallback, 0, fallback * classCount)
    .fill(DEAD, fallback * classCount);
  next.set(dfa.next);
  originals.forEach((state, index) => {
    if (state !== DEAD)
      next.set(
        rowOf(dfa, state).map((target) => (target === DEAD ? fallback : target)),
        (dfa.stateCount + index) * classCount,
      );
  });
  const acceptOf = new Int32Array(fallback + 1).fill(dfa.acceptLists.length, fallback);
  acceptOf.set(dfa.acceptOf);
  const extended = {
    ...dfa,
    stateCount: fallback + 1,
    next,
    acceptOf,
    acceptLists: [...dfa.acceptLists, [defaultRule]],
  };
  return restricted(
    extended,
    dfa.starts.map((state) => dfa.stateCount + originals.indexOf(state)),
  );
}

export function transitionsFrom({ next, classCount }: RuntimeDfa, state: number): Int32Array {
  return next.subarray(state * classCount, (state + 1) * classCount);
}

export function stepFrom({ next, classCount, classOf }: RuntimeDfa, state: number, byte: number): number {
  return next[state * classCount + classOf[byte]];
}
