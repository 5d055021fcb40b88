// Strings and comments: free text between an opener and a closer that belong together.
import { ByteSet } from '../base/byte-set';
import { showByte } from '../base/bytes';
import { oncePer } from '../base/collections';
import type { Regex } from '../model/regex';
import { isWideLoop, minLengthOf, shortestText, widePartsOf, type WidePart } from '../model/regex-parts';
import { textOfBytes } from './examples';

export const MAX_DELIMITER_LENGTH = 9;
const PUNCTUATION = /^[!-/:-@[-^`{-~]+$/;
const MIRRORED = '()[]{}<>';

export interface Delimited extends WidePart {
  part: Regex & { kind: 'repeat' };
  opener: string;
  closer: string;
}

/** The wide loops of a pattern, each with the shortest text before and after it. */
export const delimitedIn = oncePer((regex: Regex): Delimited[] =>
  widePartsOf(regex).flatMap((found) => {
    const { part, before, after } = found;
    if (!isWideLoop(part) || Math.max(minLengthOf(before), minLengthOf(after)) > MAX_DELIMITER_LENGTH) return [];
    return { ...found, part, opener: textOfBytes(shortestText(before)), closer: textOfBytes(shortestText(after)) };
  }),
);

export function isPunctuation(text: string): boolean {
  return PUNCTUATION.test(text);
}

/** Such as `"` and `"`, `(*` and `*)`, `<?php` and `?>`, or `=begin` and `=end`. A quote may have a prefix, as in `L"`. */
export function arePaired(opener: string, closer: string): boolean {
  if (closer === opener.replace(/^<(?=\w+>$)/, '</') && closer !== opener) return true;
  if (/begin$/i.test(opener) && closer.toLowerCase() === opener.toLowerCase().replace(/begin$/, 'end')) return true;
  const marks = opener.replace(/^\w{1,2}(?=["'])/, '').replace(/(?<=\W\W)[A-Za-z]+(?=\W?$)/, '');
  if (!isPunctuation(marks) || !isPunctuation(closer)) return false;
  const mirrored = marks
    .split('')
    .map((mark) => (MIRRORED.includes(mark) ? MIRRORED[MIRRORED.indexOf(mark) ^ 1] : mark))
    .reverse()
    .join('');
  if (marks.startsWith(closer)) return closer === marks && mirrored === marks;
  const isMadeOfIt = closer.split('').every((mark) => mirrored.includes(mark));
  return isMadeOfIt && (closer.includes(mirrored[0]) || (closer.length > 1 && mirrored.endsWith(closer)));
}

/** Texts to put before a closer. With the second, the closer seems to start too early, as in `**` and a slash. */
export function bodiesFor(closer: string): string[] {
  const [first] = closer;
  if (closer.length === 1) return ['a'];
  if (!isPunctuation(closer)) return [' a '];
  return closer === first.repeat(closer.length) ? [' a '] : [' a ', ` a ${first}`, ` a ${first}${first}`];
}

/** As a lex pattern. */
export function literal(text: string): string {
  if (text === '"') return '\\"';
  return `"${Array.from(text, (character) => showByte(character.charCodeAt(0), '"')).join('')}"`;
}

export function without(bytes: ByteSet, characters: string): ByteSet {
  return bytes.minus(ByteSet.of(Array.from(characters, (character) => character.charCodeAt(0))));
}
