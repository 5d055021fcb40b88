// The one place where files become text.
import { readFileSync } from 'node:fs';
import { decodeBytes, encodeText } from '../../../shared/src/service';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

interface Decoded {
  /** With its byte-order mark, if it has one. Bytes that are not UTF-8 are kept, as `decodeBytes` describes. */
  text: string;
  encoding: Encoding;
}

/** A failure that one line explains to the user. */
export class FileError extends Error {}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  ENOSPC: 'no space left on the device',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large',
  EROFS: 'the file system is read-only',
  EBADF: 'the descriptor is not open for that',
  EPIPE: 'the pipe was closed',
};

export function fileError(action: string, error: unknown): FileError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new FileError(`cannot ${action}: ${REASONS[code] ?? message}`);
}

/** `-` is standard input. */
export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    throw fileError(`read ${path === '-' ? 'standard input' : path}`, error);
  }
}

/** By its byte-order mark or, without one, by the NULs that fill half of mostly Latin text. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes.length < 2 || bytes.length % 2 !== 0) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  if (head.length < 8 || Math.max(even, odd) < head.length * 0.4 || Math.min(even, odd) > head.length * 0.01)
    return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8') return { encoding, text: decodeBytes(bytes) };
  const copy = Buffer.from(bytes);
  return { encoding, text: (encoding === 'utf-16be' ? copy.swap16() : copy).toString('utf16le') };
}

/** For what a shell has redirected to a file, which PowerShell saves as UTF-16. */
export function asUtf8(bytes: Uint8Array): Uint8Array {
  return encodingOf(bytes) === 'utf-8' ? bytes : encodeText(decode(bytes).text);
}

export function encode({ text, encoding }: Decoded): Uint8Array {
  if (encoding === 'utf-8') return encodeText(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
