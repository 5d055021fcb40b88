// One running clangd. Nothing here throws or rejects: a process that fails answers nothing.
import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { tmpdir } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { StreamMessageReader, type PublishDiagnosticsParams } from 'vscode-languageserver/node';

/** It reads no flags or configuration but ours, and writes no index into the project. */
const ARGUMENTS = [
  '--compile_args_from=lsp',
  '--enable-config=false',
  '--background-index=false',
  '--clang-tidy=false',
  '--header-insertion=never',
  '--all-scopes-completion=false',
  '--completion-parse=always',
  '--completion-style=bundled',
  '--pch-storage=memory',
  '--log=error',
];
/** A process that leaves so much unread has hung. */
const MAX_UNREAD_BYTES = 32 << 20;

interface Incoming {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
}

export interface Listener {
  diagnostics(params: PublishDiagnosticsParams): void;
  /** Not called after `stop`. */
  died(reason: string): void;
}

export class ClangdProcess {
  /** Settles once it can be sent documents, or has ended. */
  readonly ready: Promise<unknown>;
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly waiting = new Map<number, (result: unknown) => void>();
  private lastId = 0;
  private hasEnded = false;

  constructor(
    program: string,
    isMarkdown: boolean,
    private readonly listener: Listener,
  ) {
    this.child = spawn(program, ARGUMENTS, { cwd: tmpdir(), stdio: ['pipe', 'pipe', 'ignore'], windowsHide: true });
    this.child.on('error', ({ message }) => this.fail(message));
    this.child.on('exit', (status, signal) => this.fail(`it ended with ${signal ?? `status ${status ?? 0}`}`));
    // Its exit follows, and says more than a broken pipe.
    this.child.stdin.on('error', () => this.child.kill('SIGKILL'));
    const reader = new StreamMessageReader(this.child.stdout);
    reader.partialMessageTimeout = 0;
    reader.onError(() => this.fail('its answer cannot be read'));
    reader.listen((message) => this.receive(message as Incoming));
    const textDocument = {
      publishDiagnostics: { relatedInformation: true },
      hover: { contentFormat: [isMarkdown ? 'markdown' : 'plaintext'] },
      completion: { completionItemKind: { valueSet: Array.from({ length: 25 }, (_, index) => index + 1) } },
    };
    this.ready = this.request('initialize', {
      processId: process.pid,
      rootUri: null,
      capabilities: { textDocument },
    }).then(() => this.notify('initialized', {}));
  }

  request(method: string, params: object): Promise<unknown> {
    if (this.hasEnded) return Promise.resolve();
    return new Promise((resolve) => {
      this.waiting.set(++this.lastId, resolve);
      this.send({ id: this.lastId, method, params });
    });
  }

  notify(method: string, params: object): void {
    this.send({ method, params });
  }

  stop(): void {
    this.hasEnded = true;
    // It keeps nothing on disk, so there is nothing to wait for.
    this.child.kill('SIGKILL');
    for (const resolve of this.waiting.values()) resolve(undefined);
    this.waiting.clear();
  }

  private send(message: object): void {
    if (this.child.stdin.writableLength > MAX_UNREAD_BYTES) this.fail('it has stopped reading');
    if (this.hasEnded) return;
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  private receive({ id, method, params, result }: Incoming): void {
    if (this.hasEnded) return;
    if (method === 'textDocument/publishDiagnostics') this.listener.diagnostics(params as PublishDiagnosticsParams);
    if (id === undefined) return;
    if (method !== undefined) return this.send({ id, result: null });
    this.waiting.get(id)?.(result);
    this.waiting.delete(id);
  }

  private fail(reason: string): void {
    if (this.hasEnded) return;
    this.stop();
    this.listener.died(reason);
  }
}
