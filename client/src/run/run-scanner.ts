// Compiles the real scanner and runs it on the preview's sample. This is the only place where a spec's code runs.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import type { Services } from './panels/panel';
import { sampleText } from './samples/sample-text';
import { fileName } from './specs';

const RUN_LIMIT_MS = 10_000;
const OUTPUT_LIMIT = 8 * 1024 * 1024;

interface Finished {
  output: string;
  /** Missing if it ended with status 0. */
  failure?: string;
}

/** No shell is involved, so a file name is only ever an argument. */
function execute(
  program: string,
  args: readonly string[],
  options: { cwd: string; signal: AbortSignal; timeout?: number },
  input?: Buffer,
): Promise<Finished> {
  return new Promise((resolve) => {
    const child = execFile(
      program,
      args,
      { ...options, maxBuffer: OUTPUT_LIMIT, killSignal: 'SIGKILL' },
      (error, stdout, stderr) => {
        const reasons: Partial<Record<string, string>> = {
          ENOENT: 'was not found',
          ABORT_ERR: 'was cancelled',
          ERR_CHILD_PROCESS_STDIO_MAXBUFFER: 'was stopped after 8 MB of output',
        };
        const ending = error?.killed
          ? `was stopped after ${RUN_LIMIT_MS / 1000} seconds`
          : error?.signal
            ? `crashed (${error.signal})`
            : `ended with status ${error?.code ?? 0}`;
        resolve({ output: stdout + stderr, failure: error ? (reasons[String(error.code)] ?? ending) : undefined });
      },
    );
    // A scanner need not read all of its input.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

export async function runScanner(
  { server, samples }: Services,
  channel: vscode.OutputChannel,
  spec: vscode.Uri,
): Promise<void> {
  if (!vscode.workspace.isTrusted) {
    void vscode.window.showErrorMessage(
      'Running a scanner runs the C code in its spec, so it needs a trusted workspace.',
    );
    return;
  }
  const saved = await samples.load(spec);
  const sample = await sampleText(server, spec, saved);
  const program =
    sample &&
    (await server.request('lexwright/program', {
      uri: server.uriOf(spec),
      sample: sample.text,
      sampleUri: saved.file,
    }));
  if (!program || 'problem' in program) {
    void vscode.window.showErrorMessage(
      `The scanner cannot be run: ${program?.problem ?? 'the spec changed in the meantime.'}`,
    );
    return;
  }
  const settings = vscode.workspace.getConfiguration('lexwright.run', spec);
  const compiler = settings.get('compiler', 'cc');
  const scratch = await mkdtemp(join(tmpdir(), 'lexwright-'));
  const [source, executable] = [
    join(scratch, 'scanner.c'),
    join(scratch, process.platform === 'win32' ? 'scanner.exe' : 'scanner'),
  ];
  const cwd = spec.scheme === 'file' ? dirname(spec.fsPath) : scratch;
  const input = Buffer.from(program.input, 'base64');
  channel.clear();
  channel.show(true);
  if (program.added.length > 0) channel.appendLine(`[Added a default ${program.added.join(' and ')}.]`);
  if (input.length === 0) channel.appendLine('[The sample is empty. Type one in "Lex: Preview Tokens".]');

  const compileAndRun = async (_: unknown, token: vscode.CancellationToken): Promise<void> => {
    const cancel = new AbortController();
    token.onCancellationRequested(() => cancel.abort());
    await writeFile(source, program.source, 'base64');
    const compiled = await execute(
      compiler,
      ['-I', cwd, '-o', executable, source, ...settings.get<string[]>('compilerArguments', [])],
      { cwd, signal: cancel.signal },
    );
    channel.append(compiled.output);
    if (compiled.failure) {
      channel.appendLine(
        `[The compiler ${compiler} ${compiled.failure}. The setting lexwright.run.compiler chooses it.]`,
      );
      return;
    }
    const ran = await execute(executable, [], { cwd, signal: cancel.signal, timeout: RUN_LIMIT_MS }, input);
    channel.append(ran.output === '' || ran.output.endsWith('\n') ? ran.output : `${ran.output}\n`);
    channel.appendLine(`[The scanner ${ran.failure ?? 'ended with status 0'}.]`);
  };
  try {
    await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: `Running ${fileName(spec)}`, cancellable: true },
      compileAndRun,
    );
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
