import assert from 'node:assert/strict';
import { BACKENDS, buildTracer, outputOf } from '../../support/scanners';
import { eachInParallel, fixture } from '../../support/tools';

for (const backend of BACKENDS) {
  describe(`the ${backend} back end`, () => {
    it('gives the tokens recorded from flex', () =>
      eachInParallel(fixture('matching'), async ({ name, spec, input, tokens }) => {
        assert.deepEqual(await (await buildTracer(spec, backend))(input), tokens, name);
      }));

    it('gives the program output recorded from flex', () =>
      eachInParallel(fixture('programs'), async ({ name, spec, input, stdout }) => {
        assert.equal(await outputOf(spec, backend, input), stdout, name);
      }));
  });
}
