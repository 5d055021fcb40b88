// An object in the simulation's memory, with one cell for each scalar.
import { Pointer, UNKNOWN, type Value } from './values';

/** The pseudo-index of the value of every cell that has not been written. */
export const FILL = -1;

export class Block {
  readonly start = new Pointer(this, 0);
  /** The parts of an object whose type is declared in another file, made as the code names them. */
  members: Map<string, Block> | undefined;
  /** Code in another file can reach it, and so may change it at any call. */
  isShared = false;
  /** It stands for one of these, where two ways have left a pointer with different targets. */
  aliases: { blocks: readonly Block[]; mayBeNone: boolean } | undefined;
  /** Which of its cells the journal has, if `stamp` is the journal's. Most blocks are one variable, and need no set. */
  hasFirstInJournal = false;
  othersInJournal: Set<number> | undefined;
  stamp = 0;
  protected readonly cells: (Value | undefined)[] = [];

  constructor(
    readonly length: number,
    private fill: Value,
    /** When it came to be, as `Memory.now` counts. */
    public birth: number = 0,
    readonly isReadOnly: boolean = false,
  ) {}

  /** The number of cells up to the last that has been written. */
  get extent(): number {
    return this.cells.length;
  }

  get(index: number): Value {
    return index >= 0 && index < this.length ? (this.cells[index] ?? this.fill) : UNKNOWN;
  }

  raw(index: number): Value | undefined {
    return index === FILL ? this.fill : this.cells[index];
  }

  /** Without the journal. */
  put(index: number, value: Value | undefined): void {
    if (index === FILL) this.fill = value ?? UNKNOWN;
    else this.cells[index] = value;
  }

  member(name: string): Block {
    let member = this.members?.get(name);
    if (!member) {
      member = new Block(1, UNKNOWN, this.birth);
      member.isShared = this.isShared;
      (this.members ??= new Map()).set(name, member);
    }
    return member;
  }
}

export function constantString(bytes: readonly number[]): Pointer {
  const block = new Block(bytes.length + 1, 0, 0, true);
  bytes.forEach((byte, index) => block.put(index, (byte << 24) >> 24));
  return block.start;
}
