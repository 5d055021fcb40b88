import type { Abilities } from '../abilities';
import type { Source } from '../snapshot';

export interface WorkerData {
  /** The request thread sets its one integer to stop the running job. */
  cancelled: Int32Array;
  abilities: Abilities;
}

export interface JobMessage {
  job: string;
  uri: string;
  /** Sent only if the worker does not have it yet. */
  source?: Omit<Source, 'neighbours'>;
  /** The same holds for these, which are large and seldom change. */
  neighbours?: Source['neighbours'];
  params: unknown;
}

export type ToWorker = JobMessage | { forget: string };

export type FromWorker = { result: unknown } | { cancelled: true } | { failure: string };
