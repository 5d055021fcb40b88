// Hopcroft's algorithm, in O(m log n) for m transitions. States with different accept lists stay apart.
import { groupBy, indices } from '../base/collections';
import type { Budget } from './budget';
import { DEAD, restricted, type Dfa } from './dfa';
import { IntList } from './int-list';

/** The transitions into state s are `edges[bounds[s]..bounds[s + 1]]`, as indices into `next`. */
interface Incoming {
  bounds: Int32Array;
  edges: Int32Array;
}

function incomingOf({ stateCount, next }: Dfa): Incoming {
  const bounds = new Int32Array(stateCount + 2);
  for (let edge = 0; edge < next.length; edge++) if (next[edge] !== DEAD) bounds[next[edge] + 2]++;
  for (let state = 2; state < bounds.length; state++) bounds[state] += bounds[state - 1];
  const edges = new Int32Array(bounds[stateCount + 1]);
  for (let edge = 0; edge < next.length; edge++) if (next[edge] !== DEAD) edges[bounds[next[edge] + 1]++] = edge;
  return { bounds, edges };
}

/** The states from which an accepting state can be reached. All others are the dead state in disguise. */
function liveStates(dfa: Dfa, { bounds, edges }: Incoming): number[] {
  const live = indices(dfa.stateCount).filter((state) => dfa.acceptOf[state] !== 0);
  const seen = dfa.acceptOf.slice();
  for (const state of live) {
    for (let at = bounds[state]; at < bounds[state + 1]; at++) {
      const source = (edges[at] / dfa.alphabet.classCount) | 0;
      if (seen[source] === 0) live.push(source);
      seen[source] ||= 1;
    }
  }
  return live;
}

/** Blocks are ranges of one array. Marked states gather at the front of their block. */
class Partition {
  readonly members: Int32Array;
  readonly blockOf: Int32Array;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  private readonly slotOf: Int32Array;
  private readonly marked: Int32Array;
  private readonly touched: number[] = [];

  constructor(stateCount: number, blocks: Iterable<number[]>) {
    this.members = new Int32Array(stateCount);
    this.slotOf = new Int32Array(stateCount);
    this.marked = new Int32Array(stateCount);
    this.blockOf = new Int32Array(stateCount).fill(DEAD);
    let slot = 0;
    for (const states of blocks) {
      const block = this.starts.push(slot) - 1;
      for (const state of states) {
        this.members[slot] = state;
        this.slotOf[state] = slot++;
        this.blockOf[state] = block;
      }
      this.ends.push(slot);
    }
  }

  mark(state: number): void {
    const { members, slotOf } = this;
    const block = this.blockOf[state];
    if (this.marked[block] === 0) this.touched.push(block);
    const slot = this.starts[block] + this.marked[block]++;
    const displaced = members[slot];
    members[(slotOf[displaced] = slotOf[state])] = displaced;
    members[(slotOf[state] = slot)] = state;
  }

  /** Splits each block into its marked and unmarked states. The smaller part becomes the new block. */
  split(): void {
    const { starts, ends } = this;
    for (let block = this.touched.pop(); block !== undefined; block = this.touched.pop()) {
      const middle = starts[block] + this.marked[block];
      this.marked[block] = 0;
      if (middle === ends[block]) continue;
      const frontIsSmaller = middle - starts[block] <= ends[block] - middle;
      const added = starts.push(frontIsSmaller ? starts[block] : middle) - 1;
      ends.push(frontIsSmaller ? middle : ends[block]);
      (frontIsSmaller ? starts : ends)[block] = middle;
      for (let slot = starts[added]; slot < ends[added]; slot++) this.blockOf[this.members[slot]] = added;
    }
  }
}

export function minimize(dfa: Dfa, budget: Budget): Dfa {
  const { classCount } = dfa.alphabet;
  const incoming = incomingOf(dfa);
  const { bounds, edges } = incoming;
  const partition = new Partition(
    dfa.stateCount,
    groupBy(liveStates(dfa, incoming), (state) => dfa.acceptOf[state]).values(),
  );
  const sources = Array.from({ length: classCount }, () => new IntList(8));
  const symbols: number[] = [];
  // Every block is a splitter once. New blocks are the smaller halves, which gives the bound.
  for (let block = 0; block < partition.starts.length; block++) {
    if (block % 1024 === 0) budget.checkpoint();
    for (let slot = partition.starts[block]; slot < partition.ends[block]; slot++) {
      const state = partition.members[slot];
      for (let at = bounds[state]; at < bounds[state + 1]; at++) {
        const source = (edges[at] / classCount) | 0;
        const symbol = edges[at] - source * classCount;
        if (sources[symbol].length === 0) symbols.push(symbol);
        sources[symbol].push(source);
      }
    }
    for (let symbol = symbols.pop(); symbol !== undefined; symbol = symbols.pop()) {
      const list = sources[symbol];
      while (list.length > 0) partition.mark(list.data[--list.length]);
      partition.split();
    }
  }
  const representatives = partition.blockOf.map((block) =>
    block === DEAD ? DEAD : partition.members[partition.starts[block]],
  );
  return restricted(dfa, dfa.starts, (state) => representatives[state]);
}
