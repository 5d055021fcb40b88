// A grammar that includes its scanner's C gives it names that the spec never declares, so that C cannot be checked alone.
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, parse } from 'node:path';
import { GRAMMAR_NAME } from '../../files/grammar-choice';

const MAX_GRAMMARS = 20;
const MAX_FILE_BYTES = 1 << 20;
const C_INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]*\.(?:c|cc|cpp|cxx))[">]/gm;

/** `grammar` is the text of the spec's own. Any other beside the spec counts if it includes a file named after the spec. */
export async function isPartOfParser(path: string, scannerName: string, grammar: string = ''): Promise<boolean> {
  const includesOf = (text: string): string[] => Array.from(text.matchAll(C_INCLUDE), ([, name]) => basename(name));
  const isNamedAfterSpec = (name: string): boolean => name.startsWith(`${parse(path).name}.`);
  const isScanner = (name: string): boolean =>
    isNamedAfterSpec(name) || name === basename(scannerName) || /lex|scan/i.test(name);
  if (includesOf(grammar).some(isScanner)) return true;
  const names = await readdir(dirname(path)).catch((): string[] => []);
  const grammars = names.filter((name) => GRAMMAR_NAME.test(name)).slice(0, MAX_GRAMMARS);
  const texts = await Promise.all(grammars.map((name) => textOf(join(dirname(path), name)).catch(() => '')));
  return texts.flatMap(includesOf).some(isNamedAfterSpec);
}

async function textOf(path: string): Promise<string> {
  const status = await stat(path);
  return status.isFile() && status.size <= MAX_FILE_BYTES ? readFile(path, 'latin1') : '';
}
