import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import iconv from 'iconv-lite';
import { unpackTokens } from '../../../server/src/token-columns';
import { useServer } from '../../support/lsp';
import { folderWith, lexwright, runOk } from '../../support/tools';

describe('the preview request', () => {
  const server = useServer();

  it('gives UTF-16 places, also for tokens that split a character or go back', async () => {
    const { preview } = await server
      .open('%%\n"😀" ;\na+ REJECT;\n[a-z]+ return WORD;\n')
      .request('preview', { sample: `😀é${'a'.repeat(40)}` });
    const { start, end, rule, action } = unpackTokens(preview.tokens);
    assert.deepEqual(
      [start, end, rule],
      [
        [0, 2, 2, 3, 3],
        [2, 3, 3, 43, 43],
        [0, -1, -1, 1, 2],
      ],
    );
    assert.deepEqual([preview.partialTexts, preview.actions[action[4]]], [{ 1: '\\xc3', 2: '\\xa9' }, 'return WORD']);
  });

  it('keeps to the last good spec while there are errors', async () => {
    const document = server.open('%%\na+ ;\n');
    await document.request('preview', { sample: 'a' });
    document.edit(3, 3, '(');
    const { preview, error } = await document.request('preview', { sample: 'aab' });
    assert.deepEqual([unpackTokens(preview.tokens).end, error.range.start.line], [[2, 3], 1]);
  });

  it('makes a program of a reentrant scanner without main and yywrap', async () => {
    const { source, added } = await server
      .open('%option reentrant bison-bridge prefix="p"\n%{\ntypedef int YYSTYPE;\n%}\n%%\n[^b]+ return 7;\n')
      .request('program', { sample: '' });
    const cwd = folderWith({ 's.c': Buffer.from(source, 'base64') });
    await runOk('cc', ['-o', 's', 's.c'], { cwd });
    assert.deepEqual(
      [added, await runOk(join(cwd, 's'), [], { input: 'aé"\x01\r\n' })],
      [['yywrap()', 'main()'], 'token 7 "aé\\"\\x01\\r\\n"\n'],
    );
  });
});

describe('a branch choice', () => {
  const server = useServer();
  const BRANCH = '{ if (x) BEGIN(A); }';
  const LEAVING = '{ if (x) BEGIN(INITIAL); }';
  const specOf = (rules, declarations = '%s A B') => `${declarations}\n%%\n${rules.join('\n')}\n`;

  async function explain(spec, params, token) {
    const document = server.open(spec);
    const { preview } = await document.request('preview', params);
    return document.request('explainToken', { preview: preview.id, token });
  }
  /** As the panel makes it. */
  async function choose(spec, params, token) {
    const { rule, ruleKey, questions } = await explain(spec, params, token);
    return { rule, ruleKey, question: questions[0].id, option: questions[0].options[1] };
  }
  const isAnswered = async (...args) => (await explain(...args)).questions[0].answered;

  const run = (sample, condition, token = 0) => ({ sample, condition, token });
  for (const [name, rules, own, other] of [
    ['two patterns', [`a ${BRANCH}`, `b ${BRANCH}`], run('a'), run('b')],
    ['one pattern in two conditions', [`<A>a ${LEAVING}`, `<B>a ${LEAVING}`], run('a', 'A'), run('a', 'B')],
    ['one pattern in two scopes', [`<A>{\na ${LEAVING}\n}`, `<B>{\na ${LEAVING}\n}`], run('a', 'A'), run('a', 'B')],
    ['two <<EOF>> rules', [`<INITIAL><<EOF>> ${BRANCH}`, `<B><<EOF>> ${BRANCH}`], run(''), run('', 'B')],
    [
      'duplicate patterns',
      ['a { one(); if (x) BEGIN(A); REJECT; }', 'a { two(); if (x) BEGIN(A); REJECT; }'],
      run('a', undefined, 1),
      run('a'),
    ],
  ]) {
    it(`stays with its rule when ${name} swap`, async () => {
      const choices = [await choose(specOf(rules), own, 0)];
      const swapped = specOf(rules.toReversed());
      assert.equal(await isAnswered(swapped, { ...own, choices }, own.token), true);
      assert.equal(await isAnswered(swapped, { ...other, choices }, other.token), false);
    });
  }

  it('outlasts a new condition, a new scope and an edit of the action', async () => {
    const choices = [await choose(specOf([`<INITIAL,B>a ${BRANCH}`]), { sample: 'a' }, 0)];
    const edited = specOf(['<B>{', '  <INITIAL>a { count++; if (x) BEGIN(A); }', '}'], '%s C B A');
    assert.equal(await isAnswered(edited, { sample: 'a', choices }, 0), true);
  });

  it('does not pass to the next rule when its own is deleted', async () => {
    const choices = [await choose(specOf([`a ${BRANCH}`, `b ${BRANCH}`]), { sample: 'a' }, 0)];
    assert.equal(await isAnswered(specOf([`b ${BRANCH}`]), { sample: 'b', choices }, 0), false);
  });

  it('works by number alone, and is given the keys to store', async () => {
    const spec = specOf([`a ${BRANCH}`, `<*>b ${BRANCH}`, `<A><<EOF>> ${BRANCH}`, `<<EOF>> ${BRANCH}`]);
    const choices = [2, 0, 9].map((rule) => ({ rule, question: 'branch', option: 'BEGIN(A), if x' }));
    assert.equal(await isAnswered(spec, { sample: 'b', choices }, 0), true);
    assert.equal(await isAnswered(spec, { sample: '', choices }, 0), true);
    const document = server.open(spec);
    const { keyedChoices } = await document.request('preview', { sample: '', choices });
    assert.deepEqual(keyedChoices, [
      { ...choices[0], ruleKey: '<*>b' },
      { ...choices[1], ruleKey: '<A><<EOF>>' },
      { ...choices[1], ruleKey: '<><<EOF>>' },
      choices[2],
    ]);
    assert.equal((await document.request('preview', { sample: '', choices: keyedChoices })).keyedChoices, undefined);
  });
});

describe('a spec that is not UTF-8, in the editor', () => {
  const server = useServer();
  const specOf = (word, other) => `%option main\n%%\n[^ ]+ ;\n"${word}" puts("${word}");\n"${other}" ;\n`;

  function open(bytes, shown) {
    const cwd = folderWith({ 'spec.l': bytes });
    return { cwd, document: server.open(shown, pathToFileURL(join(cwd, 'spec.l')).href) };
  }

  for (const [saved, opened, word, other] of [
    ['latin1', 'windows1252', 'café', 'naïve'],
    ['latin1', 'utf8', 'café', 'cafè'],
    ['koi8r', 'koi8r', 'если', 'то'],
    ['shiftjis', 'shiftjis', '日本', '語'],
  ]) {
    it(`gives the command line's scanner when saved as ${saved} and opened as ${opened}`, async () => {
      const bytes = iconv.encode(specOf(word, other), saved);
      const { cwd, document } = open(bytes, iconv.decode(bytes, opened));
      await document.generate();
      const fromEditor = readFileSync(join(cwd, 'lex.yy.c'));
      await lexwright(['generate', 'spec.l'], { cwd });
      assert.ok(
        fromEditor.equals(readFileSync(join(cwd, 'lex.yy.c'))) &&
          fromEditor.includes(iconv.encode(`puts("${word}")`, saved)),
      );
    });
  }

  it('encodes unsaved text and a typed sample alike, and edits in the editor’s characters', async () => {
    const { document } = open(
      Buffer.from(specOf('café', 'x'), 'latin1'),
      specOf('café', 'x').replace('"café" ', '‸"café"|"über" '),
    );
    const [move] = await document.ask('codeAction');
    assert.match(document.applied(move.edit), /%%\n"café"\|"über" puts\("café"\);\n/);
    document.edit(16, 24, '');
    assert.deepEqual(unpackTokens((await document.request('preview', { sample: 'über' })).preview.tokens).rule, [0]);
  });

  it('does not guess the bytes of an edited word that the editor could not decode', async () => {
    const bytes = Buffer.from(specOf('café', 'x'), 'latin1');
    assert.match(
      (await open(bytes, bytes.toString().replace('caf', 'cof')).document.generate()).problem,
      /line 4 has bytes that the editor could not decode/,
    );
  });
});
