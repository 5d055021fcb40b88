// Tells the server of unsaved edits to headers and grammars, without claiming their languages.
import * as vscode from 'vscode';
import { NEIGHBOUR_ENDINGS } from '../../server/src/protocol';

const DELAY_MS = 200;

/** `send` gets no text for a file that is as it is on disk. A server that has started again knows no unsaved text. */
export function followNeighbours(
  onServerChange: vscode.Event<unknown>,
  send: (uri: vscode.Uri, text: string | undefined) => void,
): vscode.Disposable {
  const timers = new Map<vscode.TextDocument, NodeJS.Timeout>();
  const report = (document: vscode.TextDocument): void => {
    const { uri } = document;
    if (uri.scheme !== 'file' || !NEIGHBOUR_ENDINGS.some((ending) => uri.path.endsWith(`.${ending}`))) return;
    clearTimeout(timers.get(document));
    const timer = setTimeout(() => {
      timers.delete(document);
      send(uri, document.isDirty && !document.isClosed ? document.getText() : undefined);
    }, DELAY_MS);
    timers.set(document, timer);
  };
  const reportUnsaved = (): void => vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty).forEach(report);
  reportUnsaved();
  return vscode.Disposable.from(
    onServerChange(reportUnsaved),
    vscode.workspace.onDidChangeTextDocument(({ document }) => report(document)),
    vscode.workspace.onDidSaveTextDocument(report),
    vscode.workspace.onDidCloseTextDocument(report),
    { dispose: () => timers.forEach(clearTimeout) },
  );
}
