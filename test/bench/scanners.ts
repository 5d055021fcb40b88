// The speed and size of generated scanners, side by side with flex's and re2c's.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, findProgram, folderWith } from '../support/tools';
import { INPUTS } from './inputs';
import { LARGE_WORKLOADS } from './large';
import { fastest, printTable, runInTurns, runOn, timed } from './measure';
import { forRe2c } from './re2c';

const MEGABYTES = 16;
const ROUNDS = 31;
const CC = process.env.CC ?? 'gcc';

const GENERATORS = {
  flex: ['flex', 'spec.l'],
  'flex -Cf': ['flex', '-Cf', 'spec.l'],
  'flex -CF': ['flex', '-CF', 'spec.l'],
  re2c: ['re2c', '-b', 'spec.re'],
  'lexwright --backend table': [CLI, 'generate', '--backend', 'table', 'spec.l'],
  lexwright: [CLI, 'generate', 'spec.l'],
};

function peakKilobytes(input, program) {
  return existsSync('/usr/bin/time') ? Number(runOn(input, '/usr/bin/time', ['-f', '%M', program]).stderr) : '?';
}

function workloads() {
  const small = Object.entries(INPUTS).map(([name, input]) => [
    name,
    { spec: readFileSync(join(__dirname, 'workloads', `${name}.l`), 'utf8'), input },
  ]);
  return [...small, ...Object.entries(LARGE_WORKLOADS)];
}

export function benchScanners() {
  for (const [workload, { spec, input: makeInput }] of workloads()) {
    const bytes = makeInput(MEGABYTES * 1e6);
    const cwd = folderWith({
      'spec.l': spec,
      'spec.re': forRe2c(spec),
      input: bytes,
      tenth: bytes.subarray(0, bytes.length / 10),
    });
    const builds = Object.entries(GENERATORS)
      .filter(([name]) => name !== 're2c' || findProgram('re2c'))
      .map(([name, [program, ...args]], index) => {
        timed(program, [...args.slice(0, -1), '-o', `${index}.c`, args.at(-1)], { cwd });
        const compile = timed(CC, ['-O2', '-c', `${index}.c`], { cwd }).ms;
        timed(CC, ['-o', `${index}`, `${index}.o`], { cwd });
        return { name, compile, program: join(cwd, `${index}`), times: [] };
      });
    runInTurns(workload, join(cwd, 'input'), builds, ROUNDS);
    const peer = fastest(builds.find(({ name }) => name === 'flex -Cf').times);
    printTable(
      `${workload}: ${MEGABYTES} MB, ${CC} -O2, fastest of ${ROUNDS}`,
      builds.map(({ name, compile, program, times }) => ({
        Scanner: name,
        'MB/s': Math.round((MEGABYTES * 1000) / fastest(times)),
        'Against -Cf': (peer / fastest(times)).toFixed(2),
        'Compile (s)': (compile / 1000).toFixed(2),
        'Object (KB)': Math.round(statSync(`${program}.o`).size / 1024),
        'Peak KB, a tenth and all': ['tenth', 'input']
          .map((input) => peakKilobytes(join(cwd, input), program))
          .join(', '),
      })),
    );
  }
}
