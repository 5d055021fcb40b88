import { pathToFileURL } from 'node:url';
import type { Location, Position, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver/node';
import {
  LanguageService,
  type Edit,
  type FileSpan,
  type Neighbours,
  type Span,
  cached,
  lazy,
  lineStartsOf,
  lastAtMost,
  span,
} from '../../../shared/src/service';
import type { Abilities } from './abilities';
import type { Settings } from './settings';

/** One version of a document, with its settings. It is plain data, so that it can go to the worker. */
export interface Source {
  uri: string;
  version: number;
  text: string;
  settings: Settings;
  neighbours: Neighbours;
}

/** For LSP, unlike flex, a carriage return alone also ends a line. That is rare, and slower to look for. */
function lspLineStarts(text: string): number[] {
  if (!text.includes('\r') || !/\r(?!\n)/.test(text)) return lineStartsOf(text);
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), ({ index, 0: ending }) => index + ending.length)];
}

/** The one place where offsets and LSP positions are converted. */
export class Snapshot {
  readonly uri: string;
  /** On the request thread, ask it only what needs no automaton. */
  readonly service: () => LanguageService;
  private readonly lineStarts: () => number[];

  constructor(readonly source: Source) {
    this.uri = source.uri;
    this.service = lazy(() => new LanguageService(source.text, { ...source.settings, neighbours: source.neighbours }));
    this.lineStarts = lazy(() => lspLineStarts(source.text));
  }

  offsetAt({ line, character }: Position): number {
    const [{ text }, starts] = [this.source, this.lineStarts()];
    if (line < 0 || line >= starts.length) return line < 0 ? 0 : text.length;
    let end = starts.at(line + 1) ?? text.length;
    while (end > starts[line] && '\r\n'.includes(text[end - 1])) end--;
    return Math.min(starts[line] + Math.max(0, character), end);
  }

  positionAt(offset: number): Position {
    const [{ text }, starts] = [this.source, this.lineStarts()];
    const inside = Math.min(offset, text.length) - Number(text[offset] === '\n' && text[offset - 1] === '\r');
    const line = lastAtMost(starts.length, (index) => starts[index], inside);
    return { line, character: inside - starts[line] };
  }

  spanOf({ start, end }: Range): Span {
    const [a, b] = [this.offsetAt(start), this.offsetAt(end)];
    return span(Math.min(a, b), Math.max(a, b));
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  locationsOf(places: readonly FileSpan[]): Location[] {
    const { headers, grammar } = this.source.neighbours;
    const snapshots = new Map<string, Snapshot>();
    return places.flatMap((place) => {
      const file = [grammar, ...headers].find((each) => each?.path === place.path);
      if (place.path === undefined || !file) return { uri: this.uri, range: this.rangeOf(place) };
      const other = cached(
        snapshots,
        file.path,
        () => new Snapshot({ ...this.source, uri: pathToFileURL(file.path).href, text: file.text }),
      );
      return { uri: other.uri, range: other.rangeOf(place) };
    });
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits
      .toSorted((a, b) => a.start - b.start || a.end - b.end)
      .map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }

  /** Tied to this version where the client allows it, so that it is never applied to newer text. */
  workspaceEdit(edits: readonly Edit[], { versionedEdits }: Abilities): WorkspaceEdit {
    const { uri, version } = this.source;
    return versionedEdits
      ? { documentChanges: [{ textDocument: { uri, version }, edits: this.textEdits(edits) }] }
      : { changes: { [uri]: this.textEdits(edits) } };
  }
}
