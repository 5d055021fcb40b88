import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { outlineOf } from '../../../shared/src/editor/outline';
import { readSpec } from '../../../shared/src/model/spec';
import { mutatedSpec } from '../../support/mutation';
import { assertSoundOutline, chainAt } from '../../support/outline';
import { ROOT } from '../../support/tools';

const SPEC = `%x A B
%{
int early(void) { return 0; }
%}
digit [0-9]
%%
one ;
<A>two ;
three ;
%{
EACH(x) { }
%}
four ;
<A>{
  five ;
  <B>six ;
  seven ;
}
<*>eight ;
<<EOF>> ;
%%
int late(void) { return 0; }
`;

describe('the outline', () => {
  const symbols = outlineOf(readSpec(SPEC));
  const breadcrumbs = (word) =>
    chainAt(symbols, SPEC.indexOf(word))
      .map(({ name }) => name)
      .join(' > ');

  it('follows the text, and repeats a heading whose rules are apart', () => {
    assert.deepEqual(
      symbols.map(({ name }) => name),
      ['A', 'B', 'early', 'digit', 'INITIAL', 'A', 'INITIAL', 'A', '<*>', '<<EOF>>', 'late'],
    );
    assertSoundOutline(SPEC);
  });

  it("names a rule's own conditions", () => {
    assert.deepEqual(['two', 'three', 'six', 'seven', '<A>{'].map(breadcrumbs), [
      'A > two',
      'INITIAL > three',
      'A > A, B > six',
      'A > seven',
      'A',
    ]);
  });

  it('nests in every example', () => {
    for (const name of readdirSync(join(ROOT, 'examples')))
      assertSoundOutline(readFileSync(join(ROOT, 'examples', name, `${name}.l`), 'utf8'));
  });

  it('nests in damaged specs', () => {
    fc.assert(fc.property(mutatedSpec, assertSoundOutline), { numRuns: 500, seed: 1 });
  });
});
