import { execFile } from 'node:child_process';

export const OUTPUT_LIMIT = 8 * 1024 * 1024;

export interface Finished {
  output: string;
  /** Missing if it ended with status 0. */
  failure?: string;
}

interface ExecuteOptions {
  cwd: string;
  signal?: AbortSignal;
  /** In milliseconds. */
  timeout?: number;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  input?: Buffer;
}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'was not found',
  ABORT_ERR: 'was cancelled',
  ERR_CHILD_PROCESS_STDIO_MAXBUFFER: 'was stopped after 8 MB of output',
};

/** No shell is involved, so a file name is only ever an argument. */
export function execute(
  program: string,
  args: readonly string[],
  { input, env, ...options }: ExecuteOptions,
): Promise<Finished> {
  return new Promise((resolve) => {
    const child = execFile(
      program,
      args,
      { ...options, env: { ...process.env, ...env }, maxBuffer: OUTPUT_LIMIT, killSignal: 'SIGKILL' },
      (error, stdout, stderr) => {
        const ending = error?.killed
          ? `was stopped after ${(options.timeout ?? 0) / 1000} seconds`
          : error?.signal
            ? `crashed (${error.signal})`
            : `ended with status ${error?.code ?? 0}`;
        resolve({ output: stdout + stderr, failure: error ? (REASONS[String(error.code)] ?? ending) : undefined });
      },
    );
    // A scanner need not read all of its input.
    child.stdin?.on('error', () => undefined).end(input);
  });
}
