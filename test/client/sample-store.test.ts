import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { SampleFolder } from '../../client/src/samples/sample-folder';
import { SampleStore } from '../../client/src/samples/sample-store';
import { folderWith } from '../support/tools';

const [A, B] = ['file:///p/src/a.l', 'file:///p/src/b.l'];
const choiceFor = (ruleKey, offset) => ({ rule: 1, ruleKey, offset, question: 'branch', option: 'yes' });

describe('the sample store', () => {
  let path, warnings;
  /** The paths that cannot be read, and whether nothing can be written. Permissions would not stop root. */
  let unreadable, isFull;
  const files = {
    ...fs,
    readFile: (file, ...rest) => (unreadable.has(file) ? fail('EACCES') : fs.readFile(file, ...rest)),
    writeFile: (...args) => (isFull ? fail('ENOSPC') : fs.writeFile(...args)),
  };
  const fail = (code) => Promise.reject(Object.assign(new Error(code), { code }));
  const fileOf = (spec) => new SampleFolder(path).pathOf(spec, 'sample');
  const newWindow = (changed = () => {}) =>
    new SampleStore(new SampleFolder(path, files), { warn: (message) => warnings.push(message), changed });
  const reopened = (spec) => newWindow().load(spec);
  async function save(spec, fields, window = newWindow()) {
    Object.assign(await window.load(spec), fields);
    await window.flush();
    return window;
  }

  beforeEach(() => {
    [path, warnings, unreadable, isFull] = [folderWith(), [], new Set(), false];
  });

  it('takes a missing file for an empty sample, and writes nothing until it changes', async () => {
    const window = newWindow();
    assert.deepEqual(await window.load(A), { text: '', choices: [] });
    await window.synchronize();
    assert.deepEqual([readdirSync(path), warnings], [[], []]);
  });

  it('opens a version 1 file whole, and keeps all of it in version 2', async () => {
    const choices = [{ rule: 2, offset: 3, question: 'branch', option: 'yes' }];
    const sample = { text: 'old', file: 'file:///s.txt', condition: 'STR', choices };
    writeFileSync(fileOf(A), JSON.stringify({ version: 1, spec: A, ...sample }));
    assert.deepEqual(await reopened(A), sample);
    await save(A, { text: 'new' });
    assert.deepEqual(JSON.parse(readFileSync(fileOf(A), 'utf8')), { version: 2, spec: A, ...sample, text: 'new' });
  });

  describe('when files move', () => {
    it('follows a spec with what is not saved yet, and follows it back', async () => {
      const window = await save(A, { text: 'saved', condition: 'STR' });
      const sample = await window.load(A);
      sample.text = 'saved and more';
      void window.move(A, B);
      assert.equal(await window.load(B), sample);
      assert.deepEqual([(await reopened(A)).text, (await reopened(B)).text], ['', 'saved and more']);
      await window.move(B, A);
      assert.deepEqual([(await reopened(A)).condition, readdirSync(path).length, warnings], ['STR', 1, []]);
    });

    it('follows a folder, for specs that were never opened, but not a folder with a longer name', async () => {
      await save(A, { text: 'a' });
      await save('file:///p/src2/a.l', { text: 'stays' });
      await newWindow().move('file:///p/src', 'file:///p/lib');
      await newWindow().move('file:///p/lib', 'file:///q');
      assert.equal((await reopened('file:///q/a.l')).text, 'a');
      assert.equal((await reopened('file:///p/src2/a.l')).text, 'stays');
    });

    it('follows a sample file, alone or with its spec', async () => {
      await save(A, { file: 'file:///p/src/in.txt' });
      await newWindow().move('file:///p/src/in.txt', 'file:///p/src/input.txt');
      await newWindow().move('file:///p/src', 'file:///p/lib');
      assert.equal((await reopened('file:///p/lib/a.l')).file, 'file:///p/lib/input.txt');
    });

    it('follows an untitled spec to its file, and frees its name', async () => {
      const window = await save('untitled:Untitled-1', { text: 'draft' });
      await window.move('untitled:Untitled-1', A);
      assert.deepEqual([(await reopened(A)).text, (await window.load('untitled:Untitled-1')).text], ['draft', '']);
    });

    it('keeps both texts if the new name has a sample', async () => {
      await save(A, { text: 'from a', choices: [choiceFor('<>a', 2)] });
      await save(B, { text: 'from b', condition: 'ONLY_IN_B' });
      await newWindow().move(A, B);
      const { text, condition, choices } = await reopened(B);
      assert.deepEqual([text, condition, choices], ['from a\nfrom b', undefined, [choiceFor('<>a', 2)]]);
      assert.match(warnings.join(), /b\.l had a sample already/);
    });

    it('gives a copy a sample of its own', async () => {
      const window = await save(A, { text: 'both' });
      await window.copy(A, B);
      await save(A, { text: 'changed' }, window);
      assert.deepEqual([(await reopened(A)).text, (await reopened(B)).text], ['changed', 'both']);
    });

    it('keeps the old file if the new one cannot be written', async () => {
      const window = await save(A, { text: 'a' });
      isFull = true;
      await window.move(A, B);
      assert.deepEqual([(await reopened(A)).text, (await window.load(B)).text], ['a', 'a']);
    });

    it('takes along a file that it cannot read', async () => {
      await save(A, { text: 'a' });
      unreadable.add(fileOf(A));
      await newWindow().move(A, B);
      assert.equal((await reopened(B)).text, 'a');
    });
  });

  describe('when a file cannot be used', () => {
    it('says once why and where, leaves the file alone, and keeps what is typed over a restart', async () => {
      await save(A, { text: 'precious' });
      const before = readFileSync(fileOf(A), 'utf8');
      unreadable.add(fileOf(A));
      await save(A, { text: 'meanwhile' }, await save(A, { text: 'mean' }));
      assert.equal(warnings.length, 1);
      assert.ok(['a.l', 'EACCES', fileOf(A)].every((part) => warnings[0].includes(part)));
      assert.deepEqual([readFileSync(fileOf(A), 'utf8'), (await reopened(A)).text], [before, 'meanwhile']);
      unreadable.clear();
      assert.deepEqual([(await reopened(A)).text, readdirSync(path).length], ['precious\nmeanwhile', 1]);
    });

    it('doubles nothing after a passing failure', async () => {
      const window = await save(A, { text: 'one' });
      unreadable.add(fileOf(A));
      await save(A, { text: 'one two' }, window);
      unreadable.clear();
      await save(A, { text: 'one two three' }, window);
      assert.equal((await reopened(A)).text, 'one two three');
    });

    it('leaves the file of a later release in place', async () => {
      writeFileSync(fileOf(A), '{"version":3}');
      await save(A, { text: 'typed' });
      assert.deepEqual([readFileSync(fileOf(A), 'utf8'), (await reopened(A)).text], ['{"version":3}', 'typed']);
      assert.match(warnings[0], /format version 3/);
    });

    it('sets a damaged file aside', async () => {
      writeFileSync(fileOf(A), '{"version":1,"text":"cut sho');
      await save(A, { text: 'typed' });
      const [, aside] = /not valid JSON\. It is kept at (.*)\.$/.exec(warnings[0]);
      assert.equal(readFileSync(aside, 'utf8'), '{"version":1,"text":"cut sho');
      assert.equal((await reopened(A)).text, 'typed');
    });

    it('reports a failed write once, and saves when it can', async () => {
      isFull = true;
      const window = await save(A, { text: 'ab' }, await save(A, { text: 'a' }));
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], /a\.l cannot be saved in .*ENOSPC/);
      isFull = false;
      await window.flush();
      assert.equal((await reopened(A)).text, 'ab');
    });
  });

  describe('in two windows', () => {
    let first, second, changes;
    beforeEach(async () => {
      changes = [];
      first = await save(A, { text: 'ab', choices: [choiceFor('<>old')] });
      second = newWindow(({ text }) => changes.push(text));
      await second.load(A);
    });

    it('keeps the text of one when the other picks a condition', async () => {
      await save(A, { text: 'typed in the first' }, first);
      await save(A, { condition: 'STR' }, second);
      const { text, condition } = await reopened(A);
      assert.deepEqual([text, condition, changes.at(-1), warnings], ['typed in the first', 'STR', text, []]);
    });

    it('keeps both texts if both type', async () => {
      await save(A, { text: 'ab first' }, first);
      await save(A, { text: 'ab second' }, second);
      await first.synchronize();
      assert.equal((await first.load(A)).text, 'ab first\nab second');
      assert.match(warnings.join(), /Both texts are kept/);
    });

    it('merges choices, and moves one along with its token', async () => {
      await save(A, { text: 'éab', choices: [choiceFor('<>old'), choiceFor('<>a', 2)] }, first);
      await save(A, { choices: [choiceFor('<>b', 1)] }, second);
      assert.deepEqual((await reopened(A)).choices, [choiceFor('<>a', 2), choiceFor('<>b', 3)]);
    });

    it('takes in that the other went back to the first condition', async () => {
      await save(A, { condition: 'STR' }, first);
      await second.synchronize();
      await save(A, { condition: undefined }, first);
      await second.synchronize();
      assert.equal((await second.load(A)).condition, undefined);
    });
  });
});
