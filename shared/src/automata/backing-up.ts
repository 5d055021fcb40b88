import { addIfNew } from '../base/collections';
import { DEAD, rowOf, stepDfa, type Dfa } from './dfa';
import { Witnesses } from './witnesses';

/** A state that accepts nothing, and that takes two bytes or more to reach: if the match fails there, the scanner gives bytes back. */
interface BackUp {
  /** A shortest input that leads there. */
  input: number[];
  /** How much of it the scanner keeps. */
  kept: number;
}

/** The places where a scanner that starts in this state may have to back up, nearest first, with inputs for the first `most`. */
export function backUps(dfa: Dfa, start: number, most: number): { count: number; examples: BackUp[] } {
  const witnesses = new Witnesses(dfa, [start]);
  const seen = new Set<number>();
  const examples: BackUp[] = [];
  for (const before of witnesses.order) {
    rowOf(dfa, before).forEach((state, symbol) => {
      if (state === DEAD || dfa.acceptOf[state] !== 0 || !addIfNew(seen, state) || examples.length >= most) return;
      const input = [...witnesses.inputTo(before), dfa.alphabet.samples[symbol]];
      let at = start;
      examples.push({
        input,
        kept: Math.max(
          1,
          input.map((byte) => dfa.acceptOf[(at = stepDfa(dfa, at, byte))]).findLastIndex((list) => list !== 0) + 1,
        ),
      });
    });
  }
  return { count: seen.size, examples };
}
