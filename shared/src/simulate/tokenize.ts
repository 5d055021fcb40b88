// Runs a spec on an input as its generated scanner would, without running any C.
import { startIndex, type ScannerAutomaton } from '../automata/scanner';
import { addIfNew, cached } from '../base/collections';
import type { Condition } from '../model/conditions';
import { describeEffect } from '../model/effects';
import { mayReturnZero, outcomesOf, scanningEffects, type Outcome, type Outcomes } from '../model/outcomes';
import type { EofRule, SoundRule, Spec } from '../model/spec';
import { caveats } from './caveats';
import { choicesByRule, type Choice } from './choices';
import { headSplitter, matcherFor, type Matcher } from './matcher';
import { ScannerState, type Ask, type Question } from './scanner-state';

/** One run of an action. Offsets count bytes. */
export interface Token {
  /** Missing for the default rule. */
  rule: SoundRule | undefined;
  condition: Condition;
  /** `yytext` as the action first sees it, with what `yymore()` carried over. */
  offset: number;
  length: number;
  /** How much of that is left after `yyless()`. */
  keptLength: number;
  /** The rule's own match, with its trailing context. */
  matchOffset: number;
  matchLength: number;
  atLineStart: boolean;
  outcome: Outcome | undefined;
  rejected: boolean;
  questions: Question[] | undefined;
}

export interface RunOptions {
  condition?: Condition;
  /** Goes on where another run ended, in place of starting afresh. */
  after?: Ending;
  choices?: readonly Choice[];
  checkpoint?: () => void;
  /** Takes each token as it is found. The run then keeps none. */
  onToken?: (token: Token) => void;
}

interface EofRun {
  rule: EofRule;
  condition: Condition;
  outcome: Outcome;
  questions: Question[] | undefined;
}

export interface Ending {
  reason: 'end' | 'terminated' | 'underflow' | 'loop';
  condition: Condition;
  stack: readonly Condition[];
  atLineStart: boolean;
}

export interface Run {
  tokens: Token[];
  eofRuns: EofRun[];
  ending: Ending;
  /** What the run could not follow, apart from the questions on its tokens. */
  notes: string[];
}

export function tokenize(spec: Spec, automaton: ScannerAutomaton, input: Uint8Array, options: RunOptions = {}): Run {
  return new Tokenizer(spec, matcherFor(automaton), input, options).run();
}

function describeOutcome({ effects, guards }: Outcome): string {
  const steps = scanningEffects(effects).map(describeEffect).join('; ') || 'no change to the scanner';
  return guards.length === 0 ? steps : `${steps}, if ${guards.slice(-2).join(' && ')}`;
}

class Tokenizer {
  private readonly tokens: Token[] = [];
  private readonly state: ScannerState;
  private readonly outcomes: Outcomes;
  /** The code before the first rule, which runs on each call of yylex. */
  private readonly onEntry: Outcome[];
  private readonly splitters = new Map<SoundRule, (match: Uint8Array) => number>();
  private readonly hit = new Map<SoundRule | undefined, Outcome | undefined>();
  private readonly labels = new Map<Outcome[], string[]>();
  private readonly choices: Map<SoundRule | EofRule, Choice[]>;

  constructor(
    private readonly spec: Spec,
    private readonly match: Matcher,
    private readonly input: Uint8Array,
    private readonly options: RunOptions,
  ) {
    this.state = new ScannerState(
      spec,
      input,
      options.after ?? { condition: options.condition ?? spec.conditions.all[0], stack: [], atLineStart: true },
    );
    this.outcomes = outcomesOf(spec);
    this.choices = choicesByRule(spec, options.choices ?? []);
    this.onEntry = this.outcomes.ofCode(
      spec.tree.code.filter(({ place }) => place === 'prologue').flatMap((node) => spec.code().tokensOf(node)),
    );
  }

  run(): Run {
    const { state, input, options } = this;
    const onStart = this.outcomes.ofCode([], 'YY_USER_INIT');
    if (!options.condition && !options.after) this.follow(onStart);
    if (!options.after) this.follow(this.onEntry);
    // Seeing one state twice without getting further means that the scanner is going round in a circle.
    const stalled = new Set<string>();
    let [furthest, looping] = [0, false];
    while (state.cursor < input.length && !state.halt && !looping) {
      options.checkpoint?.();
      this.scanToken();
      if (state.cursor > furthest) {
        furthest = state.cursor;
        if (stalled.size > 0) stalled.clear();
      } else looping = !addIfNew(stalled, state.fingerprint);
    }
    const { condition, atLineStart } = state;
    const ending: Ending = {
      reason: state.halt ?? (looping ? 'loop' : 'end'),
      condition,
      atLineStart,
      stack: [...state.stack],
    };
    return {
      tokens: this.tokens,
      eofRuns: ending.reason === 'end' ? this.runEofRules() : [],
      ending,
      notes: options.after ? [] : caveats(this.spec, [onStart, this.onEntry], this.hit),
    };
  }

  /** Follows code outside the actions, if it always does the same. */
  private follow(outcomes: Outcome[]): void {
    if (outcomes.length === 1)
      this.state.run(outcomes[0].effects, this.state.cursor, (_id, _prompt, _options, assumed = 0) => assumed);
  }

  private scanToken(): void {
    const { cursor, condition, atLineStart, carriedStart } = this.state;
    const { lengths, patterns } = this.match(this.input, cursor, startIndex(condition, atLineStart));
    const attempt = (rule: SoundRule | undefined, matchLength: number): boolean => {
      const offset = Math.min(carriedStart ?? cursor, cursor);
      const length = cursor - offset + (rule?.meaning.tail ? this.headLength(rule, cursor, matchLength) : matchLength);
      const token: Token = {
        rule,
        condition,
        offset,
        length,
        keptLength: length,
        matchOffset: cursor,
        matchLength,
        atLineStart,
        outcome: undefined,
        rejected: false,
        questions: undefined,
      };
      this.state.consume(offset, offset + length);
      if (rule) this.runAction(token, rule);
      this.hit.set(rule, token.outcome);
      if (this.options.onToken) this.options.onToken(token);
      else this.tokens.push(token);
      return !token.rejected;
    };
    for (let index = lengths.length - 1; index >= 0; index--) {
      for (const pattern of patterns[index]) if (attempt(this.spec.soundRules[pattern], lengths[index])) return;
    }
    attempt(undefined, 1);
  }

  private headLength(rule: SoundRule, offset: number, matchLength: number): number {
    return cached(this.splitters, rule, () => headSplitter(rule.meaning))(
      this.input.subarray(offset, offset + matchLength),
    );
  }

  private runAction(token: Token, rule: SoundRule): void {
    const outcomes = this.outcomes.ofAction(rule.action);
    let outcome = outcomes[0];
    if (outcomes.length > 1 || outcome.effects.length > 0) {
      const ask = this.asker(token, rule, token.matchOffset);
      outcome = this.choose(outcomes, ask);
      token.keptLength = this.state.run(outcome.effects, token.offset, ask) - token.offset;
      token.rejected = outcome.effects.at(-1)?.kind === 'reject';
    }
    token.outcome = outcome;
    if (!outcome.continues && this.onEntry[0].effects.length > 0) this.follow(this.onEntry);
  }

  private choose(outcomes: Outcome[], ask: Ask): Outcome {
    if (outcomes.length === 1) return outcomes[0];
    return outcomes[
      ask(
        'branch',
        'What the action does depends on C code. Which branch runs?',
        cached(this.labels, outcomes, () => outcomes.map(describeOutcome)),
      )
    ];
  }

  private asker(holder: { questions: Question[] | undefined }, rule: SoundRule | EofRule, offset: number): Ask {
    return (id, prompt, options, assumed = 0) => {
      const fitting = this.choices
        .get(rule)
        ?.filter((choice) => choice.question === id && options.includes(choice.option));
      const choice =
        fitting?.findLast((each) => each.offset === offset) ?? fitting?.findLast((each) => each.offset === undefined);
      const chosen = choice ? options.indexOf(choice.option) : assumed;
      (holder.questions ??= []).push({ id, prompt, options, chosen, answered: choice !== undefined });
      return chosen;
    };
  }

  /** An EOF action that only changes the condition is followed by that condition's. */
  private runEofRules(): EofRun[] {
    const { state } = this;
    const runs: EofRun[] = [];
    const seen = new Set<string>();
    while (!state.halt && addIfNew(seen, state.fingerprint)) {
      const { condition } = state;
      const rule = this.spec.eofRules.find(({ conditions }) => conditions.includes(condition));
      if (!rule) break;
      const holder: Pick<EofRun, 'questions'> = { questions: undefined };
      const ask = this.asker(holder, rule, state.cursor);
      const outcome = this.choose(this.outcomes.ofAction(rule.action, true), ask);
      state.run(outcome.effects, state.cursor, ask);
      runs.push({ rule, condition, outcome, ...holder });
      if (mayReturnZero(outcome)) break;
    }
    return runs;
  }
}
