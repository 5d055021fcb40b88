import * as vscode from 'vscode';
import { LanguageClient, LSPErrorCodes, TransportKind } from 'vscode-languageclient/node';
import {
  CLIENT_COMMANDS,
  TRUST_GRANTED,
  type ClientOptions,
  type Method,
  type ParamsOf,
  type ResultOf,
} from '../../server/src/protocol';
import { Problems } from './problems';
import { TabCompletion } from './tab-completion';
import { toggleComment } from './toggle-comment';

export const LANGUAGE = 'lex';
const CLANGD_EXTENSION = 'llvm-vs-code-extensions.vscode-clangd';

/** The language server, which holds all knowledge of lex. */
export class Server {
  readonly client: LanguageClient;

  constructor(context: vscode.ExtensionContext) {
    const problems = new Problems();
    const tabCompletion = new TabCompletion();
    context.subscriptions.push(
      problems,
      tabCompletion,
      vscode.workspace.onDidGrantWorkspaceTrust(() => {
        this.client.sendNotification(TRUST_GRANTED).catch(() => undefined);
      }),
      vscode.commands.registerCommand('lexwright.toggleComment', () => toggleComment(this)),
    );
    this.client = new LanguageClient(
      'lexwright',
      'Lexwright',
      { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
      {
        documentSelector: [{ language: LANGUAGE }],
        initializationOptions: (): ClientOptions => ({
          hasCommands: true,
          isTrusted: vscode.workspace.isTrusted,
          clangdStorage: vscode.Uri.joinPath(context.globalStorageUri, '..', CLANGD_EXTENSION).fsPath,
        }),
        middleware: {
          handleDiagnostics: (uri, diagnostics, show) => problems.receive(uri, diagnostics, show),
          async provideCompletionItem(document, position, completionContext, token, ask) {
            const list = await ask(document, position, completionContext, token);
            tabCompletion.noteList(document, position, Array.isArray(list) ? list : (list?.items ?? []));
            return list;
          },
        },
        markdown: { isTrusted: { enabledCommands: [CLIENT_COMMANDS.showAutomaton] } },
      },
    );
  }

  uriOf(uri: vscode.Uri): string {
    return this.client.code2ProtocolConverter.asUri(uri);
  }

  /** Nothing comes back if the spec changed or was closed in the meantime. */
  async request<Name extends Method>(method: Name, params: ParamsOf<Name>): Promise<ResultOf<Name> | undefined> {
    try {
      return (await this.client.sendRequest<ResultOf<Name> | null>(method, params)) ?? undefined;
    } catch (error) {
      if ((error as { code?: number }).code === LSPErrorCodes.ContentModified) return undefined;
      throw error;
    }
  }
}
