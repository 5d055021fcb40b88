// Definitions and start conditions, in the open documents and in the specs on disk.
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SymbolKind, type SymbolInformation } from 'vscode-languageserver/node';
import { MAX_SPEC_LENGTH, NO_NEIGHBOURS } from '../../../../shared/src/service';
import { decode } from '../../files/read';
import type { Feature } from '../feature';
import { knownSymbolKind } from '../kinds';
import { readSettings } from '../settings';
import { Snapshot } from '../snapshot';
import { isPastVersion, pathOf } from '../uris';

const SPEC_NAME = /\.(?:l|lex|flex|lpp|lxx|l\+\+|ll)$/;
const MAX_FOLDERS = 20_000;
/** Each key typed is a request, so the list of files is kept for a moment. */
const LISTING_LIFETIME_MS = 10_000;

function symbolsIn(snapshot: Snapshot): SymbolInformation[] {
  const { uri } = snapshot;
  return snapshot
    .service()
    .declaredNames()
    .map((declared) => ({
      // A slice would keep the whole text in memory.
      name: Buffer.from(declared.name).toString(),
      kind: declared.kind === 'definition' ? SymbolKind.Constant : SymbolKind.EnumMember,
      containerName: basename(pathOf(uri) ?? uri),
      location: { uri, range: snapshot.rangeOf(declared) },
    }));
}

async function symbolsInFile(path: string): Promise<SymbolInformation[]> {
  const text = decode(await readFile(path)).text.replace(/^\uFEFF/, '');
  // Most .ll files are in another language, and not worth parsing.
  if (!text.includes('%%')) return [];
  return symbolsIn(
    new Snapshot({
      uri: pathToFileURL(path).href,
      text,
      version: 0,
      settings: readSettings(undefined),
      neighbours: NO_NEIGHBOURS,
    }),
  );
}

async function specsUnder(roots: readonly string[]): Promise<string[]> {
  const [folders, specs] = [[...roots], new Set<string>()];
  for (const folder of folders) {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (entry.isFile() && SPEC_NAME.test(entry.name)) specs.add(join(folder, entry.name));
      else if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name) && folders.length < MAX_FOLDERS)
        folders.push(join(folder, entry.name));
    }
  }
  return [...specs];
}

/** Whether the query's letters come in the name in order. */
function matches(query: string, name: string): boolean {
  let found = 0;
  for (const letter of name.toLowerCase()) if (letter === query[found]) found++;
  return found >= query.length;
}

export const workspaceSymbols: Feature = (workspace) => {
  const onDisk = new Map<string, { modified: number; symbols: SymbolInformation[] }>();
  let listing: { time: number; folders: string[]; specs: Promise<string[]> } | undefined;

  const symbolsOnDisk = async (path: string): Promise<SymbolInformation[]> => {
    const { mtimeMs: modified, size } = await stat(path);
    if (onDisk.get(path)?.modified !== modified && size <= MAX_SPEC_LENGTH) {
      onDisk.set(path, { modified, symbols: await symbolsInFile(path) });
    }
    return onDisk.get(path)?.symbols ?? [];
  };

  workspace.connection.onWorkspaceSymbol(async ({ query }, token) => {
    const { folders, documents } = workspace;
    if (listing?.folders !== folders || Date.now() - listing.time > LISTING_LIFETIME_MS)
      listing = { time: Date.now(), folders, specs: specsUnder(folders.flatMap((uri) => pathOf(uri) ?? [])) };
    const open = new Set(documents.keys().map((uri) => pathOf(uri)));
    const lists: SymbolInformation[][] = [];
    for (const uri of documents.keys())
      if (!isPastVersion(uri)) lists.push((await workspace.answer(uri, symbolsIn).catch(() => null)) ?? []);
    for (const path of await listing.specs)
      if (!open.has(path) && !token.isCancellationRequested) lists.push(await symbolsOnDisk(path).catch(() => []));
    return lists
      .flat()
      .filter(({ name }) => matches(query.toLowerCase(), name))
      .map((symbol) => ({ ...symbol, kind: knownSymbolKind(symbol.kind, workspace.abilities.workspaceSymbolKinds) }));
  });
  return { workspaceSymbolProvider: true };
};
