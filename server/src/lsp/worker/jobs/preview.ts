import { encodeText, quoteBytes } from '../../../../../shared/src/base/bytes';
import { cached } from '../../../../../shared/src/base/collections';
import { abbreviate } from '../../../../../shared/src/base/wording';
import type { Outcome } from '../../../../../shared/src/model/outcomes';
import { patternText, ruleLine, type EofRule, type SoundRule } from '../../../../../shared/src/model/spec';
import { keyChoices, ruleKeys } from '../../../../../shared/src/simulate/choices';
import { coveringText } from '../../../../../shared/src/simulate/cover';
import { describeAction, describeEnding, isSkipping, textOffsets } from '../../../../../shared/src/simulate/describe';
import { explainToken as explain } from '../../../../../shared/src/simulate/explain';
import { tokenize, type Run, type RunOptions, type Token } from '../../../../../shared/src/simulate/tokenize';
import {
  type ParamsOf,
  type Preview,
  type PreviewParams,
  type PreviewResult,
  type TokenExplanation,
} from '../../../protocol';
import { TOKEN_FLAGS, TokenPacker } from '../../../token-columns';
import { restoreSample, withSameOffsets } from '../bytes';
import type { Analysed, JobContext } from '../job';

/** A run, and the last text without errors, which made it. */
interface Shown extends Analysed {
  id: number;
  sample: string;
  input: Uint8Array;
  run: Run;
}

const shown = new Map<string, Shown>();
let lastId = 0;

export function forgetPreview(uri: string): void {
  shown.delete(uri);
}

function runOptions({ analysis }: Analysed, { condition, choices }: PreviewParams): RunOptions {
  return {
    condition: analysis.spec.conditions.find(condition ?? ''),
    choices,
    checkpoint: () => {
      analysis.budget.checkpoint();
    },
  };
}

function sampleOf({ restoration }: Analysed, params: PreviewParams): string {
  return withSameOffsets(params.sample, restoreSample(params, restoration));
}

export function preview(context: JobContext, params: PreviewParams): PreviewResult {
  const fault = context.analysis.errorsInRules.at(0);
  const error = fault && { message: fault.message, range: context.snapshot.rangeOf(fault.span) };
  const good = fault ? shown.get(params.uri) : context;
  if (!good) return { error };
  const { analysis, snapshot, restoration } = good;
  const sample = sampleOf(good, params);
  const input = encodeText(sample);
  const run = tokenize(analysis.spec, analysis.automaton, input, runOptions(good, params));
  const result = { analysis, snapshot, restoration, id: ++lastId, sample, input, run };
  shown.set(params.uri, result);
  const keyedChoices = fault ? undefined : keyChoices(analysis.spec, params.choices ?? []);
  return { error, preview: present(result), keyedChoices };
}

function present({ analysis: { spec, automaton }, snapshot, id, sample, input, run }: Shown): Preview {
  const rules = [...spec.soundRules, ...spec.eofRules];
  const ruleIndex = new Map<SoundRule | EofRule | undefined, number>(rules.map((rule, index) => [rule, index]));
  const hits = rules.map(() => 0);
  const actions: string[] = [];
  const actionIndex = new Map<Outcome | undefined, number>();
  const tokens = new TokenPacker();
  const partialTexts: Preview['partialTexts'] = {};
  const offsets = textOffsets(sample, input);
  const add = (
    {
      rule,
      condition,
      outcome,
      questions,
    }: Pick<Token, 'condition' | 'outcome' | 'questions'> & { rule?: SoundRule | EofRule },
    from: number,
    to: number,
    flags: number,
  ): void => {
    const index = ruleIndex.get(rule) ?? -1;
    if (index >= 0) hits[index]++;
    if (!offsets.isBoundary(from) || !offsets.isBoundary(to))
      partialTexts[tokens.count] = quoteBytes(input.subarray(from, Math.min(to, from + 80))).slice(1, -1);
    const answers = !questions
      ? 0
      : questions.every(({ answered }) => answered)
        ? TOKEN_FLAGS.chosen
        : TOKEN_FLAGS.assumed;
    const action = cached(actionIndex, outcome, () => actions.push(describeAction(outcome)) - 1);
    tokens.add({
      start: offsets.floor(from),
      end: offsets.ceiling(to),
      rule: index,
      condition: condition.index,
      action,
      flags: flags | answers,
    });
  };
  const skipping = isSkipping(spec);
  for (const token of run.tokens)
    add(
      token,
      token.offset,
      token.offset + token.keptLength,
      token.rejected ? TOKEN_FLAGS.rejected : skipping(token) ? TOKEN_FLAGS.skipped : 0,
    );
  for (const eofRun of run.eofRuns) add(eofRun, input.length, input.length, 0);
  return {
    id,
    tokens: tokens.toString(),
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
      range: snapshot.rangeOf(rule.node.source),
      extent: snapshot.rangeOf(rule.node),
      hits: hits[index],
    })),
  };
}

export function explainToken(_: JobContext, params: ParamsOf<'lexwright/explainToken'>): TokenExplanation | null {
  const result = shown.get(params.uri);
  if (!result || result.id !== params.preview || params.token < 0) return null;
  const {
    analysis: { spec, automaton },
    sample,
    input,
    run,
  } = result;
  const token = run.tokens.at(params.token);
  if (token) {
    const { candidates, sentences, lookedAt } = explain(spec, automaton, input, token);
    const lookedTo = textOffsets(sample, input).ceiling(token.matchOffset + lookedAt);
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
  const eofRun = run.eofRuns.at(params.token - run.tokens.length);
  if (!eofRun) return null;
  const sentences = [
    `The input ends in ${eofRun.condition.name}, so the <<EOF>> rule on line ${ruleLine(spec, eofRun.rule)} runs.`,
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

export function coverRules(context: JobContext, params: PreviewParams): { text: string } {
  const usable = context.analysis.errorsInRules.length === 0;
  return {
    text: usable
      ? coveringText(context.analysis, encodeText(sampleOf(context, params)), runOptions(context, params))
      : '',
  };
}
