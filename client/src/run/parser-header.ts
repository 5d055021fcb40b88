// Puts a fresh header of the spec's grammar into the temporary folder: bison's if it runs, or else the server's.
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join } from 'node:path';
import type { ParserFiles } from '../../../server/src/protocol';
import { execute } from './execute';

const BISON_TIMEOUT = 30_000;

export interface HeaderOptions {
  /** The program. If it is empty, none is run. */
  bison: string;
  cwd: string;
  scratch: string;
  signal?: AbortSignal;
}

export interface FreshHeader {
  /** For the compiler to search first. Missing if no header could be made. */
  folder?: string;
  /** Where the header came from, or why there is none. */
  remark: string;
}

export async function freshHeader(parser: ParserFiles, options: HeaderOptions): Promise<FreshHeader> {
  const { headerName, grammarName, standIn } = parser;
  if (isAbsolute(headerName)) return { remark: `${headerName} is an absolute path, so it was not made anew.` };
  // It is so deep that a name such as ../parser.h stays in the temporary folder.
  const levels = headerName.split(/[\\/]/).flatMap((part) => (part === '..' ? 'inner' : []));
  const folder = join(options.scratch, 'parser', ...levels);
  const path = join(folder, headerName);
  for (const each of [folder, dirname(path)]) await mkdir(each, { recursive: true });
  const failure = await runBison(parser, path, options);
  if (failure !== undefined) {
    if ('problem' in standIn) return { remark: `${headerName} was not made: ${failure}, and ${standIn.problem}.` };
    await writeFile(path, standIn.text, 'base64');
  }
  await writeFile(path, tokenNames(await readFile(path, 'latin1')), { flag: 'a' });
  // A header looks beside itself first, where it would find the old one.
  if (existsSync(join(options.cwd, headerName)))
    for (const { name, text } of parser.includers) await writeFile(join(folder, name), text, 'base64');
  const origin = failure === undefined ? `with ${options.bison}` : `without bison, since ${failure}`;
  return { folder, remark: `Made ${headerName} from ${grammarName} ${origin}.` };
}

/** Why it failed, if it did. */
async function runBison(parser: ParserFiles, header: string, options: HeaderOptions): Promise<string | undefined> {
  const { bison, signal } = options;
  if (bison === '') return 'the setting lexwright.run.bison is empty';
  const [cwd, name] = [dirname(header), basename(parser.grammarName)];
  const grammar = Buffer.from(parser.grammar, 'base64').toString('latin1');
  await writeFile(join(cwd, name), withoutOutputNames(grammar), 'latin1');
  const args = [`--defines=${basename(header)}`, '--output=lexwright-parser.c', '--', name];
  const { failure, output } = await execute(bison, args, { cwd, signal, timeout: BISON_TIMEOUT, env: { LC_ALL: 'C' } });
  if (failure === undefined) return existsSync(header) ? undefined : `${bison} wrote no header`;
  const error = /^.*\berror: .*/m.exec(output)?.[0];
  return `${bison} ${failure}${error === undefined ? '' : ` (${error})`}`;
}

/** These directives overrule the command line, and could send a file anywhere. */
function withoutOutputNames(grammar: string): string {
  const gap = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)`;
  const named = new RegExp(String.raw`%(?:defines|header|output|file[-_]prefix)(?:${gap}|=)*"(?:\\.|[^"\\\n])*"`, 'g');
  const location = new RegExp(String.raw`(%define${gap}+api\.location\.file${gap}*["{]?)[^"}\s]*[\\/]`, 'g');
  return grammar.replace(named, (directive) => directive.replace(/[^\n]/g, ' ')).replace(location, '$1');
}

/** For the added main(). The numbers are taken from the header, so they are right whoever wrote it. */
function tokenNames(header: string): string {
  const body = /\benum\s+\w*(?:tokentype|token_kind_type)\s*\{([^]*?)^\s*\};/m.exec(header)?.[1] ?? '';
  const rows = Array.from(body.matchAll(/^\s*(\w+) = (\d+)/gm), ([, name, number]) => `{${number}, "${name}"},`);
  return `\n#ifndef YYLW_TOKEN_NAMES\n#define YYLW_TOKEN_NAMES ${rows.join(' ')}\n#endif\n`;
}
