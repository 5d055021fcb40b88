import type { CodeAction, Range } from 'vscode-languageserver/node';
import type { Finding } from '../../../../../shared/src/base/finding';
import { difference } from '../../../../../shared/src/base/lines';
import type { Edit, Span } from '../../../../../shared/src/base/span';
import { plural } from '../../../../../shared/src/base/wording';
import { silencingFix } from '../../../../../shared/src/checks/suppression';
import { fixAll } from '../../../../../shared/src/fix-all';
import { occurrenceAt } from '../../../../../shared/src/model/symbols';
import { extractDefinition, inlineDefinition } from '../../../../../shared/src/rewrite/definitions';
import { verifiedFix } from '../../../../../shared/src/rewrite/verifier';
import { CLIENT_COMMANDS } from '../../../protocol';
import type { JobContext } from '../job';
import { FIX_ALL_KIND, REVEAL_COMMAND } from './code-action-kinds';
import { shownFindings, toDiagnostic } from './diagnostics';

/** Some fixes are verified by reading the whole spec again, so a wide selection gets only its first findings' fixes. */
const MAX_FINDINGS = 50;

export function codeActions(
  context: JobContext,
  { range, only, isAutomatic }: { range: Range; only?: string[]; isAutomatic: boolean },
): CodeAction[] {
  const wanted = (kind: string): boolean => !only || only.some((prefix) => `${kind}.`.startsWith(`${prefix}.`));
  if (!context.snapshot.isLex()) return wanted('quickfix') ? languageChange(context) : [];
  const { start, end } = context.snapshot.spanOf(range);
  const here = shownFindings(context)
    .filter(({ span }) => span.start <= end && start <= span.end)
    .slice(0, MAX_FINDINGS);
  const fixesAll = only !== undefined && wanted(FIX_ALL_KIND);
  return [
    ...(wanted('quickfix') ? here.flatMap((finding) => quickFixes(context, finding)) : []),
    // With nothing selected these would put a light bulb on every rule.
    ...(isAutomatic && start === end ? [] : refactorings(context, { start, end }, wanted)),
    ...(fixesAll ? fixAllAction(context) : []),
  ];
}

function languageChange(context: JobContext): CodeAction[] {
  if (!context.abilities.commands) return [];
  const title = 'Change the language of this file';
  return shownFindings(context).map((finding) => ({
    title,
    kind: 'quickfix',
    diagnostics: [toDiagnostic(context, finding)],
    command: { title, command: CLIENT_COMMANDS.changeLanguage },
  }));
}

function refactorings(
  { analysis: { spec }, snapshot, abilities }: JobContext,
  selection: Span,
  wanted: (kind: string) => boolean,
): CodeAction[] {
  const action = (kind: string, title: string, edits: Edit[] | undefined): CodeAction[] =>
    edits ? [{ title, kind, edit: snapshot.workspaceEdit(edits, abilities) }] : [];
  const extracted = wanted('refactor.extract') ? extractDefinition(spec, selection) : undefined;
  const symbol = wanted('refactor.inline') ? occurrenceAt(spec, selection.start) : undefined;
  const definition = symbol?.kind === 'definition' ? spec.definitions.get(symbol.name) : undefined;
  return [
    ...action('refactor.extract', `Extract into the definition {${extracted?.name ?? ''}}`, extracted?.edits),
    ...action(
      'refactor.inline',
      `Inline {${symbol?.name ?? ''}} here`,
      definition && symbol?.role === 'use' ? inlineDefinition(spec, definition, symbol) : undefined,
    ),
    ...action(
      'refactor.inline',
      `Inline {${symbol?.name ?? ''}} everywhere, and remove it`,
      definition && inlineDefinition(spec, definition),
    ),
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
  return [
    ...(finding.fixes?.() ?? []),
    ...silencingFix(analysis.spec, finding).flatMap((fix) => verifiedFix(analysis.spec, fix) ?? []),
  ].map(({ title, edits, reveal, confidence }, index) => ({
    title,
    kind: 'quickfix',
    diagnostics: [toDiagnostic(context, finding)],
    ...(index === 0 && confidence !== 'possible' && { isPreferred: true }),
    ...(reveal
      ? { command: { title, command: REVEAL_COMMAND, arguments: [snapshot.uri, snapshot.rangeOf(reveal)] } }
      : { edit: snapshot.workspaceEdit(edits, abilities) }),
  }));
}
