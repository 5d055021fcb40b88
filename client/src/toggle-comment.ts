import * as vscode from 'vscode';
import type { Range } from '../../server/src/protocol';
import type { Server } from './server';
import { toRange } from './specs';

function fromRange({ start, end }: vscode.Range): Range {
  return { start: { line: start.line, character: start.character }, end: { line: end.line, character: end.character } };
}

/** Takes the place of Toggle Line Comment, which knows neither flex's columns nor a pattern that holds the end of a comment. */
export async function toggleComment(server: Server): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const { uri, version } = editor.document;
  const result = await server.request('lexwright/toggleComment', {
    uri: server.uriOf(uri),
    selections: editor.selections.map(fromRange),
  });
  if (!result || editor.document.version !== version) return;
  const { edits } = result;
  if (!edits) await vscode.commands.executeCommand('editor.action.commentLine');
  else await editor.edit((builder) => edits.forEach(({ range, newText }) => builder.replace(toRange(range), newText)));
}
