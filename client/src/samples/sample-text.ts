import * as vscode from 'vscode';
import type { Sample } from './saved-sample';
import type { Server } from './server';

/** The text of a sample: what was typed, or its file as the editor has it now. */
export async function sampleText(
  server: Server,
  spec: vscode.Uri,
  sample: Sample,
): Promise<{ text: string; changes: string[] } | undefined> {
  if (sample.file === undefined) return { text: sample.text, changes: [] };
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(sample.file));
  return server.request('lexwright/readSample', {
    uri: server.uriOf(spec),

    text: document.getText(),
  });
}
