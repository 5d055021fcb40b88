// Text and bytes convert without loss: a byte that is not UTF-8 is held as the lone surrogate U+DC00 + byte.

import { indices } from './collections';

const RAW_BYTE = 0xdc00;

export function isRawByte(codePoint: number): boolean {
  return codePoint >= RAW_BYTE + 0x80 && codePoint <= RAW_BYTE + 0xff;
}

export function bytesOfCodePoint(codePoint: number): number[] {
  if (codePoint < 0x80) return [codePoint];
  if (isRawByte(codePoint)) return [codePoint - RAW_BYTE];
  return [...new TextEncoder().encode(String.fromCodePoint(codePoint))];
}

export function encodeText(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = text.split(/([\uDC80-\uDCFF])/u);
  if (pieces.length === 1) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  pieces.forEach((piece, index) => {
    if (index % 2 === 1) bytes[length++] = piece.charCodeAt(0) - RAW_BYTE;
    else length += encoder.encodeInto(piece, bytes.subarray(length)).written;
  });
  return bytes.slice(0, length);
}

/** The length of the UTF-8 character that this byte can start. */
export function bytesWanted(lead: number): number {
  return lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 1;
}

/** The length of the well-formed UTF-8 sequence at the offset, or 0. */
export function sequenceLength(bytes: Uint8Array, offset: number, end: number = bytes.length): number {
  const lead = bytes[offset];
  if (lead < 0x80) return 1;
  const length = bytesWanted(lead);
  if (length === 1 || offset + length > end) return 0;
  const second = bytes[offset + 1];
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let index = 2; index < length; index++) if ((bytes[offset + index] & 0xc0) !== 0x80) return 0;
  return length;
}

/** The start of the character that has the byte at the offset. A malformed byte stands for itself. */
export function characterStart(bytes: Uint8Array, offset: number): number {
  const back = [1, 2, 3].find((count) => count <= offset && sequenceLength(bytes, offset - count) > count);
  return offset - (back ?? 0);
}

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

const ASCII = indices(0x80).map((byte) => String.fromCharCode(byte));

/** Most tokens are a few ASCII characters, for which a decoder or a regular expression is slow to start. */
function spellShortAscii(bytes: ArrayLike<number>, spellings: readonly string[]): string | undefined {
  if (bytes.length >= 32) return undefined;
  let text = '';
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] >= 0x80) return undefined;
    text += spellings[bytes[at]];
  }
  return text;
}

export function decodeBytes(bytes: Uint8Array): string {
  const ascii = spellShortAscii(bytes, ASCII);
  if (ascii !== undefined) return ascii;
  const plain = utf8.decode(bytes);
  if (!plain.includes('\uFFFD')) return plain;
  let text = '';
  let decoded = 0;
  for (let offset = 0; offset < bytes.length;) {
    const length = sequenceLength(bytes, offset);
    if (length === 0) {
      text += utf8.decode(bytes.subarray(decoded, offset)) + String.fromCharCode(RAW_BYTE + bytes[offset]);
      decoded = offset + 1;
    }
    offset += length || 1;
  }
  return text + utf8.decode(bytes.subarray(decoded));
}

const NAMED_ESCAPES = new Map([
  [7, '\\a'],
  [8, '\\b'],
  [9, '\\t'],
  [10, '\\n'],
  [11, '\\v'],
  [12, '\\f'],
  [13, '\\r'],
]);

/** One byte as lex spells it. Characters in `special` get a backslash. */
export function showByte(byte: number, special: string): string {
  if (byte < 0x20 || byte > 0x7e) return NAMED_ESCAPES.get(byte) ?? `\\x${byte.toString(16).padStart(2, '0')}`;
  const character = String.fromCharCode(byte);
  return character === '\\' || special.includes(character) ? `\\${character}` : character;
}

/** One character as a Unicode pattern spells it. A mark is escaped too, since it would join what stands before it. */
export function showCharacter(codePoint: number, special: string): string {
  if (codePoint < 0x80) return showByte(codePoint, special);
  const character = String.fromCodePoint(codePoint);
  return /[\p{L}\p{N}\p{S}\p{P}]/u.test(character) ? character : `\\u{${codePoint.toString(16)}}`;
}

/** Text with escapes for whatever would be invisible: for its bytes, or under `inCharacters` for the whole character. */
export function showText(text: string, special: string = '', inCharacters: boolean = false): string {
  return text.replace(/[^\p{L}\p{N}\p{S}\p{M}]/gu, (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    if (codePoint < 0x80 || /\p{P}/u.test(character) || (inCharacters && !isRawByte(codePoint)))
      return showCharacter(codePoint, special);
    return [...encodeText(character)].map((byte) => showByte(byte, special)).join('');
  });
}

const QUOTED_ASCII = indices(0x80).map((byte) => showByte(byte, '"'));

export function quoteBytes(bytes: ArrayLike<number>, inCharacters: boolean = false): string {
  const ascii = spellShortAscii(bytes, QUOTED_ASCII);
  if (ascii !== undefined) return `"${ascii}"`;
  return `"${showText(decodeBytes(bytes instanceof Uint8Array ? bytes : Uint8Array.from(bytes)), '"', inCharacters)}"`;
}

/** For a text that has quotes of its own, more around it would only confuse. */
export function showInput(bytes: readonly number[]): string {
  const text = decodeBytes(Uint8Array.from(bytes));
  return /^[ -~]*["'][ -~]*$/.test(text) && bytes.length <= 60 ? text : showExample(bytes);
}

/** Quoted, and cut short if it is long. */
export function showExample(bytes: readonly number[] | Uint8Array, inCharacters: boolean = false): string {
  if (bytes.length <= 60) return quoteBytes(bytes, inCharacters);
  const start = Uint8Array.from(bytes.slice(0, 60));
  return `${quoteBytes(start.subarray(0, characterStart(start, 50)), inCharacters)}…`;
}

const READABLE = encodeText(
  'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_@#$%&!?~^|+-*/=<>.,:;()[]{}`\'"\\ \n\t\r',
);
export const BYTES_BY_READABILITY: readonly number[] = [...new Set([...READABLE, ...indices(256).slice(1), 0])];
