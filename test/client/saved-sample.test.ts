import assert from 'node:assert/strict';
import { parseSample, serializeSample } from '../../client/src/saved-sample';

/** As the first release wrote it. It must open in every later one. */
const VERSION_1 =
  '{"version":1,"spec":"file:///a.l","text":"if é\\r\\n","file":"file:///s.txt","condition":"STR","choices":[{"rule":2,"offset":3,"question":"branch","option":"BEGIN(A), if x"}]}';

describe('a saved sample', () => {
  it('of version 1 opens whole', () => {
    const sample = parseSample(VERSION_1);
    assert.deepEqual(sample, {
      text: 'if é\r\n',
      file: 'file:///s.txt',
      condition: 'STR',
      choices: [{ rule: 2, offset: 3, question: 'branch', option: 'BEGIN(A), if x' }],
    });
    assert.deepEqual(parseSample(serializeSample('file:///a.l', sample)), sample);
  });

  it('of an unknown version is not guessed at', () => {
    assert.throws(() => parseSample(VERSION_1.replace('1', '2')), /format version 2/);
  });
});
