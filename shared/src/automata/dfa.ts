// A DFA is a few typed arrays. Real ones have tens of thousands of states, and an object for each is too slow to build.
import { ByteSet } from '../base/byte-set';
import { pushTo } from '../base/collections';
import type { Alphabet } from './alphabet';

/** The dead state, which is never stored or counted. */
export const DEAD = -1;

export interface Dfa {
  stateCount: number;
  alphabet: Alphabet;
  /** Indexed by `state * classCount + class`. */
  next: Int32Array;
  starts: number[];
  /** For each state, an index into `acceptLists`. */
  acceptOf: Int32Array;
  /** Ascending pattern numbers. The first list is the empty one. */
  acceptLists: readonly (readonly number[])[];
}

export function stepDfa(dfa: Dfa, state: number, byte: number): number {
  return dfa.next[state * dfa.alphabet.classCount + dfa.alphabet.classOf[byte]];
}

export function acceptsOf(dfa: Dfa, state: number): readonly number[] {
  return dfa.acceptLists[dfa.acceptOf[state]];
}

export function rowOf(dfa: Dfa, state: number): Int32Array {
  return dfa.next.subarray(state * dfa.alphabet.classCount, (state + 1) * dfa.alphabet.classCount);
}

/** The bytes that lead from a state to each of its successors. */
export function edgesOf(dfa: Dfa, state: number): Map<number, ByteSet> {
  const bytes = new Map<number, number[]>();
  for (let byte = 0; byte < 256; byte++) pushTo(bytes, stepDfa(dfa, state, byte), byte);
  bytes.delete(DEAD);
  return new Map([...bytes].map(([target, members]) => [target, ByteSet.of(members)]));
}

/** The same automaton, with each accept list passed through `relabel`. */
export function relabelled(dfa: Dfa, relabel: (accepts: readonly number[]) => readonly number[]): Dfa {
  const acceptLists: (readonly number[])[] = [[]];
  const ids = new Map([['', 0]]);
  const newIds = dfa.acceptLists.map((list) => {
    const label = relabel(list);
    const id = ids.get(label.join()) ?? acceptLists.push(label) - 1;
    ids.set(label.join(), id);
    return id;
  });
  return { ...dfa, acceptLists, acceptOf: dfa.acceptOf.map((id) => newIds[id]) };
}

/** The part that the given start states reach, renumbered breadth first. `merge` names each state's representative. */
export function restricted(
  dfa: Dfa,
  starts: readonly number[],
  merge: (state: number) => number = (state) => state,
): Dfa {
  const { classCount } = dfa.alphabet;
  const numbers = new Int32Array(dfa.stateCount).fill(DEAD);
  const order: number[] = [];
  const visit = (original: number): number => {
    const state = original === DEAD ? DEAD : merge(original);
    if (state === DEAD) return DEAD;
    if (numbers[state] === DEAD) numbers[state] = order.push(state) - 1;
    return numbers[state];
  };
  const newStarts = starts.map(visit);
  for (let done = 0; done < order.length; done++) {
    for (let at = order[done] * classCount, end = at + classCount; at < end; at++) visit(dfa.next[at]);
  }
  const next = new Int32Array(order.length * classCount);
  order.forEach((state, index) => {
    for (let symbol = 0; symbol < classCount; symbol++)
      next[index * classCount + symbol] = visit(dfa.next[state * classCount + symbol]);
  });
  return {
    ...dfa,
    stateCount: order.length,
    next,
    starts: newStarts,
    acceptOf: Int32Array.from(order, (state) => dfa.acceptOf[state]),
  };
}
