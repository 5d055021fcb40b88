import { lastAtMost, span, type Edit, type Span } from './span';

/** Both start at 1. */
export interface Place {
  line: number;
  column: number;
}

export function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** Offsets to lines and columns. As in flex, only a line feed ends a line. */
export class Lines {
  private readonly starts: number[];

  constructor(readonly text: string) {
    this.starts = lineStartsOf(text);
  }

  lineAt(offset: number): number {
    return lastAtMost(this.starts.length, (index) => this.starts[index], offset) + 1;
  }

  /** The column counts code points, so an emoji or a tab is one. */
  placeAt(offset: number): Place {
    const line = this.lineAt(offset);
    const before = this.text.slice(Math.max(this.starts[line - 1], contentStart(this.text)), offset);
    return { line, column: before.replace(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g, '.').length + 1 };
  }

  /** The line without its line end. */
  spanOf(line: number): Span {
    const start = Math.max(this.starts[line - 1], contentStart(this.text));
    return span(start, lineEnd(this.text, start));
  }
}

/** The offset after a byte-order mark. */
export function contentStart(text: string): number {
  return text.startsWith('\uFEFF') ? 1 : 0;
}

export function lineStart(text: string, offset: number): number {
  return (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0) || Math.min(offset, contentStart(text));
}

/** The offset of the CR LF or LF that ends the line, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const feed = text.indexOf('\n', offset);
  if (feed < 0) return text.length;
  return feed > offset && text[feed - 1] === '\r' ? feed - 1 : feed;
}

export function nextLineStart(text: string, offset: number): number {
  const feed = text.indexOf('\n', offset);
  return feed < 0 ? text.length : feed + 1;
}

export function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

export function atLineEnd(text: string, offset: number): boolean {
  return offset >= text.length || text[offset] === '\n' || (text[offset] === '\r' && text[offset + 1] === '\n');
}

export function skipBlanks(text: string, offset: number): number {
  while (isBlank(text[offset])) offset++;
  return offset;
}

/** The span without white space at its end. */
export function trimmed(text: string, start: number, end: number): Span {
  while (end > start && ' \t\r\n'.includes(text[end - 1])) end--;
  return span(start, end);
}

export function restOfLine(text: string, offset: number): Span {
  return trimmed(text, offset, lineEnd(text, offset));
}

export function indentationAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return text.slice(start, skipBlanks(text, start));
}

/** The span grown to whole lines, with the last line end. */
export function wholeLines(text: string, where: Span): Span {
  return span(lineStart(text, where.start), nextLineStart(text, where.end));
}

/** The line end that this text uses. */
export function newlineOf(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

/** What a sticky regular expression matches at the offset. */
export function matchAt(text: string, offset: number, sticky: RegExp): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}

/** One edit of whole lines that turns a text into another. */
export function difference(before: string, after: string): Edit {
  let [same, sameAtEnd] = [0, 0];
  while (same < before.length && before[same] === after[same]) same++;
  const start = lineStart(before, same);
  while (
    sameAtEnd < Math.min(before.length, after.length) - same &&
    before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)
  )
    sameAtEnd++;
  const end = nextLineStart(before, before.length - sameAtEnd);
  return { start, end, text: after.slice(start, after.length - (before.length - end)) };
}

/** Where a line of a spec comes from. A spec can be several files in a row. */
export type Origin = (line: number) => { file: string; line: number };

export function originIn(files: readonly { name: string; text: string }[]): Origin {
  let linesBefore = 0;
  const firstLines = files.map(({ text }) => (linesBefore += text.split('\n').length - 1)).toSpliced(0, 0, 0);
  return (line) => {
    const index = Math.max(
      0,
      lastAtMost(files.length, (at) => firstLines[at] + 1, line),
    );
    return { file: files[index].name, line: line - firstLines[index] };
  };
}

export function originOf(file: string): Origin {
  return (line) => ({ file, line });
}
