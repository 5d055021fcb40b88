// The matches at one place, best first, in the order that REJECT goes through them. The best needs no list of the others.
import { acceptsOf, DEAD, stepDfa, type Dfa } from '../automata/dfa';
import type { ScannerAutomaton } from '../automata/scanner';
import { sequenceLength } from '../base/bytes';
import type { Spec } from '../model/spec';
import { matcherFor, type Matcher } from './matcher';

export class MatchFinder {
  pattern = 0;
  length = 0;
  /** How many bytes the automaton took before it could not go on. */
  scanned = 0;
  private readonly dfa: Dfa | undefined;
  private readonly matchAll: Matcher;
  /** The first pattern of each accepting state, once it has been needed. */
  private readonly winners: Int32Array;
  private input: Uint8Array = new Uint8Array();
  private offset = 0;
  private start = 0;
  /** The matches that have not been given yet, best last. */
  private others: [pattern: number, length: number][] | undefined;

  /** The default rule is given the number after the last pattern. */
  constructor(
    automaton: ScannerAutomaton,
    private readonly spec: Spec,
  ) {
    this.dfa = automaton.built?.dfa;
    this.matchAll = matcherFor(automaton);
    this.winners = new Int32Array(this.dfa?.acceptOf.length ?? 0).fill(-1);
  }

  findBest(input: Uint8Array, offset: number, start: number): void {
    const { dfa, winners } = this;
    this.input = input;
    this.offset = offset;
    this.start = start;
    this.others = dfa ? undefined : this.listAll();
    if (!dfa) return void this.findNext();
    let accepting = DEAD;
    let at = offset;
    for (let state = dfa.starts[start]; state !== DEAD && at < input.length;) {
      state = stepDfa(dfa, state, input[at]);
      if (state === DEAD) break;
      at++;
      if (dfa.acceptOf[state] === 0) continue;
      accepting = state;
      this.length = at - offset;
    }
    this.scanned = at - offset;
    if (accepting !== DEAD && winners[accepting] < 0) winners[accepting] = acceptsOf(dfa, accepting)[0];
    if (accepting === DEAD) [this.pattern, this.length] = this.defaultMatch();
    else this.pattern = winners[accepting];
  }

  /** Returns whether there is another. */
  findNext(): boolean {
    const next = (this.others ??= this.listAll().slice(0, -1)).pop();
    if (next) [this.pattern, this.length] = next;
    return next !== undefined;
  }

  private listAll(): [number, number][] {
    const { lengths, patterns, scanned } = this.matchAll(this.input, this.offset, this.start);
    this.scanned = scanned;
    const matches = lengths.flatMap((length, index) =>
      patterns[index].toReversed().map((pattern): [number, number] => [pattern, length]),
    );
    const splitsCharacter = ([pattern, length]: [number, number]): boolean =>
      this.spec.soundRules[pattern].meaning.takesMalformed === true && length < sequenceLength(this.input, this.offset);
    return [this.defaultMatch(), ...matches.filter((match) => !splitsCharacter(match))];
  }

  private defaultMatch(): [pattern: number, length: number] {
    const { soundRules, tree } = this.spec;
    return [soundRules.length, tree.unicode ? Math.max(1, sequenceLength(this.input, this.offset)) : 1];
  }
}
