// Tells the samples and the panels when a file or folder gets a new name.
import * as vscode from 'vscode';
import { onDidSaveSpecAs } from './save-as';
import { exists } from './spec-status';
import { fileName } from './specs';
import { isWithin, movedUri } from './uris';

export interface FileMove {
  from: vscode.Uri;
  to: vscode.Uri;
  /** True for Save As on a file. */
  keepsOriginal?: boolean;
}

const HISTORY_KEY = 'moves';
const HISTORY_LENGTH = 200;

export class Moves {
  private readonly moves = new vscode.EventEmitter<FileMove>();
  readonly onDidMove = this.moves.event;
  private readonly state: vscode.Memento;

  constructor(context: vscode.ExtensionContext) {
    this.state = context.workspaceState;
    context.subscriptions.push(
      this.moves,
      vscode.workspace.onDidRenameFiles(({ files }) => {
        for (const { oldUri, newUri } of files) this.announce({ from: oldUri, to: newUri });
      }),
      onDidSaveSpecAs((from, to) => this.announce({ from, to, keepsOriginal: from.scheme !== 'untitled' })),
    );
  }

  /** Asks where a spec went that was moved outside the editor. */
  async locate(spec: vscode.Uri): Promise<void> {
    const picked = await vscode.window.showOpenDialog({
      title: `Locate ${fileName(spec)}`,
      defaultUri: vscode.workspace.getWorkspaceFolder(spec)?.uri,
    });
    if (picked) this.announce({ from: spec, to: picked[0] });
  }

  /** Where a spec is now. VS Code restores a panel only when it comes into view, so it can have missed moves. */
  async placeOf(spec: vscode.Uri): Promise<vscode.Uri> {
    if (await exists(spec)) return spec;
    let place = spec.toString();
    // Earlier moves from this name were of other files.
    const departure = this.history.findLastIndex(([from]) => isWithin(place, from));
    if (departure < 0) return spec;
    for (const [from, to] of this.history.slice(departure)) place = movedUri(place, from, to);
    const moved = vscode.Uri.parse(place);
    return (await exists(moved)) ? moved : spec;
  }

  private get history(): [from: string, to: string][] {
    return this.state.get(HISTORY_KEY, []);
  }

  private announce(move: FileMove): void {
    const history = [...this.history, [move.from.toString(), move.to.toString()]];
    if (!move.keepsOriginal) void this.state.update(HISTORY_KEY, history.slice(-HISTORY_LENGTH));
    this.moves.fire(move);
  }
}
