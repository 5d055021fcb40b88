// The flags with which a project compiles its scanner, from its compile_commands.json.
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, parse, resolve, sep } from 'node:path';

const DATABASE = 'compile_commands.json';
const PATH_FLAG = /^(-I|-isystem|-iquote|-idirafter|-include|-imacros|-isysroot)(.*)$/;
/** Warnings, optimisation and outputs are the build's own business. */
const PLAIN_FLAG = /^(?:-[DU].|-std=|-pthread$|-f(?:un)?signed-char$|-fpermissive$|-fms-extensions$)/;

export interface ProjectFlags {
  database: string;
  /** The file whose flags they are. */
  file: string;
  /** Whether that is the generated scanner, and not just a file near the spec. */
  isScanner: boolean;
  isCpp: boolean;
  flags: string[];
}

interface Entry {
  directory: string;
  file: string;
  command?: string;
  arguments?: string[];
}

/** Looks in each folder from the spec's up to `root`, and in its build folders. */
export async function findDatabase(specPath: string, root: string): Promise<string | undefined> {
  for (let folder = dirname(specPath); ; folder = dirname(folder)) {
    const names = await readdir(folder).catch((): string[] => []);
    const builds = names.filter((name) => /^(?:_?build|cmake-build|out$)/i.test(name)).sort();
    const found = ['', ...builds].map((name) => join(folder, name, DATABASE)).find((path) => existsSync(path));
    if (found !== undefined || folder.length <= root.length || folder === dirname(folder)) return found;
  }
}

/** Throws if the database cannot be read. `scannerName` is what the spec's options call the scanner. */
export async function projectFlags(
  database: string,
  specPath: string,
  scannerName: string,
): Promise<ProjectFlags | undefined> {
  const entries: unknown = JSON.parse(await readFile(database, 'utf8'));
  if (!Array.isArray(entries)) throw new Error('it is not a list of commands');
  const stems = [parse(specPath).name, basename(specPath), parse(scannerName).name];
  const ranked = entries
    .filter(isEntry)
    .map((entry) => {
      const directory = resolve(dirname(database), entry.directory);
      const file = resolve(directory, entry.file);
      return {
        entry,
        directory,
        file,
        isScanner: stems.includes(parse(file).name),
        nearness: sharedFolders(file, specPath),
      };
    })
    .filter(({ file }) => /\.(?:c|cc|cpp|cxx|c\+\+)$/i.test(file))
    .sort((a, b) => Number(b.isScanner) - Number(a.isScanner) || b.nearness - a.nearness);
  if (ranked.length === 0) return undefined;
  const [{ entry, directory, file, isScanner }] = ranked;
  const words = entry.arguments ?? shellWords(entry.command ?? '');
  // The parser's header is usually generated beside the scanner.
  const flags = [...usefulFlags(words, directory), '-I', dirname(file)];
  return { database, file, isScanner, isCpp: !file.endsWith('.c') || (words.at(0) ?? '').includes('++'), flags };
}

function isEntry(value: unknown): value is Entry {
  const { directory, file, command, arguments: words } = (value ?? {}) as Record<string, unknown>;
  const hasWords = Array.isArray(words) && words.every((word) => typeof word === 'string');
  return (
    typeof directory === 'string' && typeof file === 'string' && (hasWords || (!words && typeof command === 'string'))
  );
}

function sharedFolders(first: string, second: string): number {
  const [some, others] = [dirname(first).split(sep), dirname(second).split(sep)];
  const differing = some.findIndex((name, index) => name !== others[index]);
  // A file in the very folder comes before one below it.
  return differing >= 0 ? differing : some.length + (some.length === others.length ? 1 : 0);
}

/** A backslash before a letter is kept, since it is then part of a Windows path. */
function shellWords(command: string): string[] {
  const words = command.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(/\\(\W)|"((?:\\.|[^"\\])*)"|'([^']*)'/g, (_, escaped?: string, double?: string, single?: string) => {
      return escaped ?? double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? '';
    }),
  );
}

/** Only flags that are known to be harmless: none loads a plugin or runs a program. The first word is the compiler. */
export function usefulFlags(words: readonly string[], directory: string): string[] {
  const flags: string[] = [];
  for (let at = 1; at < words.length; at++) {
    const word = words[at];
    const withPath = word === '-include-pch' ? null : PATH_FLAG.exec(word);
    if (word === '-Xclang') at++;
    else if (withPath) {
      const given = withPath[2] || (words.at(++at) ?? '');
      const path = resolve(directory, given);
      // A header that is not in the build's folder is looked for on the include path.
      const isSearched = withPath[1] === '-include' && !existsSync(path);
      // A word that starts with @ names a file of more flags.
      flags.push(withPath[1], isSearched && !given.startsWith('@') ? given : path);
    } else if (word === '-D' || word === '-U') flags.push(word + (words.at(++at) ?? ''));
    else if (PLAIN_FLAG.test(word)) flags.push(word);
  }
  return flags;
}
