import assert from 'node:assert/strict';
import { tokensOf } from '../../support/core';
import { fixture } from '../../support/tools';

describe('the simulator gives the tokens recorded from flex', () => {
  for (const { name, spec, input, tokens } of fixture('matching')) {
    it(name, () => assert.deepEqual(tokensOf(spec, input), tokens));
  }
});
