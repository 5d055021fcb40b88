import type { Analysis } from '../analysis';
import { backUps } from '../automata/backing-up';
import { unlessTooLarge } from '../automata/budget';
import { buildNfa } from '../automata/nfa';
import { startIndex } from '../automata/scanner';
import { subsetDfa } from '../automata/subset';
import { showExample } from '../base/bytes';
import { indices } from '../base/collections';
import { overSymbols } from '../explore/symbols';
import type { Condition } from '../model/conditions';

export interface BackUpPlaces {
  count: number;
  /** Each is quoted: the text that has been read, and the part of it that is kept. */
  examples: { read: string; kept: string }[];
}

/** Over characters where the patterns are, since no author can help the backing up inside one. */
export function backUpsIn(
  { spec, automaton, budget }: Analysis,
  condition: Condition,
  most: number,
): BackUpPlaces | undefined {
  const start = startIndex(condition, true);
  const wholes = spec.usesUnicode
    ? automaton.startPatterns[start].map((pattern) => spec.soundRules[pattern].meaning.whole)
    : [];
  const { patterns, symbols } = overSymbols(spec, wholes);
  const isOverBytes = symbols.unit === 'byte';
  const dfa = isOverBytes
    ? automaton.built?.dfa
    : unlessTooLarge(() => subsetDfa(buildNfa(patterns), [indices(patterns.length)], budget, 'compact').dfa);
  if (!dfa) return undefined;
  const { count, examples } = backUps(dfa, dfa.starts[isOverBytes ? start : 0], most);
  const show = (input: readonly number[]): string =>
    showExample(
      input.flatMap((symbol) => symbols.bytesOf(symbol)),
      spec.usesUnicode,
    );
  return {
    count,
    examples: examples.map(({ input, kept }) => ({ read: show(input), kept: show(input.slice(0, kept)) })),
  };
}
