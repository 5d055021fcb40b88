// The worklist that the subset and the followpos constructions share.
import type { ByteSet } from '../base/byte-set';
import { buildAlphabet, type Alphabet } from './alphabet';
import { TooLarge, type Budget } from './budget';
import { DEAD, type Dfa } from './dfa';
import { IntList, ListTable } from './int-list';
import { NONE } from './nfa';

/** Positions are the points of a pattern that read a byte or accept. */
interface PositionGraph {
  sets: readonly ByteSet[];
  /** The set that a position reads, or NONE. */
  setOf: Int32Array;
  /** The pattern that a position accepts, or NONE. It ascends with the position. */
  accepts: Int32Array;
  /** The ascending positions of each start state. */
  starts: readonly Int32Array[];
  /** Writes to `out`, ascending, the positions that follow the given ones. Returns the effort spent. */
  follow(moved: Int32Array, start: number, end: number, out: IntList): number;
}

export interface Determinized {
  dfa: Dfa;
  /** The positions of each state. */
  positions: ListTable;
}

// Few states can still be costly if each holds many positions. Both allowances are per state of the budget.
const EFFORT_PER_STATE = 3000;
const STORED_PER_STATE = 320;

/**
 * With `identity` "positions", states with the same positions ahead are one. With "kernel", they are one only if the
 * same positions were just read, which in a Thompson automaton means the same whole closure.
 */
export function determinize(
  graph: PositionGraph,
  budget: Budget,
  identity: 'positions' | 'kernel' = 'positions',
): Determinized {
  return new Determinizer(graph, budget, identity === 'kernel').run();
}

class Determinizer {
  private readonly alphabet: Alphabet;
  private readonly states = new ListTable();
  /** Each list of positions that read a byte together, and the state that it leads to. */
  private readonly kernels = new ListTable();
  private readonly kernelTargets = new IntList();
  private readonly acceptLists = new ListTable();
  private readonly acceptOf = new IntList();
  private readonly next = new IntList(1024);
  private readonly scratch = new IntList();
  /** One row of `stride` values for each class: the positions of the current state that read it. */
  private buckets = new Int32Array(0);
  private readonly bucketEnds: Int32Array;
  private effort = 0;

  constructor(
    private readonly graph: PositionGraph,
    private readonly budget: Budget,
    private readonly byKernel: boolean,
  ) {
    this.alphabet = buildAlphabet(graph.sets);
    this.bucketEnds = new Int32Array(this.alphabet.classCount);
    this.acceptLists.intern(this.scratch.data, 0, 0);
  }

  run(): Determinized {
    const { states, acceptLists } = this;
    const starts = this.graph.starts.map((positions) =>
      positions.length === 0 ? DEAD : states.intern(positions, 0, positions.length),
    );
    for (let state = 0, checked = -Infinity; state < states.count; state++) {
      this.expand(state);
      if (this.effort - checked < 50_000 && states.count <= this.budget.maxStates) continue;
      checked = this.effort;
      this.enforceBudget();
    }
    const lists = Array.from({ length: acceptLists.count }, (_, id) => Array.from(acceptLists.get(id)));
    const dfa = {
      stateCount: states.count,
      alphabet: this.alphabet,
      next: this.next.toArray(),
      starts,
      acceptOf: this.acceptOf.toArray(),
      acceptLists: lists,
    };
    return { dfa, positions: states };
  }

  private enforceBudget(): void {
    const { states, budget } = this;
    budget.checkpoint();
    const allowance = Math.max(budget.maxStates, 20_000);
    const costly =
      this.effort > allowance * EFFORT_PER_STATE ||
      states.values.length + this.kernels.values.length > allowance * STORED_PER_STATE;
    if (states.count <= budget.maxStates && !costly) return;
    const sampleCount = Math.min(states.count, 2000, Math.ceil((4_000_000 * states.count) / states.values.length));
    throw new TooLarge(
      costly ? 'effort' : 'states',
      Array.from({ length: sampleCount }, (_, index) => states.get(states.count - 1 - index)),
    );
  }

  private expand(state: number): void {
    const stride = this.sortIntoBuckets(state);
    const { buckets, bucketEnds, next } = this;
    const { classCount } = this.alphabet;
    next.reserve(classCount);
    // Neighbouring classes often move the same positions, which is quicker to see than to look up.
    let [knownStart, knownLength, knownTarget] = [0, 0, DEAD];
    for (let symbol = 0; symbol < classCount; symbol++) {
      const start = symbol * stride;
      const length = bucketEnds[symbol] - start;
      let same = 0;
      if (length === knownLength) while (same < length && buckets[start + same] === buckets[knownStart + same]) same++;
      if (same < length) {
        knownTarget = this.targetOf(start, start + length);
        knownStart = start;
        knownLength = length;
      }
      next.data[next.length++] = length === 0 ? DEAD : knownTarget;
    }
  }

  /** Fills the buckets and records what the state accepts. Returns the stride. */
  private sortIntoBuckets(state: number): number {
    const { bucketEnds, scratch } = this;
    const { classCount, classesOf } = this.alphabet;
    const { setOf, accepts } = this.graph;
    const positions = this.states.values.data;
    const [start, end] = [this.states.bounds.data[state], this.states.bounds.data[state + 1]];
    const stride = end - start;
    if (this.buckets.length < stride * classCount) this.buckets = new Int32Array(Math.ceil(stride * 1.25) * classCount);
    const { buckets } = this;
    for (let symbol = 0; symbol < classCount; symbol++) bucketEnds[symbol] = symbol * stride;
    scratch.length = 0;
    let effort = classCount;
    for (let at = start; at < end; at++) {
      const position = positions[at];
      if (position < 0) continue;
      if (setOf[position] === NONE) scratch.push(accepts[position]);
      else {
        const classes = classesOf[setOf[position]];
        for (let index = 0; index < classes.length; index++) buckets[bucketEnds[classes[index]]++] = position;
        effort += classes.length;
      }
    }
    this.effort += effort;
    this.acceptOf.push(scratch.length === 0 ? 0 : this.acceptLists.intern(scratch.data, 0, scratch.length));
    return stride;
  }

  private targetOf(start: number, end: number): number {
    const { kernelTargets, scratch } = this;
    const kernel = this.kernels.intern(this.buckets, start, end);
    if (kernel === kernelTargets.length) {
      scratch.length = 0;
      this.effort += this.graph.follow(this.buckets, start, end, scratch);
      // A negative tag keeps apart the states that different kernels lead to.
      if (this.byKernel) scratch.push(-1 - kernel);
      kernelTargets.push(scratch.length === 0 ? DEAD : this.states.intern(scratch.data, 0, scratch.length));
    }
    return kernelTargets.data[kernel];
  }
}
