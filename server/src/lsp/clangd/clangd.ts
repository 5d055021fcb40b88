// Asks clangd about the C of the open specs. It is a guest: whatever it does, or fails to do, nothing else is held up.
import type { PublishDiagnosticsParams } from 'vscode-languageserver/node';
import type { ClientOptions } from '../../protocol';
import type { Snapshot } from '../snapshot';
import { pathOf } from '../uris';
import { carriedOver, findingsIn, type CFinding } from './findings';
import { locateClangd } from './locate';
import { Mirror } from './mirror';
import { Places } from './places';
import { ClangdProcess } from './process';

/** Making the view takes the request thread, so it waits for a gap between keys. */
const PAUSE_MS = 150;
const MAX_DEATHS = 3;
/** How long it is believed that clangd is where it was, or nowhere. */
const SEARCH_AGAIN_MS = 30_000;

export interface Host extends Pick<ClientOptions, 'isTrusted' | 'clangdStorage'> {
  isMarkdown: boolean;
  /** The workspace folder of a file. */
  rootOf(path: string): string;
  log(message: string): void;
}

interface OpenSpec {
  snapshot: Snapshot;
  timer?: NodeJS.Timeout;
  /** Whether files that it may depend on have changed. */
  isStale?: boolean;
  /** Whether a question is still unanswered after its time. */
  isBehind?: boolean;
  mirror?: Mirror;
  found?: { text: string; findings: CFinding[] };
}

export class Clangd {
  /** Called when `findingsFor` may have another answer. */
  onFindings: (uri: string) => void = () => undefined;
  private isTrusted: boolean;
  private readonly specs = new Map<string, OpenSpec>();
  private readonly places = new WeakMap<Snapshot, Places>();
  private readonly searches = new Map<string, { time: number; program: string | undefined }>();
  /** These two are by the program's path. */
  private readonly processes = new Map<string, ClangdProcess>();
  private readonly deaths = new Map<string, number>();
  private readonly logged = new Set<string>();

  constructor(private readonly host: Host) {
    this.isTrusted = host.isTrusted !== false;
    process.on('exit', () => [...this.specs.keys()].forEach((uri) => this.forget(uri)));
  }

  trust(): void {
    this.isTrusted = true;
    this.checkAgain();
  }

  /** Takes each new snapshot of a spec. */
  check(snapshot: Snapshot): void {
    const spec = this.follow(snapshot);
    clearTimeout(spec.timer);
    if (this.programFor(snapshot) === undefined) this.release(spec);
    else spec.timer = setTimeout(() => void this.update(spec), PAUSE_MS);
  }

  /** After a change to a header or a build's flags. */
  checkAgain(): void {
    for (const spec of this.specs.values()) {
      spec.isStale = true;
      this.check(spec.snapshot);
    }
  }

  forget(uri: string): void {
    const spec = this.specs.get(uri);
    this.specs.delete(uri);
    if (spec) this.release(spec);
  }

  /** What is known so far. */
  findingsFor({ uri, source }: Snapshot): readonly CFinding[] {
    const found = this.specs.get(uri)?.found;
    return found ? carriedOver(found.findings, found.text, source.text) : [];
  }

  /** Whether the offset is in C, and there is a clangd to ask. */
  answersAt(snapshot: Snapshot, offset: number): boolean {
    return this.programFor(snapshot) !== undefined && this.placesOf(snapshot).positionOf(offset) !== undefined;
  }

  /** A `textDocument/` request at an offset that it `answersAt`. Nothing comes back if the answer is not in time. */
  async ask(
    method: string,
    snapshot: Snapshot,
    offset: number,
    patienceMs: number,
  ): Promise<{ result: unknown; places: Places } | undefined> {
    const [spec, places] = [this.follow(snapshot), this.placesOf(snapshot)];
    if (spec.isBehind) return undefined;
    const answer = this.update(spec).then(async () => {
      const { mirror } = spec;
      if (mirror?.sent?.snapshot !== snapshot) return undefined;
      const params = { textDocument: { uri: mirror.uri }, position: places.positionOf(offset) };
      return { result: await mirror.process.request(`textDocument/${method}`, params), places };
    });
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        spec.isBehind = true;
        resolve(undefined);
      }, patienceMs);
      void answer.then((answered) => {
        clearTimeout(timer);
        spec.isBehind = false;
        resolve(answered);
      });
    });
  }

  private follow(snapshot: Snapshot): OpenSpec {
    const spec = Object.assign(this.specs.get(snapshot.uri) ?? {}, { snapshot });
    this.specs.set(snapshot.uri, spec);
    return spec;
  }

  private placesOf(snapshot: Snapshot): Places {
    const places = this.places.get(snapshot) ?? new Places(snapshot.service().cView());
    this.places.set(snapshot, places);
    return places;
  }

  private programFor(snapshot: Snapshot): string | undefined {
    const { uri, settings } = snapshot.source;
    const path = pathOf(uri);
    if (!this.isTrusted || !settings.clangd || (path === undefined && !uri.startsWith('untitled:'))) return undefined;
    const [setting, root] = [settings.clangd.path, path === undefined ? process.cwd() : this.host.rootOf(path)];
    let search = this.searches.get(`${root}\n${setting}`);
    if (!search || Date.now() - search.time > SEARCH_AGAIN_MS) {
      search = { time: Date.now(), program: locateClangd(setting, root, this.host.clangdStorage) };
      this.searches.set(`${root}\n${setting}`, search);
    }
    const { program } = search;
    if (program === undefined) this.logOnce(`${setting || 'clangd'} was not found, so C is not compiled as you type.`);
    else if ((this.deaths.get(program) ?? 0) < MAX_DEATHS && snapshot.service().isLex()) return program;
    return undefined;
  }

  /** Never rejects. */
  private async update(spec: OpenSpec): Promise<void> {
    const { snapshot, isStale = false } = spec;
    const program = this.programFor(snapshot);
    if (program === undefined) return;
    try {
      if (spec.mirror && spec.mirror.process !== this.processes.get(program)) this.release(spec);
      const path = pathOf(snapshot.uri);
      const file = path === undefined ? undefined : { path, root: this.host.rootOf(path) };
      spec.mirror ??= new Mirror(this.processFor(program), file, (message) => this.logOnce(message));
      spec.isStale = false;
      await spec.mirror.update(snapshot, this.placesOf(snapshot), isStale);
    } catch (error) {
      this.logOnce(`Cannot show ${snapshot.uri} to clangd: ${(error as Error).message}`);
    }
  }

  private processFor(program: string): ClangdProcess {
    const running = this.processes.get(program);
    if (running) return running;
    const started: ClangdProcess = new ClangdProcess(program, this.host.isMarkdown, {
      diagnostics: (params) => this.receive(params),
      died: (reason) => {
        const deaths = (this.deaths.get(program) ?? 0) + 1;
        this.deaths.set(program, deaths);
        this.processes.delete(program);
        const next = deaths < MAX_DEATHS ? 'The next edit starts it again.' : 'It stays off until Lexwright restarts.';
        this.host.log(`${program} failed: ${reason}. ${next}`);
        for (const [uri, spec] of this.specs) {
          if (spec.mirror?.process !== started) continue;
          this.release(spec);
          this.onFindings(uri);
        }
      },
    });
    this.processes.set(program, started);
    return started;
  }

  private receive({ version, diagnostics }: PublishDiagnosticsParams): void {
    for (const [uri, spec] of this.specs) {
      const { mirror } = spec;
      if (!mirror?.sent || mirror.sent.version !== version) continue;
      const { snapshot, places, isCheckable } = mirror.sent;
      const findings = isCheckable ? findingsIn(diagnostics, places, mirror, (message) => this.logOnce(message)) : [];
      spec.found = { text: snapshot.source.text, findings };
      this.onFindings(uri);
    }
  }

  /** A process ends with the last spec that uses it. */
  private release(spec: OpenSpec): void {
    clearTimeout(spec.timer);
    spec.mirror?.close();
    spec.mirror = spec.found = undefined;
    for (const [program, running] of this.processes) {
      if ([...this.specs.values()].some(({ mirror }) => mirror?.process === running)) continue;
      running.stop();
      this.processes.delete(program);
    }
  }

  private logOnce(message: string): void {
    if (!this.logged.has(message)) this.host.log(message);
    this.logged.add(message);
  }
}
