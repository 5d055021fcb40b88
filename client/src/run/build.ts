// Compiles a scanner that runs by itself, and says in plain words why it cannot be done.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RunnableProgram } from '../../../server/src/protocol';
import type { ProjectFlags } from '../../../server/src/compile-commands';
import { compilerMessages, missingHeader, missingSymbols, type CompilerMessage } from './compiler-messages';
import { execute, type Finished } from './execute';
import { freshHeader } from './parser-header';

/** The name that #line gives the main() and yywrap() that a `Program` adds. */
const ADDED_CODE = 'added-by-lexwright';
const NO_MAIN = '-DYYLW_NO_MAIN';
const MOST_SYMBOLS = 12;

export interface BuildOptions {
  compiler: string;
  compilerArguments: readonly string[];
  /** The program that makes a parser's header. If it is empty, none is run. */
  bison: string;
  project?: ProjectFlags;
  /** The spec's folder. */
  cwd: string;
  /** An empty folder for the files that are made. */
  scratch: string;
  signal?: AbortSignal;
}

export interface BuildFailure {
  message: string;
  /** The setting that may mend it. */
  setting?: string;
}

export interface Build {
  executable: string;
  compiler: string;
  isCpp: boolean;
  output: string;
  messages: CompilerMessage[];
  failure?: BuildFailure;
  /** Where the parser's header came from. */
  remark?: string;
}

export async function build(program: RunnableProgram, options: BuildOptions): Promise<Build> {
  if (!program.parser) return buildAsCOrCpp(program, options);
  const { headerName } = program.parser;
  const { folder, remark } = await freshHeader(program.parser, options);
  const built = await buildAsCOrCpp(program, options, folder === undefined ? [] : ['-iquote', folder, '-I', folder]);
  if (!built.failure) return { ...built, remark };
  if (folder === undefined)
    return missingHeader(built.messages) === headerName
      ? { ...built, failure: { message: `${remark} Install bison, or build first.`, setting: 'lexwright.run.bison' } }
      : { ...built, remark };
  // The project may give bison flags that we do not know, such as a prefix.
  const withOwn = await buildAsCOrCpp(program, options);
  return withOwn.failure
    ? { ...built, remark }
    : { ...withOwn, remark: `Took the project's own ${headerName}, which may be old: a fresh one does not compile.` };
}

async function buildAsCOrCpp(program: RunnableProgram, options: BuildOptions, first: string[] = []): Promise<Build> {
  const { project, compiler } = options;
  const isCpp = program.isCpp || compiler.includes('++') || (project?.isScanner === true && project.isCpp);
  let built = await compile(program, options, isCpp, first);
  // Only its headers may show that a spec is C++.
  if (!isCpp && errorsOf(built).some(({ file, specLine }) => specLine !== undefined && file !== program.specName)) {
    const asCpp = await compile(program, options, true, first);
    if (asCpp.failure?.setting !== 'lexwright.run.compiler' && errorsOf(asCpp).length < errorsOf(built).length)
      built = asCpp;
  }
  // The added main() may not suit this scanner, while a file that the user has added has one that does.
  const errors = errorsOf(built);
  if (errors.length > 0 && errors.every(({ file }) => file === ADDED_CODE))
    return compile(program, options, built.isCpp, [...first, NO_MAIN]);
  return built;
}

function errorsOf({ messages }: Pick<Build, 'messages'>): CompilerMessage[] {
  return messages.filter(({ isError }) => isError);
}

/** A C compiler's driver does not link the C++ library. */
export function cppCompilerFor(compiler: string): string {
  const twins: Record<string, string> = { gcc: 'g++', clang: 'clang++', cc: 'c++' };
  return compiler.replace(/(?<=^|[\\/-])(?:gcc|clang|cc)(?=(?:-[\d.]+)?(?:\.exe)?$)/, (name) => twins[name]);
}

async function compile(
  program: RunnableProgram,
  options: BuildOptions,
  isCpp: boolean,
  first: string[],
): Promise<Build> {
  const { cwd, scratch, signal, project } = options;
  const compiler = isCpp ? cppCompilerFor(options.compiler) : options.compiler;
  const source = join(scratch, isCpp ? 'lexwright-scanner.cc' : 'lexwright-scanner.c');
  const executable = join(scratch, process.platform === 'win32' ? 'scanner.exe' : 'scanner');
  const headers = join(scratch, 'include');
  await mkdir(headers, { recursive: true });
  await writeFile(join(headers, 'FlexLexer.h'), program.classHeader);
  await writeFile(source, program.source, 'base64');
  const projectFlags = (project?.flags ?? []).filter(
    (flag) => !flag.startsWith('-std=') || flag.includes('++') === isCpp,
  );
  // A function that nothing calls then needs none of the project's other files.
  const dropUnused = process.platform === 'darwin' ? ['-Wl,-dead_strip'] : ['-ffunction-sections', '-Wl,--gc-sections'];
  const args = [...first, ...projectFlags, '-I', cwd, '-I', headers, ...dropUnused, '-o', executable, source];
  // The messages are read in English.
  const finished = await execute(compiler, [...args, ...options.compilerArguments, '-lm'], {
    cwd,
    signal,
    env: { LC_ALL: 'C' },
  });
  const messages = compilerMessages(finished.output, program.specName);
  const failure =
    finished.failure === undefined ? undefined : failureOf(compiler, finished, messages, first.includes(NO_MAIN));
  return { executable, compiler, isCpp, output: finished.output, messages, failure };
}

function failureOf(
  compiler: string,
  { output, failure }: Finished,
  messages: CompilerMessage[],
  hasNoMain: boolean,
): BuildFailure {
  const setting = 'lexwright.run.compilerArguments';
  const [symbols, header, errors] = [missingSymbols(output), missingHeader(messages), errorsOf({ messages })];
  if (header !== undefined)
    return {
      setting,
      message: `The compiler cannot find ${header}. If the build generates it, as bison does a parser's header, build first. If it is in another folder, add -I and that folder to the setting ${setting}.`,
    };
  if (errors.length > 0) {
    const [{ specLine, file, line, text }] = errors;
    const place = specLine === undefined ? `${file}:${line}` : `Line ${specLine}`;
    const hint = /undeclared.*'yyl(?:val|loc)'|'yyl(?:val|loc)' (?:undeclared|was not declared)/.test(text)
      ? ". The parser declares that: include the parser's header in the spec."
      : '';
    return { message: `The scanner does not compile. ${place}: ${text}${hint}` };
  }
  if (symbols.length > 0) {
    const rest = symbols.length - MOST_SYMBOLS;
    const names = symbols.slice(0, MOST_SYMBOLS).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
    const main = hasNoMain && symbols.includes('main') ? ' The default main() cannot call this scanner.' : '';
    return {
      setting,
      message: `The scanner cannot be linked, since nothing defines ${names}.${main} Add the files or libraries that do to the setting ${setting}, or build the project with -d and open its trace.`,
    };
  }
  const message = `The compiler ${compiler} ${failure ?? ''}.`;
  return failure === 'was not found'
    ? { message: `${message} The setting lexwright.run.compiler chooses it.`, setting: 'lexwright.run.compiler' }
    : { message };
}
