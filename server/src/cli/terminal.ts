import { writeSync } from 'node:fs';
import { encodeText } from '../../../shared/src/service';
import { FileError, fileError } from '../files/read';

export const EXIT = { fine: 0, specErrors: 1, usage: 2 } as const;

export class UsageError extends Error {}

/** Standard output has failed, so there is no point in going on. */
export class OutputError extends FileError {}

/** Writes at once, so that a closed pipe or a full disk is an error here and now. */
export function writeAll(descriptor: number, bytes: Uint8Array, name: string = 'the output'): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN')
        throw new OutputError(fileError(`write ${name}`, error).message);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function print(text: string): void {
  writeAll(1, encodeText(text));
}

export function printError(text: string): void {
  try {
    writeAll(2, encodeText(text));
  } catch {
    // There is nowhere left to report to.
  }
}

/** Prints many pieces, without holding them all or writing each by itself. */
export class BufferedOutput {
  private pending = '';

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= 65536) this.flush();
  }

  flush(): void {
    print(this.pending);
    this.pending = '';
  }
}

/** JSON must be valid Unicode, so bytes that are not UTF-8 appear as their Latin-1 characters. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'string' ? showRawBytes(item) : item), indent);
}

export function showRawBytes(text: string): string {
  // Replacing is slow even where nothing matches, and `tokens` calls this for every token.
  if (!/[\uDC80-\uDCFF]/.test(text)) return text;
  return text.replace(/[\uDC80-\uDCFF]/gu, (raw) => String.fromCharCode(raw.charCodeAt(0) - 0xdc00));
}

export function formatTable(rows: readonly (readonly (string | number | null)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? 'too many')));
  const widths = cells[0].map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const isNumeric = cells[0].map((_, column) => rows.slice(1).every((row) => typeof row[column] !== 'string'));
  return cells
    .map(
      (row) =>
        `${row
          .map((cell, column) => (isNumeric[column] ? cell.padStart(widths[column]) : cell.padEnd(widths[column])))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
