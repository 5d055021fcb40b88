import * as vscode from 'vscode';
import type { Sample } from './saved-sample';
import type { Server } from '../server';
import { exists } from '../spec-status';

/** The text of a sample: what was typed, or its file as the editor has it now. */
export async function sampleText(
  server: Server,
  spec: vscode.Uri,
  sample: Sample,
): Promise<{ text: string; changes: string[] } | undefined> {
  if (sample.file === undefined) return { text: sample.text, changes: [] };
  const file = vscode.Uri.parse(sample.file);
  // VS Code would go on serving the text of a deleted file for some minutes.
  if (!(await exists(file))) throw new Error(`${vscode.workspace.asRelativePath(file)} was deleted or moved.`);
  const document = await vscode.workspace.openTextDocument(file);
  return server.request('lexwright/readSample', { uri: server.uriOf(spec), text: document.getText() });
}
