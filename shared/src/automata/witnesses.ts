import { addIfNew, lazy } from '../base/collections';
import { acceptsOf, DEAD, rowOf, stepDfa, type Dfa } from './dfa';

const NEWLINE = 10;
const UNSEEN = -1;

/** As a parent, a start state is negative, since input may also lead back to it. The function is its own inverse. */
function fromStart(state: number): number {
  return -2 - state;
}

/** A shortest non-empty input for each state that the given start states reach. */
export class Witnesses {
  /** The states, nearest first. A start state is among them only if some input leads back to it. */
  readonly order: number[] = [];
  private readonly starts: ReadonlySet<number>;
  private readonly parents: Int32Array;
  private readonly symbols: Uint8Array;

  constructor(
    private readonly dfa: Dfa,
    starts: Iterable<number>,
  ) {
    const { classCount } = dfa.alphabet;
    const { next } = dfa;
    const { order } = this;
    const parents = (this.parents = new Int32Array(dfa.stateCount).fill(UNSEEN));
    const symbols = (this.symbols = new Uint8Array(dfa.stateCount));
    const expand = (state: number, parent: number): void => {
      for (let symbol = 0, row = state * classCount; symbol < classCount; symbol++) {
        const target = next[row + symbol];
        if (target === DEAD || parents[target] !== UNSEEN) continue;
        parents[target] = parent;
        symbols[target] = symbol;
        order.push(target);
      }
    };
    this.starts = new Set([...starts].filter((start) => start !== DEAD));
    for (const start of this.starts) expand(start, fromStart(start));
    for (const state of order) expand(state, state);
  }

  inputTo(state: number): number[] {
    const bytes: number[] = [];
    for (let at = state; at >= 0; at = this.parents[at]) bytes.push(this.dfa.alphabet.samples[this.symbols[at]]);
    return bytes.reverse();
  }

  /** The nearest state for each accept list that occurs, nearest first. */
  readonly acceptingStates = lazy((): readonly number[] => {
    const { acceptOf } = this.dfa;
    const seen = new Set([0]);
    return this.order.filter((state) => addIfNew(seen, acceptOf[state]));
  });

  /** For each pattern that is the first to match some input with a newline in it, a short such input. */
  readonly inputsWithNewline = lazy((): Map<number, number[]> => {
    const { dfa } = this;
    const before = new Map<number, number>();
    for (const state of [...this.starts, ...this.order]) {
      const after = stepDfa(dfa, state, NEWLINE);
      if (after !== DEAD && !before.has(after)) before.set(after, state);
    }
    const upTo = (after: number): number[] => {
      const state = before.get(after) as number;
      return [...(this.starts.has(state) ? [] : this.inputTo(state)), NEWLINE];
    };
    const rest = new Witnesses(dfa, before.keys());
    const inputs = new Map<number, number[]>();
    for (const state of [...before.keys(), ...rest.order]) {
      const pattern = acceptsOf(dfa, state).at(0);
      if (pattern === undefined || inputs.has(pattern)) continue;
      inputs.set(pattern, before.has(state) ? upTo(state) : [...upTo(rest.startOf(state)), ...rest.inputTo(state)]);
    }
    return inputs;
  });

  private startOf(state: number): number {
    let at = state;
    while (at >= 0) at = this.parents[at];
    return fromStart(at);
  }
}

/** Up to `count` of the shortest strings that a DFA accepts from its first start state, one for each path of classes. */
export function shortestMatches(dfa: Dfa, count: number): number[][] {
  interface Step {
    state: number;
    byte: number;
    before?: Step;
  }
  const matches: number[][] = [];
  const visits = new Uint8Array(dfa.stateCount);
  const queue: Step[] = dfa.starts[0] === DEAD ? [] : [{ state: dfa.starts[0], byte: 0 }];
  for (const step of queue) {
    if (acceptsOf(dfa, step.state).length > 0) {
      const bytes: number[] = [];
      for (let at = step; at.before; at = at.before) bytes.push(at.byte);
      if (matches.push(bytes.reverse()) === count) break;
    }
    rowOf(dfa, step.state).forEach((state, symbol) => {
      if (state !== DEAD && visits[state] < count) {
        visits[state]++;
        queue.push({ state, byte: dfa.alphabet.samples[symbol], before: step });
      }
    });
  }
  return matches;
}
