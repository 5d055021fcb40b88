import { signaturesAt } from '../clangd/answers';
import type { Feature } from '../feature';

export const signatureHelp: Feature = (workspace) => {
  const { connection, clangd } = workspace;
  connection.onSignatureHelp(({ textDocument: { uri }, position }) =>
    workspace.answer(uri, (snapshot) => {
      const offset = snapshot.offsetAt(position);
      return clangd.answersAt(snapshot, offset) ? signaturesAt(clangd, snapshot, offset) : null;
    }),
  );
  return { signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] } };
};
