// Thompson's construction. A regex knows its size, so each part is given its states before it is built, and the
// numbers run left to right as in the textbooks.
import type { ByteSet } from '../base/byte-set';
import { copiesOf, type Regex } from '../model/regex';
import { SetTable } from './alphabet';

export const NONE = -1;

/** A state has either one edge on a set, which leads to the next state, or up to two empty edges. */
export interface Nfa {
  stateCount: number;
  sets: ByteSet[];
  setOf: Int32Array;
  firstEmpty: Int32Array;
  secondEmpty: Int32Array;
  /** The pattern that a state accepts. */
  accepts: Int32Array;
  /** Each pattern's first state. Its states run up to the next pattern's first. */
  entries: number[];
}

export function buildNfa(patterns: readonly Regex[]): Nfa {
  const stateCount = patterns.reduce((sum, { size }) => sum + size, 0);
  const column = (): Int32Array => new Int32Array(stateCount).fill(NONE);
  const table = new SetTable();
  const nfa: Nfa = {
    stateCount,
    sets: table.sets,
    setOf: column(),
    firstEmpty: column(),
    secondEmpty: column(),
    accepts: column(),
    entries: [],
  };
  const pending: Regex[] = [];
  const pendingStarts: number[] = [];

  /** Gives a regex the states from `start` on, and returns its last. */
  const place = (regex: Regex, start: number): number => {
    if (regex.kind === 'set') nfa.setOf[start] = table.idOf(regex.set);
    else {
      pending.push(regex);
      pendingStarts.push(start);
    }
    return start + regex.size - 1;
  };
  const link = (from: number, to: number): void => {
    (nfa.firstEmpty[from] === NONE ? nfa.firstEmpty : nfa.secondEmpty)[from] = to;
  };

  const buildAlternation = (parts: readonly Regex[], start: number): void => {
    // a|b|c is (a|b)|c: the forks come first, outermost first.
    let fork = start + parts.length - 2;
    let last = place(parts[0], fork + 1);
    for (let index = 1; index < parts.length; index++, fork--) {
      const end = place(parts[index], last + 1);
      link(fork, fork + 1);
      link(fork, last + 1);
      link(last, end + 1);
      link(end, end + 1);
      last = end + 1;
    }
  };

  const buildRepeat = (regex: Regex & { kind: 'repeat' }, start: number): void => {
    const { required, optional, loops } = copiesOf(regex.min, regex.max);
    const last = start + regex.size - 1;
    let at = start;
    for (let copy = 0; copy < required; copy++) at = place(regex.body, at);
    for (let copy = 0; copy < optional + Number(loops); copy++) {
      link(at, at + 1);
      if (!loops || regex.min === 0) link(at, last);
      const end = place(regex.body, at + 1);
      if (loops) link(end, at + 1);
      at = end;
    }
    if (at !== last) link(at, last);
  };

  let next = 0;
  patterns.forEach((pattern, index) => {
    nfa.entries.push(next);
    next = place(pattern, next) + 1;
    nfa.accepts[next - 1] = index;
  });
  for (let regex = pending.pop(); regex; regex = pending.pop()) {
    const start = pendingStarts.pop() as number;
    if (regex.kind === 'empty') link(start, start + 1);
    else if (regex.kind === 'sequence') regex.parts.reduce((at, part) => place(part, at), start);
    else if (regex.kind === 'alternation') buildAlternation(regex.parts, start);
    else if (regex.kind === 'repeat') buildRepeat(regex, start);
  }
  return nfa;
}

/** The states that empty edges lead to, the given ones included, in order. */
export function emptyClosure(nfa: Nfa, states: Iterable<number>): number[] {
  const closure = new Set(states);
  for (const state of closure) {
    if (nfa.firstEmpty[state] !== NONE) closure.add(nfa.firstEmpty[state]);
    if (nfa.secondEmpty[state] !== NONE) closure.add(nfa.secondEmpty[state]);
  }
  return [...closure].sort((a, b) => a - b);
}

/** One step of NFA simulation. */
export function stepNfa(nfa: Nfa, states: readonly number[], byte: number): number[] {
  const moving = states.filter((state) => nfa.setOf[state] !== NONE && nfa.sets[nfa.setOf[state]].has(byte));
  return emptyClosure(
    nfa,
    moving.map((state) => state + 1),
  );
}
