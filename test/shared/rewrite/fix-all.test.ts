import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { fixAll } from '../../../shared/src/fix-all';
import { faultsOf, fixed, tokensOf } from '../../support/core';
import { outputOf } from '../../support/scanners';
import { fixture, needs } from '../../support/tools';

const afterFixing = (text, boldest) => fixAll(new Analysis(text), {}, boldest).analysis.spec.text;

describe('fixing all that is safe', () => {
  describe('a spec that works', () => {
    needs('flex', 'cc');
    for (const { name, spec, input, stdout } of fixture('fixes')) {
      it(`still works with ${name}`, async () => {
        assert.deepEqual(new Analysis(spec).errors, []);
        for (const generator of ['flex', 'table'])
          assert.equal(await outputOf(afterFixing(spec), generator, input), stdout);
      });
    }
  });

  it('still indents a line of prose in an indented comment', () => {
    assert.equal(afterFixing('  /* about\nthis scanner\n  */\n%%\n'), '  /* about\n  this scanner\n  */\n%%\n');
  });

  it('makes no comment of what may be a rule', () => {
    const rules = [
      '//[^\\n]*  { n++; } /* count them */',
      '//.*',
      '//.*\\n  n++; // one',
      '//(a|b)  ECHO',
      '//x  |',
      '//x  { f(); } /* c */',
    ];
    for (const rule of rules) assert.equal(afterFixing(`%%\n${rule}\nb ;\n`), `%%\n${rule}\nb ;\n`);
    assert.equal(fixed(`%%\n${rules[0]}\n`, 'bad-pattern'), `%%\n"//"${rules[0].slice(2)}\n`);
  });

  it('applies the sound fixes of a round that has an unsound one', () => {
    const comment = '  /* note:\n%option caseless\n  */\n';
    assert.equal(afterFixing(`// a\n${comment}// b\n%%\n`), `/* a */\n${comment}/* b */\n%%\n`);
  });
});

describe('fixing all that is likely', () => {
  it('moves any number of rules', () => {
    const keywords = Array.from({ length: 110 }, (_, index) => `k${index} return ${index};\n`).join('');
    const { analysis, applied, isComplete } = fixAll(
      new Analysis(`%option main\n%%\n[a-z0-9]+ ;\n${keywords}`),
      {},
      'likely',
    );
    assert.deepEqual([faultsOf(analysis), applied, isComplete], [[], 110, true]);
  });
});

describe('the fix for Unicode escapes in a class', () => {
  it('rewrites all of them at once', () => {
    assert.equal(fixed('%%\n[\\u0041-\\u005A_\\u0061] ;\n', 'foreign-escape'), '%%\n[\\x41-\\x5a_\\x61] ;\n');
    for (const members of [
      '\\u0020-\\U10FFFF',
      '\\u0020-\\U0010FFFF',
      '\\u0020-\\uFFFF',
      '\\x20-\\U10FFFF',
      '\\u0041\\u00e9',
    ]) {
      const mended = fixed(`%%\n[${members}] ;\n`, 'foreign-escape');
      assert.doesNotMatch(mended, /\\u/i, members);
      assert.deepEqual(
        tokensOf(mended, 'Aé'),
        [
          [1, 'A'],
          [1, 'é'],
        ],
        members,
      );
    }
  });
});
