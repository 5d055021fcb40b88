import * as vscode from 'vscode';
import { GENERATE_COMMAND, WRITE_HEADER_COMMAND, type GenerateResult } from '../../server/src/protocol';
import type { Server } from './server';

interface Writing {
  command: string;
  title: string;
  usualName: string;
}

export const SCANNER: Writing = { command: GENERATE_COMMAND, title: 'Generate Scanner', usualName: 'lex.yy.c' };
export const CLASS_HEADER: Writing = {
  command: WRITE_HEADER_COMMAND,
  title: 'Write FlexLexer.h',
  usualName: 'FlexLexer.h',
};

/** The server writes the files, asks its questions and reports. A spec with no folder of its own needs a place first. */
export async function generate(
  server: Server,
  spec: vscode.TextDocument,
  { command, title, usualName }: Writing,
): Promise<GenerateResult | undefined> {
  const uris = [spec.uri];
  if (spec.uri.scheme !== 'file') {
    const folder = vscode.workspace.workspaceFolders?.at(0)?.uri;
    const output = await vscode.window.showSaveDialog({
      title,
      defaultUri: folder && vscode.Uri.joinPath(folder, usualName),
    });
    if (!output) return undefined;
    uris.push(output);
  }
  return server.client.sendRequest('workspace/executeCommand', {
    command,
    arguments: uris.map((uri) => server.uriOf(uri)),
  });
}
