import assert from 'node:assert/strict';
import { BACKENDS, outputOf } from '../../support/scanners';
import { needs } from '../../support/tools';

describe('a hook that is defined between rules', () => {
  needs('flex', 'cc');

  for (const [hook, body] of [
    ['YY_USER_ACTION', 'ECHO;'],
    ['YY_BREAK', 'ECHO; break;'],
  ]) {
    it(`runs for the empty actions below it, if it is ${hook}`, async () => {
      const spec = `%%\na ;\n%{\n#undef ${hook}\n#define ${hook} ${body}\n%}\nb ;\nc {}\n`;
      for (const generator of ['flex', ...BACKENDS])
        assert.equal(await outputOf(spec, generator, 'abca'), 'bc', generator);
    });
  }
});
