import type { Code, Finding, Severity } from '../base/finding';

/** The severities that a user has chosen. */
export type Levels = Partial<Record<Code, Severity | 'off'>>;

export function withLevels(findings: readonly Finding[], levels: Levels): Finding[] {
  return findings.flatMap((finding) => {
    const level = levels[finding.code];
    return level === 'off' ? [] : level ? { ...finding, severity: level } : finding;
  });
}
