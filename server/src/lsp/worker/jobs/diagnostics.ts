import type { Diagnostic, DiagnosticSeverity } from 'vscode-languageserver/node';
import { SEVERITIES, severityOf, type Finding } from '../../../../../shared/src/base/finding';
import { withLevels } from '../../../../../shared/src/checks/levels';
import type { JobContext } from '../job';

const UNNECESSARY = 1;

export function shownFindings({ analysis, snapshot }: JobContext): Finding[] {
  return withLevels(analysis.findings, snapshot.source.settings.levels);
}

export function toDiagnostic({ snapshot, abilities }: JobContext, finding: Finding): Diagnostic {
  const { code, message, span, related } = finding;
  return {
    source: 'lexwright',
    code,
    message,
    range: snapshot.rangeOf(span),
    severity: (SEVERITIES.indexOf(severityOf(finding)) + 1) as DiagnosticSeverity,
    ...(abilities.diagnosticTags && code.startsWith('unused-') && { tags: [UNNECESSARY] }),
    ...(abilities.relatedInformation &&
      related && {
        relatedInformation: related.map((other) => ({
          message: other.message,
          location: { uri: snapshot.uri, range: snapshot.rangeOf(other.span) },
        })),
      }),
  };
}

export function diagnostics(context: JobContext): Diagnostic[] {
  return shownFindings(context).map((finding) => toDiagnostic(context, finding));
}
