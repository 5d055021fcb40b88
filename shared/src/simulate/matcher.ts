// Finds the rules that match at one place, on the DFA or, if that is too large, on the NFA.
import { acceptsOf, DEAD, stepDfa, type Dfa } from '../automata/dfa';
import { buildNfa, emptyClosure, NONE, stepNfa, type Nfa } from '../automata/nfa';
import type { ScannerAutomaton } from '../automata/scanner';
import { cached } from '../base/collections';
import type { Meaning } from '../model/lowering';
import { fixedLength, reversed } from '../model/regex';

export interface Matches {
  /** Ascending: each length at which some pattern matches. */
  lengths: number[];
  /** The patterns that match at each of those lengths. */
  patterns: (readonly number[])[];
  /** How many bytes the automaton took before it could not go on. */
  scanned: number;
}

export type Matcher = (input: Uint8Array, offset: number, start: number) => Matches;

export function dfaMatcher(dfa: Dfa): Matcher {
  return (input, offset, start) => {
    const matches: Matches = { lengths: [], patterns: [], scanned: 0 };
    for (let state = dfa.starts[start], at = offset; state !== DEAD && at < input.length;) {
      state = stepDfa(dfa, state, input[at++]);
      if (state === DEAD) break;
      matches.scanned++;
      if (dfa.acceptOf[state] === 0) continue;
      matches.lengths.push(matches.scanned);
      matches.patterns.push(acceptsOf(dfa, state));
    }
    return matches;
  };
}

export function nfaMatcher(nfa: Nfa, startPatterns: readonly (readonly number[])[]): Matcher {
  const starts = new Map<number, number[]>();
  return (input, offset, start) => {
    const matches: Matches = { lengths: [], patterns: [], scanned: 0 };
    let states = cached(starts, start, () =>
      emptyClosure(
        nfa,
        startPatterns[start].map((pattern) => nfa.entries[pattern]),
      ),
    );
    for (let at = offset; at < input.length; at++) {
      states = stepNfa(nfa, states, input[at]);
      if (states.length === 0) break;
      matches.scanned++;
      const patterns = states.map((state) => nfa.accepts[state]).filter((pattern) => pattern !== NONE);
      if (patterns.length === 0) continue;
      matches.lengths.push(matches.scanned);
      matches.patterns.push(patterns);
    }
    return matches;
  };
}

export function matcherFor({ built, nfa, startPatterns }: ScannerAutomaton): Matcher {
  return built ? dfaMatcher(built.dfa) : nfaMatcher(nfa, startPatterns);
}

/** Makes the function that says how much of a rule's match is its token: the longest head that leaves a tail. */
export function headSplitter({ head, tail }: Meaning): (match: Uint8Array) => number {
  const [headLength, tailLength] = [fixedLength(head), tail ? fixedLength(tail) : 0];
  if (tailLength !== undefined || !tail) return (match) => match.length - (tailLength ?? 0);
  if (headLength !== undefined) return () => headLength;
  const matcher = nfaMatcher(buildNfa([head, reversed(tail)]), [[0], [1]]);
  return (match) => {
    const tails = new Set(matcher(match.toReversed(), 0, 1).lengths);
    if (tail.minLength === 0) tails.add(0);
    return matcher(match, 0, 0).lengths.findLast((length) => tails.has(match.length - length)) ?? 0;
  };
}
