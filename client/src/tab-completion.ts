// In C, a list of suggestions opens with nothing selected, since the word may be a new name. Tab still completes a word
// that can only be the start of one of the scanner's names. A key binding reads the context that is kept here.
import * as vscode from 'vscode';
import type { CompletionData } from '../../server/src/protocol';

const CONTEXT = 'lexwright.tabCompletes';

interface OpenList {
  document: vscode.TextDocument;
  start: vscode.Position;
  labels: Set<string>;
  completedByTab: string[];
}

function labelOf({ label }: vscode.CompletionItem): string {
  return typeof label === 'string' ? label : label.label;
}

export class TabCompletion implements vscode.Disposable {
  private list: OpenList | undefined;
  private isOn = false;
  private readonly subscription = vscode.window.onDidChangeTextEditorSelection(() => this.update());

  noteList(document: vscode.TextDocument, position: vscode.Position, items: readonly vscode.CompletionItem[]): void {
    this.list = {
      document,
      start: document.getWordRangeAtPosition(position)?.start ?? position,
      labels: new Set(items.map(labelOf)),
      completedByTab: items.filter((item) => (item as { data?: CompletionData }).data?.completedByTab).map(labelOf),
    };
    this.update();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private update(): void {
    const isOn = this.isUnfinished();
    if (isOn !== this.isOn) void vscode.commands.executeCommand('setContext', CONTEXT, isOn);
    this.isOn = isOn;
  }

  private isUnfinished(): boolean {
    const editor = vscode.window.activeTextEditor;
    if (!this.list || editor?.document !== this.list.document) return false;
    const { document, start, labels, completedByTab } = this.list;
    const word = document.getText(new vscode.Range(start, editor.selection.active));
    return word.length > 2 && !labels.has(word) && completedByTab.some((label) => label.startsWith(word));
  }
}
