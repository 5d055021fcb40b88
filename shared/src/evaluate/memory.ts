// The simulation's memory, with a journal so that a branch can be tried and taken back.
import { addIfNew } from '../base/collections';
import { Block, FILL } from './block';
import { either } from './either';
import { Pointer, UNKNOWN, Unknown, type Value } from './values';

export interface MemorySnapshot {
  values: (Value | undefined)[];
  time: number;
}

export class OutOfMemory extends Error {}

/** Counts cells that have been written, not those that have been asked for. */
const MAX_CELLS_AN_ACTION = 4_000_000;
const MAX_BLOCK_LENGTH = 1 << 26;

export class Memory {
  /** Goes up at each snapshot. A block that is younger than the last one has nothing to go back to. */
  now = 1;
  /** Whether something was read or written outside its array. */
  hasOverrun = false;
  private stamp = 1;
  private written = 0;
  private blocks: Block[] = [];
  private indices: number[] = [];
  private originals: (Value | undefined)[] = [];
  private readonly knownShared = new Set<Block>();

  /** The cost of a snapshot. */
  get journalLength(): number {
    return this.blocks.length;
  }

  allocate(length: number, fill: Value): Block {
    return new Block(Math.min(length, MAX_BLOCK_LENGTH), fill, this.now);
  }

  write({ block, index }: Pointer, value: Value): void {
    if (index >= 0 && index < block.length) {
      if (block.members) this.forgetMembers(block);
      this.change(block, index, value);
      if (block.isShared) this.knownShared.add(block);
    } else if (Number.isNaN(index)) this.forget(block);
    else this.hasOverrun ||= !block.isReadOnly;
  }

  /** Gives every cell of the block this value. */
  reset(block: Block, value: Value): void {
    for (let index = 0; index < block.extent; index++)
      if (block.raw(index) !== undefined) this.change(block, index, undefined);
    this.change(block, FILL, value);
    if (block.members) this.forgetMembers(block);
  }

  /** Makes cells unknown: `count` of them from `from`, or all. */
  forget(block: Block, from: number = 0, count: number = Infinity): void {
    if (block.aliases) for (const each of block.aliases.blocks) this.forget(each);
    else if (Number.isNaN(from) || !(from > 0 || count < block.length)) this.reset(block, UNKNOWN);
    else
      for (let index = from; index < Math.min(from + count, block.length); index++) this.change(block, index, UNKNOWN);
  }

  /** The cells that differ from the snapshot, in blocks that it had. A block that was filled anew has the index NaN. */
  changedSince(snapshot: MemorySnapshot): Pointer[] {
    return this.blocks.flatMap((block, entry) => {
      const index = this.indices[entry];
      const isChanged = block.birth <= snapshot.time && block.raw(index) !== this.valueIn(snapshot, entry);
      return isChanged ? new Pointer(block, index === FILL ? NaN : index) : [];
    });
  }

  /** Lets code in other files reach a block that has its values already. */
  share(block: Block): void {
    block.isShared = true;
    this.knownShared.add(block);
  }

  /** After code in another file has run. */
  forgetShared(): void {
    if (this.knownShared.size === 0) return;
    for (const block of this.knownShared) {
      if (block.length > 1) this.forget(block);
      else if (!(block.get(0) instanceof Unknown)) this.change(block, 0, new Unknown(undefined, block.get(0)));
    }
  }

  /** Makes all changes so far final. */
  commit(): void {
    this.stamp++;
    this.now++;
    this.written = 0;
    if (this.blocks.length === 0) return;
    this.blocks = [];
    this.indices = [];
    this.originals = [];
  }

  /** Whether anything but the `ignored` blocks is not as it was at the last commit. */
  hasChanged(ignored: readonly Block[]): boolean {
    return this.blocks.some((block, entry) => {
      if (ignored.includes(block)) return false;
      const [before, after] = [
        this.originals[entry] ?? block.raw(FILL),
        block.raw(this.indices[entry]) ?? block.raw(FILL),
      ];
      return before !== after && either(before as Value, after as Value) !== before;
    });
  }

  snapshot(): MemorySnapshot {
    return { values: this.blocks.map((block, entry) => block.raw(this.indices[entry])), time: this.now++ };
  }

  /** Without a snapshot, back to the last commit. */
  restore(snapshot?: MemorySnapshot): void {
    this.blocks.forEach((block, entry) => block.put(this.indices[entry], this.valueIn(snapshot, entry)));
  }

  differsIn(wanted: Block, snapshot: MemorySnapshot): boolean {
    return this.blocks.some(
      (block, entry) => block === wanted && block.raw(this.indices[entry]) !== this.valueIn(snapshot, entry),
    );
  }

  /**
   * Makes each cell stand for its value now and in the snapshot. Returns whether that says any less than the snapshot.
   * With `generalizes`, a number that differs keeps no list of candidates, which a loop would make longer with each round.
   */
  merge(snapshot: MemorySnapshot, generalizes: boolean = false): boolean {
    const changes: [entry: number, value: Value][] = [];
    let saysLess = false;
    for (let entry = 0; entry < this.blocks.length; entry++) {
      const block = this.blocks[entry];
      const theirs = this.valueIn(snapshot, entry);
      const ours = block.raw(this.indices[entry]);
      if (block.birth > snapshot.time || theirs === ours) continue;
      const other = theirs ?? this.fillIn(snapshot, block);
      const value = either(other, ours ?? (block.raw(FILL) as Value));
      saysLess ||= value !== other;
      changes.push([entry, generalizes && value !== other && value instanceof Unknown ? UNKNOWN : value]);
    }
    for (const [entry, value] of changes) this.blocks[entry].put(this.indices[entry], value);
    return saysLess;
  }

  private fillIn(snapshot: MemorySnapshot, block: Block): Value {
    const isInJournal = block.stamp === this.stamp && block.othersInJournal?.has(FILL);
    const entry = isInJournal ? this.blocks.findIndex((each, at) => each === block && this.indices[at] === FILL) : -1;
    return (entry < 0 ? block.raw(FILL) : this.valueIn(snapshot, entry)) as Value;
  }

  private valueIn(snapshot: MemorySnapshot | undefined, entry: number): Value | undefined {
    return snapshot && entry < snapshot.values.length ? snapshot.values[entry] : this.originals[entry];
  }

  forgetMembers(block: Block): void {
    for (const each of block.aliases?.blocks ?? []) this.forgetMembers(each);
    for (const member of block.members?.values() ?? []) this.forget(member);
  }

  private change(block: Block, index: number, value: Value | undefined): void {
    if (block.isReadOnly) return;
    if (index >= block.extent && ++this.written > MAX_CELLS_AN_ACTION) throw new OutOfMemory();
    if (block.birth < this.now) this.record(block, index);
    block.put(index, value);
  }

  private record(block: Block, index: number): void {
    if (block.stamp !== this.stamp) {
      block.stamp = this.stamp;
      block.hasFirstInJournal = false;
      block.othersInJournal = undefined;
    }
    if (index === 0 ? block.hasFirstInJournal : !addIfNew((block.othersInJournal ??= new Set()), index)) return;
    block.hasFirstInJournal ||= index === 0;
    this.blocks.push(block);
    this.indices.push(index);
    this.originals.push(block.raw(index));
  }
}
