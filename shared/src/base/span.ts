/** A half-open range of UTF-16 offsets into a spec's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export function span(start: number, end: number): Span {
  return { start, end };
}

export function replace(where: Span, text: string): Edit {
  return { start: where.start, end: where.end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function textOf(text: string, where: Span): string {
  return text.slice(where.start, where.end);
}

/** Includes the end, since a cursor just after a word is on that word. */
export function touches(where: Span, offset: number): boolean {
  return where.start <= offset && offset <= where.end;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The edits must not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** The index of the last item whose key is at most `value`, or -1. Keys ascend. */
export function lastAtMost(count: number, keyAt: (index: number) => number, value: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyAt(middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Only the offsets of something that has a span, such as a node of the tree. */
export function bareSpan({ start, end }: Span): Span {
  return { start, end };
}
