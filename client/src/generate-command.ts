import * as vscode from 'vscode';
import { GENERATE_COMMAND, type GenerateResult } from '../../server/src/protocol';
import type { Server } from './server';

/** The server writes the files, asks its questions and reports. A spec with no folder of its own needs a place first. */
export async function generateScanner(server: Server, spec: vscode.TextDocument): Promise<GenerateResult | undefined> {
  const uris = [spec.uri];
  if (spec.uri.scheme !== 'file') {
    const folder = vscode.workspace.workspaceFolders?.at(0)?.uri;
    const output = await vscode.window.showSaveDialog({
      title: 'Generate Scanner',
      defaultUri: folder && vscode.Uri.joinPath(folder, 'lex.yy.c'),
    });
    if (!output) return undefined;
    uris.push(output);
  }
  return server.client.sendRequest('workspace/executeCommand', {
    command: GENERATE_COMMAND,
    arguments: uris.map((uri) => server.uriOf(uri)),
  });
}
