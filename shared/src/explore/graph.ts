// One face for NFAs and DFAs, for drawing them and stepping through them.
import { acceptsOf, DEAD, edgesOf, stepDfa, type Dfa } from '../automata/dfa';
import { emptyClosure, NONE, stepNfa, type Nfa } from '../automata/nfa';
import type { ByteSet } from '../base/byte-set';
import { indices } from '../base/collections';
import type { Symbols } from './symbols';

interface Edge {
  to: number;
  label: string;
  /** Missing for an empty edge. */
  set?: ByteSet;
}

export interface Graph {
  symbols: Symbols;
  stateCount: number;
  start: number;
  /** The active states before any input. */
  initial(): number[];
  step(active: readonly number[], symbol: number): number[];
  nameOf(state: number): string;
  /** The first pattern that a state accepts. */
  accepts(state: number): number | undefined;
  edgesFrom(state: number): Edge[];
  statesBefore(state: number): number[];
}

export const EPSILON = 'ε';

/** A, B, … Z, AA, AB, … */
export function letterName(state: number): string {
  return (state >= 26 ? letterName(Math.floor(state / 26) - 1) : '') + String.fromCharCode(65 + (state % 26));
}

/** Several patterns hang off one added start state, which comes last in number. */
export function nfaGraph(nfa: Nfa, symbols: Symbols): Graph {
  const root = nfa.entries.length > 1 ? nfa.stateCount : undefined;
  const edgesFrom = (state: number): Edge[] => {
    const set = state === root || nfa.setOf[state] === NONE ? undefined : nfa.sets[nfa.setOf[state]];
    const targets =
      state === root ? nfa.entries : [nfa.firstEmpty[state], nfa.secondEmpty[state]].filter((to) => to !== NONE);
    return set ? [{ to: state + 1, set, label: symbols.show(set) }] : targets.map((to) => ({ to, label: EPSILON }));
  };
  return {
    symbols,
    stateCount: nfa.stateCount + Number(root !== undefined),
    start: root ?? 0,
    edgesFrom,
    initial: () => [...(root === undefined ? [] : [root]), ...emptyClosure(nfa, nfa.entries)],
    step: (active, byte) =>
      stepNfa(
        nfa,
        active.filter((state) => state !== root),
        byte,
      ),
    nameOf: (state) => (state === root ? 'start' : String(state)),
    accepts: (state) => (state === root || nfa.accepts[state] === NONE ? undefined : nfa.accepts[state]),
    statesBefore: (state) => [
      ...(root !== undefined && nfa.entries.includes(state) ? [root] : []),
      ...indices(nfa.stateCount).filter(
        (from) =>
          nfa.firstEmpty[from] === state ||
          nfa.secondEmpty[from] === state ||
          (from === state - 1 && nfa.setOf[from] !== NONE),
      ),
    ],
  };
}

export function dfaGraph(dfa: Dfa, symbols: Symbols, nameOf: (state: number) => string = letterName): Graph {
  const live = (states: number[]): number[] => states.filter((state) => state !== DEAD);
  return {
    symbols,
    stateCount: dfa.stateCount,
    start: 0,
    nameOf,
    initial: () => live([dfa.starts[0]]),
    step: (active, byte) => live(active.map((state) => stepDfa(dfa, state, byte))),
    accepts: (state) => acceptsOf(dfa, state).at(0),
    edgesFrom: (state) => [...edgesOf(dfa, state)].map(([to, set]) => ({ to, set, label: symbols.show(set) })),
    statesBefore(state: number): number[] {
      const before = new Set<number>();
      for (let edge = dfa.next.indexOf(state); edge >= 0; edge = dfa.next.indexOf(state, edge + 1))
        before.add(Math.floor(edge / dfa.alphabet.classCount));
      return [...before];
    },
  };
}
