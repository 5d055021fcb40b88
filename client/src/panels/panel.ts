// What the panels share: a page under a strict policy, typed messages, and following one spec.
import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { Moves } from '../moves';
import type { Samples } from '../samples/samples';
import type { Server } from '../server';
import { loadedDocument, statusOf } from '../spec-status';
import { showFailure } from '../specs';
import { isWithin } from '../uris';
import type { LocateSpecMessage, SpecMessage } from './spec-messages';

export interface Services {
  extensionUri: vscode.Uri;
  server: Server;
  samples: Samples;
  moves: Moves;
}

export abstract class Panel<ToPage, FromPage extends { type: string }> {
  protected readonly subscriptions: vscode.Disposable[] = [];
  private isDisposed = false;
  private isUpdating = false;
  private isOutdated = false;

  constructor(
    protected readonly services: Services,
    readonly view: vscode.WebviewPanel,
    public spec: vscode.Uri,
    page: 'preview' | 'automaton',
  ) {
    const root = vscode.Uri.joinPath(services.extensionUri, 'dist', 'webview');
    view.webview.options = { enableScripts: true, localResourceRoots: [root] };
    view.webview.html = pageHtml(view.webview, root, page, spec);
    const workspaceFiles = vscode.workspace.createFileSystemWatcher('**/*', false, true, false);
    const refreshIfShown = (place: vscode.Uri): void => {
      if (this.filesShown().some((file) => isWithin(file, place.toString()))) this.refresh();
    };
    this.subscriptions.push(
      view.webview.onDidReceiveMessage((message: FromPage | LocateSpecMessage) => {
        const handled = isLocateSpec(message) ? services.moves.locate(this.spec) : this.receive(message);
        handled.catch(showFailure);
      }),
      workspaceFiles,
      workspaceFiles.onDidCreate(refreshIfShown),
      workspaceFiles.onDidDelete(refreshIfShown),
      // A change of language opens the document anew.
      vscode.workspace.onDidOpenTextDocument(({ uri }) => refreshIfShown(uri)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) refreshIfShown(document.uri);
      }),
      vscode.window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
        for (const { input } of [...opened, ...closed])
          if (input instanceof vscode.TabInputText) refreshIfShown(input.uri);
      }),
      // Nothing watches a spec outside the workspace.
      vscode.window.onDidChangeWindowState(({ focused }) => {
        if (focused && !vscode.workspace.getWorkspaceFolder(this.spec)) this.refresh();
      }),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration('lexwright')) this.refresh();
      }),
    );
    view.onDidDispose(() => {
      this.isDisposed = true;
      vscode.Disposable.from(...this.subscriptions).dispose();
    });
  }

  moveTo(spec: vscode.Uri): void {
    this.spec = spec;
    this.refresh();
  }

  protected abstract receive(message: FromPage): Promise<void>;

  /** Asks the server and posts the result, unless `isCurrent` says that something has changed since. */
  protected abstract update(isCurrent: () => boolean): Promise<void>;

  /** Runs in place of `update` while the spec is gone. */
  protected updateWithoutSpec(): Promise<void> {
    return Promise.resolve();
  }

  /** The URIs of the files that the panel's content comes from. */
  protected filesShown(): string[] {
    return [this.spec.toString()];
  }

  protected post(message: ToPage | SpecMessage): void {
    if (!this.isDisposed) void this.view.webview.postMessage(message);
  }

  /** The spec's URI for a request. The server knows only open documents, and VS Code closes those out of view. */
  protected async openSpec(): Promise<string> {
    if (!loadedDocument(this.spec)) await statusOf(this.spec);
    return this.services.server.uriOf(this.spec);
  }

  /** One update runs at a time, and any number of changes during it make one more. */
  protected refresh(): void {
    this.isOutdated = true;
    if (this.isUpdating || this.isDisposed) return;
    this.isUpdating = true;
    this.isOutdated = false;
    void this.checkSpecAndUpdate()
      .catch(showFailure)
      .finally(() => {
        this.isUpdating = false;
        if (this.isOutdated) this.refresh();
      });
  }

  private async checkSpecAndUpdate(): Promise<void> {
    const { spec } = this;
    const { isOpen, problem } = await statusOf(spec);
    if (spec !== this.spec) return;
    this.post({ type: 'spec', uri: spec.toString(), problem });
    await (isOpen ? this.update(() => !this.isOutdated) : this.updateWithoutSpec());
  }
}

function isLocateSpec(message: { type: string }): message is LocateSpecMessage {
  return message.type === 'locate-spec';
}

function pageHtml(webview: vscode.Webview, root: vscode.Uri, page: string, spec: vscode.Uri): string {
  const nonce = randomBytes(18).toString('base64');
  const url = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(root, file)).toString();
  // Only the layout library needs WebAssembly, and it runs in a worker made from a bundled file.
  const layout = page === 'automaton' ? ` 'wasm-unsafe-eval'; worker-src blob:; connect-src ${webview.cspSource}` : '';
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource} 'nonce-${nonce}'; script-src 'nonce-${nonce}'${layout}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${url(`${page}.css`)}">
</head>
<body data-spec="${encodeURIComponent(spec.toString())}"><script nonce="${nonce}" src="${url(`${page}.js`)}"></script></body>
</html>`;
}
