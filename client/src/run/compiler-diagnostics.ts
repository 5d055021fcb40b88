// Shows the compiler's messages in the spec, until it is edited or run again.
import * as vscode from 'vscode';
import type { CompilerMessage } from './compiler-messages';

export class CompilerDiagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('lexwright-compiler');
  private readonly subscriptions = vscode.Disposable.from(
    this.collection,
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) this.clear(document.uri);
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.clear(uri)),
  );

  clear(spec: vscode.Uri): void {
    this.collection.delete(spec);
  }

  show(spec: vscode.TextDocument, specName: string, compiler: string, messages: readonly CompilerMessage[]): void {
    const diagnostics = messages.flatMap(({ isError, text, file, line, specLine }) => {
      if (specLine === undefined || (!isError && file !== specName)) return [];
      const diagnostic = new vscode.Diagnostic(
        rangeOf(spec.lineAt(Math.max(1, Math.min(specLine, spec.lineCount)) - 1), text),
        file === specName ? text : `${text} (${file}:${line})`,
        isError ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning,
      );
      diagnostic.source = compiler;
      return diagnostic;
    });
    this.collection.set(spec.uri, diagnostics);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}

/** Compilers count columns in different ways. So this is the name that the message quotes, or else the line. */
function rangeOf(
  { text, lineNumber, range, firstNonWhitespaceCharacterIndex }: vscode.TextLine,
  message: string,
): vscode.Range {
  const name = /'(\w+)'/.exec(message)?.[1];
  const places = name === undefined ? [] : [...text.matchAll(new RegExp(`\\b${name}\\b`, 'g'))];
  if (places.length !== 1) return range.with(new vscode.Position(lineNumber, firstNonWhitespaceCharacterIndex));
  const [{ index, 0: found }] = places;
  return new vscode.Range(lineNumber, index, lineNumber, index + found.length);
}
