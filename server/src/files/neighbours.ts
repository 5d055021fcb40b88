// Finds and reads a spec's headers and its grammar, within bounds.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { cached, type Neighbours, type SourceFile } from '../../../shared/src/service';
import { chooseGrammar, GRAMMAR_NAME } from './grammar-choice';
import { decode } from './read';

const MAX_DEPTH = 3;
const MAX_HEADERS = 40;
const MAX_FILE_BYTES = 1 << 20;
const MAX_TOTAL_LENGTH = 2 << 20;
const MAX_GRAMMARS = 20;
const MAX_REMEMBERED_FILES = 400;
const MAX_REMEMBERED_SPECS = 20;
/** Where builds often point `-I`, from the spec's folder. */
const INCLUDE_FOLDERS = ['.', 'include', '..', '../include', '../..', '../../include'];

interface Search {
  key: string;
  neighbours: Neighbours;
  /** The files and folders that the answer depends on, as they were. */
  stamps: Map<string, string | undefined>;
}

export class NeighbourReader {
  /** The texts of files that an editor has changed and not saved, by their paths. */
  readonly unsaved = new Map<string, string>();
  private readonly saved = new Map<string, { stamp: string; file: SourceFile; includes: Include[] }>();

  private readonly searches = new Map<string, Search>();
  /** Of the search that is running. */
  private stamps: Search['stamps'] = new Map();

  /** `grammarPath` overrides the search for the grammar. While nothing changes, the answer is the same object. */
  around(specPath: string, specText: string, grammarPath?: string): Neighbours {
    const includes = includesOf(specText);
    const key = JSON.stringify([includes, grammarPath]);
    const last = this.searches.get(specPath);
    if (last?.key === key && [...last.stamps].every(([path, stamp]) => this.stampOf(path) === stamp))
      return last.neighbours;
    if (this.searches.size >= MAX_REMEMBERED_SPECS) this.searches.clear();
    this.stamps = new Map();
    const neighbours = this.search(specPath, includes, grammarPath);
    this.searches.set(specPath, { key, neighbours, stamps: this.stamps });
    return neighbours;
  }

  /** For when files are known to have changed, since a folder's time can be too coarse to show it. */
  forgetSearches(): void {
    this.searches.clear();
  }

  private search(specPath: string, specIncludes: readonly Include[], grammarPath: string | undefined): Neighbours {
    const folder = dirname(resolve(specPath));
    const [headers, missing, included]: [SourceFile[], string[], string[]] = [[], [], []];
    const names = new Map<SourceFile, string>();
    let room = MAX_TOTAL_LENGTH;
    const follow = (includes: readonly Include[], from: string, depth: number): void => {
      for (const { name, isQuoted } of includes) {
        if (included.includes(name)) continue;
        included.push(name);
        if (!isQuoted) continue;
        const found = depth <= MAX_DEPTH && names.size < MAX_HEADERS ? this.findHeader(name, from, folder) : undefined;
        if (!found || (room -= found.file.text.length) < 0) missing.push(name);
        else if (!names.has(found.file)) {
          names.set(found.file, name);
          follow(found.includes, dirname(found.file.path), depth + 1);
          headers.push(found.file);
        }
      }
    };
    follow(specIncludes, folder, 1);
    const isGenerated = (file: SourceFile): boolean => /made by GNU Bison|YYBISON|\byytokentype\b/.test(file.text);
    const ownHeaders = new Set(headers.flatMap((file) => (isGenerated(file) ? [] : (names.get(file) ?? []))));
    this.watch(folder);
    const entries = entriesOf(folder);
    const grammarPaths =
      grammarPath === undefined
        ? entries.filter((name) => GRAMMAR_NAME.test(name)).slice(0, MAX_GRAMMARS)
        : [grammarPath];
    const { grammar, grammarHeader } = chooseGrammar({
      specName: basename(specPath),
      entries,
      grammars: grammarPaths.flatMap((path) => this.read(resolve(folder, path))?.file ?? []),
      isGiven: grammarPath !== undefined,
      included,
      ownHeaders,
    });
    // What bison last wrote may be older than the grammar.
    return {
      grammar,
      grammarHeader,
      headers: headers.filter((file) => names.get(file) !== grammarHeader),
      missing: missing.filter((name) => name !== grammarHeader),
    };
  }

  private findHeader(
    name: string,
    from: string,
    specFolder: string,
  ): { file: SourceFile; includes: Include[] } | undefined {
    for (const folder of new Set([from, ...INCLUDE_FOLDERS.map((each) => join(specFolder, each))])) {
      const found = this.read(resolve(folder, name));
      if (found) return found;
    }
    return undefined;
  }

  private watch(path: string): void {
    cached(this.stamps, path, () => this.stampOf(path));
  }

  private stampOf(path: string): string | undefined {
    try {
      const status = statSync(path, { throwIfNoEntry: false });
      return status && (this.unsaved.get(path) ?? `${status.mtimeMs} ${status.size}`);
    } catch {
      return undefined;
    }
  }

  /** Nothing for what is not a plain file, such as a pipe, which could block. */
  private read(path: string): { file: SourceFile; includes: Include[] } | undefined {
    try {
      const unsaved = this.unsaved.get(path);
      const status = statSync(path, { throwIfNoEntry: false });
      // A file that appears changes its folder, and one folder stands for many such files.
      this.watch(status ? path : dirname(path));
      if (!status?.isFile() || (unsaved?.length ?? status.size) > MAX_FILE_BYTES) return undefined;
      const stamp = unsaved ?? `${status.mtimeMs} ${status.size}`;
      let entry = this.saved.get(path);
      if (entry?.stamp !== stamp) {
        // Editors count places without the byte-order mark.
        const text = unsaved ?? decode(readFileSync(path)).text.replace(/^\uFEFF/, '');
        if (this.saved.size >= MAX_REMEMBERED_FILES) this.saved.clear();
        this.saved.set(path, (entry = { stamp, file: { path, text }, includes: includesOf(text) }));
      }
      return entry;
    } catch {
      return undefined;
    }
  }
}

interface Include {
  name: string;
  isQuoted: boolean;
}

function includesOf(text: string): Include[] {
  // Looking for the word first is many times faster than trying each line.
  const words = [...text.matchAll(/include[ \t]*(["<])([^">\n]+)[">]/g)];
  return words
    .filter(({ index }) => /^[ \t]*#[ \t]*$/.test(text.slice(text.lastIndexOf('\n', index) + 1, index)))
    .map(([, opener, name]) => ({ name, isQuoted: opener === '"' }));
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

export function areSameNeighbours(a: Neighbours, b: Neighbours): boolean {
  const [first, second] = [a, b].map(({ grammar, headers }) => [grammar, ...headers]);
  return (
    first.length === second.length &&
    first.every((file, index) => file?.path === second[index]?.path && file?.text === second[index]?.text)
  );
}
