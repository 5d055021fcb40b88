// How time and memory grow with the job, and how soon a spec past a limit is turned down.
import { existsSync } from 'node:fs';
import { alternation, keywordRules, PAST_THE_LIMITS } from '../support/extremes';
import { CLI, folderWith } from '../support/tools';
import { median, printTable, timed } from './measure';

function measure(args, files) {
  const cwd = folderWith(files);
  const command = [process.execPath, '--max-old-space-size=1024', CLI, ...args];
  const [program, ...rest] = existsSync('/usr/bin/time') ? ['/usr/bin/time', '-f', '%M', ...command] : command;
  const runs = [1, 2, 3].map(() => timed(program, rest, { cwd, mayFail: true, stdio: ['ignore', 'ignore', 'pipe'] }));
  return `${(median(runs.map(({ ms }) => ms)) / 1000).toFixed(2)} s, ${Math.round(Number(runs[0].stderr.trim().split('\n').at(-1)) / 1024)} MB`;
}

export function benchScaling() {
  const specs = {
    '1,000 keyword rules': keywordRules(1000),
    '10,000 keyword rules': keywordRules(10_000),
    '2,000-way alternation': alternation(2000),
    '20,000-way alternation': alternation(20_000),
  };
  const row = ([Spec, text]) => ({
    Spec,
    ...Object.fromEntries(
      ['check', 'stats', 'generate'].map((command) => [command, measure([command, 'spec.l'], { 'spec.l': text })]),
    ),
  });
  printTable('Growth with the spec', Object.entries(specs).map(row));
  const sample = (megabytes) => 'some words, 12 numbers\n'.repeat((megabytes * 1e6) / 23);
  printTable(
    'Growth with the sample',
    [1, 10].map((size) => ({
      Sample: `${size} MB`,
      tokens: measure(['tokens', 'spec.l', 'sample'], { 'spec.l': keywordRules(100), sample: sample(size) }),
    })),
  );
  printTable(
    'Past the limits',
    Object.entries(PAST_THE_LIMITS).map(([Spec, text]) => ({
      Spec,
      check: measure(['check', 'spec.l'], { 'spec.l': text }),
    })),
  );
}
