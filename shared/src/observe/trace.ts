// Reads the trace of a scanner built with -d, ours or flex's. It gives only a line and a text for each match,
// so the rule is confirmed by its pattern, and the condition and the place are worked out.
import type { Compiled } from '../automata/compiled';
import { encodeText } from '../base/bytes';
import { formatCount, listOf, plural } from '../base/wording';
import { describeRule, type Spec } from '../model/spec';
import { actionFacts } from './action-facts';
import { observedToken, type ObservedRun, type ObservedToken } from './observed';
import { RuleTest } from './rule-test';
import { narrowConditions, type Step } from './trace-conditions';
import { traceEntries, type MatchEntry, type TraceEntry } from './trace-entries';
import { judgeMisfits } from './trace-misfits';
import { Placer } from './trace-places';
import { RuleFinder, type Fit } from './trace-rules';

/** Actions can put text back, so a few tokens may be missing from the very input that was scanned. */
const MOST_UNPLACED = 0.25;

interface FittedStep extends Step {
  /** Missing at the end of the input. */
  fit?: Fit;
}

export function readTrace(
  compiled: Compiled,
  trace: Uint8Array,
  given?: Uint8Array,
): ObservedRun | { problem: string } {
  const { spec } = compiled;
  const entries = traceEntries(trace);
  if (entries.length === 0)
    return {
      problem:
        'It has no line such as --accepting rule at line 12 ("text"). Generate the scanner with -d, and save its standard error. ' +
        'A reentrant scanner also needs yyset_debug(1, scanner), and a class needs set_debug(1).',
    };
  const [test, factsOf] = [new RuleTest(compiled), actionFacts(spec)];
  const matches = entries.filter((entry) => entry.kind === 'match');
  const { fits, numbering } = new RuleFinder(compiled, test, factsOf, given?.includes(0) === true).fitAll(matches);
  const judged = judgeMisfits(spec, test, matches, (entry) => fits.has(entry), numbering.excess);
  if ('problem' in judged) return judged;
  const steps = stepsOf(spec, entries, fits);
  narrowConditions(spec, factsOf, steps);

  const placer = new Placer(spec, test, factsOf);
  let tokens = tokensOf(spec, steps);
  if (given) placer.placeIn(given, tokens);
  const unplaced = tokens.filter(({ isInInput }) => !isInInput);
  const readsGivenInput = given !== undefined && unplaced.length <= tokens.length * MOST_UNPLACED;
  if (readsGivenInput) for (const { doubts } of unplaced) doubts.push('The input does not have this text here.');
  else if (given) tokens = tokensOf(spec, steps);
  const input = readsGivenInput ? given : placer.rebuildInput(tokens);
  const unsure = tokens.filter(({ conditions }) => conditions.length > 1).length;
  const notes = [
    given !== undefined &&
      !readsGivenInput &&
      `The input given lacks ${formatCount(unplaced.length)} of the trace's texts, so it is not used.`,
    !readsGivenInput &&
      "Places refer to the trace's texts in a row. That lacks what input() took, and may repeat what an action gave back.",
    readsGivenInput && unplaced.length > 0 && `The input lacks the text of ${plural(unplaced.length, 'token')}.`,
    numbering.excess > 0 && `The trace's line numbers are ${numbering.excess} too high, as flex's often are.`,
    spec.conditions.all.length > 1 &&
      `Start conditions are inferred from the rules${unsure > 0 ? `, and ${plural(unsure, 'token')} could be in more than one` : ''}.`,
  ].filter((note) => note !== false);
  const isCutShort = steps.at(-1)?.isEnd !== true;
  return { kind: 'trace', input, readsGivenInput, isCutShort, tokens, notes, warnings: judged.warnings };
}

function stepsOf(spec: Spec, entries: readonly TraceEntry[], fits: ReadonlyMap<MatchEntry, Fit>): FittedStep[] {
  const steps: FittedStep[] = [];
  let followsGap = false;
  for (const entry of entries) {
    if (entry.kind === 'match') {
      const fit = fits.get(entry);
      if (fit) steps.push({ fit, options: fit.rules, isEnd: false, followsGap });
      followsGap = !fit;
      continue;
    }
    // An end belongs to the scanner that matched last.
    const condition = spec.conditions.all.at(entry.condition);
    if (followsGap || !condition) continue;
    const rule = spec.eofRules.find(({ conditions }) => conditions.includes(condition));
    steps.push({ options: [{ rule, conditions: [condition] }], isEnd: true, followsGap });
  }
  return steps;
}

function tokensOf(spec: Spec, steps: readonly FittedStep[]): ObservedToken[] {
  return steps.flatMap(({ fit, options: [{ rule, conditions }, ...others] }) => {
    if (!fit && !rule) return [];
    const token = observedToken({ rule, conditions, text: encodeText(fit?.text ?? '') });
    token.carried = fit?.carried ?? 0;
    const names = conditions.map(({ name }) => name);
    const rivals = others.flatMap((other) => (other.rule ? describeRule(spec, other.rule) : []));
    if (names.length > 1) token.doubts.push(`The trace does not tell the condition. It is ${listOf(names, 'or', 12)}.`);
    if (rivals.length > 0) token.doubts.push(`The trace's line number and text also fit ${listOf(rivals)}.`);
    if (fit?.isCutAtNul) token.doubts.push('The trace has this text only up to a NUL.');
    return token;
  });
}
