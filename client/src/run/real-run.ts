import type { Observation } from '../../../server/src/protocol';

/** What a real scanner did, with the spec and the sample as they were then. */
export interface RealRun {
  kind: Observation['kind'];
  /** The recording or trace, in base64. */
  log: string;
  /** Says where it comes from, in a sentence. */
  origin: string;
  /** What the program printed. A trace does not tell. */
  output?: string;
  specText: string;
  sampleText: string;
  condition: string | undefined;
}
