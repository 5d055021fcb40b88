import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis } from '../../../shared/src/analysis';
import { applyEdits } from '../../../shared/src/base/span';
import { readSpec } from '../../../shared/src/model/spec';
import { formatSpec } from '../../../shared/src/rewrite/format';
import * as random from '../../support/random';

describe('formatting', () => {
  it('is idempotent, and leaves the automaton and the C code the same', () => {
    fc.assert(
      fc.property(random.spec(), (text) => {
        const formatted = applyEdits(text, formatSpec(readSpec(text), 4));
        assert.notEqual(formatted, text);
        assert.deepEqual(formatSpec(readSpec(formatted), 4), []);
        const [before, after] = [text, formatted].map((each) => new Analysis(each));
        assert.deepEqual(after.automaton.built.dfa, before.automaton.built.dfa);
        const actions = ({ spec }) => spec.tree.rules.map(({ action }) => spec.text.slice(action.start, action.end));
        assert.deepEqual(actions(after), actions(before));
      }),
      random.seeded(100),
    );
  });
});
