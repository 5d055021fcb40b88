// What a pattern means, without its spelling. Nodes are shared, so each carries the measures of its subtree.
import { ByteSet } from '../base/byte-set';
import type { CharacterSet } from '../base/character-set';

interface Measures {
  /** The number of states in its Thompson automaton. */
  readonly size: number;
  readonly depth: number;
  /** Infinity if it matches nothing at all. */
  readonly minLength: number;
  readonly maxLength: number;
  readonly matchesNewline: boolean;
  /** Whether one of its classes has both a letter and a blank, as those for the text of strings and comments do. */
  readonly hasWideClass: boolean;
  /** Present if it is the UTF-8 form of one character out of these, and they are not all ASCII. */
  readonly characters?: CharacterSet;
}

export type Regex = Measures &
  (
    | { readonly kind: 'empty' }
    | { readonly kind: 'set'; readonly set: ByteSet }
    | { readonly kind: 'sequence' | 'alternation'; readonly parts: readonly Regex[] }
    | { readonly kind: 'repeat'; readonly body: Regex; readonly min: number; readonly max: number }
  );

export const EMPTY: Regex = {
  kind: 'empty',
  size: 2,
  depth: 1,
  minLength: 0,
  maxLength: 0,
  matchesNewline: false,
  hasWideClass: false,
};

export function anyByteOf(set: ByteSet): Regex {
  const { isEmpty } = set;
  return {
    kind: 'set',
    size: 2,
    depth: 1,
    minLength: isEmpty ? Infinity : 1,
    maxLength: isEmpty ? 0 : 1,
    matchesNewline: set.has(10),
    hasWideClass: set.has(97) && set.has(32),
    set,
  };
}

function hasWideClass(regex: Regex): boolean {
  return regex.hasWideClass;
}

export function sequence(parts: readonly Regex[]): Regex {
  if (parts.length < 2) return parts.at(0) ?? EMPTY;
  let [size, depth, minLength, maxLength, matchesNewline] = [1, 0, 0, 0, false];
  for (const part of parts) {
    size += part.size - 1;
    depth = Math.max(depth, part.depth + 1);
    minLength += part.minLength;
    maxLength += part.maxLength;
    matchesNewline ||= part.matchesNewline;
  }
  return {
    kind: 'sequence',
    size,
    depth,
    minLength,
    maxLength: minLength === Infinity ? 0 : maxLength,
    matchesNewline,
    hasWideClass: parts.some(hasWideClass),
    parts,
  };
}

export function alternation(parts: readonly Regex[]): Regex {
  let [size, depth, minLength, maxLength, matchesNewline] = [-2, 0, Infinity, 0, false];
  for (const part of parts) {
    size += part.size + 2;
    depth = Math.max(depth, part.depth + 1);
    minLength = Math.min(minLength, part.minLength);
    maxLength = Math.max(maxLength, part.maxLength);
    matchesNewline ||= part.matchesNewline;
  }
  return {
    kind: 'alternation',
    size,
    depth,
    minLength,
    maxLength,
    matchesNewline,
    hasWideClass: parts.some(hasWideClass),
    parts,
  };
}

/** How a repeat is built: plain copies, then either one loop or optional copies. */
export function copiesOf(min: number, max: number): { required: number; optional: number; loops: boolean } {
  const loops = max === Infinity;
  return { required: loops ? Math.max(min - 1, 0) : min, optional: loops ? 0 : max - min, loops };
}

export function repeat(body: Regex, min: number, max: number): Regex {
  const { required, optional, loops } = copiesOf(min, max);
  const times = (count: number, each: number): number => (count === 0 || each === 0 ? 0 : count * each);
  const rest = loops ? body.size + 1 : optional > 0 ? optional * body.size + 1 : 0;
  return {
    kind: 'repeat',
    size: 1 + times(required, body.size - 1) + rest,
    depth: body.depth + 1,
    minLength: times(min, body.minLength),
    maxLength: times(max, body.maxLength),
    matchesNewline: body.matchesNewline,
    hasWideClass: body.hasWideClass,
    body,
    min,
    max,
  };
}

export function partsOf(regex: Regex): readonly Regex[] {
  return regex.kind === 'repeat' ? [regex.body] : 'parts' in regex ? regex.parts : [];
}

export function fixedLength(regex: Regex): number | undefined {
  return regex.minLength === regex.maxLength ? regex.minLength : undefined;
}

/** Matches each string of `regex` backwards. */
export function reversed(regex: Regex): Regex {
  switch (regex.kind) {
    case 'sequence':
      return sequence(regex.parts.map(reversed).reverse());
    case 'alternation':
      return alternation(regex.parts.map(reversed));
    case 'repeat':
      return repeat(reversed(regex.body), regex.min, regex.max);
    default:
      return regex;
  }
}
