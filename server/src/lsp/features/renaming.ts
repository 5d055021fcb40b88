import { LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import { type Refused } from '../../../../shared/src/service';
import type { Feature } from '../feature';

function unlessRefused<Answer extends object>(answer: Answer | Refused | undefined): Answer | undefined {
  if (answer && 'refusal' in answer) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.refusal);
  return answer;
}

export const renaming: Feature = (workspace) => {
  const { connection, abilities } = workspace;
  connection.onPrepareRename(({ textDocument: { uri }, position }) =>
    workspace.answer(uri, (snapshot) => {
      const symbol = unlessRefused(snapshot.service().renamableAt(snapshot.offsetAt(position)));
      return symbol && { range: snapshot.rangeOf(symbol), placeholder: symbol.name };
    }),
  );
  connection.onRenameRequest(({ textDocument: { uri }, position, newName }) =>
    workspace.answer(uri, (snapshot) => {
      const edits = unlessRefused(snapshot.service().rename(snapshot.offsetAt(position), newName));
      return edits && snapshot.workspaceEdit(edits, abilities);
    }),
  );
  return { renameProvider: abilities.prepareRename ? { prepareProvider: true } : true };
};
