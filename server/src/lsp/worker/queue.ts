// The request thread's side of the worker: a queue of jobs that can be cancelled.
import { Worker } from 'node:worker_threads';
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver/node';
import type { Abilities } from '../abilities';
import { cancellation } from '../lifecycle';
import type { Source } from '../snapshot';
import type { JOBS } from './jobs/table';
import type { FromWorker, ToWorker, WorkerData } from './messages';

export type JobName = keyof typeof JOBS;
export type JobParams<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type JobResult<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

interface Task {
  job: JobName;
  source: Source;
  params: unknown;
  resolve(result: unknown): void;
  reject(error: Error): void;
  /** Whether a worker has already died on it. */
  retried?: true;
}

export function isCancellation(error: unknown): boolean {
  return (
    error instanceof ResponseError &&
    (error.code === LSPErrorCodes.ContentModified || error.code === LSPErrorCodes.RequestCancelled)
  );
}

export class JobQueue {
  private readonly cancelled = new Int32Array(new SharedArrayBuffer(4));
  /** The version of each document that the worker holds. */
  private readonly sent = new Map<string, Source>();
  private worker: Worker | undefined;
  private waiting: Task[] = [];
  private running: Task | undefined;

  constructor(
    private readonly script: string,
    private readonly abilities: Abilities,
  ) {
    this.worker = this.spawn();
  }

  run<Name extends JobName>(
    job: Name,
    source: Source,
    params: JobParams<Name>,
    token?: CancellationToken,
  ): Promise<JobResult<Name>> {
    if (token?.isCancellationRequested) return Promise.reject(cancellation());
    return new Promise((resolve, reject) => {
      const task: Task = { job, source, params, resolve, reject };
      // Diagnostics go first: nearly every other job needs the automaton that they build.
      if (job === 'diagnostics') this.waiting.unshift(task);
      else this.waiting.push(task);
      token?.onCancellationRequested(() => this.cancel((other) => other === task, cancellation()));
      this.startNext();
    });
  }

  /** Fails the jobs for a document whose text has changed, so that no result for old text gets out. */
  outdate(uri: string): void {
    this.cancel(
      ({ source }) => source.uri === uri,
      new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.'),
    );
  }

  forget(uri: string): void {
    this.outdate(uri);
    this.sent.delete(uri);
    this.worker?.postMessage({ forget: uri } satisfies ToWorker);
  }

  private cancel(matches: (task: Task) => boolean, reason: Error): void {
    for (const task of this.waiting.filter(matches)) task.reject(reason);
    this.waiting = this.waiting.filter((task) => !matches(task));
    if (!this.running || !matches(this.running)) return;
    Atomics.store(this.cancelled, 0, 1);
    this.running.reject(reason);
  }

  private startNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    const { job, source, params } = this.running;
    Atomics.store(this.cancelled, 0, 0);
    this.worker ??= this.spawn();
    const sent = this.sent.get(source.uri);
    const { neighbours, ...rest } = source;
    this.worker.postMessage({
      job,
      uri: source.uri,
      params,
      source: sent === source ? undefined : rest,
      neighbours: sent?.neighbours === neighbours ? undefined : neighbours,
    } satisfies ToWorker);
    this.sent.set(source.uri, source);
  }

  private finish(settle: (task: Task) => void): void {
    const task = this.running;
    this.running = undefined;
    if (task) settle(task);
    this.startNext();
  }

  private spawn(): Worker {
    const workerData: WorkerData = { cancelled: this.cancelled, abilities: this.abilities };
    const worker = new Worker(this.script, {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 96 },
    });
    let cause = 'it exited';
    worker.on('message', (message: FromWorker) => {
      this.finish((task) => {
        if ('result' in message) task.resolve(message.result);
        if (!('failure' in message)) return;
        this.sent.delete(task.source.uri);
        task.reject(new Error(message.failure));
      });
    });
    worker.on('error', (error: Error) => (cause = error.message));
    worker.on('exit', () => {
      this.worker = undefined;
      this.sent.clear();
      this.finish((task) => {
        if (task.retried || Atomics.load(this.cancelled, 0) !== 0)
          task.reject(new Error(`The analysis stopped: ${cause}.`));
        else this.waiting.unshift(Object.assign(task, { retried: true }));
      });
    });
    return worker;
  }
}
