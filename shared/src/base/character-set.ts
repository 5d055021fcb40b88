import { showCharacter } from './bytes';
import { lastAtMost } from './span';

export const MAX_CODE_POINT = 0x10ffff;

export type CodeRange = readonly [low: number, high: number];

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

/** An immutable set of Unicode characters. Surrogates have no form in UTF-8, and are never members. */
export class CharacterSet {
  static readonly none: CharacterSet = new CharacterSet([]);
  static readonly ascii: CharacterSet = new CharacterSet([[0, 0x7f]]);
  static readonly all: CharacterSet = new CharacterSet([
    [0, 0xd7ff],
    [0xe000, MAX_CODE_POINT],
  ]);

  /** The ranges ascend, and no two touch. */
  private constructor(readonly ranges: readonly CodeRange[]) {}

  static ofRanges(ranges: readonly CodeRange[]): CharacterSet {
    const merged: [number, number][] = [];
    for (const [low, high] of ranges.toSorted((a, b) => a[0] - b[0])) {
      const last = merged.at(-1);
      if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
      else merged.push([low, high]);
    }
    return new CharacterSet(merged).intersection(CharacterSet.all);
  }

  static of(codePoints: readonly number[]): CharacterSet {
    return CharacterSet.ofRanges(codePoints.map((codePoint) => [codePoint, codePoint]));
  }

  get isEmpty(): boolean {
    return this.ranges.length === 0;
  }

  get size(): number {
    return this.ranges.reduce((sum, [low, high]) => sum + high - low + 1, 0);
  }

  has(codePoint: number): boolean {
    const index = lastAtMost(this.ranges.length, (at) => this.ranges[at][0], codePoint);
    return index >= 0 && codePoint <= this.ranges[index][1];
  }

  includes(other: CharacterSet): boolean {
    return other.minus(this).isEmpty;
  }

  union(other: CharacterSet): CharacterSet {
    return this.isEmpty ? other : CharacterSet.ofRanges([...this.ranges, ...other.ranges]);
  }

  intersection(other: CharacterSet): CharacterSet {
    const common: CodeRange[] = [];
    for (let mine = 0, theirs = 0; mine < this.ranges.length && theirs < other.ranges.length;) {
      const [a, b] = [this.ranges[mine], other.ranges[theirs]];
      const [low, high] = [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
      if (low <= high) common.push([low, high]);
      if (a[1] < b[1]) mine++;
      else theirs++;
    }
    return new CharacterSet(common);
  }

  minus(other: CharacterSet): CharacterSet {
    return this.intersection(other.complement());
  }

  complement(): CharacterSet {
    const starts = [0, ...this.ranges.map(([, high]) => high + 1)];
    const gaps = starts.map((low, index): CodeRange => [low, (this.ranges.at(index)?.[0] ?? MAX_CODE_POINT + 1) - 1]);
    return new CharacterSet(gaps.filter(([low, high]) => low <= high)).intersection(CharacterSet.all);
  }

  /** As a lex character class, negated if that is shorter. Ranges after the first `most` are left out. */
  toString(most: number = Infinity): string {
    const others = this.complement();
    if (this.isEmpty || others.isEmpty) return this.isEmpty ? '\\P{Any}' : '\\p{Any}';
    const negated = this.has(MAX_CODE_POINT) && others.ranges.length <= this.ranges.length;
    const { ranges } = negated ? others : this;
    const show = (codePoint: number): string => showCharacter(codePoint, ']^-[');
    const body = ranges
      .slice(0, most)
      .map(([low, high]) => show(low) + (high > low + 1 ? '-' : '') + (high > low ? show(high) : ''));
    return `[${negated ? '^' : ''}${body.join('')}${ranges.length > most ? '…' : ''}]`;
  }
}

export const BEYOND_ASCII = CharacterSet.ascii.complement();

/** Characters to make examples of, one for each length in UTF-8 and some for the larger scripts. */
export const FAMILIAR_CHARACTERS: readonly number[] = Array.from('éÉжЖλΩ€中あ한😀', (text) => text.codePointAt(0) ?? 0);

/** The member that makes the best example. The set must have one beyond ASCII. */
export function exampleBeyondAscii(set: CharacterSet): number {
  const { ranges } = set.intersection(BEYOND_ASCII);
  const isVisible = (codePoint: number): boolean => showCharacter(codePoint, '').length <= 2;
  return (
    FAMILIAR_CHARACTERS.find((codePoint) => set.has(codePoint)) ??
    ranges.flatMap(([low, high]) => [low, high]).find(isVisible) ??
    ranges[0][0]
  );
}

/** Splits each group into its parts inside the set and outside. */
export function splitBy(groups: readonly CharacterSet[], set: CharacterSet): CharacterSet[] {
  const others = set.complement();
  return groups
    .flatMap((group) => [group.intersection(set), group.intersection(others)])
    .filter(({ isEmpty }) => !isEmpty);
}
