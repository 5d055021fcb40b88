// Runs a compiled scanner on the sample, and fetches its recording.
import { createReadStream, existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RunnableProgram } from '../../../server/src/protocol';
import { execute, OUTPUT_LIMIT, type Finished } from './execute';

const RUN_LIMIT_MS = 10_000;
const SAMPLE_VARIABLE = '${sample}';

export interface LaunchOptions {
  cwd: string;
  scratch: string;
  /** The user's, in which `${sample}` stands for the sample's file. */
  programArguments: readonly string[];
  sampleName?: string;
  signal?: AbortSignal;
}

export interface Launched extends Finished {
  recording: Buffer;
  /** What was done for the program's main(). */
  remarks: string[];
}

export async function launch(executable: string, program: RunnableProgram, options: LaunchOptions): Promise<Launched> {
  const { cwd, scratch, programArguments, sampleName = 'sample.txt', signal } = options;
  const input = Buffer.from(program.input, 'base64');
  // Always a copy: it has the editor's text, and a program cannot harm the original.
  const samplePath = join(scratch, 'sample', sampleName);
  await mkdir(join(scratch, 'sample'), { recursive: true });
  await writeFile(samplePath, input);
  const wanted = programArguments.length > 0 ? 0 : program.fileArguments;
  // A second file is nearly always for the output.
  const others = Array.from({ length: Math.max(0, wanted - 1) }, (_, index) => join(scratch, `argument-${index + 2}`));
  await Promise.all(others.map((path) => writeFile(path, '')));
  const given = programArguments.map((word) => word.replaceAll(SAMPLE_VARIABLE, () => samplePath));
  const args = wanted > 0 ? [samplePath, ...others] : given;
  const recordingPath = join(scratch, 'recording');
  await writeFile(recordingPath, '');
  const env = { LEXWRIGHT_RECORDING: recordingPath };
  const finished = await execute(executable, args, { cwd, signal, timeout: RUN_LIMIT_MS, env, input });
  const remarks = [
    wanted > 0 && 'The sample was given as a file, in argv[1].',
    wanted > 1 &&
      'Each further argument that main() uses is an empty file. The setting lexwright.run.arguments gives others.',
  ].filter((remark) => remark !== false);
  const written = await Promise.all(others.map((path, index) => writtenTo(path, `argv[${index + 2}]`)));
  return { ...finished, output: finished.output + written.join(''), remarks, recording: await readFile(recordingPath) };
}

async function writtenTo(path: string, name: string): Promise<string> {
  const chunks: Buffer[] = [];
  if (existsSync(path))
    for await (const chunk of createReadStream(path, { end: OUTPUT_LIMIT })) chunks.push(chunk as Buffer);
  return chunks.length === 0 ? '' : `\n[Written to ${name}:]\n${Buffer.concat(chunks).toString()}`;
}
