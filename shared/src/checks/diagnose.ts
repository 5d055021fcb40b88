// Runs every check, and keeps one finding for each mistake.
import { severityOf, type Finding } from '../base/finding';
import { lastAtMost } from '../base/span';
import { misplacedBorders, thirdSeparator } from './pattern-action-border';
import { callingConvention, dottedPointers } from './calling-convention';
import { conditionExits } from './condition-exits';
import type { Check, CheckContext } from './context';
import { flexDefects } from './flex-rejects';
import { indentedRules } from './indented-rule';
import { inputLoops } from './input-eof';
import { fullTableConflicts, missingOptions } from './missing-option';
import { missingYywrap } from './missing-yywrap';
import { misspelledNames, undeclaredBeginTargets } from './misspelled-name';
import { patternSpelling } from './pattern-spelling';
import { shadowedRules } from './shadowed-rule';
import { withoutSuppressed } from './suppression';
import { oversizedAutomaton } from './too-large';
import { dangerousTrailingContext, emptyMatchLoops } from './trailing-context';
import { typographicCharacters } from './typographic-character';
import { uncopiedYytext } from './uncopied-yytext';
import { ungroupedDefinitions } from './ungrouped-definition';
import { unknownTokens } from './unknown-token';
import { unmatchedInput } from './unmatched-input';
import { unreachableRules } from './unreachable-rule';
import { unreturnedTokens } from './unreturned-token';
import { unusedConditions, unusedDefinitions } from './unused';
import { wrongValueMembers } from './wrong-value-member';

const CHECKS: readonly Check[] = [
  oversizedAutomaton,
  unreachableRules,
  shadowedRules,
  patternSpelling,
  ungroupedDefinitions,
  typographicCharacters,
  dangerousTrailingContext,
  emptyMatchLoops,
  indentedRules,
  misplacedBorders,
  thirdSeparator,
  missingOptions,
  fullTableConflicts,
  misspelledNames,
  undeclaredBeginTargets,
  inputLoops,
  uncopiedYytext,
  flexDefects,
  unknownTokens,
  wrongValueMembers,
  callingConvention,
  dottedPointers,
];

/** These report what the spec lacks, and so would mislead while a part of it cannot be read. */
const CHECKS_OF_ABSENCE: readonly Check[] = [
  unusedDefinitions,
  unusedConditions,
  unmatchedInput,
  conditionExits,
  missingYywrap,
  unreturnedTokens,
];

export function diagnose(context: CheckContext): Finding[] {
  const { spec, budget } = context;
  const run = (checks: readonly Check[]): Finding[] =>
    checks.flatMap((check) => {
      budget.checkpoint();
      return check(context);
    });
  const findings = withoutEchoes([...spec.findings, ...run(CHECKS)]);
  const isWhole = !findings.some((finding) => finding.echoesIn !== undefined || severityOf(finding) === 'error');
  return withoutSuppressed(spec, isWhole ? [...findings, ...run(CHECKS_OF_ABSENCE)] : findings).sort(
    (a, b) => a.span.start - b.span.start,
  );
}

/** Drops the findings that only repeat another one, as its `echoesIn` says. */
function withoutEchoes(findings: readonly Finding[]): Finding[] {
  const causes = findings
    .flatMap((finding) => (finding.echoesIn ? [{ finding, ...finding.echoesIn }] : []))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const outermost: typeof causes = [];
  for (const cause of causes) if (cause.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(cause);
  const escalated = new Set<Finding>();
  const kept = findings.filter((finding) => {
    const index = lastAtMost(outermost.length, (at) => outermost[at].start, finding.span.start);
    const cause = index < 0 ? undefined : outermost[index];
    if (!cause || cause.finding === finding || finding.span.start >= cause.end) return true;
    if (severityOf(finding) === 'error') escalated.add(cause.finding);
    return false;
  });
  return kept.map((finding) => (escalated.has(finding) ? { ...finding, severity: 'error' } : finding));
}
