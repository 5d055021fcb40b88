// C strings, as JavaScript strings with one character for each byte.
import type { Run } from './scope';
import { numberOf, Pointer, UNKNOWN, type Value } from './values';

/** The byte at an index from the pointer, from 0 to 255. */
export function byteAt({ block, index }: Pointer, offset: number): number | undefined {
  const number = numberOf(block.get(index + offset));
  return number === undefined ? undefined : number & 0xff;
}

/** Up to the NUL, or `most` bytes. With `passesNul`, exactly `most`. */
export function readString(
  run: Run,
  value: Value | undefined,
  most: number = Infinity,
  passesNul: boolean = false,
): string | undefined {
  if (!(value instanceof Pointer)) return undefined;
  let text = '';
  while (text.length < most) {
    const byte = byteAt(value, text.length);
    if (byte === undefined) return undefined;
    if (byte === 0 && !passesNul) break;
    text += String.fromCharCode(byte);
  }
  // Text that is read at length has been made or scanned at length, so it costs less than other steps.
  run.step(text.length >> 4);
  return text;
}

/** Without `text`, the first byte becomes unknown, and so does any string that starts there. */
export function writeBytes(run: Run, target: Value | undefined, text: string | undefined): Value {
  if (!(target instanceof Pointer)) return UNKNOWN;
  if (text === undefined) run.memory.write(target, UNKNOWN);
  else {
    run.step(text.length >> 4);
    for (let at = 0; at < text.length; at++)
      run.memory.write(target.plus(at), text.charCodeAt(at) > 0xff ? UNKNOWN : (text.charCodeAt(at) << 24) >> 24);
  }
  return target;
}

export function withNul(text: string | undefined): string | undefined {
  return text === undefined ? undefined : `${text}\0`;
}
