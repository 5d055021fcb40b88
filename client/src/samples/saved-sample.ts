// The stored form of a preview's sample. A new format needs a new version, and a migration here.
import type { Choice } from '../../../server/src/protocol';

export interface Sample {
  /** What was typed. It is kept while a file is shown. */
  text: string;
  /** The URI of the file that is shown in its place. */
  file?: string;
  condition?: string;
  choices: Choice[];
}

export interface SavedSample {
  spec: string;
  sample: Sample;
  /** In a draft, the sample that it is an edit of. */
  base?: Sample;
}

/** The content is no sample in any format, as opposed to one that a later release wrote. */
export class DamagedSample extends Error {}

const VERSION = 2;

export function emptySample(): Sample {
  return { text: '', choices: [] };
}

export function isSameSample(a: Sample, b: Sample): boolean {
  const isSameChoices = JSON.stringify(a.choices) === JSON.stringify(b.choices);
  return a.text === b.text && a.file === b.file && a.condition === b.condition && isSameChoices;
}

export function serializeSample({ spec, sample, base }: SavedSample): string {
  return JSON.stringify({ version: VERSION, spec, ...sample, base });
}

/**
 * Throws on what this release cannot read. Version 1 differs in that no choice has a `ruleKey`. Only the spec can
 * supply those, so the preview adds them when it first runs: see `keyedChoices` in the protocol.
 */
export function parseSample(json: string): SavedSample {
  const fields = fieldsOf(parseJson(json));
  const { version, spec, base } = fields;
  if (typeof version !== 'number') throw new DamagedSample('it has no format version');
  if (version !== 1 && version !== VERSION)
    throw new Error(`it has format version ${version}, and this release reads up to version ${VERSION}`);
  if (typeof spec !== 'string') throw new DamagedSample('it names no spec');
  return { spec, sample: sampleFrom(fields), base: base === undefined ? undefined : sampleFrom(fieldsOf(base)) };
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new DamagedSample('it is not valid JSON');
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

function sampleFrom({ text, file, condition, choices }: Record<string, unknown>): Sample {
  if (typeof text !== 'string') throw new DamagedSample('its "text" is not a string');
  if (file !== undefined && typeof file !== 'string') throw new DamagedSample('its "file" is not a string');
  if (condition !== undefined && typeof condition !== 'string')
    throw new DamagedSample('its "condition" is not a string');
  if (!Array.isArray(choices) || !choices.every(isChoice)) throw new DamagedSample('its "choices" are malformed');
  return { text, file, condition, choices };
}

function isChoice(value: unknown): value is Choice {
  const { rule, ruleKey = '', offset = 0, question, option } = fieldsOf(value);
  return (
    [rule, offset].every((field) => typeof field === 'number') &&
    [ruleKey, question, option].every((field) => typeof field === 'string')
  );
}
