import { showByte } from './bytes';

/** An immutable set of bytes. */
export class ByteSet {
  static readonly none: ByteSet = new ByteSet([0, 0, 0, 0, 0, 0, 0, 0]);
  static readonly all: ByteSet = ByteSet.none.complement();

  private cachedKey: string | undefined;
  private cachedMembers: number[] | undefined;

  private constructor(private readonly words: readonly number[]) {}

  static range(low: number, high: number): ByteSet {
    const words = [0, 0, 0, 0, 0, 0, 0, 0];
    for (let byte = low; byte <= high; byte++) words[byte >> 5] |= 1 << byte;
    return new ByteSet(words);
  }

  static of(bytes: Iterable<number>): ByteSet {
    const words = [0, 0, 0, 0, 0, 0, 0, 0];
    for (const byte of bytes) words[byte >> 5] |= 1 << byte;
    return new ByteSet(words);
  }

  static where(test: (byte: number) => boolean): ByteSet {
    return ByteSet.of(ByteSet.all.members.filter(test));
  }

  /** Equal for equal sets. */
  get key(): string {
    return (this.cachedKey ??= this.words.join());
  }

  get members(): readonly number[] {
    if (!this.cachedMembers) {
      this.cachedMembers = [];
      for (let byte = 0; byte < 256; byte++) if (this.has(byte)) this.cachedMembers.push(byte);
    }
    return this.cachedMembers;
  }

  get isEmpty(): boolean {
    return this.words.every((word) => word === 0);
  }

  has(byte: number): boolean {
    return (this.words[byte >> 5] & (1 << byte)) !== 0;
  }

  union(other: ByteSet): ByteSet {
    return new ByteSet(this.words.map((word, index) => word | other.words[index]));
  }

  minus(other: ByteSet): ByteSet {
    return new ByteSet(this.words.map((word, index) => word & ~other.words[index]));
  }

  complement(): ByteSet {
    return new ByteSet(this.words.map((word) => ~word));
  }

  ranges(): [low: number, high: number][] {
    const ranges: [number, number][] = [];
    for (const byte of this.members) {
      const last = ranges.at(-1);
      if (last?.[1] === byte - 1) last[1] = byte;
      else ranges.push([byte, byte]);
    }
    return ranges;
  }

  /** As a lex character class, negated if that is shorter. */
  toString(): string {
    const { length } = this.members;
    if (length === 0) return '[^\\x00-\\xff]';
    const negated = length > 128 && length < 256;
    const show = (byte: number): string => showByte(byte, ']^-[');
    const body = (negated ? this.complement() : this)
      .ranges()
      .map(([low, high]) => show(low) + (high > low + 1 ? '-' : '') + (high > low ? show(high) : ''));
    return `[${negated ? '^' : ''}${body.join('')}]`;
  }
}
