import assert from 'node:assert/strict';
import { changeBetween, mergeTexts } from '../../client/src/samples/text-changes';

describe('two edits of one text', () => {
  for (const [name, base, ours, theirs, merged] of [
    ['that are equal are made once', 'a', 'ab', 'ab', 'ab'],
    ['that are apart are both made', 'one two three', 'ONE two three', 'one two 3', 'ONE two 3'],
    ['of one line keep both versions', 'a\nb\nc', 'a\nours\nc', 'a\ntheirs\nc', 'a\ntheirs\nours\nc'],
    ['that both append keep both', 'a\n', 'a\nours', 'a\ntheirs', 'a\ntheirs\nours'],
    ['keep what one typed where the other deleted all', 'ab', '', 'axb', 'axb'],
  ])
    it(name, () => assert.equal(mergeTexts(base, ours, theirs), merged));
});

describe('the change between two texts', () => {
  it('splits no character', () => {
    assert.deepEqual(changeBetween('a😀b', 'a😁b'), { from: 1, to: 3, insert: '😁' });
    assert.deepEqual(changeBetween('\u{1f600}', '\u{1fa00}'), { from: 0, to: 2, insert: '\u{1fa00}' });
  });
});
