import assert from 'node:assert/strict';
import { tokensOf } from '../../support/core';
import { buildTracer, outputOf } from '../../support/scanners';
import { needs } from '../../support/tools';

describe('what happens around an action', () => {
  needs('flex', 'cc');

  it('the token is the longest head that leaves a tail', async () => {
    const spec = '%%\na+/a*b ;\n';
    const expected = [
      [1, 'aaa'],
      [null, 'b'],
    ];
    assert.deepEqual(tokensOf(spec, 'aaab'), expected);
    assert.deepEqual(await (await buildTracer(spec, 'flex'))('aaab'), expected);
  });

  it('the prologue runs again after a return', async () => {
    const spec = '%x A\n%%\n  BEGIN(INITIAL);\na { BEGIN(A); return 1; }\nb BEGIN(A);\n<A>[ab] ;\n';
    const expected = [
      [1, 'a'],
      [2, 'b'],
      [3, 'a'],
    ];
    assert.deepEqual(tokensOf(spec, 'aba'), expected);
    assert.deepEqual(await (await buildTracer(spec, 'flex'))('aba'), expected);
  });

  it('a YY_USER_ACTION that is defined between rules runs for the rules below it, and only those', async () => {
    const spec = `%x A\n%%\na ;\n%{\n#undef YY_USER_ACTION\n#define YY_USER_ACTION BEGIN(A);\n%}\nb ;\n<A>[ab] ECHO;\n`;
    assert.deepEqual(
      tokensOf(spec, 'aaba').map(([rule]) => rule),
      [1, 1, 2, 3],
    );
    assert.equal(await outputOf(spec, 'flex', 'aaba'), 'a');
  });
});
