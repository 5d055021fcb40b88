// Builds everything, shows the command line at work on an example, and opens the examples in VS Code.
import { mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isOnPath, run, runTool } from './run.mjs';

const [spec, sample, scanner, program] = [
  'examples/tiny/tiny.l',
  'examples/tiny/sample.txt',
  '.cache/tiny.c',
  '.cache/tiny',
];

function lexwright(...args) {
  console.log(`\n$ lexwright ${args.join(' ')}`);
  run(process.execPath, ['bin/lexwright.js', ...args]);
}

run(process.execPath, ['scripts/build.mjs']);
run(process.execPath, ['scripts/package.mjs']);
mkdirSync('.cache', { recursive: true });
lexwright('check', spec);
lexwright('tokens', spec, sample);
lexwright('generate', '-o', scanner, spec);

const compiler = ['cc', 'gcc', 'clang'].find(isOnPath);
if (compiler) {
  console.log(`\n$ ${compiler} -o ${program} ${scanner} && ${program} < ${sample}`);
  run(compiler, ['-o', program, scanner]);
  run(resolve(program), [], { input: readFileSync(sample), stdio: ['pipe', 'inherit', 'inherit'] });
}

if (isOnPath('code'))
  runTool('code', [`--extensionDevelopmentPath=${resolve('.')}`, resolve('examples'), resolve('examples/tour/tour.l')]);
else
  console.log(
    '\ncode is not on PATH. In VS Code, run "Extensions: Install from VSIX…" on lexwright.vsix, and open examples/.',
  );
