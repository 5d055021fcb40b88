import assert from 'node:assert/strict';
import { Analysis } from '../../shared/src/analysis';
import { decodeBytes, encodeText } from '../../shared/src/base/bytes';
import { severityOf } from '../../shared/src/base/finding';
import { applyEdits } from '../../shared/src/base/span';
import { tokenize } from '../../shared/src/simulate/tokenize';

export function simulate(spec, input, options) {
  const analysis = new Analysis(spec);
  assert.deepEqual(
    analysis.errorsInRules.map(({ message }) => message),
    [],
    spec,
  );
  const bytes = encodeText(input);
  const run = tokenize(analysis.spec, analysis.automaton, bytes, options?.(analysis.spec));
  const pairs = run.tokens.map(({ rule, offset, length, rewritten }) => [
    rule?.number ?? null,
    decodeBytes((rewritten?.bytes ?? bytes.subarray(offset)).subarray(0, length)),
  ]);
  return { ...run, tokens: run.tokens.map((token) => token), pairs, analysis, bytes };
}

/** `[rule, text]` for each action that runs. */
export function tokensOf(spec, input) {
  return simulate(spec, input).pairs;
}

/** The errors and warnings. */
export function faultsOf(analysis) {
  return analysis.findings.filter((finding) => ['error', 'warning'].includes(severityOf(finding)));
}

export function fixesOf(spec, code) {
  return new Analysis(spec).findings.find((finding) => finding.code === code).fixes?.() ?? [];
}

/** The spec after the first fix for this code whose title matches. */
export function fixed(spec, code, title = /./) {
  const fix = fixesOf(spec, code).find((each) => title.test(each.title));
  return fix && applyEdits(spec, fix.edits);
}
