import assert from 'node:assert/strict';
import { backendsFor, buildTracer, outputOf } from '../../support/scanners';
import { eachInParallel, fixture } from '../../support/tools';

const casesIn = (name) =>
  fixture(name).flatMap((each, index) => backendsFor(index).map((backend) => ({ ...each, backend })));

describe('generated scanners', () => {
  it('give the tokens recorded from flex', () =>
    eachInParallel(casesIn('matching'), async ({ name, spec, input, tokens, backend }) => {
      assert.deepEqual(await (await buildTracer(spec, backend))(input), tokens, `${name}, ${backend}`);
    }));

  it('give the program output recorded from flex', () =>
    eachInParallel(casesIn('programs'), async ({ name, spec, input, stdout, backend }) => {
      assert.equal(await outputOf(spec, backend, input), stdout, `${name}, ${backend}`);
    }));
});
