import type { CodeAction, Range } from 'vscode-languageserver/node';
import { type QuickFix, type Refactoring, difference, plural } from '../../../../../shared/src/service';
import { CLIENT_COMMANDS } from '../../../protocol';
import { toDiagnostic } from '../../conversions';
import { packedExampleCommand } from '../../example-command';
import type { JobContext } from '../job';
import { FIX_ALL_KIND, REVEAL_COMMAND } from './code-action-kinds';

export function codeActions(
  context: JobContext,
  { range, only, isAutomatic }: { range: Range; only?: string[]; isAutomatic: boolean },
): CodeAction[] {
  const { service, snapshot, abilities } = context;
  const wanted = (kind: string): boolean => !only || only.some((prefix) => `${kind}.`.startsWith(`${prefix}.`));
  if (!service.isLex()) return wanted('quickfix') ? languageChange(context) : [];
  const selection = snapshot.spanOf(range);
  // With nothing selected, refactorings would put a light bulb on every rule.
  const refactors = !isAutomatic || selection.start < selection.end;
  const refactorings = (kind: string, find: () => Refactoring[]): CodeAction[] =>
    refactors && wanted(kind)
      ? find().map(({ title, edits }) => ({ title, kind, edit: snapshot.workspaceEdit(edits, abilities) }))
      : [];
  const fixes = wanted('quickfix') ? service.quickFixes(selection) : [];
  return [
    ...fixes.filter(({ example }) => !example || abilities.commands).map((fix) => quickFix(context, fix)),
    ...refactorings('refactor.extract', () => service.extractions(selection)),
    ...refactorings('refactor.inline', () => service.inlinings(selection.start)),
    ...refactorings('refactor.rewrite', () => service.rewritings(selection.start)),
    ...(only !== undefined && wanted(FIX_ALL_KIND) ? fixAll(context) : []),
  ];
}

function languageChange({ service, snapshot, abilities }: JobContext): CodeAction[] {
  if (!abilities.commands) return [];
  const title = 'Change the language of this file';
  return service
    .diagnostics()
    .map((diagnostic) => ({
      title,
      kind: 'quickfix',
      diagnostics: [toDiagnostic(diagnostic, snapshot, abilities)],
      command: { title, command: CLIENT_COMMANDS.changeLanguage },
    }));
}

function fixAll({ service, snapshot, abilities }: JobContext): CodeAction[] {
  const { text, applied } = service.fixAll();
  if (applied === 0) return [];
  const edit = snapshot.workspaceEdit([difference(service.text, text)], abilities);
  return [{ title: `Fix ${plural(applied, 'problem')} safely`, kind: FIX_ALL_KIND, edit }];
}

function quickFix(
  { snapshot, abilities }: JobContext,
  { title, edits, reveal, example, diagnostic, isPreferred }: QuickFix,
): CodeAction {
  const command = example
    ? packedExampleCommand(title, snapshot.uri, example)
    : reveal && { title, command: REVEAL_COMMAND, arguments: [snapshot.uri, snapshot.rangeOf(reveal)] };
  return {
    title,
    kind: 'quickfix',
    diagnostics: [toDiagnostic(diagnostic, snapshot, abilities)],
    ...(isPreferred && { isPreferred }),
    ...(command ? { command } : { edit: snapshot.workspaceEdit(edits, abilities) }),
  };
}
