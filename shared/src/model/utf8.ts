// Characters as patterns over their UTF-8 bytes, so that automata, checks and back ends need know only bytes.
import { ByteSet } from '../base/byte-set';
import { BEYOND_ASCII, CharacterSet, MAX_CODE_POINT, type CodeRange } from '../base/character-set';
import { groupBy, oncePer, pushTo } from '../base/collections';
import { alternation, anyByteOf, partsOf, sequence, type Regex } from './regex';

export const HIGH_BYTES = ByteSet.range(0x80, 0xff);
/** A rule for any character takes this too. Longer matches win, so it gets only bytes that start no character. */
export const MALFORMED_BYTE = anyByteOf(HIGH_BYTES);
export const ALL_BUT_NEWLINE = CharacterSet.of([10]).complement();

const CONTINUATION_MARK = 0x80;
/** For each length: the bits that mark its first byte, and the characters that have it. */
const FORMS: readonly [mark: number, range: CodeRange][] = [
  [0x00, [0, 0x7f]],
  [0xc0, [0x80, 0x7ff]],
  [0xe0, [0x800, 0xffff]],
  [0xf0, [0x10000, MAX_CODE_POINT]],
];

function oneOf(parts: readonly Regex[]): Regex {
  return parts.length > 1 ? alternation(parts) : (parts.at(0) ?? anyByteOf(ByteSet.none));
}

function keyOf(ranges: readonly CodeRange[]): string {
  return ranges.reduce((key, [low, high]) => `${key} ${low}-${high}`, '');
}

/** A tree by the first byte. Bytes that the same endings can follow share a branch. */
function branches(ranges: readonly CodeRange[], mark: number, bytesAfter: number): Regex[] {
  const blockSize = 64 ** bytesAfter;
  const endings = new Map<number, CodeRange[]>();
  for (const [low, high] of ranges) {
    for (let block = Math.floor(low / blockSize); block * blockSize <= high; block++) {
      const start = block * blockSize;
      pushTo(endings, mark | block, [Math.max(low - start, 0), Math.min(high - start, blockSize - 1)]);
    }
  }
  return [...groupBy(endings, ([, ending]) => keyOf(ending)).values()].map((alike) => {
    const first = anyByteOf(ByteSet.of(alike.map(([byte]) => byte)));
    return bytesAfter === 0
      ? first
      : sequence([first, oneOf(branches(alike[0][1], CONTINUATION_MARK, bytesAfter - 1))]);
  });
}

export const anyCharacterOf = oncePer((characters: CharacterSet): Regex => {
  const regex = oneOf(
    FORMS.flatMap(([mark, range], bytesAfter) =>
      branches(characters.intersection(CharacterSet.ofRanges([range])).ranges, mark, bytesAfter),
    ),
  );
  return regex.maxLength > 1 ? { ...regex, characters } : regex;
});

function hasHighByte(set: ByteSet): boolean {
  return set.minus(HIGH_BYTES).key !== set.key;
}

/** The characters of a pattern that matches exactly one. */
function singleCharactersOf(regex: Regex): CharacterSet | undefined {
  if (regex.characters) return regex.characters;
  if (regex.kind === 'set') return hasHighByte(regex.set) ? undefined : CharacterSet.of(regex.set.members);
  const sets = regex.kind === 'alternation' ? regex.parts.map(singleCharactersOf) : [undefined];
  return sets.every((set) => set !== undefined) ? sets.reduce((all, set) => all.union(set)) : undefined;
}

/** Whether it is `.` or `.|\n` over characters, however it is spelt. */
export function isCatchAll(regex: Regex): boolean {
  return (
    regex.minLength === 1 && regex.maxLength === 4 && singleCharactersOf(regex)?.includes(ALL_BUT_NEWLINE) === true
  );
}

/** Whether it is a class like `.` or `[^"]`, which has every character beyond ASCII. */
export function isOpenClass({ characters }: Regex): boolean {
  return characters?.includes(BEYOND_ASCII) === true;
}

/** Whether a part of it is over characters beyond ASCII. */
export const hasCharacters = oncePer(
  (regex: Regex): boolean => regex.characters !== undefined || partsOf(regex).some(hasCharacters),
);

/** Whether it can match text that is not UTF-8. */
export const hasRawBytes = oncePer((regex: Regex): boolean =>
  regex.kind === 'set' ? hasHighByte(regex.set) : !regex.characters && partsOf(regex).some(hasRawBytes),
);
