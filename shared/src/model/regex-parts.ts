// The parts of a pattern that take free text, and what stands around them. It reads meanings, so definitions, groups and
// quoting make no difference.
import { ByteSet } from '../base/byte-set';
import { BYTES_BY_READABILITY, bytesOfCodePoint } from '../base/bytes';
import { oncePer } from '../base/collections';
import { exampleBeyondAscii } from '../base/character-set';
import { partsOf, repeat, type Regex } from './regex';
import { HIGH_BYTES, isOpenClass } from './utf8';

export interface WidePart {
  /** An endless repeat with a wide class in it, or else such a class. */
  part: Regex;
  /** What a match has to go through, before and after it. */
  before: readonly Regex[];
  after: readonly Regex[];
  /** Whether every match goes through it, once. */
  isCertain: boolean;
}

const MAX_PARTS = 24;

export const widePartsOf = oncePer((regex: Regex): WidePart[] => {
  const found: WidePart[] = [];
  const visit = (here: WidePart): void => {
    const { part, before, after } = here;
    if (!part.hasWideClass || found.length >= MAX_PARTS) return;
    if (part.kind === 'set' || part.characters || isWideLoop(part)) found.push(here);
    else if (part.kind === 'repeat') {
      const others = part.min > 1 ? [repeat(part.body, part.min - 1, part.max - 1)] : [];
      if (part.max > 0) visit({ part: part.body, before, after: [...others, ...after], isCertain: false });
    } else if (part.kind === 'alternation') {
      for (const each of part.parts) visit({ ...here, part: each, isCertain: false });
    } else if (part.kind === 'sequence') {
      part.parts.forEach((each, index, all) => {
        if (!each.hasWideClass || found.length >= MAX_PARTS) return;
        visit({
          ...here,
          part: each,
          before: [...before, ...all.slice(0, index)],
          after: [...all.slice(index + 1), ...after],
        });
      });
    }
  };
  if (regex.minLength < Infinity) visit({ part: regex, before: [], after: [], isCertain: true });
  return found;
});

/** Whether it takes any number of letters and blanks. */
export function isWideLoop(regex: Regex): regex is Regex & { kind: 'repeat' } {
  if (regex.kind !== 'repeat' || regex.max < Infinity || !regex.hasWideClass) return false;
  const bytes = singleBytesOf(regex.body);
  return bytes.has(97) && bytes.has(32);
}

/** The bytes that it matches on their own. Like `[^a]` over bytes, an open class of characters counts as having the high ones. */
export const singleBytesOf = oncePer((regex: Regex): ByteSet => {
  if (regex.kind === 'set') return regex.set;
  if (isOpenClass(regex))
    return partsOf(regex)
      .map(singleBytesOf)
      .reduce((all, set) => all.union(set), HIGH_BYTES);
  if (regex.kind === 'empty' || regex.minLength > 1 || regex.maxLength === 0) return ByteSet.none;
  if (regex.kind === 'repeat') return singleBytesOf(regex.body);
  const needed = regex.kind === 'sequence' ? regex.parts.find(({ minLength }) => minLength === 1) : undefined;
  return (needed ? [needed] : regex.parts).reduce((all, part) => all.union(singleBytesOf(part)), ByteSet.none);
});

/** Whether it takes one byte, or one character of an open class. */
export function takesOne(regex: Regex): boolean {
  return regex.maxLength <= 1 || isOpenClass(regex) || (regex.kind === 'alternation' && regex.parts.every(takesOne));
}

/** All bytes that can occur in a match. */
export const bytesIn = oncePer((regex: Regex): ByteSet => {
  if (regex.kind === 'set') return regex.set;
  if (isOpenClass(regex)) return singleBytesOf(regex);
  return partsOf(regex).reduce((all, part) => all.union(bytesIn(part)), ByteSet.none);
});

/** A shortest match of the parts in a row, in readable bytes. Each must match something. A wide class gives `forWide`. */
export function shortestText(parts: readonly Regex[], forWide?: number): number[] {
  const bytes: number[] = [];
  const add = (part: Regex): void => {
    if (part.minLength === 0) return;
    if (part.characters && part.minLength > 1) bytes.push(...bytesOfCodePoint(exampleBeyondAscii(part.characters)));
    else if (part.kind === 'set')
      bytes.push(
        forWide !== undefined && part.hasWideClass && part.set.has(forWide) ? forWide : mostReadableIn(part.set),
      );
    else if (part.kind === 'repeat') for (let count = 0; count < part.min; count++) add(part.body);
    else if (part.kind === 'sequence') part.parts.forEach(add);
    else if (part.kind === 'alternation')
      add(part.parts.find(({ minLength }) => minLength === part.minLength) as Regex);
  };
  parts.forEach(add);
  return bytes;
}

const mostReadableIn = oncePer((set: ByteSet): number => BYTES_BY_READABILITY.find((byte) => set.has(byte)) ?? 0);

export function minLengthOf(parts: readonly Regex[]): number {
  return parts.reduce((sum, { minLength }) => sum + minLength, 0);
}
