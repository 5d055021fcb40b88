// VS Code has no event for Save As, or for the first save of an untitled document. Both are known by their steps:
// another document gets the spec's text, that document is saved, and its tab replaces the spec's.
import * as vscode from 'vscode';
import { LANGUAGE } from './server';
import { hasTab } from './spec-status';

/** Steps further apart than this are the user's own. */
const STEP_LIMIT_MS = 10_000;

interface Copy {
  /** More than one if several open specs have the same text. */
  originals: vscode.Uri[];
  isSaved: boolean;
  lastStepAt: number;
}

/** The open specs with this document's text. The copy may have other line ends. */
function specsLike(document: vscode.TextDocument): vscode.Uri[] {
  const textOf = (each: vscode.TextDocument): string => each.getText().replaceAll('\r\n', '\n');
  return vscode.workspace.textDocuments
    .filter((other) => other !== document && other.languageId === LANGUAGE && other.lineCount === document.lineCount)
    .filter((other) => hasTab(other.uri) && textOf(other) === textOf(document))
    .map(({ uri }) => uri);
}

export function onDidSaveSpecAs(listener: (from: vscode.Uri, to: vscode.Uri) => void): vscode.Disposable {
  const copies = new Map<vscode.TextDocument, Copy>();

  const noteStep = (document: vscode.TextDocument, isSaved: boolean): void => {
    if (document.isUntitled || document === vscode.window.activeTextEditor?.document) return;
    const alike = specsLike(document);
    // Formatting on save changes a copy after it was recognised.
    const originals = alike.length > 0 ? alike : copies.get(document)?.originals;
    if (originals) copies.set(document, { originals, isSaved, lastStepAt: Date.now() });
  };

  const finishCopies = (): void => {
    for (const [document, { originals, isSaved, lastStepAt }] of copies) {
      const replaced = originals.find((original) => !hasTab(original));
      if (Date.now() - lastStepAt > STEP_LIMIT_MS) copies.delete(document);
      else if (isSaved && replaced && hasTab(document.uri)) {
        copies.delete(document);
        listener(replaced, document.uri);
      }
    }
  };

  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) noteStep(document, false);
    }),
    vscode.workspace.onDidSaveTextDocument((document) => noteStep(document, true)),
    vscode.window.tabGroups.onDidChangeTabs(finishCopies),
  );
}
