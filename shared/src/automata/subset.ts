// The subset construction on a Thompson automaton.
import type { Budget } from './budget';
import { determinize, type Determinized } from './determinize';
import { IntList, sortPrefix } from './int-list';
import { NONE, type Nfa } from './nfa';

/**
 * `startPatterns` lists the patterns of each start state. The textbook's states are whole closures; the compact
 * ones ignore the NFA states that neither read nor accept, and so are fewer.
 */
export function subsetDfa(
  nfa: Nfa,
  startPatterns: readonly (readonly number[])[],
  budget: Budget,
  style: 'textbook' | 'compact',
): Determinized {
  const follow = closureOf(nfa);
  const starts = startPatterns.map((patterns) => {
    const out = new IntList();
    follow(
      Int32Array.from(patterns, (pattern) => nfa.entries[pattern] - 1),
      0,
      patterns.length,
      out,
    );
    return out.toArray();
  });
  return determinize(
    { sets: nfa.sets, setOf: nfa.setOf, accepts: nfa.accepts, starts, follow },
    budget,
    style === 'textbook' ? 'kernel' : 'positions',
  );
}

/** Makes the function that collects the reading and accepting states after the given reading states. */
function closureOf({
  stateCount,
  firstEmpty,
  secondEmpty,
}: Nfa): (moved: Int32Array, start: number, end: number, out: IntList) => number {
  // A lone empty edge always leads forward. Skipping runs of them keeps wide alternations linear.
  const skip = new Int32Array(stateCount);
  for (let state = stateCount - 1; state >= 0; state--) {
    skip[state] = firstEmpty[state] !== NONE && secondEmpty[state] === NONE ? skip[firstEmpty[state]] : state;
  }
  const visited = new Int32Array(stateCount);
  const stack = new Int32Array(stateCount + 1);
  let round = 0;
  return (moved, start, end, out) => {
    round++;
    let effort = 0;
    for (let at = start; at < end; at++) {
      stack[0] = moved[at] + 1;
      for (let height = 1; height > 0; effort += 4) {
        const state = skip[stack[--height]];
        if (visited[state] === round) continue;
        visited[state] = round;
        if (firstEmpty[state] === NONE) out.push(state);
        else {
          stack[height++] = secondEmpty[state];
          stack[height++] = firstEmpty[state];
        }
      }
    }
    sortPrefix(out.data, out.length);
    return effort;
  };
}
