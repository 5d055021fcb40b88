import type { Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { lazy } from '../../../shared/src/base/collections';
import { span, type Edit, type Span } from '../../../shared/src/base/span';
import { readSpec, type Spec } from '../../../shared/src/model/spec';
import type { Abilities } from './abilities';
import type { Settings } from './settings';

/** One version of a document, with its settings. It is plain data, so that it can go to the worker. */
export interface Source {
  uri: string;
  version: number;
  text: string;
  settings: Settings;
}

/** The one place where offsets and LSP positions are converted. */
export class Snapshot {
  readonly uri: string;
  readonly spec: () => Spec;
  private readonly document: TextDocument;

  constructor(readonly source: Source) {
    this.uri = source.uri;
    this.spec = lazy(() => readSpec(source.text, source.settings.options));
    this.document = TextDocument.create(source.uri, 'lex', source.version, source.text);
  }

  offsetAt(position: Range['start']): number {
    return this.document.offsetAt(position);
  }

  spanOf({ start, end }: Range): Span {
    const [a, b] = [this.offsetAt(start), this.offsetAt(end)];
    return span(Math.min(a, b), Math.max(a, b));
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits
      .toSorted((a, b) => a.start - b.start || a.end - b.end)
      .map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }

  /** Tied to this version where the client allows it, so that it is never applied to newer text. */
  workspaceEdit(edits: readonly Edit[], { versionedEdits }: Abilities): WorkspaceEdit {
    const { uri, version } = this.source;
    return versionedEdits
      ? { documentChanges: [{ textDocument: { uri, version }, edits: this.textEdits(edits) }] }
      : { changes: { [uri]: this.textEdits(edits) } };
  }
}
