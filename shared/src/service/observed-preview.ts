// A real run in the form of a preview, so that one panel shows both.
import type { Analysis } from '../analysis';
import { decodeBytes, encodeText, quoteBytes } from '../base/bytes';
import { cached } from '../base/collections';
import { listOf } from '../base/wording';
import { actionFacts, type ActionFacts } from '../observe/action-facts';
import { explainObserved } from '../observe/explain';
import { patternRule, type ObservedRun, type ObservedToken } from '../observe/observed';
import { readRecording } from '../observe/recording';
import { readTrace } from '../observe/trace';
import { textOffsets } from '../simulate/describe';
import { compareRuns, type Comparison } from './comparison';
import type { PreviewToken, SamplePreview, SampleQuery, TokenExplanation } from './preview';

export interface Observation {
  kind: ObservedRun['kind'];
  /** The text that the tokens lie in, if that is not the sample. */
  text?: string;
  /** Missing for a trace without its input. */
  comparison?: Comparison;
  warnings: string[];
}

export interface ObservedPreview {
  /** Its `conditions` go on with a phrase for each set that a trace leaves open, such as "A or B". */
  preview: SamplePreview;
  observation: Observation;
}

export function readRun(
  analysis: Analysis,
  kind: ObservedRun['kind'],
  log: Uint8Array,
  sample: string,
): ObservedRun | { problem: string } {
  const input = encodeText(sample);
  return kind === 'recording'
    ? readRecording(analysis.spec, log, input)
    : readTrace(analysis, log, sample === '' ? undefined : input);
}

export function observedPreview(
  analysis: Analysis,
  run: ObservedRun,
  query: SampleQuery,
  simulate: (query: SampleQuery) => SamplePreview,
): ObservedPreview {
  const text = run.readsGivenInput ? query.sample : decodeBytes(run.input);
  const isComparable = run.readsGivenInput || run.kind === 'recording';
  const simulated = simulate({
    sample: isComparable ? text : '',
    condition: run.kind === 'recording' ? query.condition : undefined,
    choices: run.readsGivenInput ? query.choices : undefined,
  });
  const preview = previewOfRun(analysis, run, text, simulated);
  return {
    preview,
    observation: {
      kind: run.kind,
      text: run.readsGivenInput ? undefined : text,
      comparison: isComparable ? compareRuns(run, text, preview, simulated) : undefined,
      warnings: run.warnings,
    },
  };
}

function previewOfRun({ spec }: Analysis, run: ObservedRun, text: string, simulated: SamplePreview): SamplePreview {
  const factsOf = actionFacts(spec);
  const offsets = textOffsets(text, run.input);
  const rules = simulated.rules.map((rule) => ({ ...rule, hits: 0 }));
  const ruleAt = new Map(rules.map(({ span }, index) => [span.start, index]));
  const conditions = new Map(simulated.conditions.map((name, index) => [name, index]));
  const actions = new Map<string, number>();
  const partialTexts: SamplePreview['partialTexts'] = {};
  const tokens = run.tokens.map((token, index): PreviewToken => {
    const rule = ruleAt.get(token.rule?.node.source.start ?? -1) ?? -1;
    if (rule >= 0) rules[rule].hits++;
    const from = Math.min(token.offset, run.input.length);
    const to = token.isInInput ? Math.min(from + token.keptLength, run.input.length) : from;
    if (!token.isInInput || !offsets.isBoundary(from) || !offsets.isBoundary(to))
      partialTexts[index] = quoteBytes(token.text.subarray(0, Math.min(token.keptLength, 80)), spec.usesUnicode).slice(
        1,
        -1,
      );
    const facts = factsOf(token.rule?.action);
    const action = describeObserved(run, index, facts);
    const isSkipped = patternRule(token) !== undefined && facts.isIdle && !token.returned;
    return {
      start: offsets.floor(from),
      end: offsets.ceiling(to),
      rule,
      condition: cached(conditions, conditionPhrase(token), () => conditions.size),
      action: cached(actions, action, () => actions.size),
      fate: token.rejected ? 'rejected' : isSkipped ? 'skipped' : undefined,
    };
  });
  return {
    tokens,
    rules,
    conditions: [...conditions.keys()],
    actions: [...actions.keys()],
    partialTexts,
    notes: run.notes,
    output: '',
  };
}

function conditionPhrase({ conditions }: ObservedToken): string {
  return listOf(
    conditions.map(({ name }) => name),
    'or',
    3,
  );
}

/** In the words of the simulation, with what is returned at the end. */
function describeObserved({ kind, tokens }: ObservedRun, index: number, facts: ActionFacts): string {
  const token = tokens[index];
  const next = tokens.at(index + 1);
  const times = (call: string, count: number): string | false => count > 0 && (count > 1 ? `${call} × ${count}` : call);
  const isMoved = next?.conditions.length === 1 && !token.conditions.includes(next.conditions[0]);
  return [
    token.keptLength !== token.text.length &&
      (kind === 'trace' ? `keeps ${token.keptLength}` : `yyless(${token.keptLength})`),
    times('input()', token.bytesTaken),
    times('unput()', token.bytesPutBack),
    token.rejected ? 'REJECT' : next !== undefined && next.carried > 0 && 'yymore()',
    isMoved && `then in ${conditionPhrase(next)}`,
    kind === 'recording' ? seenReturn(token) : !token.rejected && writtenReturn(facts),
  ]
    .filter((part) => part !== false)
    .join('; ');
}

function seenReturn({ returned }: ObservedToken): string | false {
  if (!returned) return false;
  const { expression = '', value = '' } = returned;
  const isNamed = expression !== '' && value !== '' && expression !== String(value);
  return `return ${isNamed ? `${expression} (${value})` : expression || value}`.trimEnd();
}

function writtenReturn({ returns, branches }: ActionFacts): string | false {
  const expressions = [...new Set(returns.map(({ expression }) => expression))];
  return returns.length > 0 && `${branches ? 'may return' : 'return'} ${expressions.join(' or ')}`.trimEnd();
}

export function observedExplanation(analysis: Analysis, run: ObservedRun, index: number): TokenExplanation | undefined {
  if (index < 0 || index >= run.tokens.length) return undefined;
  const token = run.tokens[index];
  const { candidates, sentences, lookedAt } = explainObserved(analysis, run, index);
  const offset = token.offset + token.carried;
  const lookedTo = Math.min(token.isInInput ? offset + lookedAt : token.offset, run.input.length);
  return {
    candidates,
    sentences,
    lookedTo: textOffsets(decodeBytes(run.input), run.input).ceiling(lookedTo),
    questions: [],
    rule: patternRule(token)?.number ?? 0,
    offset,
  };
}
