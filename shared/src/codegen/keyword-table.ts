// A perfect hash of the keywords that are left out of the automaton. runtime/keywords.c reads it.
// A key is a word's first 32 bytes, with zeros after a shorter one. One product picks a bucket and a slot, and the bucket's
// own number then moves the slot to a free one.
import { cached, groupBy, indices } from '../base/collections';
import type { Folding } from './keyword-folding';
import { stepFrom, type RuntimeDfa } from './runtime-dfa';
import { statesAfter, type Word } from './words';

export const KEY_LENGTH = 32;
/** Entries of `rules`. Any other is the rule's number plus one. */
const NO_KEYWORD = 0;
const ASK_THE_AUTOMATON = 1;
const MAX_ATTEMPTS = 60;

export interface KeywordTable {
  /** Whether the hash leaves out the bit that tells a letter's case. */
  ignoresCase: boolean;
  /** One for each eight bytes of a key. */
  multipliers: readonly bigint[];
  bucketBits: number;
  slotBits: number;
  moves: number[];
  /** For each slot, its key. The highest bit marks a letter that may have either case. */
  keys: number[];
  /** A column of entries for each set of start states that has its own keywords, and where each start's column begins. */
  rules: number[];
  columns: number[];
  /** Whether some word is no keyword in some start state. */
  hasGaps: boolean;
}

/** Words that the hash cannot tell apart share a slot. */
interface Slot {
  key: number[];
  /** Stands for every token that fits the key. Missing if those are not all of one length, or not all keywords. */
  word: Word | undefined;
}

export function keywordTable(folding: Folding, whole: RuntimeDfa): KeywordTable | undefined {
  const ignoresCase = folding.words.some(({ isCaseless }) => isCaseless.includes(true));
  const hashedText = ({ text }: Word): string =>
    String.fromCharCode(...keyOf(text).map((byte) => (ignoresCase ? byte | 0x20 : byte)));
  const groups = groupBy(folding.words, hashedText);
  const placed = place([...groups.keys()]);
  if (!placed) return undefined;
  const { order, ...hash } = placed;
  const slots = order.map((text) => (text === undefined ? undefined : slotFor(groups.get(text) as Word[])));
  const keys = slots.flatMap((slot) => slot?.key ?? keyOf(''));

  const rules: number[] = [];
  const [byStart, byEntries] = [new Map<number, number>(), new Map<string, number>()];
  const columnFor = (start: number): number => {
    const entries = slots.map((slot) => (slot ? entryFor(slot, start, folding, whole) : NO_KEYWORD));
    return cached(byEntries, entries.join(), () => {
      for (const entry of entries) rules.push(entry);
      return rules.length - entries.length;
    });
  };
  const columns = whole.starts.map((start) => cached(byStart, start, () => columnFor(start)));
  const hasGaps = rules.some((entry, index) => entry === NO_KEYWORD && slots[index % slots.length]);
  return { ...hash, ignoresCase, keys, rules, columns, hasGaps };
}

function keyOf(text: string): number[] {
  return indices(KEY_LENGTH).map((index) => text.charCodeAt(index) || 0);
}

function slotFor(words: readonly Word[]): Slot {
  const keys = words.map(({ text }) => keyOf(text));
  const caseBits = indices(KEY_LENGTH).map((index) =>
    words.some(({ isCaseless }, at) => isCaseless[index] || keys[at][index] !== keys[0][index]) ? 0x20 : 0,
  );
  const key = keys[0].map((byte, index) => byte | caseBits[index]);
  const { length } = words[0].text;
  const isOneWord = length < KEY_LENGTH && words.every(({ text }) => text.length === length);
  const isCaseless = caseBits.slice(0, length).map((bit) => bit !== 0);
  return {
    key: key.map((byte, index) => byte | (caseBits[index] << 2)),
    word: isOneWord ? { text: String.fromCharCode(...key.slice(0, length)), isCaseless } : undefined,
  };
}

function entryFor({ word }: Slot, start: number, { rules }: Folding, whole: RuntimeDfa): number {
  if (!word) return ASK_THE_AUTOMATON;
  const entries = statesAfter(word, start, (state, byte) => stepFrom(whole, state, byte)).map((state) => {
    const rule = whole.accepts[state].at(0) ?? 0;
    return rules.has(rule) ? rule + 1 : NO_KEYWORD;
  });
  return entries.every((entry) => entry === entries[0]) ? entries[0] : ASK_THE_AUTOMATON;
}

type Placed = Pick<KeywordTable, 'multipliers' | 'bucketBits' | 'slotBits' | 'moves'> & {
  order: (string | undefined)[];
};

/** The multipliers come from a fixed series, so that a spec always gives the same scanner. */
function place(texts: readonly string[]): Placed | undefined {
  const parts = texts.map((text) =>
    [0, 8, 16, 24].map((from) =>
      indices(8).reduce((sum, at) => sum | (BigInt(text.charCodeAt(from + at)) << BigInt(8 * at)), 0n),
    ),
  );
  let seed = 0x9e3779b97f4a7c15n;
  const nextOdd = (): bigint => (seed = BigInt.asUintN(64, seed * 0xd1342543de82ef95n + 0x632be59bd9b4e019n)) | 1n;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const slotBits = Math.ceil(Math.log2(texts.length * 1.1)) + Math.floor(attempt / 20);
    const bucketBits = Math.max(1, slotBits - 1);
    const multipliers = indices(KEY_LENGTH / 8).map(nextOdd);
    const hashes = parts.map((each) => {
      // Only the highest bits of a product depend on all bits of its factors.
      const hash = BigInt.asUintN(
        64,
        each.reduce((sum, part, index) => sum + part * multipliers[index], 0n),
      );
      return {
        bucket: Number(hash >> BigInt(64 - bucketBits)),
        slot: Number(BigInt.asUintN(slotBits, hash >> BigInt(64 - bucketBits - slotBits))),
      };
    });
    const order = new Array<string | undefined>(1 << slotBits).fill(undefined);
    const moves = new Array<number>(1 << bucketBits).fill(0);
    const buckets = [...groupBy(indices(texts.length), (index) => hashes[index].bucket)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const fits = buckets.every(([bucket, members]) => {
      const slots = members.map((index) => hashes[index].slot);
      const move = order.findIndex((_, each) => slots.every((slot) => order[slot ^ each] === undefined));
      if (move < 0 || new Set(slots).size < slots.length) return false;
      members.forEach((index, at) => (order[slots[at] ^ move] = texts[index]));
      moves[bucket] = move;
      return true;
    });
    if (fits) return { multipliers, bucketBits, slotBits, moves, order };
  }
  return undefined;
}
