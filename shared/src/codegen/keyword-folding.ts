// Nearly all states of a large scanner spell keywords, and a branch for each letter is slow to run and to compile. So the
// keyword rules are left out of the automaton, and a token that could be one of them is looked up in a hash table.
//
// That finds the same longest match, as long as another rule, the keyword's host, matches each keyword too. Keywords without
// a host get a made-up one, of their shape. What it matches and the table lacks is scanned again, by the whole automaton.
import type { Compiled } from '../automata/compiled';
import { acceptsOf, DEAD, stepDfa, type Dfa } from '../automata/dfa';
import { buildNfa } from '../automata/nfa';
import { subsetDfa } from '../automata/subset';
import { ByteSet } from '../base/byte-set';
import { cached, groupBy } from '../base/collections';
import { anyByteOf, repeat, sequence, type Regex } from '../model/regex';
import { hasCharacters } from '../model/utf8';
import { buildRuntimeDfa, stepFrom, type RuntimeDfa } from './runtime-dfa';
import { statesAfter, wordsOf, type Word } from './words';

export interface Folding {
  /** Without the keywords. */
  dfa: RuntimeDfa;
  /** The numbers of the rules that are left out, and their words. */
  rules: ReadonlySet<number>;
  words: Word[];
  /** The rules whose tokens must be looked up. */
  hosts: ReadonlySet<number>;
  /** The number that the made-up hosts have in `dfa`. */
  madeUpRule: number;
  /** The states of `dfa` in which a keyword may go on with ſ for s or the Kelvin sign for k, which only the tables know. */
  beforeWideLetters: ReadonlySet<number>;
}

/** A few keywords are matched faster by branches. */
const MIN_WORDS = 12;
/** A made-up host for fewer words would mostly match other text, which is then scanned twice. */
const MIN_WORDS_OF_A_SHAPE = 8;

/** A keyword that no other rule matches. */
interface Orphan {
  pattern: number;
  start: number;
  word: Word;
  shape: string;
}

export function foldKeywords({ spec, automaton, budget }: Compiled, scanner: Dfa): Folding | undefined {
  const { soundRules } = spec;
  const { startPatterns } = automaton;
  const literals = soundRules.map(({ meaning }) => (meaning.tail ? undefined : wordsOf(meaning.head)));
  const orphans = orphansOf(scanner, startPatterns, literals);
  const shapes = [...groupBy(orphans, ({ shape }) => shape).values()];
  const isCommon = (group: readonly Orphan[]): boolean =>
    !/\s/.test(group[0].shape) && new Set(group.map(({ word }) => word.text)).size >= MIN_WORDS_OF_A_SHAPE;
  for (const { pattern } of shapes.filter((group) => !isCommon(group)).flat()) literals[pattern] = undefined;
  const words = literals.flatMap((each) => each ?? []);
  if (words.length < MIN_WORDS) return undefined;

  const madeUp = shapes.filter(isCommon);
  const kept = soundRules.flatMap((_, pattern) => (literals[pattern] ? [] : pattern));
  const indexOf = new Map(kept.map((pattern, index) => [pattern, index]));
  const nfa = buildNfa([...kept.map((pattern) => soundRules[pattern].meaning.whole), ...madeUp.map(hostFor)]);
  const starts = startPatterns.map((patterns, start) => [
    ...patterns.flatMap((pattern) => indexOf.get(pattern) ?? []),
    ...madeUp.flatMap((group, index) =>
      group.some((orphan) => scanner.starts[orphan.start] === scanner.starts[start]) ? kept.length + index : [],
    ),
  ]);
  const madeUpRule = spec.rules.length + 2;
  const numbers = [...kept.map((pattern) => soundRules[pattern].number), ...madeUp.map(() => madeUpRule)];
  const dfa = buildRuntimeDfa(spec, subsetDfa(nfa, starts, budget, 'compact').dfa, numbers, false, budget);

  const hosts = new Set<number>();
  const beforeWideLetters = new Set<number>();
  const hasWideLetters = soundRules.some(({ meaning }, pattern) => literals[pattern] && hasCharacters(meaning.head));
  const step = (from: number, byte: number): number => {
    if (hasWideLetters && /[sk]/.test(String.fromCharCode(byte))) beforeWideLetters.add(from);
    return stepFrom(dfa, from, byte);
  };
  for (const start of distinctStarts(scanner))
    for (const word of startPatterns[start].flatMap((pattern) => literals[pattern] ?? []))
      for (const state of statesAfter(word, dfa.starts[start], step)) hosts.add(dfa.accepts[state][0]);
  const rules = new Set(soundRules.flatMap(({ number }, pattern) => (literals[pattern] ? number : [])));
  return { dfa, rules, words, hosts, madeUpRule, beforeWideLetters };
}

function distinctStarts({ starts }: Dfa): number[] {
  return starts.flatMap((state, start) => (state !== DEAD && starts.indexOf(state) === start ? start : []));
}

function orphansOf(
  scanner: Dfa,
  startPatterns: readonly (readonly number[])[],
  literals: readonly (Word[] | undefined)[],
): Orphan[] {
  const hosted = new Map<number, boolean>();
  const hasHost = (state: number): boolean =>
    cached(hosted, state, () => acceptsOf(scanner, state).some((pattern) => !literals[pattern]));
  return distinctStarts(scanner).flatMap((start) =>
    startPatterns[start].flatMap((pattern) =>
      (literals[pattern] ?? [])
        .filter(
          (word) =>
            !statesAfter(word, scanner.starts[start], (state, byte) => stepDfa(scanner, state, byte)).every(hasHost),
        )
        .map((word) => ({ pattern, start, word, shape: shapeOf(word) })),
    ),
  );
}

/** What stands before the first letter or digit, the marks between the others, and what follows the last. */
function partsOf({ text }: Word): [prefix: string, joiners: string, suffix: string] {
  const [, prefix, middle, suffix] = /^(\W*)(.*\w)(\W*)$/s.exec(text) as RegExpExecArray;
  return [prefix, [...new Set(middle.match(/\W/g))].sort().join(''), suffix];
}

/** A prefix or suffix is sign enough of a keyword, so words with one are alike whatever joins their parts. */
function shapeOf(word: Word): string {
  const [prefix, joiners, suffix] = partsOf(word);
  return prefix + suffix === '' || /\s/.test(joiners) ? `${prefix}a${joiners}a${suffix}` : `${prefix}a${suffix}`;
}

/** A pattern for all words of one shape, such as `[a-z-]+:` or `[a-z]+(-+[a-z]+)+`. */
function hostFor(group: readonly Orphan[]): Regex {
  const [prefix, , suffix] = partsOf(group[0].word);
  const all = group.map(({ word }) => word.text).join('');
  const hasCapitals = /[A-Z]/.test(all) || group.some(({ word }) => word.isCaseless.includes(true));
  const kinds = [/[a-z]/, /[0-9]/, /_/].filter((kind) => kind.test(all)).concat(hasCapitals ? /[A-Z]/ : []);
  const runOf = (bytes: ByteSet): Regex => repeat(anyByteOf(bytes), 1, Infinity);
  const setOf = (text: string): ByteSet => ByteSet.of(text.split('').map((character) => character.charCodeAt(0)));
  const letters = ByteSet.where((byte) => kinds.some((kind) => kind.test(String.fromCharCode(byte))));
  const joiners = setOf(group.map(({ word }) => partsOf(word)[1]).join(''));
  if (prefix + suffix === '' && !joiners.isEmpty)
    return sequence([runOf(letters), repeat(sequence([runOf(joiners), runOf(letters)]), 1, Infinity)]);
  const exactly = (text: string): Regex[] => text.split('').map((character) => anyByteOf(setOf(character)));
  const rest = repeat(anyByteOf(letters.union(joiners)), 0, Infinity);
  return sequence([...exactly(prefix), anyByteOf(letters), rest, ...exactly(suffix)]);
}
