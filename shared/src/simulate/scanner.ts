// yylex(): the automaton finds each token, and the evaluator runs its action.
import { startIndex } from '../automata/scanner';
import { cached } from '../base/collections';
import { MAX_STEPS, runAction, type ActionEnd } from '../evaluate/actions';
import { BranchingExecution } from '../evaluate/branching';
import { Halted, type Host } from '../evaluate/execution';
import { inheritState } from '../evaluate/inheritance';
import { HEADROOM } from '../evaluate/input-buffer';
import { Locator } from '../evaluate/locations';
import type { MemorySnapshot } from '../evaluate/memory';
import { eitherText, type Question } from '../evaluate/path';
import type { SpecProgram } from '../evaluate/program';
import { countLines, takeText } from '../evaluate/scanner-calls';
import type { Step } from '../evaluate/statements';
import { numberOf, Pointer, truthOf, type Value } from '../evaluate/values';
import { scanningEffects, type Outcome } from '../model/effects';
import type { EofRule, SoundRule, Spec } from '../model/spec';
import { Answers } from './choices';
import { describeAction } from './describe';
import type { MatchFinder } from './match-finder';
import { headSplitter } from './matcher';
import { noteRewritten } from './rewritten-text';
import { Repetitions } from './repetitions';
import type { Ending, EndReason, EofRun, RunOptions, Token } from './run';
import { TokenLog } from './token-log';

const NEWLINE = 10;
const TOKENS_BETWEEN_CHECKPOINTS = 64;
/** Marks the questions of code that runs when yylex() is called. They are shown with the next token. */
const ON_ENTRY = 'entry ';

/** What the tokens of one rule share. */
interface RuleState {
  rule: SoundRule | undefined;
  step: Step;
  outcome?: Outcome;
  /** How an action ends that always does the same, and so need not run again. */
  fixed?: { end: ActionEnd; result: Value };
  split?: (match: Uint8Array) => number;
}

export class SimulatedScanner implements Host {
  readonly run: BranchingExecution;
  readonly tokens = new TokenLog();
  readonly eofRuns: EofRun[] = [];
  output = '';
  tokenCount = 0;
  hasStarted = false;
  private readonly spec: Spec;
  private readonly answers: Answers;
  private readonly repetitions: Repetitions;
  /** By the number of the pattern. The default rule comes last. */
  private readonly rules: (RuleState | undefined)[];
  private readonly outcomes = new Map<string, Outcome>();
  private readonly isArray: boolean;
  private readonly countsLines: boolean;
  /** Set once nothing more can be scanned. */
  private endReason: EndReason | undefined;
  /** Set while the last call has returned 0 with input left. */
  private pauseReason: EndReason | undefined;
  private beforeUnsureReturn: MemorySnapshot | undefined;
  private conditionAtEnd: number | undefined;
  private entryQuestions: readonly Question[] = [];
  /** Whose questions are being asked. Without a rule, those of the code that runs on entry. */
  private askingRule: SoundRule | EofRule | undefined;
  private askingOffset = 0;

  /** `hasCaller` says that the spec's own code calls yylex(), and may change variables in between. */
  constructor(
    private readonly program: SpecProgram,
    private readonly match: MatchFinder,
    input: Uint8Array,
    private readonly options: RunOptions,
    private readonly hasCaller: boolean,
  ) {
    this.spec = program.spec;
    this.run = new BranchingExecution(this, input);
    this.run.wantsOutput = (options.outputLimit ?? 0) > 0;
    if (options.after) inheritState(this.run, options.after.state);
    this.rules = Array.from({ length: this.spec.soundRules.length + 1 });
    this.answers = new Answers(this.spec, options.choices ?? []);
    this.repetitions = new Repetitions(this.run);
    this.isArray = this.spec.options.isOn('array');
    this.countsLines = this.spec.options.isOn('yylineno');
    if (this.spec.options.isOn('locations'))
      this.run.locator = new Locator(this.run, this.spec.tree.unicode, () => this.tellParser());
  }

  private tellParser(): void {
    const { run, spec, program } = this;
    const isInYylex = !run.isInAction || run.callDepth === 0;
    if (isInYylex && spec.options.isOn('bison-locations')) program.tellParser.run(run);
  }

  checkpoint(): void {
    this.options.checkpoint?.();
  }

  answer(id: string, options: readonly string[]): number | undefined {
    return this.answers.find(this.askingRule, this.askingOffset, this.askingRule ? id : ON_ENTRY + id, options);
  }

  canScan(): boolean {
    return !this.endReason && !this.pauseReason;
  }

  ending(): Ending {
    const condition = this.spec.conditions.all[this.conditionAtEnd ?? this.run.path.condition];
    return { reason: this.endReason ?? this.pauseReason ?? 'end', condition, state: this.run };
  }

  scan(): Value {
    if (this.endReason) return 0;
    const { run } = this;
    this.pauseReason = undefined;
    if (this.beforeUnsureReturn) this.doubtCaller(this.beforeUnsureReturn);
    let end = this.enter();
    while (end === 'continues') end = run.path.cursor < run.buffer.bytes.length ? this.scanToken() : this.scanEnd();
    if (end !== 'returns' && end !== 'zero') this.halt(end as EndReason);
    if (end === 'zero' && this.canScan())
      this.pauseReason = run.path.effects.some(({ kind }) => kind === 'stop') ? 'terminated' : 'zero';
    // The caller may be in another file.
    if (!this.hasCaller) run.memory.forgetShared();
    else if (end === 'returns' && run.path.continues) this.beforeUnsureReturn = run.memory.snapshot();
    run.allowSteps(MAX_STEPS);
    return end === 'zero' ? 0 : run.path.result;
  }

  /** What the caller has done with a token that may not have been returned, it may not have done. */
  private doubtCaller(before: MemorySnapshot): void {
    const { memory, path } = this.run;
    memory.merge(before);
    path.printed = eitherText('', path.printed);
    this.beforeUnsureReturn = undefined;
  }

  collectOutput(): void {
    const { run } = this;
    if (run.path.printed === '') return;
    this.output += run.path.printed;
    run.path.printed = '';
    if (this.output.length <= (this.options.outputLimit ?? 0)) return;
    this.output = this.output.slice(0, this.options.outputLimit);
    run.wantsOutput = false;
    run.notes.add('The output is cut short.');
  }

  /** Ends the whole program. */
  private halt(reason: EndReason): never {
    this.endReason ??= reason;
    throw new Halted('exit');
  }

  private perform(step: Step, rule: SoundRule | EofRule | undefined, offset: number): ActionEnd {
    this.run.isAtEof = rule?.node.isEof === true;
    this.askingRule = rule;
    this.askingOffset = offset;
    const end = runAction(this.run, this.program, step);
    this.collectOutput();
    return end;
  }

  /** Runs code that belongs to no rule. */
  private performOnEntry(step: Step): ActionEnd {
    const end = this.perform(step, undefined, Math.max(0, this.run.path.cursor - HEADROOM));
    const { questions, continues } = this.run.path;
    if (questions.length > 0)
      this.entryQuestions = [...this.entryQuestions, ...questions.map((each) => ({ ...each, id: ON_ENTRY + each.id }))];
    return end === 'returns' && continues ? 'continues' : end;
  }

  private enter(): ActionEnd {
    const { program, options } = this;
    const isFirst = !this.hasStarted;
    this.hasStarted = true;
    if (isFirst && options.after) return 'continues';
    const end = isFirst ? this.performOnEntry(program.userInit) : 'continues';
    if (isFirst && options.condition) this.run.path.condition = options.condition.index;
    if (end !== 'continues' || program.prologue.isEmpty) return end;
    const prologueEnd = this.performOnEntry(program.prologue);
    if (prologueEnd === 'returns' && this.repetitions.isStuck(true)) this.halt('endless');
    return prologueEnd;
  }

  private takeQuestions(own: readonly Question[]): readonly Question[] | undefined {
    if (this.entryQuestions.length === 0) return own.length > 0 ? own : undefined;
    const questions = [...this.entryQuestions, ...own];
    this.entryQuestions = [];
    return questions;
  }

  private scanToken(): ActionEnd {
    if (this.tokenCount % TOKENS_BETWEEN_CHECKPOINTS === 0) this.checkpoint();
    const { run, match } = this;
    const { cursor, condition, atLineStart, wantsMore } = run.path;
    const start = wantsMore ? this.carriedStart() : cursor;
    run.path.wantsMore = false;
    if (wantsMore) run.locator?.carryFrom(start);
    const { marks } = run.path;
    match.findBest(run.buffer.bytes, cursor, startIndex(this.spec.conditions.all[condition], atLineStart));
    let end: ActionEnd;
    do {
      run.path.marks = marks;
      end = this.takeMatch(start, cursor, atLineStart);
    } while (end === 'rejects' && match.findNext());
    if (end === 'rejects') return 'fatal';
    const goesOn = end === 'continues' || end === 'returns' || end === 'zero';
    if (goesOn && this.repetitions.isStuck(end !== 'continues' && this.changesBetweenCalls())) this.halt('loop');
    return end;
  }

  /** `start` is that of yytext, and `cursor` that of the match. */
  private takeMatch(start: number, cursor: number, atLineStart: boolean): ActionEnd {
    const { run, match } = this;
    const state = (this.rules[match.pattern] ??= this.newRuleState(this.spec.soundRules.at(match.pattern)));
    const length =
      cursor - start + (state.split?.(run.buffer.bytes.subarray(cursor, cursor + match.length)) ?? match.length);
    const token: Token = {
      rule: state.rule,
      condition: this.spec.conditions.all[run.path.condition],
      offset: start - HEADROOM,
      length,
      keptLength: length,
      matchOffset: cursor - HEADROOM,
      matchLength: match.length,
      atLineStart,
      outcome: undefined,
      rejected: false,
      questions: undefined,
      rewritten: undefined,
      location: undefined,
    };
    if (start < run.buffer.changedUpTo) noteRewritten(run, token, cursor + match.scanned + 1);
    this.consume(state, start, cursor, start + length);
    token.location = run.locator?.locateMatch(cursor);
    const end = this.act(token, state, start);
    this.tokenCount++;
    if (this.options.onToken) this.options.onToken(token);
    else this.tokens.push(token);
    return end;
  }

  private changesBetweenCalls(): boolean {
    return this.hasCaller || !this.program.prologue.isEmpty;
  }

  private newRuleState(rule: SoundRule | undefined): RuleState {
    if (!rule && this.spec.options.isOff('default')) {
      this.run.notes.add(
        'Under nodefault, the real scanner stops at the first text that no rule matches. Here it goes on.',
      );
      this.run.wantsOutput = false;
    }
    const split = rule?.meaning.tail && headSplitter(rule.meaning);
    return { rule, step: this.program.stepOf(rule?.action, false), split, outcome: undefined, fixed: undefined };
  }

  /** An action may have moved yytext forward, to drop the start of the text that yymore() keeps. */
  private carriedStart(): number {
    const { path, yytext, buffer } = this.run;
    const text = yytext.get(0);
    const isMoved = text instanceof Pointer && text.block === buffer && text.index > path.textStart;
    return Math.min(isMoved ? text.index : path.textStart, path.cursor);
  }

  private consume({ rule, fixed }: RuleState, start: number, matchStart: number, end: number): void {
    const { run } = this;
    const { path } = run;
    path.textStart = start;
    path.cursor = end;
    if (end > matchStart) path.atLineStart = run.buffer.bytes[end - 1] === NEWLINE;
    if (this.countsLines && rule?.meaning.head.matchesNewline) countLines(run, matchStart, end, 1);
    run.ruleNumber = rule?.number ?? this.spec.rules.length + 1;
    run.memory.commit();
    // No code runs before the next match, so none can read yytext.
    if (fixed?.end !== 'continues') takeText(run, this.isArray, true);
  }

  private act(token: Token, state: RuleState, start: number): ActionEnd {
    const { run } = this;
    if (state.fixed) {
      run.path.result = state.fixed.result;
      run.path.continues = state.fixed.end === 'continues';
      token.outcome = state.outcome;
      if (this.entryQuestions.length > 0) token.questions = this.takeQuestions([]);
      return state.fixed.end;
    }
    const end = this.perform(state.step, token.rule, token.matchOffset);
    const { effects, questions, result, returns, textStart } = run.path;
    state.outcome = this.outcomeLike(state.outcome);
    const isFixed = state.step.isFixed === true || (state.step.onlyPrints === true && !run.wantsOutput);
    if (isFixed && end !== 'zero') state.fixed = { end, result };
    if (token.rule || returns.length > 0 || scanningEffects(effects).length > 0) token.outcome = state.outcome;
    else if (state.fixed) state.outcome = undefined;
    token.questions = this.takeQuestions(questions);
    token.rejected = end === 'rejects';
    if (effects.some(({ kind }) => kind === 'less'))
      token.keptLength = Math.max(0, textStart - start + (numberOf(run.yyleng.get(0)) ?? 0));
    return end;
  }

  /** Tokens that do the same share one outcome. */
  private outcomeLike(last: Outcome | undefined): Outcome {
    const { effects, returns, continues } = this.run.path;
    if (last?.effects === effects && last.returns === returns && last.continues === continues) return last;
    const outcome = { effects, returns, continues };
    return cached(this.outcomes, describeAction(outcome), () => outcome);
  }

  private scanEnd(): ActionEnd {
    const { run, program } = this;
    this.conditionAtEnd ??= run.path.condition;
    if (this.options.isUnfinished) this.halt('end');
    run.path.textStart = run.path.cursor;
    run.path.wantsMore = false;
    takeText(run, this.isArray);
    const location = run.locator?.locateMatch(run.path.cursor);
    if (program.wrapUp) {
      const end = this.performOnEntry(program.wrapUp);
      if (end !== 'continues') return end;
      if (truthOf(run.path.result) !== true)
        run.notes.add('yywrap() may go on with more input. Here the sample is all there is.');
    }
    const condition = this.spec.conditions.all[run.path.condition];
    const rule = this.spec.eofRules.find(({ conditions }) => conditions.includes(condition));
    if (!rule) return this.finish('zero');
    const foreignCallCount = run.foreignCallCount;
    const end = this.perform(program.stepOf(rule.action, true), rule, run.input.length);
    const questions = this.takeQuestions(run.path.questions);
    this.eofRuns.push({ rule, condition, questions, location, outcome: this.outcomeLike(undefined) });
    // A value from another file may well be 0.
    if (end === 'zero' || (end === 'returns' && truthOf(run.path.result) === undefined)) return this.finish(end);
    if (end !== 'continues' && end !== 'returns') return end === 'rejects' ? 'fatal' : end;
    if (!this.repetitions.isStuck(false)) return end;
    this.dropRepeatedEofRuns();
    const isSure = !questions && run.foreignCallCount === foreignCallCount;
    if (end === 'continues' && isSure) this.halt('eof-loop');
    if (end === 'continues')
      run.notes.add(
        'The <<EOF>> action does not return here. It runs again and again, unless code in another file gives it more input or ends the program.',
      );
    else if (numberOf(run.path.result) !== undefined)
      run.notes.add('At the end of the input, yylex() returns the same value again and again, and never 0.');
    return this.finish(end === 'returns' ? end : 'zero');
  }

  private dropRepeatedEofRuns(): void {
    const runs = this.eofRuns;
    const firsts = runs.filter(
      (each, index) =>
        runs.findIndex(({ outcome, condition }) => outcome === each.outcome && condition === each.condition) === index,
    );
    const isFinite = runs.length < Repetitions.LIMIT;
    // The run that showed the state to be the same again adds nothing.
    if (!isFinite) runs.splice(0, runs.length, ...firsts);
    else if (firsts.at(-1) !== runs.at(-1)) runs.pop();
  }

  private finish(end: ActionEnd): ActionEnd {
    this.endReason = 'end';
    return end;
  }
}
