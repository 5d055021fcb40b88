// The worker analyses a document's real bytes, and answers in the editor's characters.
import { readFileSync } from 'node:fs';
import { MAX_SPEC_LENGTH } from '../../../../shared/src/service';
import { inEncoding, restoreBytes, type Restored } from '../../files/legacy';
import { statOf } from '../../files/write';
import { pathOf } from '../uris';

export type Restoration = Restored | { problem: string };

export function restore(uri: string, text: string): Restoration {
  return restoreBytes(text, () => {
    const path = pathOf(uri) ?? '';
    const stats = statOf(path);
    try {
      return stats?.isFile() && stats.size <= 8 * MAX_SPEC_LENGTH ? readFileSync(path) : undefined;
    } catch {
      return undefined;
    }
  });
}

/** Offsets must stay the editor's, so a restored text of another length serves only to generate from. */
export function withSameOffsets(text: string, restoration: Restoration): string {
  return 'text' in restoration && restoration.text.length === text.length ? restoration.text : text;
}

/** A sample file has its own bytes, and a typed sample is in the spec's encoding. */
export function restoreSample(
  { sample, sampleUri, isExact }: { sample: string; sampleUri?: string; isExact?: boolean },
  spec: Restoration,
): Restoration {
  if (isExact) return { text: sample };
  if (sampleUri !== undefined) return restore(sampleUri, sample);
  return {
    text: ('encoding' in spec && spec.encoding !== undefined ? inEncoding(sample, spec.encoding) : undefined) ?? sample,
  };
}

const RAW_BYTES = /[\uDC80-\uDCFF]/gu;

/** Makes the function that puts the editor's characters back into the strings of a result, such as the text of an edit. */
export function toEditor(shown: string, analysed: string): (result: unknown) => unknown {
  if (shown === analysed) return (result) => result;
  const characters = new Map(Array.from(analysed.matchAll(RAW_BYTES), ({ 0: raw, index }) => [raw, shown[index]]));
  const convert = (value: unknown): unknown => {
    if (typeof value === 'string') return value.replace(RAW_BYTES, (raw) => characters.get(raw) ?? '\uFFFD');
    if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
    return Array.isArray(value)
      ? value.map(convert)
      : Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, convert(inner)]));
  };
  return convert;
}
