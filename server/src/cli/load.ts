import { resolve } from 'node:path';
import { LanguageService, NO_NEIGHBOURS, type Neighbours, type Surroundings } from '../../../shared/src/service';
import { NeighbourReader } from '../files/neighbours';
import { decode, FileError, readBytes } from '../files/read';

const reader = new NeighbourReader();

export function displayName(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

export function loadSpec(path: string, surroundings: Surroundings): LanguageService {
  const { text } = decode(readBytes(path));
  return new LanguageService(text, { ...surroundings, neighbours: neighboursOf(path, text) });
}

/** `grammarPath` is relative to the working folder. */
export function neighboursOf(path: string, text: string, grammarPath?: string): Neighbours {
  if (grammarPath === undefined) return path === '-' ? NO_NEIGHBOURS : reader.around(path, text);
  // This gives the reason, if it cannot be read.
  readBytes(resolve(grammarPath));
  const neighbours = reader.around(path, text, resolve(grammarPath));
  if (!neighbours.grammar)
    throw new FileError(`cannot use ${grammarPath} as the grammar: it is not a plain file of at most 1 MB`);
  return neighbours;
}
