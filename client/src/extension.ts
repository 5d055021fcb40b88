import * as vscode from 'vscode';
import { generateScanner } from './generate';
import { PanelSet, type Services } from './panels/panel';
import { PreviewPanel } from './panels/preview';
import { SampleStore } from './sample-store';
import { Server } from './server';
import { specFor } from './specs';

let running: Services | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = new Server(context);
  const services = (running = {
    extensionUri: context.extensionUri,
    server,
    samples: new SampleStore(context.globalStorageUri),
  });
  await server.client.start();

  const previews = new PanelSet('lexwright.preview', 'Tokens', (view, spec) => new PreviewPanel(services, view, spec));
  const onSpec = (command: string, run: (spec: vscode.TextDocument) => unknown): vscode.Disposable =>
    vscode.commands.registerCommand(command, async (given: unknown) => {
      const spec = await specFor(given ?? previews.activeSpec);
      return spec && run(spec);
    });
  context.subscriptions.push(
    previews.registerSerializer(),
    onSpec('lexwright.generateScanner', (spec) => generateScanner(server, spec)),
    onSpec('lexwright.previewTokens', ({ uri }) => void previews.show(uri)),
  );
}

export async function deactivate(): Promise<void> {
  await Promise.all([running?.samples.flush(), running?.server.client.stop()]);
}
