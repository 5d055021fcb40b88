import assert from 'node:assert/strict';
import { changing, NOTHING, rereading } from '../../../shared/src/base/changes';
import { span } from '../../../shared/src/base/span';
import { readSpec } from '../../../shared/src/model/spec';
import { verifiedEdits, verifiedFix } from '../../../shared/src/rewrite/verifier';

const SPEC = `%option caseless
%s S
%x X
d [0-9]
spare x
%{
int n;
%}
%%
<S>{d}+  n++;
<X>a     BEGIN(S);
b        |
c        BEGIN(X);
<X><<EOF>>  return 1;
%%
int f(void) { return n; }
`;

const edit = (text, from, to) => {
  assert.ok(text.includes(from), from);
  return { start: text.indexOf(from), end: text.indexOf(from) + from.length, text: to };
};
const passes = (changes, ...pairs) =>
  verifiedEdits(readSpec(SPEC), { edits: pairs.map(([from, to]) => edit(SPEC, from, to)), changes }) !== undefined;
const confidenceOf = (text, from, to, changes) =>
  verifiedFix(readSpec(text), { confidence: 'safe', edits: [edit(text, from, to)], changes })?.confidence;

describe('the verifier', () => {
  const CHANGES = [
    ['options', 'caseless', 'caseless stack'],
    ['conditions', '%x X', '%s X'],
    ['definitions', 'spare x\n', ''],
    ['patterns', 'd [0-9]', 'd [0-8]'],
    ['patterns', '<X>a', '<X>^a'],
    ['rules', '<X>a', '<S>a'],
    ['rules', '<X>a', '<*>a'],
    ['rules', '<X><<EOF>>', '<S><<EOF>>'],
    ['rules', '<S>{d}+  n++;\n', ''],
    ['code', 'n++', 'n--'],
    ['code', 'BEGIN(X)', 'BEGIN(S)'],
    ['code', 'int n', 'long n'],
    ['code', 'return n', 'return 0'],
  ];
  for (const [part, from, to] of CHANGES) {
    it(`lets ${JSON.stringify(from)} become ${JSON.stringify(to)} only if the edit declares ${part}`, () => {
      assert.equal(passes(changing(part), [from, to]), true);
      assert.equal(passes(NOTHING, [from, to]), false);
      assert.equal(passes(changing(part === 'options' ? 'code' : 'options'), [from, to]), false);
    });
  }

  it('lets layout, comments and spelling change', () => {
    assert.ok(passes(NOTHING, ['{d}+  n++;', '([0-9])+ n ++ ; /* one */'], ['%%\n', '/* two */\n%%\n']));
  });

  it('holds a declared part to the lines that are edited', () => {
    assert.equal(passes(changing('definitions'), ['spare x', 'spare y']), false);
    assert.equal(passes(changing('rules'), ['c        BEGIN(X);\n', '']), false);
    assert.equal(passes(changing('definitions'), ['d [0-9]', 'd [0-8]']), false);
  });

  it('sees code move to another place', () => {
    assert.equal(passes(NOTHING, ['%{\nint n;\n%}\n%%\n', '%%\n%{\nint n;\n%}\n']), false);
  });

  it('holds a move to its order, and a rename to its names', () => {
    const swap = ['<S>{d}+  n++;\n<X>a     BEGIN(S);', '<X>a BEGIN(S);\n<S>{d}+ n++;'];
    assert.deepEqual(
      [
        [2, 1, 3, 4],
        [1, 2, 3, 4],
      ].map((ruleOrder) => passes({ ruleOrder }, swap)),
      [true, false],
    );
    const rename = { rename: { from: 'd', to: 'e' } };
    assert.equal(passes(rename, ['d [', 'e ['], ['{d}', '{e}']), true);
    assert.equal(passes(rename, ['d [', 'e [']), false);
  });

  it('refuses edits that overlap', () => assert.equal(passes(NOTHING, ['  n++', ' n++'], [' n++', ' n++']), false));

  it('calls no fix safe that changes a spec that flex accepts, whatever it declares', () => {
    assert.equal(confidenceOf(SPEC, 'n++', 'n--', changing('code')), 'possible');
    assert.equal(confidenceOf(SPEC, '%option caseless\n', '', changing('options')), 'possible');
    assert.equal(confidenceOf(SPEC, 'caseless', 'caseless stack', changing('options')), 'safe');
  });

  it('calls no fix safe that drops code or a rule from a broken spec', () => {
    const broken = '%%\n(a ;\nb f();\nc ;\n';
    const anything = rereading(span(0, broken.length));
    assert.equal(confidenceOf(broken, '(a', '(a)', anything), 'safe');
    assert.equal(confidenceOf(broken, 'f()', '', anything), 'possible');
    assert.equal(confidenceOf(broken, 'b f();\nc ;', 'b f();;', anything), 'possible');
  });
});
