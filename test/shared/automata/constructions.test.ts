import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DEFAULT_BUDGET } from '../../../shared/src/automata/budget';
import { DEAD, rowOf } from '../../../shared/src/automata/dfa';
import { computePositions, followposDfa } from '../../../shared/src/automata/followpos';
import { minimize } from '../../../shared/src/automata/minimize';
import { buildNfa } from '../../../shared/src/automata/nfa';
import { subsetDfa } from '../../../shared/src/automata/subset';
import { encodeText } from '../../../shared/src/base/bytes';
import { readSpec } from '../../../shared/src/model/spec';
import { dfaMatcher, nfaMatcher } from '../../../shared/src/simulate/matcher';
import * as random from '../../support/random';

function automataOf(patterns) {
  const regexes = readSpec(`%%\n${patterns.map((pattern) => `${pattern} ;\n`).join('')}`).soundRules.map(
    ({ meaning }) => meaning.whole,
  );
  assert.equal(regexes.length, patterns.length);
  const starts = [regexes.map((_, index) => index)];
  const nfa = buildNfa(regexes);
  const subset = subsetDfa(nfa, starts, DEFAULT_BUDGET, 'textbook').dfa;
  const compact = subsetDfa(nfa, starts, DEFAULT_BUDGET, 'compact').dfa;
  const direct = followposDfa(computePositions(regexes), starts, DEFAULT_BUDGET).dfa;
  return { nfa, starts, subset, compact, direct, minimal: minimize(subset, DEFAULT_BUDGET) };
}

/** Moore's quadratic refinement, as a second opinion. The dead state takes part. */
function distinguishableStates(dfa) {
  const states = [DEAD, ...Array(dfa.stateCount).keys()];
  let blocks = states.map((state) => (state === DEAD ? 0 : dfa.acceptOf[state]));
  for (let count = 0; count !== new Set(blocks).size;) {
    count = new Set(blocks).size;
    const keys = states.map((state) =>
      [
        blocks[state + 1],
        ...(state === DEAD ? dfa.alphabet.samples.map(() => DEAD) : Array.from(rowOf(dfa, state))).map(
          (target) => blocks[target + 1],
        ),
      ].join(),
    );
    blocks = keys.map((key) => keys.indexOf(key));
  }
  return new Set(blocks).size - 1;
}

describe('the automaton constructions', () => {
  const patterns = fc.array(random.pattern, { minLength: 1, maxLength: 3 });

  it('agree on which rules match each prefix', () => {
    fc.assert(
      fc.property(patterns, fc.array(random.input, { minLength: 8 }), (sources, inputs) => {
        const { nfa, starts, ...dfas } = automataOf(sources);
        for (const bytes of inputs.map(encodeText)) {
          const expected = nfaMatcher(nfa, starts)(bytes, 0, 0);
          for (const [name, dfa] of Object.entries(dfas)) {
            const { lengths, patterns } = dfaMatcher(dfa)(bytes, 0, 0);
            assert.deepEqual([lengths, patterns], [expected.lengths, expected.patterns], name);
          }
        }
      }),
      random.seeded(400),
    );
  });

  it('minimise to one and the same automaton, with no two states alike', () => {
    fc.assert(
      fc.property(patterns, (sources) => {
        const { subset, compact, direct, minimal } = automataOf(sources);
        fc.pre(subset.stateCount < 400);
        assert.equal(minimal.stateCount, distinguishableStates(subset));
        assert.deepEqual(minimize(direct, DEFAULT_BUDGET).next, minimal.next);
        assert.equal(compact.stateCount, direct.stateCount);
      }),
      random.seeded(300),
    );
  });

  it('keep the states of different rules apart', () => {
    assert.equal(automataOf(['a|b']).minimal.stateCount, 2);
    assert.equal(automataOf(['a', 'b']).minimal.stateCount, 3);
  });

  it('do not count states that cannot reach a match', () => {
    assert.equal(automataOf(['a|bc[x]{-}[x]']).minimal.stateCount, 2);
  });
});
