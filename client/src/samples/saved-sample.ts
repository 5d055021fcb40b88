// The stored form of a preview's sample. A new format needs a new version, and a migration here.
import type { Choice } from '../../server/src/protocol';

export interface Sample {
  /** What was typed. It is kept while a file is shown. */
  text: string;
  /** The URI of the file that is shown in its place. */
  file?: string;
  condition?: string;
  choices: Choice[];
}

const VERSION = 1;

export function serializeSample(spec: string, sample: Sample): string {
  return JSON.stringify({ version: VERSION, spec, ...sample });
}

/** Throws on what this release cannot read. */
export function parseSample(json: string): Sample {
  const { version, text, file, condition, choices } = JSON.parse(json) as Partial<Sample> & { version?: unknown };
  if (version !== VERSION)
    throw new Error(`it has format version ${String(version)}, and this release reads version ${VERSION}`);
  if (typeof text !== 'string' || !Array.isArray(choices)) throw new Error('it is damaged');
  return { text, file, condition, choices };
}
