// clangd's copy of one spec: its C view, the headers that the view needs, and its command.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CView } from '../../../../shared/src/service';
import type { Snapshot } from '../snapshot';
import { isInside } from '../uris';
import { CompileCommand } from './command';
import { isPartOfParser } from './inclusion';
import type { Places } from './places';
import type { ClangdProcess } from './process';

/** It counts over all documents, so that a version also tells the document, however clangd spells its URI. */
let lastVersion = 0;

export class Mirror {
  /** The spec's own where it has one, so that includes in quotes are found beside it. */
  readonly path: string;
  readonly uri: string;
  /** What clangd has. */
  sent: { version: number; snapshot: Snapshot; places: Places; isCheckable: boolean } | undefined;
  /** Holds the view's headers. */
  readonly folder = mkdtempSync(join(tmpdir(), 'lexwright-clangd-'));
  private readonly command: CompileCommand;
  private headers: CView['headers'] = [];
  private words = '';
  private pending: { snapshot: Snapshot; done: Promise<void> } | undefined;
  private isClosed = false;

  constructor(
    readonly process: ClangdProcess,
    file: { path: string; root: string } | undefined,
    log: (message: string) => void,
  ) {
    this.path = file?.path ?? join(this.folder, 'untitled.l');
    this.uri = pathToFileURL(this.path).href;
    this.command = new CompileCommand(this.path, file?.root, this.folder, log);
  }

  /** `isForced` is for when other files have changed. */
  update(snapshot: Snapshot, places: Places, isForced: boolean): Promise<void> {
    if (isForced || this.pending?.snapshot !== snapshot)
      this.pending = { snapshot, done: this.send(snapshot, places, isForced) };
    return this.pending.done;
  }

  close(): void {
    this.isClosed = true;
    if (this.sent) this.process.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
    try {
      rmSync(this.folder, { recursive: true, force: true });
    } catch {
      // On Windows, clangd may still have a header open.
    }
  }

  private async send(snapshot: Snapshot, places: Places, isForced: boolean): Promise<void> {
    const { process, uri, path } = this;
    const { text, headers, scannerName, isCheckable } = places.view;
    const [words, isIncluded] = await Promise.all([
      this.command.wordsFor(snapshot.source, places.view),
      isPartOfParser(path, scannerName, snapshot.source.neighbours.grammar?.text),
      process.ready,
    ]);
    if (this.isClosed || this.pending?.snapshot !== snapshot) return;
    const hasNewHeaders = this.write(headers);
    if (this.words !== words.join('\n')) {
      this.words = words.join('\n');
      const command = { workingDirectory: dirname(path), compilationCommand: words };
      process.notify('workspace/didChangeConfiguration', {
        settings: { compilationDatabaseChanges: { [path]: command } },
      });
    }
    // clangd says nothing of a text that it has just seen, as after an edit to a pattern. So a comment makes it differ.
    const [isOpen, version] = [this.sent !== undefined, ++lastVersion];
    const isSame = this.sent?.places.view.text === text;
    this.sent = { version, snapshot, places, isCheckable: isCheckable && !isIncluded };
    if (isOpen) {
      process.notify('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text: isSame ? `${text}\n// ${version}\n` : text }],
        forceRebuild: isForced || hasNewHeaders,
      });
    } else process.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'c', version, text } });
  }

  /** Returns whether any has changed. */
  private write(headers: CView['headers']): boolean {
    if (JSON.stringify(headers) === JSON.stringify(this.headers)) return false;
    // A name comes from an #include, and may lead anywhere.
    const inside = (all: CView['headers']): { path: string; text: string }[] =>
      all
        .map(({ name, text }) => ({ path: join(this.folder, name), text }))
        .filter(({ path }) => isInside(this.folder, path));
    for (const { path } of inside(this.headers)) rmSync(path, { force: true });
    for (const { path, text } of inside(headers)) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
    this.headers = headers;
    return true;
  }
}
