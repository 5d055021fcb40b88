import assert from 'node:assert/strict';
import { join } from 'node:path';
import { backendsFor } from '../../support/scanners';
import { CLI, eachInParallel, fixture, folderWith, needs, runOk } from '../../support/tools';

describe('in the place of flex', () => {
  needs('flex', 'gcc', 'g++');

  for (const [index, { name, spec, input, compiler, flags, stdout }] of fixture('drop-in').entries()) {
    it(name, () =>
      eachInParallel(backendsFor(index), async (backend) => {
        const cwd = folderWith({ 'spec.l': spec });
        await runOk(process.execPath, [CLI, 'generate', '--backend', backend, ...flags, '-o', 'scanner.c', 'spec.l'], {
          cwd,
        });
        await runOk(compiler[0], [...compiler.slice(1), '-o', 'scanner', 'scanner.c'], { cwd });
        assert.equal(await runOk(join(cwd, 'scanner'), [], { input, timeout: 20_000 }), stdout, backend);
      }),
    );
  }
});
