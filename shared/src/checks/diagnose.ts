// Runs every check, and keeps one finding for each mistake.
import { severityOf, type Code, type Finding } from '../base/finding';
import { encloses, lastAtMost } from '../base/span';
import { bareDots } from './bare-dot';
import { callingConvention, dottedPointers } from './calling-convention';
import { conditionsAsTokens } from './condition-as-token';
import { conditionExits } from './condition-exits';
import type { Check, CheckContext, DfaContext } from './context';
import { swallowedDelimiters } from './delimited-conditions';
import { emptyMatchLoops } from './empty-match-loop';
import { endlessEofRules } from './endless-eof';
import { flexDefects } from './flex-rejects';
import { inclusiveConditions } from './inclusive-condition';
import { indentedRules } from './indented-rule';
import { inputLoops } from './input-eof';
import { linesCountedTwice, uncountedNewlines } from './line-counts';
import { fullTableConflicts, missingOptions } from './missing-option';
import { missingYywrap } from './missing-yywrap';
import { misspelledNames, undeclaredBeginTargets } from './misspelled-name';
import { overlongTokens } from './overlong-token';
import { misplacedBorders, thirdSeparator } from './pattern-action-border';
import { patternSpelling } from './pattern-spelling';
import { carriageReturns, finalNewlines, negativeTokens } from './real-input';
import { redefinedYylineno, reservedTokens } from './reserved-name';
import { shadowedRules } from './shadowed-rule';
import { staleColumns } from './stale-column';
import { withoutSuppressed } from './suppression';
import { oversizedAutomaton } from './too-large';
import { dangerousTrailingContext } from './trailing-context';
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
  indentedRules,
  misplacedBorders,
  thirdSeparator,
  missingOptions,
  fullTableConflicts,
  misspelledNames,
  undeclaredBeginTargets,
  redefinedYylineno,
  uncopiedYytext,
  flexDefects,
  unknownTokens,
  wrongValueMembers,
  callingConvention,
  dottedPointers,
];

const SPELLING_CODES: readonly Code[] = [
  'lazy-quantifier',
  'foreign-escape',
  'suspicious-class',
  'unbraced-definition',
  'ungrouped-definition',
];

const CHECKS_OF_LOOPS: readonly Check<DfaContext>[] = [emptyMatchLoops, inputLoops];

/** These try inputs on the whole scanner, which is another one while a rule is left out. */
const CHECKS_OF_BEHAVIOUR: readonly Check<DfaContext>[] = [
  overlongTokens,
  swallowedDelimiters,
  inclusiveConditions,
  bareDots,
  endlessEofRules,
  linesCountedTwice,
  uncountedNewlines,
  staleColumns,
  conditionsAsTokens,
  reservedTokens,
  finalNewlines,
  carriageReturns,
  negativeTokens,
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
  const { spec, budget, ranking } = context;
  const run = <Context>(checks: readonly Check<Context>[], given: Context | undefined): Finding[] =>
    checks.flatMap((check) => {
      budget.checkpoint();
      return given ? check(given) : [];
    });
  const withDfa = ranking && { ...context, ranking };
  const findings = withoutEchoes([...spec.findings, ...run(CHECKS, context), ...run(CHECKS_OF_LOOPS, withDfa)]);
  const isWhole = !findings.some((finding) => finding.echoesIn !== undefined || severityOf(finding) === 'error');
  const later = isWhole
    ? [...withoutKnownCauses(run(CHECKS_OF_BEHAVIOUR, withDfa), findings), ...run(CHECKS_OF_ABSENCE, context)]
    : [];
  return withoutSuppressed(spec, [...findings, ...later]).sort((a, b) => a.span.start - b.span.start);
}

/** A pattern with a warning for its spelling, such as a lazy quantifier, misbehaves because of that. */
function withoutKnownCauses(effects: readonly Finding[], findings: readonly Finding[]): Finding[] {
  const causes = findings.filter(({ code }) => SPELLING_CODES.includes(code));
  return effects.filter(({ span, related = [] }) =>
    [span, ...related.map((each) => each.span)].every((place) => !causes.some((cause) => encloses(place, cause.span))),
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
