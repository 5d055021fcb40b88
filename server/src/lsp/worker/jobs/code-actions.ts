import type { CodeAction, Range } from 'vscode-languageserver/node';
import type { Finding } from '../../../../../shared/src/base/finding';
import { difference } from '../../../../../shared/src/base/lines';
import { plural } from '../../../../../shared/src/base/wording';
import { silencingFix } from '../../../../../shared/src/checks/suppression';
import { fixAll } from '../../../../../shared/src/fix-all';
import type { JobContext } from '../job';
import { FIX_ALL_KIND, REVEAL_COMMAND } from './code-action-kinds';
import { shownFindings, toDiagnostic } from './diagnostics';

/** Some fixes are verified by reading the whole spec again, so a wide selection gets only its first findings' fixes. */
const MAX_FINDINGS = 50;

export function codeActions(context: JobContext, { range, only }: { range: Range; only?: string[] }): CodeAction[] {
  const wanted = (kind: string): boolean => !only || only.some((prefix) => `${kind}.`.startsWith(`${prefix}.`));
  const { start, end } = context.snapshot.spanOf(range);
  const here = shownFindings(context)
    .filter(({ span }) => span.start <= end && start <= span.end)
    .slice(0, MAX_FINDINGS);
  const fixesAll = only !== undefined && wanted(FIX_ALL_KIND);
  return [
    ...(wanted('quickfix') ? here.flatMap((finding) => quickFixes(context, finding)) : []),
    ...(fixesAll ? fixAllAction(context) : []),
  ];
}

function fixAllAction({ analysis, snapshot, abilities }: JobContext): CodeAction[] {
  const fixed = fixAll(analysis, snapshot.source.settings.levels);
  if (fixed.applied === 0) return [];
  const edit = snapshot.workspaceEdit([difference(analysis.spec.text, fixed.analysis.spec.text)], abilities);
  return [{ title: `Fix ${plural(fixed.applied, 'problem')} safely`, kind: FIX_ALL_KIND, edit }];
}

function quickFixes(context: JobContext, finding: Finding): CodeAction[] {
  const { snapshot, abilities, analysis } = context;
  analysis.budget.checkpoint();
  return [...(finding.fixes?.() ?? []), ...silencingFix(analysis.spec, finding)].map(
    ({ title, edits, reveal, confidence }, index) => ({
      title,
      kind: 'quickfix',
      diagnostics: [toDiagnostic(context, finding)],
      ...(index === 0 && confidence !== 'possible' && { isPreferred: true }),
      ...(reveal
        ? { command: { title, command: REVEAL_COMMAND, arguments: [snapshot.uri, snapshot.rangeOf(reveal)] } }
        : { edit: snapshot.workspaceEdit(edits, abilities) }),
    }),
  );
}
