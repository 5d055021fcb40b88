// The words that a pattern spells, where it is a list of keywords.
import { CharacterSet } from '../base/character-set';
import { anyByteOf, type Regex } from '../model/regex';
import { singleBytesOf } from '../model/regex-parts';

/** Letters that may have either case are in lower case, and marked. */
export interface Word {
  text: string;
  isCaseless: readonly boolean[];
}

/** Unicode folds these two to s and k. A word leaves them out, so text with one must not be looked up. */
const WIDE_LETTERS = CharacterSet.of([0x17f, 0x212a]);

const MAX_LENGTH = 80;
/** A class with more members is no way to write a few keywords. */
const MAX_CLASS = 4;

/** Nothing if it matches other text too, or many more words than it is long. */
export function wordsOf(regex: Regex): Word[] | undefined {
  if (regex.maxLength > MAX_LENGTH || regex.minLength > MAX_LENGTH || regex.matchesNewline) return undefined;
  const words = expand(regex, Math.max(16, regex.size));
  return words?.every(({ text }) => /[A-Za-z]/.test(text) && /^[\t -~]+$/.test(text)) ? words : undefined;
}

const NOTHING: Word = { text: '', isCaseless: [] };

function expand(regex: Regex, most: number): Word[] | undefined {
  if (regex.characters) {
    const { minLength, characters } = regex;
    const isAsciiBut = minLength === 1 && CharacterSet.ascii.union(WIDE_LETTERS).includes(characters);
    const hasPlainForms = ['s', 'k'].every(
      (letter, index) => characters.has(letter.charCodeAt(0)) || !characters.has(WIDE_LETTERS.ranges[index][0]),
    );
    return isAsciiBut && hasPlainForms ? expand(anyByteOf(singleBytesOf(regex)), most) : undefined;
  }
  switch (regex.kind) {
    case 'empty':
      return [NOTHING];
    case 'set': {
      const { set } = regex;
      const hasBothCases = (byte: number): boolean =>
        /[A-Za-z]/.test(String.fromCharCode(byte)) && set.has(byte ^ 0x20);
      const bytes =
        set.members.length > 2 * MAX_CLASS
          ? undefined
          : set.members.filter((byte) => !hasBothCases(byte) || byte >= 97);
      if (!bytes || bytes.length > MAX_CLASS) return undefined;
      return bytes.map((byte) => ({ text: String.fromCharCode(byte), isCaseless: [hasBothCases(byte)] }));
    }
    case 'alternation':
      return anyOf(
        regex.parts.map((part) => expand(part, most)),
        most,
      );
    case 'sequence':
      return inRow(
        regex.parts.map((part) => expand(part, most)),
        most,
      );
    case 'repeat': {
      const [body, { min, max }] = [expand(regex.body, most), regex];
      if (max > MAX_LENGTH) return undefined;
      const counts = Array.from({ length: max - min + 1 }, (_, more) => min + more);
      return anyOf(
        counts.map((count) =>
          inRow(
            Array.from({ length: count }, () => body),
            most,
          ),
        ),
        most,
      );
    }
  }
}

function anyOf(lists: readonly (Word[] | undefined)[], most: number): Word[] | undefined {
  const words = lists.flatMap((list) => list ?? []);
  return lists.includes(undefined) || words.length > most ? undefined : words;
}

function inRow(lists: readonly (Word[] | undefined)[], most: number): Word[] | undefined {
  let words = [NOTHING];
  for (const list of lists) {
    if (!list || words.length * list.length > most) return undefined;
    words = words.flatMap((start) =>
      list.map((end) => ({ text: start.text + end.text, isCaseless: [...start.isCaseless, ...end.isCaseless] })),
    );
  }
  return words;
}

/** The states that the word's spellings lead to. */
export function statesAfter(word: Word, start: number, step: (state: number, byte: number) => number): number[] {
  let states = [start];
  word.isCaseless.forEach((isCaseless, index) => {
    const byte = word.text.charCodeAt(index);
    const next = states.map((state) => step(state, byte));
    if (isCaseless) next.push(...states.map((state) => step(state, byte ^ 0x20)));
    states = next.filter((state, at) => next.indexOf(state) === at);
  });
  return states;
}
