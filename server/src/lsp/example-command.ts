// The command that previews a finding's example. Its input leaves the worker as bytes, because the strings of a
// job's result are put into the editor's encoding.
import type { CodeAction, Command } from 'vscode-languageserver/node';
import { decodeBytes, encodeText, type Example } from '../../../shared/src/service';
import { CLIENT_COMMANDS } from '../protocol';

type PackedArguments = [uri: string, input: Uint8Array, condition: string | undefined];

export function packedExampleCommand(title: string, uri: string, { input, condition }: Example): Command {
  const packed: PackedArguments = [uri, encodeText(input), condition];
  return { title, command: CLIENT_COMMANDS.showExample, arguments: packed };
}

export function withExampleUnpacked(action: CodeAction): CodeAction {
  const { command } = action;
  if (command?.command !== CLIENT_COMMANDS.showExample) return action;
  const [uri, input, condition] = command.arguments as PackedArguments;
  const example: Example = { input: decodeBytes(input), condition };
  return { ...action, command: { ...command, arguments: [uri, example] } };
}
