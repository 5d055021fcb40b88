import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis } from '../../../shared/src/analysis';
import { tokensOf } from '../../support/core';
import * as random from '../../support/random';
import { BACKENDS, buildTracer } from '../../support/scanners';
import { eachInParallel, needs } from '../../support/tools';

function casesOf(specs, count) {
  const cases = fc.sample(
    fc.tuple(specs, fc.array(random.input, { minLength: 5, maxLength: 5 })),
    random.seeded(count),
  );
  // Before a rule that ends in $, a | action makes flex skip YY_USER_ACTION, which prints the trace.
  for (const each of cases) each[0] = each[0].replace(/ \|(?=\n(?:.*note.*\n)?.*\$ )/g, ' ;');
  // Where flex splits trailing context wrongly we differ on purpose, and say so.
  return cases.filter(
    ([spec]) => !new Analysis(spec).findings.some(({ code }) => code === 'dangerous-trailing-context'),
  );
}

describe('random specs, against flex', () => {
  needs('flex');

  it('give the same tokens in the simulator and in each back end', () =>
    eachInParallel(
      casesOf(random.spec({ actions: ['REJECT;', 'yy_push_state(X);'], options: 'stack' }), 40),
      async ([spec, inputs]) => {
        const [flex, ...ours] = await Promise.all(['flex', ...BACKENDS].map((backend) => buildTracer(spec, backend)));
        for (const input of inputs) {
          const expected = await flex(input);
          const context = `${spec}\n${JSON.stringify(input)}`;
          assert.deepEqual(tokensOf(spec, input), expected, context);
          for (const trace of ours) assert.deepEqual(await trace(input), expected, context);
        }
      },
    ));
});
