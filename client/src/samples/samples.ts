// Connects the sample store to VS Code: its storage, its notifications, its windows and its moves of files.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import * as vscode from 'vscode';
import type { FileMove } from '../moves';
import { fileName, showFailure } from '../specs';
import { SampleFolder } from './sample-folder';
import { SampleStore } from './sample-store';
import type { Sample } from './saved-sample';

export class Samples {
  private readonly changes = new vscode.EventEmitter<Sample>();
  /** A sample was changed by another window, or by a move. */
  readonly onDidChange = this.changes.event;
  private readonly store: SampleStore;
  private readonly workspaceId: string;

  constructor(context: vscode.ExtensionContext) {
    this.store = new SampleStore(new SampleFolder(join(context.globalStorageUri.fsPath, 'samples')), {
      // Without a button, VS Code shows only the first few words.
      warn: (message) => void vscode.window.showWarningMessage(message, 'OK'),
      changed: (sample) => this.changes.fire(sample),
    });
    this.workspaceId = context.workspaceState.get('workspaceId', randomUUID());
    void context.workspaceState.update('workspaceId', this.workspaceId);
    context.subscriptions.push(
      this.changes,
      vscode.window.onDidChangeWindowState(() => this.store.synchronize()),
    );
  }

  /** Always the same object for one spec. Assign to its fields, then call `saveSoon`. */
  load(spec: vscode.Uri): Promise<Sample> {
    return this.store.load(this.keyOf(spec));
  }

  saveSoon(): void {
    this.store.saveSoon();
  }

  flush(): Promise<void> {
    return this.store.flush();
  }

  follow({ from, to, keepsOriginal }: FileMove): void {
    const [oldKey, newKey] = [this.keyOf(from), this.keyOf(to)];
    const followed = keepsOriginal ? this.store.copy(oldKey, newKey) : this.store.move(oldKey, newKey);
    followed.catch((error: unknown) => {
      showFailure(`Samples could not follow ${fileName(from)} to ${fileName(to)}. ${String(error)}`);
    });
  }

  /** Every workspace has an Untitled-1 of its own. */
  private keyOf(spec: vscode.Uri): string {
    return (spec.scheme === 'untitled' ? spec.with({ fragment: this.workspaceId }) : spec).toString();
  }
}
