import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values) => percentile(values, 0.5);

/** Other work on the machine only ever slows a run, and slows the fastest scanners most. */
export const fastest = (times) => Math.min(...times);

/** Runs a program to its end, and returns its wall time in milliseconds with its output. */
export function timed(program, args, options = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 30, ...options });
  const ms = performance.now() - start;
  if (status !== 0 && !options.mayFail) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return { ms, stdout, stderr };
}

export function printTable(title, rows) {
  const header = Object.keys(rows[0]);
  const lines = [header, header.map(() => '---'), ...rows.map((row) => header.map((key) => row[key] ?? ''))];
  console.log(`\n## ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

export function runOn(input, program, args = []) {
  const file = openSync(input, 'r');
  const result = timed(program, args, { stdio: [file, 'pipe', 'pipe'] });
  closeSync(file);
  return result;
}

/** Adds to each scanner's `times`. Taking turns spreads any disturbance over all of them. */
export function runInTurns(workload, input, scanners, rounds) {
  const checksums = new Set();
  for (let round = 0; round < rounds; round++) {
    for (const { program, times } of scanners) {
      const { ms, stdout } = runOn(input, program);
      times.push(ms);
      checksums.add(stdout);
    }
  }
  assert.equal(checksums.size, 1, `The scanners disagree on ${workload}.`);
}
