import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis } from '../../../shared/src/analysis';
import { askFlex } from '../../support/flex';
import * as random from '../../support/random';
import { eachInParallel, needs } from '../../support/tools';

describe('dead rules, against flex', () => {
  needs('flex');

  it('are the same on random specs', async () => {
    let dead = 0;
    // flex says nothing once a rule has variable trailing context, and it gives a | rule the next rule's line.
    await eachInParallel(fc.sample(random.spec({ trailing: false }), random.seeded(150)), async (sampled) => {
      const spec = sampled.replaceAll(' |\n', ' ;\n');
      const theirs = (await askFlex(spec)).deadRules.flat();
      const {
        findings,
        spec: { soundRules },
      } = new Analysis(spec);
      const ours = soundRules.filter(({ node }) =>
        findings.some(({ code, span }) => code === 'shadowed-rule' && span === node.source),
      );
      // flex counts a rule as alive if it matches the empty string, though that never makes a token.
      const comparable = ours.filter(({ number, meaning }) => theirs.includes(number) || meaning.whole.minLength > 0);
      assert.deepEqual(
        comparable.map(({ number }) => number),
        theirs,
        spec,
      );
      dead += theirs.length;
    });
    assert.ok(dead > 50);
  });
});
