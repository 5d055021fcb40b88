import type { CodeAction, Range } from 'vscode-languageserver/node';
import type { Finding } from '../../../../../shared/src/base/finding';
import type { JobContext } from '../job';
import { REVEAL_COMMAND } from './code-action-kinds';
import { shownFindings, toDiagnostic } from './diagnostics';

/** Some fixes are verified by reading the whole spec again, so a wide selection gets only its first findings' fixes. */
const MAX_FINDINGS = 50;

export function codeActions(context: JobContext, { range, only }: { range: Range; only?: string[] }): CodeAction[] {
  const wanted = (kind: string): boolean => !only || only.some((prefix) => `${kind}.`.startsWith(`${prefix}.`));
  const { start, end } = context.snapshot.spanOf(range);
  const here = shownFindings(context)
    .filter(({ span }) => span.start <= end && start <= span.end)
    .slice(0, MAX_FINDINGS);
  return wanted('quickfix') ? here.flatMap((finding) => quickFixes(context, finding)) : [];
}

function quickFixes(context: JobContext, finding: Finding): CodeAction[] {
  const { snapshot, abilities, analysis } = context;
  analysis.budget.checkpoint();
  return (finding.fixes?.() ?? []).map(({ title, edits, reveal, confidence }, index) => ({
    title,
    kind: 'quickfix',
    diagnostics: [toDiagnostic(context, finding)],
    ...(index === 0 && confidence !== 'possible' && { isPreferred: true }),
    ...(reveal
      ? { command: { title, command: REVEAL_COMMAND, arguments: [snapshot.uri, snapshot.rangeOf(reveal)] } }
      : { edit: snapshot.workspaceEdit(edits, abilities) }),
  }));
}
