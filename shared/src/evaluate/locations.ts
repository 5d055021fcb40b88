// The option `locations`. It counts just as codegen/runtime/locations.c does, which gives the reasons.
import { bytesWanted, sequenceLength } from '../base/bytes';
import type { Execution } from './execution';

export interface Location {
  firstLine: number;
  firstColumn: number;
  lastLine: number;
  lastColumn: number;
}

interface Point {
  line: number;
  column: number;
  /** The bytes of a character whose end is still to come. */
  begun: readonly number[];
}

interface Place {
  at: Point;
  /** Where counting resumes once the bytes that have been pushed back are scanned. */
  resume: Point;
  pushedCount: number;
}

/** Part of a path, and so immutable. */
export interface Marks {
  next: Place;
  match: Place;
  text: Place;
  /** The length of the text before the match that yymore() has kept. */
  carried: number;
}

const NEWLINE = 10;
const LINES_KEPT = 64;
const ORIGIN: Point = { line: 1, column: 1, begun: [] };
const START: Place = { at: ORIGIN, resume: ORIGIN, pushedCount: 0 };
export const FIRST_MARKS: Marks = { next: START, match: START, text: START, carried: 0 };

export class Locator {
  private readonly lineEnds = new Int32Array(LINES_KEPT);

  /** `tellParser` fills `*yylloc`. */
  constructor(
    private readonly run: Execution,
    private readonly countsCharacters: boolean,
    private readonly tellParser: () => void,
  ) {
    for (let cell = 0; cell < run.yylocation.length; cell++) run.yylocation.put(cell, 1);
  }

  /** Before a match that continues the text that yymore() has kept, from `start` on. */
  carryFrom(start: number): void {
    const { path } = this.run;
    path.marks = { ...path.marks, text: this.stepOver(path.marks.text, path.textStart, start) };
  }

  /** The match starts at `matchStart`, after any carried text, and ends at the cursor. */
  locateMatch(matchStart: number): Location {
    const { path } = this.run;
    const { next: match, text } = path.marks;
    const carried = matchStart - path.textStart;
    const next = this.stepOver(match, matchStart, path.cursor);
    return this.settle({ next, match, text: carried > 0 ? text : match, carried });
  }

  /** Before yyless() moves the cursor. */
  locateKept(kept: number): void {
    const { textStart, marks } = this.run.path;
    const { text, match, carried } = kept < marks.carried ? { ...marks, match: marks.text, carried: 0 } : marks;
    let next = this.stepOver(match, textStart + carried, textStart + kept);
    for (let at = textStart - 1; at >= textStart + kept; at--) next = this.stepBack(next, at);
    this.settle(kept < 0 ? { next, match: next, text: next, carried: 0 } : { next, match, text, carried });
  }

  /** Before input() takes the byte at the cursor. */
  noteRead(): void {
    const { path } = this.run;
    path.marks = { ...path.marks, next: this.stepOver(path.marks.next, path.cursor, path.cursor + 1) };
  }

  /** After unput() has put a byte at the cursor. */
  notePushed(): void {
    const { path } = this.run;
    path.marks = { ...path.marks, next: this.stepBack(path.marks.next, path.cursor) };
  }

  private settle(marks: Marks): Location {
    const { path, memory, yylocation } = this.run;
    const [first, last] = [marks.text.at, marks.next.at];
    const cells = [first.line, Math.max(1, first.column), last.line, Math.max(1, last.column)];
    path.marks = marks;
    cells.forEach((value, cell) => memory.write(yylocation.start.plus(cell), value));
    this.tellParser();
    const [firstLine, firstColumn, lastLine, lastColumn] = cells;
    return { firstLine, firstColumn, lastLine, lastColumn };
  }

  private stepOver({ at, resume, pushedCount }: Place, from: number, to: number): Place {
    let { line, column, begun } = at;
    for (let offset = from; offset < to; offset++) {
      const byte = this.run.buffer.bytes[offset];
      if (byte === NEWLINE) this.lineEnds[line++ % LINES_KEPT] = column;
      column = byte === NEWLINE ? 1 : column + 1;
      if (this.countsCharacters) {
        const continues = begun.length > 0 && (byte & 0xc0) === 0x80;
        begun = continues ? [...begun, byte] : bytesWanted(byte) > 1 ? [byte] : ORIGIN.begun;
        if (continues && begun.length === bytesWanted(begun[0])) {
          column -= Math.max(1, sequenceLength(Uint8Array.from(begun), 0)) - 1;
          begun = ORIGIN.begun;
        }
      }
      if (pushedCount > 0 && --pushedCount === 0) ({ line, column, begun } = resume);
    }
    return { at: { line, column, begun }, resume, pushedCount };
  }

  private stepBack({ at, resume, pushedCount }: Place, offset: number): Place {
    const { bytes } = this.run.buffer;
    const line = bytes[offset] === NEWLINE ? Math.max(1, at.line - 1) : at.line;
    const column = line < at.line ? this.lineEnds[line % LINES_KEPT] : at.column - 1;
    const length =
      this.countsCharacters && at.begun.length === 0 ? sequenceLength(bytes, offset, offset + pushedCount + 1) : 1;
    return {
      at: { line, column: column + Math.max(1, length) - 1, begun: at.begun.slice(0, -1) },
      resume: pushedCount === 0 ? at : resume,
      pushedCount: pushedCount + 1,
    };
  }
}
