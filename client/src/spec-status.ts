// Whether a panel's spec is still there to be shown.
import * as vscode from 'vscode';
import { LANGUAGE } from './server';
import { isSameUri } from './specs';

export interface SpecStatus {
  /** Whether the server can answer questions about it. */
  isOpen: boolean;
  problem?: string;
}

export function hasTab(uri: vscode.Uri): boolean {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.some(({ input }) => input instanceof vscode.TabInputText && isSameUri(input.uri, uri));
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  if (uri.scheme === 'untitled') return hasTab(uri);
  try {
    await vscode.workspace.fs.stat(uri);
    return true;
  } catch (error) {
    // After any other failure the file may well be there, and opening it names the cause.
    return !(error instanceof vscode.FileSystemError && error.code === 'FileNotFound');
  }
}

export function loadedDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => isSameUri(document.uri, uri));
}

function unusable(cause: string): SpecStatus {
  return { isOpen: false, problem: `${cause} Results are not updated.` };
}

/** Opens the spec if it can, since the server knows only open documents. */
export async function statusOf(spec: vscode.Uri): Promise<SpecStatus> {
  const name = vscode.workspace.asRelativePath(spec);
  if (spec.scheme === 'untitled') {
    // Opening one that has just been saved or closed would make a new, empty document of that name.
    const document = hasTab(spec) ? loadedDocument(spec) : undefined;
    return document ? statusOfDocument(document, name) : unusable(`${name} is not open.`);
  }
  if (!(await exists(spec))) {
    const problem = `${name} was deleted or moved.`;
    // An editor keeps the text of a deleted file.
    return hasTab(spec) && loadedDocument(spec) ? { isOpen: true, problem } : unusable(problem);
  }
  try {
    return statusOfDocument(await vscode.workspace.openTextDocument(spec), name);
  } catch (error) {
    return unusable(`${name} cannot be opened (${(error as Error).message}).`);
  }
}

function statusOfDocument({ languageId }: vscode.TextDocument, name: string): SpecStatus {
  return languageId === LANGUAGE ? { isOpen: true } : unusable(`The language of ${name} is ${languageId}, not Lex.`);
}
