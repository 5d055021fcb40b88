// Runs every check, and keeps one finding for each mistake.
import { severityOf, type Finding } from '../base/finding';
import { lastAtMost } from '../base/span';
import type { Check, CheckContext } from './context';
import { shadowedRules } from './shadowed-rule';
import { oversizedAutomaton } from './too-large';
import { unreachableRules } from './unreachable-rule';

const CHECKS: readonly Check[] = [oversizedAutomaton, unreachableRules, shadowedRules];

export function diagnose(context: CheckContext): Finding[] {
  const findings = [...context.spec.findings, ...CHECKS.flatMap((check) => check(context))];
  return withoutEchoes(findings).sort((a, b) => a.span.start - b.span.start);
}

function withoutEchoes(findings: readonly Finding[]): Finding[] {
  const covering = findings
    .flatMap((finding) => (finding.covers ? [{ finding, ...finding.covers }] : []))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const outermost: typeof covering = [];
  for (const cover of covering) if (cover.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(cover);
  const escalated = new Set<Finding>();
  const kept = findings.filter((finding) => {
    const index = lastAtMost(outermost.length, (at) => outermost[at].start, finding.span.start);
    const cover = index < 0 ? undefined : outermost[index];
    if (!cover || cover.finding === finding || finding.span.start >= cover.end) return true;
    if (severityOf(finding) === 'error') escalated.add(cover.finding);
    return false;
  });
  return kept.map((finding) => (escalated.has(finding) ? { ...finding, severity: 'error' } : finding));
}
