import * as vscode from 'vscode';
import {
  CLIENT_COMMANDS,
  NEIGHBOUR_EDITED,
  type AutomatonTarget,
  type Example,
  type NeighbourEdit,
  type Range,
} from '../../server/src/protocol';
import { CLASS_HEADER, generate, SCANNER } from './generate-command';
import { Moves } from './moves';
import { followNeighbours } from './neighbours';
import { AutomatonPanel } from './panels/automaton';
import type { Services } from './panels/panel';
import { PanelSet } from './panels/panel-set';
import { PreviewPanel } from './panels/preview';
import { openTrace } from './run/open-trace';
import type { RealRun } from './run/real-run';
import { ScannerRunner } from './run/run-scanner';
import { Samples } from './samples/samples';
import { Server } from './server';
import { editorOf, specFor, toRange } from './specs';

let running: Services | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = new Server(context);
  const samples = new Samples(context);
  const moves = new Moves(context);
  const services = (running = { extensionUri: context.extensionUri, server, samples, moves });
  const previews = new PanelSet('lexwright.preview', 'Tokens', (view, spec) => new PreviewPanel(services, view, spec));
  const automata = new PanelSet(
    'lexwright.automaton',
    'Automaton',
    (view, spec) => new AutomatonPanel(services, view, spec),
  );
  // Before the server starts, so that no move is missed meanwhile.
  moves.onDidMove((move) => {
    samples.follow(move);
    previews.follow(move);
    automata.follow(move);
  });
  await server.client.start();
  context.subscriptions.push(
    followNeighbours(server.client.onDidChangeState, (uri, text) => {
      const edit: NeighbourEdit = { uri: server.uriOf(uri), text };
      server.client.sendNotification(NEIGHBOUR_EDITED, edit).catch(() => undefined);
    }),
  );

  const runner = new ScannerRunner(services);
  const showRun = (spec: vscode.TextDocument, run: RealRun | undefined): void => {
    if (run) previews.show(spec.uri).showRun(run);
  };
  const asUri = (uri: string): vscode.Uri => server.client.protocol2CodeConverter.asUri(uri);

  /** A command gets a URI from a menu, a spec and a target from a link in a hover, or nothing from the palette. */
  const onSpec = (
    command: string,
    run: (spec: vscode.TextDocument, target?: AutomatonTarget) => unknown,
  ): vscode.Disposable =>
    vscode.commands.registerCommand(command, async (given?: vscode.Uri | { uri: string; target: AutomatonTarget }) => {
      const link = given && 'target' in given ? given : undefined;
      const spec = await specFor(link ? asUri(link.uri) : (given ?? previews.activeSpec ?? automata.activeSpec));
      return spec && run(spec, link?.target);
    });

  context.subscriptions.push(
    runner,
    previews.registerSerializer(moves),
    automata.registerSerializer(moves),
    onSpec('lexwright.generateScanner', (spec) => generate(server, spec, SCANNER)),
    onSpec('lexwright.writeFlexLexerHeader', (spec) => generate(server, spec, CLASS_HEADER)),
    onSpec('lexwright.previewTokens', ({ uri }) => void previews.show(uri)),
    onSpec('lexwright.runScanner', async (spec) => {
      const input = await (previews.panelOf(spec.uri)?.input() ?? samples.load(spec.uri));
      showRun(spec, await runner.run(spec, input));
    }),
    onSpec('lexwright.openTrace', async (spec) => showRun(spec, await openTrace(services, spec))),
    onSpec(CLIENT_COMMANDS.showAutomaton, ({ uri }, target) => {
      const { line, character } = editorOf(uri)?.selection.active ?? { line: 0, character: 0 };
      automata.show(uri).showTarget(target ?? { line, character });
    }),
    // The focus stays in the spec, where the fix is to be made.
    vscode.commands.registerCommand(CLIENT_COMMANDS.showExample, (uri: string, example: Example) =>
      previews.show(asUri(uri), { preserveFocus: true }).showExample(example),
    ),
    vscode.commands.registerCommand(CLIENT_COMMANDS.showReferences, (uri: string, at: Range, uses: Range[]) =>
      vscode.commands.executeCommand(
        'editor.action.showReferences',
        asUri(uri),
        toRange(at).start,
        uses.map((use) => new vscode.Location(asUri(uri), toRange(use))),
      ),
    ),
  );
}

export async function deactivate(): Promise<void> {
  await Promise.all([running?.samples.flush(), running?.server.client.stop()]);
}
