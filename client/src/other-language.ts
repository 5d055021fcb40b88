import { posix } from 'node:path';
import * as vscode from 'vscode';
import { CLIENT_COMMANDS } from '../../server/src/protocol';

/** A project may have thousands of such files, so each suffix is asked about once in a window. */
const offered = new Set<string>();

export async function offerOtherLanguage(uri: vscode.Uri): Promise<void> {
  const suffix = posix.extname(uri.path);
  if (offered.has(suffix)) return;
  offered.add(suffix);
  const message = `${posix.basename(uri.path)} is not a lex spec, so Lexwright leaves it alone.`;
  if (!(await vscode.window.showInformationMessage(message, 'Change Language…'))) return;
  await vscode.window.showTextDocument(uri);
  await vscode.commands.executeCommand(CLIENT_COMMANDS.changeLanguage);
}
