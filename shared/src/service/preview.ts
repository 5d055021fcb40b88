import type { Analysis } from '../analysis';
import { encodeText, quoteBytes } from '../base/bytes';
import { bareSpan, type Span } from '../base/span';
import { abbreviate } from '../base/wording';
import type { Question } from '../evaluate/path';
import type { Outcome } from '../model/effects';
import { patternText, ruleLine, type EofRule, type SoundRule } from '../model/spec';
import { ruleKeys, type Choice } from '../simulate/choices';
import { coveringText } from '../simulate/cover';
import {
  describeAction,
  describeEnding,
  isSkipping,
  lengthInInput,
  outputText,
  textOffsets,
} from '../simulate/describe';
import { describeLocation, explainToken, type Explanation } from '../simulate/explain';
import type { EofRun, Run, RunOptions, Token } from '../simulate/run';
import { tokenize } from '../simulate/tokenize';

export interface SampleQuery {
  /** Bytes that are not UTF-8 are held as `decodeBytes` describes. */
  sample: string;
  condition?: string;
  choices?: Choice[];
}

export interface PreviewToken {
  /** UTF-16 offsets into the sample, widened to whole characters. */
  start: number;
  end: number;
  /** An index into the preview's `rules`, or -1 if no rule matches. */
  rule: number;
  /** Indices into its `conditions` and `actions`. */
  condition: number;
  action: number;
  fate?: 'skipped' | 'rejected';
  /** Present if the token has questions: `chosen` if the user has answered all of them. */
  answers?: 'assumed' | 'chosen';
}

export interface PreviewedRule {
  /** 0 for an `<<EOF>>` rule. */
  number: number;
  pattern: string;
  line: number;
  span: Span;
  /** From its conditions to the end of its action. */
  extent: Span;
  hits: number;
}

export interface SamplePreview {
  tokens: PreviewToken[];
  rules: PreviewedRule[];
  conditions: string[];
  /** What actions do, in a few words each. */
  actions: string[];
  /** The text of tokens that hold only part of a character or that an action has pushed back, by their index. */
  partialTexts: Record<number, string>;
  notes: string[];
  /** What the program prints. `‹?›` stands for an unknown part. */
  output: string;
  /** The index of the first token with an unanswered assumption. Every later token depends on it. */
  firstAssumed?: number;
}

export interface TokenExplanation extends Omit<Explanation, 'lookedAt' | 'backedUp' | 'trailingContext'> {
  /** With `rule`, `ruleKey` and `offset`, these make a `Choice`. */
  questions: readonly Question[];
  rule: number;
  /** Missing for the default rule, which asks nothing. */
  ruleKey?: string;
  offset: number;
  /** The UTF-16 offset up to which the scanner looked. */
  lookedTo: number;
}

/** A sample that has been scanned. It is kept, so that its tokens can be explained. */
export interface ScannedSample {
  sample: string;
  input: Uint8Array;
  run: Run;
}

const MAX_OUTPUT = 100_000;
const MAX_SHOWN_BYTES = 80;

function runOptions({ spec, budget }: Analysis, { condition, choices }: SampleQuery): RunOptions {
  return { condition: spec.conditions.find(condition ?? ''), choices, checkpoint: () => budget.checkpoint() };
}

export function scanSample(analysis: Analysis, query: SampleQuery): ScannedSample {
  const input = encodeText(query.sample);
  return {
    sample: query.sample,
    input,
    run: tokenize(analysis.spec, analysis.automaton, input, {
      ...runOptions(analysis, query),
      outputLimit: MAX_OUTPUT,
    }),
  };
}

export function previewOf({ spec, automaton }: Analysis, { sample, input, run }: ScannedSample): SamplePreview {
  const rules = [...spec.soundRules, ...spec.eofRules];
  const ruleIndex = new Map<SoundRule | EofRule | undefined, number>(rules.map((rule, index) => [rule, index]));
  const hits = rules.map(() => 0);
  const actions: string[] = [];
  const actionIndex = new Map<Outcome | undefined, number>();
  const partialTexts: SamplePreview['partialTexts'] = {};
  const offsets = textOffsets(sample, input);
  const shownBytes = (bytes: Uint8Array): string =>
    quoteBytes(bytes.subarray(0, MAX_SHOWN_BYTES), spec.usesUnicode).slice(1, -1);
  const previewed = (
    { rule, condition, outcome, questions }: Token | EofRun,
    from: number,
    to: number,
    fate?: PreviewToken['fate'],
  ): PreviewToken => {
    const index = ruleIndex.get(rule) ?? -1;
    if (index >= 0) hits[index]++;
    if (!actionIndex.has(outcome)) actionIndex.set(outcome, actions.push(describeAction(outcome)) - 1);
    return {
      start: offsets.floor(from),
      end: offsets.ceiling(to),
      rule: index,
      condition: condition.index,
      action: actionIndex.get(outcome) as number,
      fate,
      answers: questions && (questions.every(({ answered }) => answered) ? 'chosen' : 'assumed'),
    };
  };
  const skipping = isSkipping(spec);
  const tokens = run.tokens.map((token, index) => {
    const { offset, keptLength, rejected, rewritten } = token;
    const end = offset + lengthInInput(token, keptLength);
    if (rewritten) partialTexts[index] = shownBytes(rewritten.bytes.subarray(0, keptLength));
    else if (!offsets.isBoundary(offset) || !offsets.isBoundary(end))
      partialTexts[index] = shownBytes(input.subarray(offset, end));
    return previewed(token, offset, end, rejected ? 'rejected' : skipping(token) ? 'skipped' : undefined);
  });
  for (const eofRun of run.eofRuns) tokens.push(previewed(eofRun, input.length, input.length));
  const firstAssumed = tokens.findIndex(({ answers }) => answers === 'assumed');
  return {
    tokens,
    output: outputText(run),
    firstAssumed: firstAssumed < 0 ? undefined : firstAssumed,
    actions,
    partialTexts,
    conditions: spec.conditions.all.map(({ name }) => name),
    notes: [
      ...(run.ending.reason !== 'end' || run.ending.condition.index !== 0 ? [describeEnding(run)] : []),
      ...(automaton.overflow ? ['The DFA is too large, so the NFA is simulated.'] : []),
      ...run.notes,
    ],
    rules: rules.map((rule, index) => ({
      number: spec.soundRules.at(index)?.number ?? 0,
      pattern: abbreviate(patternText(spec, rule)),
      line: ruleLine(spec, rule),
      span: bareSpan(rule.node.source),
      extent: bareSpan(rule.node),
      hits: hits[index],
    })),
  };
}

export function explanationOf(
  { spec, automaton }: Analysis,
  { sample, input, run }: ScannedSample,
  index: number,
): TokenExplanation | undefined {
  if (index < 0) return undefined;
  const token = run.tokens.at(index);
  if (token) {
    const { candidates, sentences, lookedAt } = explainToken(spec, automaton, input, token);
    const lookedTo = textOffsets(sample, input).ceiling(
      token.offset + lengthInInput(token, token.matchOffset - token.offset + lookedAt),
    );
    return {
      candidates,
      sentences,
      lookedTo,
      questions: token.questions ?? [],
      rule: token.rule?.number ?? 0,
      ruleKey: token.rule && ruleKeys(spec).get(token.rule),
      offset: token.matchOffset,
    };
  }
  const eofRun = run.eofRuns.at(index - run.tokens.length);
  if (!eofRun) return undefined;
  const sentences = [
    `The input ends in ${eofRun.condition.name}, so the <<EOF>> rule on line ${ruleLine(spec, eofRun.rule)} runs.`,
    ...(eofRun.location ? [`Its action finds ${describeLocation(eofRun.location)} in yylocation.`] : []),
  ];
  return {
    candidates: [],
    sentences,
    lookedTo: sample.length,
    questions: eofRun.questions ?? [],
    rule: 0,
    ruleKey: ruleKeys(spec).get(eofRun.rule),
    offset: input.length,
  };
}

export function textForMissedRules(analysis: Analysis, query: SampleQuery): string {
  return analysis.errorsInRules.length > 0
    ? ''
    : coveringText(analysis, encodeText(query.sample), runOptions(analysis, query));
}
