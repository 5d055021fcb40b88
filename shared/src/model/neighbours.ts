// The files beside a spec that its C depends on. The host finds and reads them.
import { cached, lazy } from '../base/collections';
import { span, type Span } from '../base/span';
import { tokenizeC, type CToken } from '../syntax/c-tokens';

export interface SourceFile {
  path: string;
  text: string;
}

export interface Neighbours {
  /** Those that the spec includes with quotes, and that these include, each after its own includes. */
  headers: readonly SourceFile[];
  /** The includes in quotes that were not found or not read, apart from the grammar's header. */
  missing: readonly string[];
  /** Missing if there is none, or if it is in doubt which it is. */
  grammar?: SourceFile;
  /** The name by which the code includes the header that bison writes. That file is not among `headers`. */
  grammarHeader?: string;
}

/** A place in the spec, or, with `path`, in a neighbour. */
export interface FileSpan extends Span {
  path?: string;
}

export const NO_NEIGHBOURS: Neighbours = { headers: [], missing: [] };

/**
 * Makes a function of a file that is computed once for each text, since neighbours seldom change while a spec is edited.
 */
export function perFile<Result>(compute: (file: SourceFile) => Result): (file: SourceFile) => Result {
  const latest = new Map<string, { text: string; result: () => Result }>();
  return (file) => {
    let entry = latest.get(file.path);
    if (entry?.text !== file.text) {
      if (latest.size >= MAX_REMEMBERED_FILES) latest.clear();
      latest.set(file.path, (entry = { text: file.text, result: lazy(() => compute(file)) }));
    }
    return entry.result();
  };
}

const MAX_REMEMBERED_FILES = 400;

const searchesIn = perFile(() => new Map<string, boolean>());

export function fileHas(file: SourceFile, text: string): boolean {
  return cached(searchesIn(file), text, () => file.text.includes(text));
}

export const tokensOfFile = perFile(({ text }): CToken[] => tokenizeC(text, span(0, text.length)));

export function fileName({ path }: SourceFile): string {
  return path.replace(/.*[/\\]/, '');
}
