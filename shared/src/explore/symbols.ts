// What the edges of a drawn automaton read. A scanner reads a character byte by byte, which takes hundreds of states for
// one class. So a drawing is built over symbols: ASCII stands for itself, and each value above it for a group of
// characters that the patterns do not tell apart.
import { ByteSet } from '../base/byte-set';
import { bytesOfCodePoint, decodeBytes, isRawByte, showByte, showText } from '../base/bytes';
import { BEYOND_ASCII, CharacterSet, exampleBeyondAscii, splitBy } from '../base/character-set';
import { oncePer, reachable } from '../base/collections';
import { alternation, anyByteOf, partsOf, repeat, sequence, type Regex } from '../model/regex';
import type { Spec } from '../model/spec';
import { hasCharacters, hasRawBytes, MALFORMED_BYTE } from '../model/utf8';
import { CharacterNames } from './character-names';

/** One symbol of an input. */
export interface Cell {
  symbol: number;
  bytes: readonly number[];
  text: string;
}

export interface Symbols {
  unit: 'byte' | 'character';
  show(set: ByteSet): string;
  cellsOf(input: Uint8Array): Cell[];
  /** The bytes of an example. */
  bytesOf(symbol: number): number[];
}

const FIRST_GROUP = 128;
const MALFORMED = 255;

export const BYTES: Symbols = {
  unit: 'byte',
  show: (set) => (set.members.length === 1 ? (set.has(32) ? '" "' : showByte(set.members[0], '')) : set.toString()),
  cellsOf: (input) => [...input].map((byte) => ({ symbol: byte, bytes: [byte], text: showByte(byte, '') })),
  bytesOf: (byte) => [byte],
};

/** Patterns stay over bytes if they also name bytes above 127, or tell more groups apart than there are values. */
export function overSymbols(spec: Spec, patterns: Regex[]): { patterns: Regex[]; symbols: Symbols } {
  const parts = patterns.some(hasCharacters)
    ? [...reachable(patterns, (regex) => (regex.characters ? [] : partsOf(regex)))]
    : [];
  const namesBytes = parts.some((part) => part.kind === 'set' && part !== MALFORMED_BYTE && hasRawBytes(part));
  const groups =
    parts.length > 0 && !namesBytes && groupsOf(new Set(parts.flatMap(({ characters }) => characters ?? [])));
  if (!groups) return { patterns, symbols: BYTES };

  const symbolsIn = (set: CharacterSet): ByteSet =>
    ByteSet.where((symbol) => {
      const member = symbol < FIRST_GROUP ? symbol : groups.at(symbol - FIRST_GROUP)?.ranges[0][0];
      return member !== undefined && set.has(member);
    });
  const translated = oncePer((regex: Regex): Regex => {
    if (regex.characters) return anyByteOf(symbolsIn(regex.characters));
    if (regex === MALFORMED_BYTE) return anyByteOf(ByteSet.of([MALFORMED]));
    if (regex.kind === 'repeat') return repeat(translated(regex.body), regex.min, regex.max);
    if (regex.kind === 'sequence') return sequence(regex.parts.map(translated));
    return regex.kind === 'alternation' ? alternation(regex.parts.map(translated)) : regex;
  });
  return { patterns: patterns.map(translated), symbols: characterSymbols(groups, new CharacterNames(spec.tree)) };
}

function groupsOf(sets: Iterable<CharacterSet>): CharacterSet[] | undefined {
  let groups = [BEYOND_ASCII];
  for (const set of sets) {
    groups = splitBy(groups, set);
    if (groups.length > MALFORMED - FIRST_GROUP) return undefined;
  }
  return groups;
}

function characterSymbols(groups: readonly CharacterSet[], names: CharacterNames): Symbols {
  const symbolOf = (codePoint: number): number => {
    if (codePoint < FIRST_GROUP) return codePoint;
    return isRawByte(codePoint) ? MALFORMED : FIRST_GROUP + groups.findIndex((group) => group.has(codePoint));
  };
  return {
    unit: 'character',
    show(set: ByteSet): string {
      const characters = CharacterSet.ofRanges(
        set.members.flatMap((symbol) =>
          symbol < FIRST_GROUP ? [[symbol, symbol]] : (groups.at(symbol - FIRST_GROUP)?.ranges ?? []),
        ),
      );
      const named = characters.isEmpty && set.has(MALFORMED) ? [] : [names.describe(characters)];
      return [...named, ...(set.has(MALFORMED) ? ['malformed'] : [])].join(' or ');
    },
    cellsOf: (input) =>
      Array.from(decodeBytes(input), (character) => {
        const codePoint = character.codePointAt(0) ?? 0;
        return { symbol: symbolOf(codePoint), bytes: bytesOfCodePoint(codePoint), text: showText(character, '', true) };
      }),
    bytesOf: (symbol) =>
      symbol < FIRST_GROUP || symbol === MALFORMED
        ? [symbol]
        : bytesOfCodePoint(exampleBeyondAscii(groups[symbol - FIRST_GROUP])),
  };
}
