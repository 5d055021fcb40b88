// Writes input that makes given rules match, finding its way through start conditions by trial runs.
import type { Compiled } from '../automata/compiled';
import { buildNfa } from '../automata/nfa';
import type { RuleRanking } from '../automata/rule-ranking';
import { startIndex } from '../automata/scanner';
import { Witnesses } from '../automata/witnesses';
import { decodeBytes } from '../base/bytes';
import { cached, reachable } from '../base/collections';
import { literalBytes } from '../c/literals';
import type { Condition } from '../model/conditions';
import { knownTarget, type Effect } from '../model/effects';
import { outcomesOf } from '../model/outcomes';
import type { SoundRule } from '../model/spec';
import { matcherFor, nfaMatcher } from './matcher';
import type { Ending, Run, RunOptions } from './run';
import { tokenize } from './tokenize';

/** The input so far, as much of it as matters for what comes next. */
interface Progress {
  added: number[];
  ending: Ending;
  hits: Set<SoundRule | undefined>;
  /** The last match, which more text could make longer. */
  last?: { bytes: Uint8Array; start: number; length: number };
}

const SEPARATORS = [[32], [10], [], [59]];
/** A rule whose move depends on variables may have to match several times, as when a counter must come down to 0. */
const MAX_VISITS = 4;
const MAX_LITERALS = 12;

/** Text to append to `input` so that it hits more rules. Rules that only code in other files can lead to stay unhit. */
export function coveringText(compiled: Compiled, input: Uint8Array, options: RunOptions): string {
  const { ranking } = compiled;
  return ranking ? decodeBytes(Uint8Array.from(new Coverer(compiled, ranking, options).cover(input))) : '';
}

class Coverer {
  private readonly examples = new Map<Condition, Map<SoundRule, number[]>>();
  private readonly reach = new Map<Condition, Set<Condition>>();
  private readonly literals = new Map<SoundRule, number[][]>();
  private readonly tried = new Set<string>();

  constructor(
    private readonly compiled: Compiled,
    private readonly ranking: RuleRanking,
    private readonly options: RunOptions,
  ) {}

  cover(input: Uint8Array): number[] {
    const { spec, automaton } = this.compiled;
    let progress = this.progressOf(tokenize(spec, automaton, input, { ...this.options, isUnfinished: true }), input);
    const hit = new Set(progress.hits);
    const pieces: number[][] = [];
    while (progress.ending.reason === 'end') {
      const start = { ...progress, added: [] };
      const home = progress.ending.condition;
      const next =
        this.nearestNewHit(start, hit, (rule) => this.leavesWayBack(rule, home)) ??
        this.nearestNewHit(start, hit, () => true);
      if (!next) break;
      for (const rule of next.hits) hit.add(rule);
      pieces.push(next.added);
      progress = next;
    }
    return pieces.flat();
  }

  /** Breadth first over start conditions. Rules that stay in their condition go first, since there may be no way back. */
  private nearestNewHit(
    start: Progress,
    hit: ReadonlySet<SoundRule | undefined>,
    isAllowed: (rule: SoundRule) => boolean,
  ): Progress | undefined {
    const queue = [start];
    const visits = new Map([[start.ending.condition, 1]]);
    let lastResort: Progress | undefined;
    for (const progress of queue) {
      const { condition } = progress.ending;
      const examples = [...this.examplesIn(condition)].filter(([rule]) => isAllowed(rule));
      let leaving: Progress | undefined;
      for (const [rule, example] of examples) {
        const key = `${condition.index} ${rule.number}`;
        const next = hit.has(rule) || this.tried.has(key) ? undefined : this.extend(progress, rule, example);
        if (!next) this.tried.add(key);
        else if (next.ending.reason !== 'end') lastResort ??= next;
        else if (next.ending.condition === condition) return next;
        else leaving ??= next;
      }
      if (leaving) return leaving;
      for (const [rule, example] of examples) {
        const move = this.moveOf(rule);
        if (!move) continue;
        const isComputed = 'target' in move && !knownTarget(move);
        const isSure = !isComputed && outcomesOf(this.compiled.spec).ofAction(rule.action).length === 1;
        for (const text of isSure ? [example] : [example, ...this.literalsOf(rule)]) {
          const next = this.extend(progress, rule, text);
          if (next?.ending.reason !== 'end') continue;
          const count = visits.get(next.ending.condition) ?? 0;
          const mayCount = !isSure && text === example && next.ending.condition === condition;
          if (count >= (mayCount ? MAX_VISITS : 1)) continue;
          visits.set(next.ending.condition, count + 1);
          queue.push(next);
        }
      }
    }
    return lastResort;
  }

  /** The last change of condition that the action can make. */
  private moveOf({ action }: SoundRule): Effect | undefined {
    return outcomesOf(this.compiled.spec)
      .ofAction(action)
      .map(({ effects }) =>
        effects.findLast(({ kind }) => kind === 'begin' || kind === 'push' || kind === 'pop' || kind === 'stop'),
      )
      .find((move) => move !== undefined);
  }

  /** The strings and characters that the rule matches and its C names: what the C is likely to compare yytext with. */
  private literalsOf(rule: SoundRule): number[][] {
    return cached(this.literals, rule, () => {
      const { spec } = this.compiled;
      const own = spec.code().tokensOf(rule.action);
      const tokens = spec.code().bodiesRunBy(own).flat();
      const match = nfaMatcher(buildNfa([rule.meaning.head]), [[0]]);
      return [...new Set(tokens.flatMap(({ kind, text }) => (kind === 'string' ? text : [])))]
        .map(literalBytes)
        .filter((bytes) => match(Uint8Array.from(bytes), 0, 0).lengths.includes(bytes.length))
        .slice(0, MAX_LITERALS);
    });
  }

  private destinationOf(rule: SoundRule): Condition | undefined {
    const move = this.moveOf(rule);
    return move && knownTarget(move);
  }

  /** Whether some rules lead back to `home` after this one. A push counts, since a pop is likely to follow. */
  private leavesWayBack(rule: SoundRule, home: Condition): boolean {
    const [move, destination] = [this.moveOf(rule), this.destinationOf(rule)];
    if (!destination || move?.kind === 'push') return move?.kind !== 'stop';
    const successors = (condition: Condition): Condition[] =>
      [...this.examplesIn(condition).keys()].flatMap((each) => this.destinationOf(each) ?? []);
    return cached(this.reach, destination, () => reachable([destination], successors)).has(home);
  }

  private extend(progress: Progress, rule: SoundRule, example: number[]): Progress | undefined {
    const { spec, automaton } = this.compiled;
    const { last } = progress;
    for (const separator of last ? SEPARATORS : [[], [10]]) {
      const addition = Uint8Array.from([...separator, ...example]);
      if (
        last &&
        (matcherFor(automaton)(Uint8Array.from([...last.bytes, ...addition]), 0, last.start).lengths.at(-1) ?? 0) >
          last.length
      )
        continue;
      const next = this.progressOf(
        tokenize(spec, automaton, addition, {
          after: progress.ending,
          isUnfinished: true,
          checkpoint: this.options.checkpoint,
        }),
        addition,
      );
      // A separator that no rule matches would show as an error.
      if (!next.hits.has(rule) || (separator.length > 0 && next.hits.has(undefined) && !rule.meaning.tail)) continue;
      return { ...next, added: [...progress.added, ...addition], hits: new Set([...progress.hits, ...next.hits]) };
    }
    return undefined;
  }

  private progressOf({ tokens, ending }: Run, input: Uint8Array): Progress {
    const token = tokens.last;
    const last = token && {
      bytes: input.subarray(token.matchOffset),
      start: startIndex(token.condition, token.atLineStart),
      length: token.matchLength,
    };
    return { added: [], ending, last, hits: new Set(tokens.map(({ rule }) => rule)) };
  }

  /** For each rule that can win in a condition, the shortest input for which it does. */
  private examplesIn(condition: Condition): Map<SoundRule, number[]> {
    return cached(this.examples, condition, () => {
      const { dfa } = this.ranking.scanner;
      const examples = new Map<SoundRule, number[]>();
      for (const atLineStart of [false, true]) {
        const witnesses = new Witnesses(dfa, [dfa.starts[startIndex(condition, atLineStart)]]);
        for (const state of witnesses.acceptingStates()) {
          for (const rule of this.ranking.runningAt(state))
            if (!examples.has(rule)) examples.set(rule, witnesses.inputTo(state));
        }
      }
      return new Map([...examples].sort(([a], [b]) => a.number - b.number));
    });
  }
}
