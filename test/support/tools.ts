import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');
export const CLI = join(ROOT, 'bin/lexwright.js');

export function findProgram(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

const skipped = new Set();
process.on('exit', () => {
  if (skipped.size > 0) console.error(`\n!!! SKIPPED !!!\n${[...skipped].join('\n')}\n`);
});

/** Skips the test or suite, loudly. Under LEXWRIGHT_NO_SKIPS it fails instead. */
export function skipWithout(context, what) {
  const message = `${what} is missing, so this did not run: ${context.test.parent.fullTitle()}`;
  if (process.env.LEXWRIGHT_NO_SKIPS) throw new Error(message);
  skipped.add(message);
  context.skip();
}

/** The slowest tests are left to `npm run test:long`, so that `npm test` stays within ten minutes. */
export const IS_LONG_RUN = process.env.npm_lifecycle_event === 'test:long';
export const describeSlow = (title, body) => IS_LONG_RUN && describe(title, body);
export const itSlow = (title, body) => IS_LONG_RUN && it(title, body);

export function needs(...programs) {
  before(function () {
    const missing = programs.find((program) => !findProgram(program));
    if (missing) skipWithout(this, missing);
  });
}

const scratch = mkdtempSync(join(tmpdir(), 'lexwright-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

/** A new folder with these files in it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function run(program, args = [], { input = '', encoding = 'utf8', ...options } = {}) {
  return new Promise((done) => {
    const child = execFile(
      program,
      args,
      { encoding, maxBuffer: 1 << 28, timeout: 230_000, ...options },
      (error, stdout, stderr) =>
        done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr: String(stderr) }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Returns what it printed, and throws if it fails. */
export async function runOk(program, args, options) {
  const { status, stdout, stderr } = await run(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} gave ${status}\n${stderr}${stdout}`);
  return stdout;
}

export function lexwright(args, options) {
  return run(process.execPath, [CLI, ...args], options);
}

export function fixture(name) {
  return JSON.parse(readFileSync(join(ROOT, 'test/fixtures', `${name}.json`), 'utf8'));
}

/** Runs `work` on the items, a few at a time. */
export async function eachInParallel(items, work) {
  const queue = [...items];
  const worker = async () => {
    while (queue.length > 0) await work(queue.shift());
  };
  await Promise.all([worker(), worker(), worker()]);
}
