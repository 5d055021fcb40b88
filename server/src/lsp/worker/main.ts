// The thread that builds automata. It runs one job at a time, for the queue in queue.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { LanguageService } from '../../../../shared/src/service';
import { Snapshot, type Source } from '../snapshot';
import { restore, toEditor, withSameOffsets } from './bytes';
import type { Analysed, JobContext } from './job';
import { forgetPreview } from './jobs/preview';
import { JOBS } from './jobs/table';
import type { FromWorker, JobMessage, ToWorker, WorkerData } from './messages';

class Cancelled extends Error {}

const { cancelled, abilities } = workerData as WorkerData;
const documents = new Map<string, Analysed>();

function checkpoint(): void {
  if (Atomics.load(cancelled, 0) !== 0) throw new Cancelled();
}

function update(source: Source): void {
  const restoration = restore(source.uri, source.text);
  const previous = documents.get(source.uri)?.service;
  const service = new LanguageService(
    withSameOffsets(source.text, restoration),
    { ...source.settings, neighbours: source.neighbours },
    { checkpoint, previous },
  );
  documents.set(source.uri, { snapshot: new Snapshot(source), service, restoration });
}

function run({ job, uri, source, neighbours, params }: JobMessage): FromWorker {
  try {
    if (source)
      update({ ...source, neighbours: neighbours ?? (documents.get(uri) as Analysed).snapshot.source.neighbours });
    checkpoint();
    const perform = JOBS[job as keyof typeof JOBS] as (context: JobContext, params: unknown) => unknown;
    const context = { ...(documents.get(uri) as Analysed), abilities, checkpoint };
    return { result: toEditor(context.snapshot.source.text, context.service.text)(perform(context, params)) };
  } catch (error) {
    return error instanceof Cancelled ? { cancelled: true } : { failure: (error as Error).stack ?? String(error) };
  }
}

parentPort?.on('message', (message: ToWorker) => {
  if ('job' in message) parentPort?.postMessage(run(message));
  else {
    documents.delete(message.forget);
    forgetPreview(message.forget);
  }
});
