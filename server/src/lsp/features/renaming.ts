import { LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import { occurrenceAt } from '../../../../shared/src/model/symbols';
import { rename, whyFixed } from '../../../../shared/src/rewrite/rename';
import type { Feature } from '../feature';

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

export const renaming: Feature = (workspace) => {
  const { connection, abilities } = workspace;
  connection.onPrepareRename(({ textDocument: { uri }, position }) =>
    workspace.answer(uri, (snapshot) => {
      if (!snapshot.isLex()) refuse('This file is not a lex spec.');
      const symbol = occurrenceAt(snapshot.spec(), snapshot.offsetAt(position));
      const reason = symbol && whyFixed(symbol);
      return reason === undefined
        ? symbol && { range: snapshot.rangeOf(symbol), placeholder: symbol.name }
        : refuse(reason);
    }),
  );
  connection.onRenameRequest(({ textDocument: { uri }, position, newName }) =>
    workspace.answer(uri, (snapshot) => {
      if (!snapshot.isLex()) refuse('This file is not a lex spec.');
      const symbol = occurrenceAt(snapshot.spec(), snapshot.offsetAt(position));
      const result = symbol && rename(snapshot.spec(), symbol, newName);
      return typeof result === 'string' ? refuse(result) : result && snapshot.workspaceEdit(result, abilities);
    }),
  );
  return { renameProvider: abilities.prepareRename ? { prepareProvider: true } : true };
};
