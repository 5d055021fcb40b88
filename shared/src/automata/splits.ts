// Searches for an input on which a rule's match splits badly into its head and its trailing context.
import type { Meaning } from '../model/lowering';
import { EMPTY } from '../model/regex';
import { TooLarge, type Budget } from './budget';
import { DEAD, stepDfa, type Dfa } from './dfa';
import { ListTable } from './int-list';
import { buildNfa } from './nfa';
import { subsetDfa } from './subset';

export interface SplitWitness {
  input: number[];
  /** The length of the longest head that leaves a tail. */
  head: number;
  /** The length of the longest head, whatever it leaves. */
  lastHead: number;
}

/** The whole scanner, so that only inputs on which the rule wins are considered. */
interface Race {
  dfa: Dfa;
  starts: readonly number[];
  wins(state: number): boolean;
}

interface Step {
  scanner: number;
  whole: number;
  head: number;
  /** The tail's automaton, started where the head last matched. */
  tail: number;
  byte?: number;
  before?: Step;
}

const MAX_STEPS = 20_000;

/** Finds the shortest match in which the longest head leaves no tail (`overlap`), or the only head is empty (`empty-head`). */
export function findSplitWitness(
  meaning: Meaning,
  fault: 'overlap' | 'empty-head',
  race: Race,
  budget: Budget,
): SplitWitness | undefined {
  const { dfa } = subsetDfa(
    buildNfa([meaning.whole, meaning.head, meaning.tail ?? EMPTY]),
    [[0], [1], [2]],
    { ...budget, maxStates: MAX_STEPS },
    'compact',
  );
  const [whole, head, tail] = dfa.starts;
  const step = (state: number, byte: number): number => (state === DEAD ? DEAD : stepDfa(dfa, state, byte));
  const accepts = (state: number): boolean => state !== DEAD && dfa.acceptOf[state] !== 0;

  const judge = (end: Step): SplitWitness | undefined => {
    if (!accepts(end.whole) || (fault === 'overlap' && accepts(end.tail)) || !race.wins(end.scanner)) return undefined;
    const input: number[] = [];
    for (let at = end; at.before; at = at.before) input.unshift(at.byte ?? 0);
    const heads = [0, ...input.map((_, index) => index + 1)].filter((length) =>
      accepts(input.slice(0, length).reduce(step, head)),
    );
    const best = heads.findLast((length) => accepts(input.slice(length).reduce(step, tail))) ?? 0;
    return fault === 'overlap' || best === 0 ? { input, head: best, lastHead: heads[heads.length - 1] } : undefined;
  };

  // The search runs on the rule alone first. Nearly always that finds nothing, and it is far smaller.
  const search = (
    starts: readonly number[],
    bytes: readonly number[],
    found: (end: Step) => SplitWitness | undefined,
  ): SplitWitness | undefined => {
    const queue: Step[] = starts.map((scanner) => ({ scanner, whole, head, tail: accepts(head) ? tail : DEAD }));
    const [seen, key] = [new ListTable(), new Int32Array(4)];
    for (const before of queue) {
      if (queue.length > MAX_STEPS) throw new TooLarge('states');
      for (const byte of bytes) {
        const nextWhole = step(before.whole, byte);
        if (nextWhole === DEAD) continue;
        const nextHead = step(before.head, byte);
        const scanner = before.scanner === DEAD ? DEAD : stepDfa(race.dfa, before.scanner, byte);
        const nextTail = fault === 'overlap' && accepts(nextHead) ? tail : step(before.tail, byte);
        key[0] = scanner;
        key[1] = nextWhole;
        key[2] = nextHead;
        key[3] = nextTail;
        if (seen.count > seen.intern(key, 0, 4)) continue;
        const next = { scanner, whole: nextWhole, head: nextHead, tail: nextTail, byte, before };
        const witness = found(next);
        if (witness) return witness;
        if (fault === 'overlap' || next.tail !== DEAD) queue.push(next);
      }
    }
    return undefined;
  };
  const anyOverlap = (end: Step): SplitWitness | undefined =>
    accepts(end.whole) && !accepts(end.tail) ? { input: [], head: 0, lastHead: 0 } : undefined;
  if (fault === 'overlap' && !search([DEAD], dfa.alphabet.samples, anyOverlap)) return undefined;
  return search(
    [...new Set(race.starts)].filter((start) => start !== DEAD),
    race.dfa.alphabet.samples,
    judge,
  );
}
