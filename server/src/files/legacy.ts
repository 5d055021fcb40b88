// An editor sends text, but a scanner is made of bytes. For a file that is not UTF-8, the saved copy tells which bytes the text stands for.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeBytes, encodeText, groupBy, Lines } from '../../../shared/src/service';
import { decode } from './read';

/** The first is an editor that took the file for UTF-8, and shows U+FFFD for each byte that is not. */
const ENCODINGS =
  `utf8 windows1252 iso88591 iso885915 windows1250 iso88592 windows1251 koi8r koi8u cp866 iso88595 windows1253 iso88597
  windows1254 windows1255 windows1256 windows1257 windows1258 iso885913 windows874 macroman cp437 cp850 cp852 shiftjis eucjp gbk gb18030 big5 euckr`.split(
    /\s+/,
  );
const BEYOND_ASCII = /[^\0-\x7f]/;
const WORDS = /(?:\w|[^\0-\x7f])+/g;

export interface Restored {
  /** With raw bytes, as `decodeBytes` describes. */
  text: string;
  /** The editor's encoding, unless that is UTF-8. */
  encoding?: string;
}

/** Text in a legacy encoding, or undefined if that cannot hold it. With one byte a character, offsets stay as they are. */
export function inEncoding(text: string, encoding: string): string | undefined {
  const bytes = iconv.encode(text, encoding);
  if (iconv.decode(bytes, encoding) !== text) return undefined;
  return bytes.length === text.length
    ? text.replace(/[^\0-\x7f]/g, (_, offset: number) => decodeBytes(bytes.subarray(offset, offset + 1)))
    : decodeBytes(bytes);
}

/** The editor's text with the file's own bytes, or why those cannot be told. */
export function restoreBytes(text: string, readSaved: () => Uint8Array | undefined): Restored | { problem: string } {
  const saved = BEYOND_ASCII.test(text) ? readSaved() : undefined;
  if (!saved || isUtf8(saved) || decode(saved).encoding !== 'utf-8') return { text };
  const lines = Buffer.from(saved)
    .toString('latin1')
    .split(/\r?\n/)
    .filter((line) => BEYOND_ASCII.test(line))
    .map((line) => Buffer.from(line, 'latin1'));
  const shown = new Set(text.match(WORDS));
  const telling = Buffer.concat(lines.slice(0, 200).flatMap((line) => [line, Buffer.from('\n')]));
  const scores = ENCODINGS.map(
    (encoding) =>
      iconv
        .decode(telling, encoding)
        .match(WORDS)
        ?.filter((word) => BEYOND_ASCII.test(word) && shown.has(word)).length ?? 0,
  );
  const best = Math.max(...scores);
  const encoding = ENCODINGS[scores.indexOf(best)];
  if (encoding === 'utf8' && (best > 0 || text.includes('\uFFFD'))) return fillReplacements(text, lines);
  const restored = best > 0 ? inEncoding(text, encoding) : undefined;
  return restored === undefined
    ? { problem: 'the file is not UTF-8, and the bytes of its unsaved text cannot be told. Save it first.' }
    : { text: restored, encoding };
}

/** Takes each line with U+FFFD from the saved file, or, if it was edited, each such word. */
function fillReplacements(text: string, savedLines: readonly Buffer[]): Restored | { problem: string } {
  const asShown = (raw: string): string => Buffer.from(encodeText(raw)).toString('utf8');
  const raws = savedLines.map((line) => decodeBytes(line));
  const [byLine, byWord] = [
    groupBy(raws, asShown),
    groupBy(new Set(raws.flatMap((line) => line.match(WORDS) ?? [])), asShown),
  ];
  const shownLines = groupBy(text.match(/^.*\uFFFD.*$/gm) ?? [], (line) => line);
  const turns = new Map<string, number>();
  let lost: number | undefined;
  const restored = text.replace(/^.*\uFFFD.*$/gm, (line, offset: number) => {
    const saved = byLine.get(line) ?? [];
    const turn = turns.get(line) ?? 0;
    turns.set(line, turn + 1);
    // Lines that look alike keep their order.
    if (saved.length === shownLines.get(line)?.length) return saved[turn];
    return line.replace(WORDS, (word) => {
      const candidates = word.includes('\uFFFD') ? (byWord.get(word) ?? []) : [word];
      if (candidates.length !== 1) lost ??= offset;
      return candidates.at(0) ?? word;
    });
  });
  if (lost === undefined) return { text: restored };
  return {
    problem: `line ${new Lines(text).lineAt(lost)} has bytes that the editor could not decode, and has been edited. Reopen the file with its own encoding.`,
  };
}
