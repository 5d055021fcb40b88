// State counts as the textbooks give them.
import type { Regex } from '../model/regex';
import { unlessTooLarge, type Budget } from './budget';
import { relabelled, type Dfa } from './dfa';
import { computePositions, followposDfa } from './followpos';
import { minimize } from './minimize';
import { buildNfa } from './nfa';
import { subsetDfa } from './subset';
import { MAX_NFA_STATES } from '../base/limits';

/** A count is null if its automaton is past the limits. */
export interface StateCounts {
  nfaStates: number;
  dfaStates: number | null;
  directDfaStates: number | null;
  minimalStates: number | null;
}

/** Keeps, of the patterns that match a string, the one that wins. */
export function winnersOnly(dfa: Dfa): Dfa {
  return relabelled(dfa, (accepts) => accepts.slice(0, 1));
}

export function measurePattern(regex: Regex, budget: Budget): { counts: StateCounts; minimal?: Dfa } {
  const counts: StateCounts = { nfaStates: regex.size, dfaStates: null, directDfaStates: null, minimalStates: null };
  if (regex.size > MAX_NFA_STATES) return { counts };
  const direct = unlessTooLarge(() => followposDfa(computePositions([regex]), [[0]], budget).dfa);
  const subset = unlessTooLarge(() => subsetDfa(buildNfa([regex]), [[0]], budget, 'textbook').dfa);
  const either = direct ?? subset;
  const minimal = either && minimize(either, budget);
  return {
    minimal,
    counts: {
      ...counts,
      dfaStates: subset?.stateCount ?? null,
      directDfaStates: direct?.stateCount ?? null,
      minimalStates: minimal?.stateCount ?? null,
    },
  };
}
