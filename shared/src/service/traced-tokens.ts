// The tokens of a -d trace, in the form that `scan` gives those of the simulation.
import type { Analysis } from '../analysis';
import { decodeBytes } from '../base/bytes';
import { abbreviate } from '../base/wording';
import { patternText, ruleLine } from '../model/spec';
import { actionFacts } from '../observe/action-facts';
import { explainObserved } from '../observe/explain';
import { patternRule } from '../observe/observed';
import { readTrace } from '../observe/trace';
import type { ScanEnd, ScannedToken } from './scan';

export interface TracedToken extends ScannedToken {
  /** Present if the trace leaves more than one open. `condition` is then the first. */
  possibleConditions?: string[];
  /** What is uncertain about it, in sentences. */
  doubts?: string[];
}

export interface TracedTokens extends ScanEnd {
  /** What the offsets refer to: the input if the trace is of that, and else the trace's texts in a row. */
  input: string;
  tokens: TracedToken[];
  warnings: string[];
}

export function tracedTokens(
  analysis: Analysis,
  trace: Uint8Array,
  { input, explains }: { input?: Uint8Array; explains?: boolean },
): TracedTokens | { problem: string } {
  const run = readTrace(analysis, trace, input);
  if ('problem' in run) return run;
  const { spec } = analysis;
  const factsOf = actionFacts(spec);
  const { notes, warnings } = run;
  const result: TracedTokens = { input: decodeBytes(run.input), tokens: [], eofRules: [], notes, warnings };
  run.tokens.forEach((token, index) => {
    const names = token.conditions.map(({ name }) => name);
    const returns = [...new Set(factsOf(token.rule?.action).returns.map(({ expression }) => expression))];
    const rule = patternRule(token);
    if (token.rule && !rule) {
      result.eofRules.push({ line: ruleLine(spec, token.rule), condition: names[0], returns });
      return;
    }
    result.tokens.push({
      rule: rule && { number: rule.number, line: ruleLine(spec, rule), pattern: abbreviate(patternText(spec, rule)) },
      offset: token.offset,
      length: token.text.length,
      text: token.isInInput ? undefined : decodeBytes(token.text),
      condition: names[0],
      possibleConditions: names.length > 1 ? names : undefined,
      doubts: token.doubts.length > 0 ? token.doubts : undefined,
      rejected: token.rejected,
      returns,
      explanation: explains ? explainObserved(analysis, run, index) : undefined,
    });
  });
  return result;
}
