// Decides which of the server's diagnostics reach the Problems view, and when.
import * as vscode from 'vscode';
import { HeldDiagnostics } from './held-diagnostics';
import { offerOtherLanguage } from './other-language';

const PAUSE_MS = 1500;

type Show = (uri: vscode.Uri, diagnostics: vscode.Diagnostic[]) => void;

/** The old side of a diff, and the like, cannot be edited, so its problems are nobody's to mend. */
function isEditable({ scheme }: vscode.Uri): boolean {
  return (
    scheme === 'untitled' ||
    vscode.workspace.fs.isWritableFileSystem(scheme) === true ||
    (vscode.workspace.workspaceFolders ?? []).some(({ uri }) => uri.scheme === scheme)
  );
}

/** The line that the cursor is on after this change, if it is a key that was typed. */
function lineTypedOn({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): number | undefined {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document !== document || reason !== undefined) return undefined;
  const cursor = editor.selection.active.line;
  const change = contentChanges.find(({ range }) => Math.abs(range.start.line - cursor) <= 1);
  if (!change || /\S\r?\n/.test(change.text)) return undefined;
  return change.range.start.line + change.text.split('\n').length - 1;
}

export class Problems implements vscode.Disposable {
  private readonly documents = new Map<string, HeldDiagnostics<vscode.Diagnostic>>();
  private readonly pauses = new Map<string, NodeJS.Timeout>();
  private readonly subscriptions: vscode.Disposable;

  constructor() {
    const heldFor = ({ uri }: vscode.TextDocument): HeldDiagnostics<vscode.Diagnostic> | undefined =>
      this.documents.get(uri.toString());
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument((event) => this.noteChange(event)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections }) =>
        heldFor(textEditor.document)?.cursorOn(selections[0].active.line),
      ),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.forget(uri.toString())),
    );
  }

  receive(uri: vscode.Uri, diagnostics: vscode.Diagnostic[], show: Show): void {
    const key = uri.toString();
    if (!isEditable(uri) || !vscode.workspace.textDocuments.some((document) => document.uri.toString() === key)) {
      show(uri, []);
      return;
    }
    const held =
      this.documents.get(key) ??
      new HeldDiagnostics<vscode.Diagnostic>((due) => {
        show(uri, due);
        if (due.some(({ code }) => code === 'not-lex')) void offerOtherLanguage(uri);
      });
    this.documents.set(key, held);
    held.receive(diagnostics);
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const key of [...this.documents.keys()]) this.forget(key);
  }

  private noteChange(event: vscode.TextDocumentChangeEvent): void {
    const key = event.document.uri.toString();
    const held = this.documents.get(key);
    if (!held || event.contentChanges.length === 0) return;
    const line = lineTypedOn(event);
    if (line === undefined) held.edited();
    else held.typedOn(line);
    clearTimeout(this.pauses.get(key));
    this.pauses.set(
      key,
      setTimeout(() => held.release(), PAUSE_MS),
    );
  }

  private forget(key: string): void {
    clearTimeout(this.pauses.get(key));
    this.pauses.delete(key);
    this.documents.delete(key);
  }
}
