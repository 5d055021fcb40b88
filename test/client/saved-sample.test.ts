import assert from 'node:assert/strict';
import { parseSample, serializeSample } from '../../client/src/samples/saved-sample';

/** As the first release wrote it. It must open in every later one. */
const VERSION_1 =
  '{"version":1,"spec":"file:///a.l","text":"if é\\r\\n","file":"file:///s.txt","condition":"STR","choices":[{"rule":2,"offset":3,"question":"branch","option":"BEGIN(A), if x"}]}';
const VERSION_2 =
  '{"version":2,"spec":"file:///a.l","text":"a","choices":[{"rule":2,"ruleKey":"<STR>a+","question":"branch","option":"x"}]}';

describe('a saved sample', () => {
  it('of version 1 opens whole', () => {
    const { spec, sample } = parseSample(VERSION_1);
    assert.deepEqual(sample, {
      text: 'if é\r\n',
      file: 'file:///s.txt',
      condition: 'STR',
      choices: [{ rule: 2, offset: 3, question: 'branch', option: 'BEGIN(A), if x' }],
    });
    assert.deepEqual(parseSample(serializeSample({ spec, sample })).sample, sample);
  });

  it('of version 2 opens whole, and is written the same', () => {
    const saved = parseSample(VERSION_2);
    assert.deepEqual(saved.sample.choices, [{ rule: 2, ruleKey: '<STR>a+', question: 'branch', option: 'x' }]);
    assert.equal(serializeSample(saved), VERSION_2);
  });

  it('of an unknown version is not guessed at', () => {
    assert.throws(() => parseSample(VERSION_1.replace('1', '3')), /format version 3/);
  });

  it('that is damaged names the fault', () => {
    assert.throws(() => parseSample('null'), /no format version/);
    assert.throws(() => parseSample(VERSION_1.slice(0, 40)), /not valid JSON/);
    assert.throws(() => parseSample(VERSION_1.replace('"STR"', '7')), /"condition"/);
    assert.throws(() => parseSample(VERSION_1.replace('[{', '[null,{')), /"choices"/);
  });
});
