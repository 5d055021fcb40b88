import { LanguageService, encodeText } from '../../../shared/src/service';
import { decode } from './read';

/**
 * Reads a sample file as text, however an editor saved it. A spec with a pattern for carriage returns gets to see them.
 * `changes` says how the result differs from what a scanner would read.
 */
export function sampleBytes(saved: Uint8Array, service: LanguageService): { bytes: Uint8Array; changes: string[] } {
  const decoded = decode(saved);
  const changes = decoded.encoding === 'utf-8' ? [] : ['converted from UTF-16'];
  let { text } = decoded;
  if (text.startsWith('\uFEFF')) {
    text = text.slice(1);
    changes.push('read without its byte-order mark');
  }
  if (text.includes('\r\n') && !/(?<!\r)\n/.test(text) && !service.handlesCarriageReturn()) {
    text = text.replaceAll('\r\n', '\n');
    changes.push('read with LF for CR LF');
  }
  return { bytes: changes.length > 0 ? encodeText(text) : saved, changes };
}
