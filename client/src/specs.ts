import * as vscode from 'vscode';
import type { Range } from '../../server/src/protocol';
import { LANGUAGE } from './server';

/** The spec that a command is about: the one it was given, else the active one, else the only kind in view. */
export async function specFor(given: unknown): Promise<vscode.TextDocument | undefined> {
  if (given instanceof vscode.Uri) return vscode.workspace.openTextDocument(given);
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const document = editors.find((editor) => editor?.document.languageId === LANGUAGE)?.document;
  if (!document) void vscode.window.showInformationMessage('Open a lex spec first.');
  return document;
}

export function fileName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function isSameUri(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

/** The active one, if the document is in several. */
export function editorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor && isSameUri(editor.document.uri, uri));
}

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Selects a range in a document, and leaves the focus where it is. */
export async function reveal(uri: vscode.Uri, range?: Range): Promise<void> {
  await vscode.window.showTextDocument(uri, {
    viewColumn: editorOf(uri)?.viewColumn ?? vscode.ViewColumn.One,
    preserveFocus: true,
    selection: range && toRange(range),
  });
}

export function showFailure(error: unknown): void {
  void vscode.window.showErrorMessage(`Lexwright: ${error instanceof Error ? error.message : String(error)}`);
}
