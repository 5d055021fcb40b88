import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Runs a program in the open, and ends this script if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit', ...options });
  if (status === 0) return;
  console.error(`${program} ${args.join(' ')} failed${error ? `: ${error.message}` : ''}`);
  process.exit(status ?? 1);
}

/** On Windows, npm and code are batch files, which need a shell. */
export function runTool(program, args, options = {}) {
  const shell = process.platform === 'win32';
  run(program, shell ? args.map((arg) => `"${arg}"`) : args, { shell, ...options });
}

export function isOnPath(program) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => ['', '.exe', '.cmd'].some((suffix) => existsSync(join(folder, program + suffix))));
}
