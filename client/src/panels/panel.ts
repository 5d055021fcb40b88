// What the panels share: a page under a strict policy, typed messages, and following one spec.
import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { SampleStore } from '../sample-store';
import type { Server } from '../server';
import { fileName, isSameUri, showFailure } from '../specs';

export interface Services {
  extensionUri: vscode.Uri;
  server: Server;
  samples: SampleStore;
}

export abstract class Panel<ToPage, FromPage> {
  protected readonly subscriptions: vscode.Disposable[] = [];
  private isDisposed = false;
  private isUpdating = false;
  private isOutdated = false;

  constructor(
    protected readonly services: Services,
    readonly view: vscode.WebviewPanel,
    readonly spec: vscode.Uri,
    page: 'preview' | 'automaton',
  ) {
    const root = vscode.Uri.joinPath(services.extensionUri, 'dist', 'webview');
    view.webview.options = { enableScripts: true, localResourceRoots: [root] };
    view.webview.html = pageHtml(view.webview, root, page, spec);
    this.subscriptions.push(
      view.webview.onDidReceiveMessage((message: FromPage) => this.receive(message).catch(showFailure)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && isSameUri(document.uri, spec)) this.refresh();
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

  protected abstract receive(message: FromPage): Promise<void>;

  /** Asks the server and posts the result, unless `isCurrent` says that something has changed since. */
  protected abstract update(isCurrent: () => boolean): Promise<void>;

  protected post(message: ToPage): void {
    if (!this.isDisposed) void this.view.webview.postMessage(message);
  }

  /** The spec's URI for a request. The server knows only open documents, and VS Code closes those out of view. */
  protected async openSpec(): Promise<string> {
    await vscode.workspace.openTextDocument(this.spec);
    return this.services.server.uriOf(this.spec);
  }

  /** One update runs at a time, and any number of changes during it make one more. */
  protected refresh(): void {
    this.isOutdated = true;
    if (this.isUpdating || this.isDisposed) return;
    this.isUpdating = true;
    this.isOutdated = false;
    void this.update(() => !this.isOutdated)
      .catch(showFailure)
      .finally(() => {
        this.isUpdating = false;
        if (this.isOutdated) this.refresh();
      });
  }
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

/** Keeps one panel of a kind for each spec, and brings them back after a restart. */
export class PanelSet<Kind extends { view: vscode.WebviewPanel; spec: vscode.Uri }> {
  private readonly panels = new Map<string, Kind>();

  constructor(
    private readonly viewType: string,
    private readonly title: string,
    private readonly create: (view: vscode.WebviewPanel, spec: vscode.Uri) => Kind,
  ) {}

  /** The spec of the panel that has the focus. */
  get activeSpec(): vscode.Uri | undefined {
    return [...this.panels.values()].find(({ view }) => view.active)?.spec;
  }

  show(spec: vscode.Uri): Kind {
    const open = this.panels.get(spec.toString());
    open?.view.reveal();
    return (
      open ??
      this.adopt(
        vscode.window.createWebviewPanel(this.viewType, `${this.title}: ${fileName(spec)}`, vscode.ViewColumn.Beside, {
          retainContextWhenHidden: true,
        }),
        spec,
      )
    );
  }

  registerSerializer(): vscode.Disposable {
    return vscode.window.registerWebviewPanelSerializer(this.viewType, {
      deserializeWebviewPanel: async (view, state: { spec?: string } | undefined) => {
        const document =
          state?.spec &&
          (await vscode.workspace.openTextDocument(vscode.Uri.parse(state.spec)).then(
            (opened) => opened,
            () => undefined,
          ));
        if (document) this.adopt(view, document.uri);
        else view.dispose();
      },
    });
  }

  private adopt(view: vscode.WebviewPanel, spec: vscode.Uri): Kind {
    const panel = this.create(view, spec);
    this.panels.set(spec.toString(), panel);
    view.onDidDispose(() => this.panels.delete(spec.toString()));
    return panel;
  }
}
