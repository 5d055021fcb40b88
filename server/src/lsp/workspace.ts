// The open documents, their settings, and the worker that analyses them.
import { dirname, join, parse } from 'node:path';
import {
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  type CancellationToken,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { cached, NO_NEIGHBOURS, type Neighbours } from '../../../shared/src/service';
import { areSameNeighbours, NeighbourReader } from '../files/neighbours';
import type { ClientOptions } from '../protocol';
import { abilitiesOf, type Abilities } from './abilities';
import { Clangd } from './clangd/clangd';
import { readSettings, type Settings } from './settings';
import { Snapshot } from './snapshot';
import { folderOf, pathOf } from './uris';
import { JobQueue, type JobName, type JobParams, type JobResult } from './worker/queue';

export class Workspace {
  readonly abilities: Abilities;
  readonly jobs: JobQueue;
  readonly clangd: Clangd;
  readonly documents = new TextDocuments(TextDocument);
  readonly neighbours = new NeighbourReader();
  /** As URIs. */
  folders: string[];
  /** Called when a document or its settings have changed. */
  onChange: (uri: string) => void = () => undefined;
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly settings = new Map<string, Promise<Settings>>();
  /** The settings of a client that sends them, rather than being asked. */
  private pushed: unknown;
  /** Those that came with `initialize`. They hold while none are pushed. */
  private readonly initial: unknown;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.abilities = abilitiesOf(params);
    this.jobs = new JobQueue(join(__dirname, 'worker.js'), this.abilities);
    const { rootUri } = params as { rootUri?: string | null };
    this.folders = params.workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    const options = (params.initializationOptions as ClientOptions | null | undefined) ?? {};
    this.initial = options.settings;
    this.clangd = new Clangd({
      ...options,
      isMarkdown: this.abilities.markdownHover,
      rootOf: (path) => this.rootOf(path),
      log: (message) => connection.console.info(message),
    });
    this.documents.onDidChangeContent(({ document }) => {
      this.invalidate(document.uri);
    });
    this.documents.onDidClose(({ document: { uri } }) => {
      this.snapshots.delete(uri);
      this.settings.delete(uri);
      this.jobs.forget(uri);
      this.clangd.forget(uri);
    });
    this.documents.listen(connection);
  }

  changeSettings(section: unknown): void {
    this.pushed = section;
    this.settings.clear();
    for (const uri of this.documents.keys()) this.invalidate(uri);
  }

  /** The document as it is now. It fails if the document changes while its settings are fetched. */
  async snapshot(uri: string): Promise<Snapshot | undefined> {
    const version = this.documents.get(uri)?.version;
    if (version === undefined) return undefined;
    const settings = await this.settingsFor(uri);
    const document = this.documents.get(uri);
    if (document?.version !== version)
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
    let snapshot = this.snapshots.get(uri);
    if (snapshot?.source.settings !== settings) {
      const text = document.getText();
      snapshot = new Snapshot({ uri, version, settings, text, neighbours: this.neighboursOf(uri, text, settings) });
      this.snapshots.set(uri, snapshot);
    }
    return snapshot;
  }

  /** Answers from the text alone, on this thread. The answer is null for a document that is not open. */
  async answer<Result>(uri: string, compute: (snapshot: Snapshot) => Result): Promise<Awaited<Result> | null> {
    const snapshot = await this.snapshot(uri);
    return snapshot ? await compute(snapshot) : null;
  }

  /** Answers in the worker. */
  analyse<Name extends JobName>(
    uri: string,
    job: Name,
    params: JobParams<Name>,
    token?: CancellationToken,
  ): Promise<JobResult<Name> | null> {
    return this.answer(uri, ({ source }) => this.jobs.run(job, source, params, token));
  }

  /** Checks the specs again whose headers or grammar are not as they were. */
  refreshNeighbours(): void {
    this.neighbours.forgetSearches();
    for (const { source } of [...this.snapshots.values()]) {
      if (!areSameNeighbours(source.neighbours, this.neighboursOf(source.uri, source.text, source.settings)))
        this.invalidate(source.uri);
    }
  }

  private rootOf(path: string): string {
    const folders = this.folders.flatMap((each) => pathOf(each) ?? []);
    return folderOf(folders, path) ?? dirname(path);
  }

  private neighboursOf(uri: string, text: string, { grammar }: Settings): Neighbours {
    const path = pathOf(uri);
    if (path === undefined) return NO_NEIGHBOURS;
    const given = grammar
      .replaceAll('${workspaceFolder}', this.rootOf(path))
      .replaceAll('${fileBasenameNoExtension}', parse(path).name);
    return this.neighbours.around(path, text, given === '' ? undefined : given);
  }

  private invalidate(uri: string): void {
    this.snapshots.delete(uri);
    this.jobs.outdate(uri);
    this.onChange(uri);
  }

  private settingsFor(uri: string): Promise<Settings> {
    return cached(this.settings, uri, () => {
      const asked = this.abilities.configuration
        ? this.connection.workspace.getConfiguration({ scopeUri: uri, section: 'lexwright' }).catch(() => undefined)
        : Promise.resolve();
      return asked.then((section: unknown) => readSettings(section ?? this.pushed ?? this.initial));
    });
  }
}
