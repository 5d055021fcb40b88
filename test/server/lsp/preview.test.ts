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
      .open('%option reentrant bison-bridge prefix="p"\n%{\ntypedef int YYSTYPE;\n%}\n%%\na+ return 7;\n')
      .request('program', { sample: '' });
    const cwd = folderWith({ 's.c': Buffer.from(source, 'base64') });
    await runOk('cc', ['-o', 's', 's.c'], { cwd });
    assert.deepEqual(
      [added, await runOk(join(cwd, 's'), [], { input: 'aa' })],
      [['yywrap()', 'main()'], 'token 7 "aa"\n'],
    );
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
