import {
  CodeActionKind,
  CodeActionTriggerKind,
  type CodeAction,
  type Command,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { withExampleUnpacked } from '../example-command';
import type { Feature } from '../feature';
import { FIX_ALL_KIND, REVEAL_COMMAND } from '../worker/jobs/code-action-kinds';

const APPLY_COMMAND = 'lexwright.applyFix';

export const codeActions: Feature = (workspace, commands) => {
  const { connection, abilities } = workspace;

  connection.onCodeAction(({ textDocument: { uri }, range, context }, token) =>
    workspace.answer(uri, async ({ source }) => {
      const found = await workspace.jobs.run(
        'codeActions',
        source,
        { range, only: context.only, isAutomatic: context.triggerKind === CodeActionTriggerKind.Automatic },
        token,
      );
      const actions = found.map(withExampleUnpacked);
      const asCommand = ({ title, edit, command }: CodeAction): Command =>
        command ?? { title, command: APPLY_COMMAND, arguments: [uri, source.version, edit] };
      if (abilities.codeActionLiterals) return actions;
      // An old client takes only commands, and then the server applies the edit.
      return actions.filter(({ command }) => command !== undefined || abilities.applyEdit).map(asCommand);
    }),
  );

  commands.set(APPLY_COMMAND, async ([uri, version, edit]) => {
    const isCurrent = workspace.documents.get(String(uri))?.version === version;
    return isCurrent && (await connection.workspace.applyEdit(edit as WorkspaceEdit)).applied;
  });
  commands.set(REVEAL_COMMAND, async ([uri, selection]) => {
    if (abilities.showDocument)
      await connection.window.showDocument({ uri: String(uri), selection: selection as Range, takeFocus: true });
    else connection.window.showInformationMessage(`See line ${(selection as Range).start.line + 1}.`);
    return null;
  });

  const codeActionKinds = [
    CodeActionKind.QuickFix,
    CodeActionKind.RefactorExtract,
    CodeActionKind.RefactorInline,
    CodeActionKind.RefactorRewrite,
    FIX_ALL_KIND,
  ];
  return { codeActionProvider: abilities.codeActionLiterals ? { codeActionKinds } : true };
};
