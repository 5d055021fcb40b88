import {
  CodeLensRefreshRequest,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { NEIGHBOUR_ENDINGS } from '../protocol';
import { VERSION } from '../version';
import type { CommandHandler, Feature } from './feature';
import { annotations } from './features/annotations';
import { codeActions } from './features/code-actions';
import { completion } from './features/completion';
import { diagnostics } from './features/diagnostics';
import { formatting } from './features/formatting';
import { generation } from './features/generation';
import { hover } from './features/hover';
import { navigation } from './features/navigation';
import { neighbours } from './features/neighbours';
import { outline } from './features/outline';
import { panels } from './features/panels';
import { renaming } from './features/renaming';
import { semanticTokens } from './features/semantic-tokens';
import { signatureHelp } from './features/signature-help';
import { structure } from './features/structure';
import { typing } from './features/typing';
import { workspaceSymbols } from './features/workspace-symbols';
import { createGuardedConnection } from './lifecycle';
import { Workspace } from './workspace';

const FEATURES: readonly Feature[] = [
  diagnostics,
  codeActions,
  hover,
  completion,
  signatureHelp,
  navigation,
  renaming,
  outline,
  workspaceSymbols,
  structure,
  semanticTokens,
  annotations,
  formatting,
  typing,
  generation,
  panels,
  neighbours,
];

const connection = createGuardedConnection();

connection.onInitialize((params) => {
  const workspace = new Workspace(connection, params);
  const commands = new Map<string, CommandHandler>();
  const capabilities = FEATURES.reduce<ServerCapabilities>(
    (all, feature) => ({ ...all, ...feature(workspace, commands) }),
    {},
  );

  connection.onExecuteCommand(
    ({ command, arguments: args = [] }) =>
      commands.get(command)?.(args) ?? new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`),
  );
  connection.onDidChangeConfiguration(({ settings }) => {
    workspace.changeSettings((settings as { lexwright?: unknown } | null | undefined)?.lexwright);
    if (workspace.abilities.refreshHints) connection.languages.inlayHint.refresh().catch(() => undefined);
    if (workspace.abilities.refreshLenses) connection.sendRequest(CodeLensRefreshRequest.type).catch(() => undefined);
  });
  connection.onInitialized(() => {
    if (params.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: 'lexwright' })
        .catch(() => undefined);
    }
    if (params.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [
        { globPattern: `**/*.{${NEIGHBOUR_ENDINGS.join()}}` },
        { globPattern: '**/compile_commands.json' },
      ];
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
    }
    if (!workspace.abilities.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      workspace.folders = [
        ...workspace.folders.filter((uri) => !removed.some((folder) => folder.uri === uri)),
        ...added.map(({ uri }) => uri),
      ];
    });
  });

  return {
    serverInfo: { name: 'lexwright', version: VERSION },
    capabilities: {
      ...capabilities,
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      executeCommandProvider: { commands: [...commands.keys()] },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
});

connection.listen();
