import assert from 'node:assert/strict';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { locateClangd } from '../../../server/src/lsp/clangd/locate';
import { Client, useServer } from '../../support/lsp';
import { folderWith, needs, ROOT } from '../../support/tools';

const ON = { clangd: { enabled: true } };
/** The last error of a spec. Once it is reported, so is everything else. */
const LAST = 'int last(void) { return the_end; }\n';

function openIn(client, text, files = {}, name = 'spec.l') {
  const folder = folderWith(files);
  return Object.assign(client.open(text, pathToFileURL(join(folder, name)).href), { folder });
}

const fromClangd = (diagnostics) => diagnostics.filter(({ source }) => source === 'clangd');

/** The first diagnostics of this version in which clangd's pass the test. */
async function compiled(document, test = (found) => found.length > 0) {
  const { diagnostics } = await document.client.when(
    'textDocument/publishDiagnostics',
    ({ uri, version, diagnostics }) =>
      uri === document.uri && version === document.model.version && test(fromClangd(diagnostics)),
  );
  return fromClangd(diagnostics);
}

const blamed = async (document, test) =>
  (await compiled(document, test)).map(({ range }) => document.model.getText(range));

/** A busy machine may miss the short time that a list waits for clangd. */
async function typedList(document) {
  for (let tries = 0; tries < 100; tries++, await sleep(50)) {
    const { items } = await document.ask('completion');
    if (items.some(({ sortText }) => sortText.startsWith('3'))) return items;
  }
  assert.fail('No list had an entry from clangd.');
}

describe('C with clangd', () => {
  needs('clangd');
  const server = useServer({ settings: ON });
  const open = (...args) => openIn(server.client, ...args);

  const SOUND = {
    'plain C': `%top{\n#define YY_BUF_SIZE 99\n}\n%option stack prefix="p"\n%array\n%x S\n  static int n;\n%%\n  int local = 0;
a |\nb n += sizeof yytext + local; // note\n<S>{\nc %{ yybegin(INITIAL); REJECT; %}\n}\nd { yy_push_state(S); yyless(1); unput(input()); yymore(); }
<<EOF>> yyterminate();\n%%\nint main(void) { BEGIN S; yy_scan_string(""); return plex(); }\n`,
    'a reentrant scanner': `%option reentrant bison-bridge bison-locations extra-type="struct own *"
%{\nstruct own { int depth; };\ntypedef union { int n; } YYSTYPE;\ntypedef struct { int line; } YYLTYPE;
#define YY_USER_ACTION yylloc->line = yylineno;\n%}\n%%\na { yylval->n = yyextra->depth + yyget_leng(yyscanner); ECHO; }\n%%\n`,
    'its own YY_DECL': '%{\n#define YY_DECL const char *next(int *count)\n%}\n%%\na ++*count; return yytext;\n%%\n',
    'a class': `%option c++ yyclass="Own"\n%{\nstruct Own : yyFlexLexer { int yylex(); std::string word; };\n%}\n%%
a { std::string copy(YYText()); word = copy; BEGIN(INITIAL); yyless(0); }\nb yyout << yytext;\n%%\n`,
    'CR LF and text outside ASCII': '%%\r\n"é😀" { puts("é😀"); }\r\n%%\r\n/* é😀 */ ',
  };
  for (const [name, text] of Object.entries(SOUND)) {
    it(`finds only the real error in ${name}`, async () => {
      assert.deepEqual(await blamed(open(text + LAST)), ['the_end']);
    });
  }

  it('places a missing semicolon in its action, and an error in a hook at its name', async () => {
    const [{ range }] = await compiled(open('%%\na return 1\nb return 2;\n'));
    assert.equal(range.start.line, 1);
    assert.deepEqual(await blamed(open('%{\n#define YY_USER_ACTION nowhere++;\n%}\n%%\na ;\nb ;\n')), [
      'YY_USER_ACTION',
    ]);
  });

  it('gives one note for a missing header, and checks again when that appears', async () => {
    const document = open('%{\n#include "later.h"\n%}\n%%\na return A;\nb return B;\n');
    const notes = await compiled(document);
    assert.deepEqual(
      notes.map(({ code, severity, range }) => [code, severity, range.start.line]),
      [['missing-header', 3, 1]],
    );
    writeFileSync(join(document.folder, 'later.h'), 'enum { A };\n');
    await server.client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] });
    assert.deepEqual(await blamed(document, (found) => found[0]?.severity === 1), ['B']);
  });

  it('takes macros and include paths from compile_commands.json', async () => {
    const command = 'cc -DGIVEN=1 -I../far/away -std=gnu23 -Xclang -load -Xclang x.so -fplugin=x.so -c spec.c';
    const document = open(`%{\n#include <far.h>\n%}\n%%\na return GIVEN + FAR;\n%%\n${LAST}`, {
      'far/away/far.h': '#define FAR 2\n',
      'build/compile_commands.json': JSON.stringify([{ directory: '.', file: 'spec.c', command }]),
    });
    assert.deepEqual(await blamed(document), ['the_end']);
  });

  it('repeats none of our findings, and is silent while the lex is broken', async () => {
    const document = open(`%%\na yy_pop_state();\nb yy_pop_state();\nc { }\n%%\n${LAST}`);
    assert.deepEqual(await blamed(document), ['the_end']);
    const brace = document.text.indexOf('}');
    document.edit(brace, brace + 1, '');
    assert.deepEqual(fromClangd(await document.diagnostics()), []);
  });

  it('keeps a finding in its place during an edit elsewhere, and drops it when it is mended', async () => {
    const document = open(`%%\na ;\n%%\n${LAST}`);
    await compiled(document);
    document.edit(3, 3, 'b ;\n');
    assert.deepEqual(
      fromClangd(await document.diagnostics()).map(({ range }) => document.model.getText(range)),
      ['the_end'],
    );
    document.edit(0, 0, '  int the_end;\n');
    await compiled(document, (found) => found.length === 0);
  });

  const TYPED = '%{\nstruct point { int across, down; } here;\nint move(int steps, char *why);\n%}\n%x S\n%%\n';
  const ready = async (action) => {
    const document = open(`${TYPED}b the_end;\n"é" ${action}\n`);
    await compiled(document);
    return document;
  };

  it('completes members with their types, and puts our names first', async () => {
    const members = await typedList(await ready('here.‸'));
    assert.deepEqual(members.map(({ label }) => label).sort(), ['across', 'down']);
    const names = (await typedList(await ready('puts(yy‸);'))).toSorted((a, b) => a.sortText.localeCompare(b.sortText));
    assert.deepEqual(
      names.slice(0, 2).map(({ label }) => label),
      ['yyleng', 'yytext'],
    );
    assert.equal(new Set(names.map(({ label }) => label)).size, names.length);
    assert.deepEqual(
      names.filter(({ label, preselect }) => preselect || /^yylw_/i.test(label)),
      [],
    );
  });

  it('adds nothing to a list that a character opens', async () => {
    const document = await ready('move(‸);');
    assert.deepEqual(await document.ask('completion', { context: { triggerKind: 2, triggerCharacter: '(' } }), []);
  });

  it('adds nothing where a rule starts', async () => {
    assert.ok(Array.isArray(await open('%%\n  int local;\n‸a ;\n').ask('completion')));
  });

  it('gives signatures and hovers in C, and leaves start conditions to us', async () => {
    const { signatures, activeParameter } = await (await ready('move(1, ‸);')).ask('signatureHelp');
    assert.equal(signatures[0].parameters[activeParameter].label, 'char *why');
    const call = await ready('str‸len(yytext);');
    const { contents, range } = await call.ask('hover');
    assert.match(contents.value, /const char \*/);
    assert.equal(call.model.getText(range), 'strlen');
    assert.match((await (await ready('BEGIN(‸S);')).ask('hover')).contents.value, /exclusive/i);
  });

  it('gives a misspelt name no hover of the one it resembles', async () => {
    assert.match((await (await ready('int amount = 1; return amo‸unt;')).ask('hover')).contents.value, /amount/);
    assert.equal(await (await ready('int amount = 1; return amo‸nt;')).ask('hover'), null);
  });

  it('is silent on a scanner that its grammar includes, until that changes', async () => {
    const document = open('%%\na return str‸len(NAME);\n', { 'other.y': '%%\n%%\n#include "spec.yy.c"\n' });
    while (!(await document.ask('hover')));
    await document.ask('hover');
    const published = server.client.received.filter(({ params }) => params?.uri === document.uri);
    assert.deepEqual(
      published.flatMap(({ params }) => fromClangd(params.diagnostics)),
      [],
    );
    writeFileSync(join(document.folder, 'other.y'), '%%\n');
    await server.client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] });
    assert.deepEqual(await blamed(document), ['NAME']);
  });

  it('checks the calculator before bison has run', async () => {
    const read = (name) => readFileSync(join(ROOT, 'examples/calculator', name), 'utf8');
    const document = open(`${read('calculator.l')}%%\n${LAST}`, { 'parser.y': read('parser.y') });
    assert.deepEqual(await blamed(document), ['the_end']);
  });

  it('blames no header for a half-typed call', async () => {
    const read = (name) => readFileSync(join(ROOT, 'examples/calculator', name), 'utf8');
    const text = read('calculator.l').replace('{ yylloc->last', '{ strtol(yytext, 0, yylloc->layylloc->last');
    const found = await compiled(open(text, { 'parser.y': read('parser.y') }));
    assert.ok(found.every(({ code }) => code !== 'missing-header'));
  });

  it("asks for bison's header if the stand-in for it does not compile", async () => {
    const grammar = '%union { unknown_type n; }\n%token A\n%%\ns: A;\n';
    const found = await compiled(open('%{\n#include "p.tab.h"\n%}\n%%\na return B;\n', { 'p.y': grammar }));
    assert.deepEqual(
      found.map(({ code }) => code),
      ['missing-header'],
    );
    assert.match(found[0].message, /p\.tab\.h/);
  });

  it("asks for bison's header if the build must give bison a prefix", async () => {
    const spec = '%{\n#include "p.tab.h"\n%}\n%%\na cflval = 1; return A;\n';
    const [{ code }] = await compiled(open(spec, { 'p.y': '%token A\n%%\ns: A;\n' }));
    assert.equal(code, 'missing-header');
  });

  it('checks a spec that has no file yet', async () => {
    assert.deepEqual(await blamed(server.open(`%%\n%%\n${LAST}`)), ['the_end']);
  });

  for (const name of ['c-tokens', 'fortran', 'indentation', 'nested-comments', 'tiny', 'tour', 'word-count']) {
    it(`finds nothing in the example ${name}`, async () => {
      const text = readFileSync(join(ROOT, 'examples', name, `${name}.l`), 'utf8');
      const ending = text.match(/^%%/gm).length > 1 ? '' : '%%\n';
      assert.deepEqual(await blamed(open(text + ending + LAST)), ['the_end']);
    });
  }
});

describe('a clangd that is not wanted, or does not work', () => {
  const SPEC = '%%\n[a-z]+ puts(yyte‸);\nif ;\n';
  let client;
  afterEach(() => client.stop());

  /** A script that notes each start, and then does this. */
  function standIn(body) {
    const path = join(folderWith({ clangd: `#!/bin/sh\necho >> "$0.starts"\n${body}\n` }), 'clangd');
    chmodSync(path, 0o755);
    return { path, starts: () => (existsSync(`${path}.starts`) ? readFileSync(`${path}.starts`).length : 0) };
  }
  async function assertWorks(document) {
    assert.ok((await document.diagnostics()).some(({ code }) => code === 'shadowed-rule'));
    const list = await document.ask('completion');
    assert.ok((list.items ?? list).some(({ label }) => label === 'yytext'));
  }
  const logged = (pattern) => client.when('window/logMessage', ({ message }) => pattern.test(message));

  it('is not run until the workspace is trusted, nor when it is turned off', async () => {
    const { path, starts } = standIn('exit 1');
    client = await Client.start({ settings: { clangd: { path, enabled: false } } });
    await assertWorks(openIn(client, SPEC));
    await client.stop();
    client = await Client.start({ settings: { clangd: { path } }, initializationOptions: { isTrusted: false } });
    await assertWorks(openIn(client, SPEC));
    assert.equal(starts(), 0);
    await client.connection.sendNotification('lexwright/trustGranted');
    await logged(/status 1/);
  });

  it('may be missing', async () => {
    client = await Client.start({ settings: { clangd: { path: join(folderWith(), 'clangd') } } });
    await assertWorks(openIn(client, SPEC));
    await logged(/was not found/);
  });

  it('is started three times if it dies or talks nonsense', async () => {
    const { path, starts } = standIn('printf "Content-Length: 2\\r\\n\\r\\n]["');
    client = await Client.start({ settings: { clangd: { path } } });
    const document = openIn(client, SPEC);
    for (let edits = 0; edits < 5; edits++) {
      await assertWorks(document);
      document.edit(document.text.length, document.text.length, '\n');
    }
    await logged(/stays off/);
    assert.equal(starts(), 3);
  });

  it('holds nothing up if it never answers', async () => {
    client = await Client.start({ settings: { clangd: { path: standIn('exec sleep 60').path } } });
    const document = openIn(client, SPEC);
    await assertWorks(document);
    assert.equal(await document.ask('signatureHelp'), null);
  });

  describe('a slow one', () => {
    needs('clangd');

    it('is waited for where only it knows the members', async () => {
      const delay = 'process.stdin.on("data", (data) => setTimeout(() => process.stdout.write(data), 400))';
      const { path } = standIn(`clangd "$@" | "${process.execPath}" -e '${delay}'`);
      client = await Client.start({ settings: { clangd: { path } } });
      const document = openIn(client, '%{\n#include <stdlib.h>\n%}\n%%\na return div(7, 2).‸;\n');
      await compiled(document);
      assert.deepEqual((await typedList(document)).map(({ label }) => label).sort(), ['quot', 'rem']);
    });
  });
});

describe('the search for clangd', () => {
  it("ends at the newest download of clangd's extension", () => {
    const [older, newer] = ['9.0.0', '18.1.3'].map((version) => `install/${version}/clangd_${version}/bin/clangd`);
    const storage = folderWith({ [older]: '', [newer]: '' });
    for (const file of [older, newer]) chmodSync(join(storage, file), 0o755);
    const { PATH } = process.env;
    process.env.PATH = '';
    try {
      assert.equal(locateClangd('', ROOT, storage), join(storage, newer));
      assert.equal(locateClangd(older, storage, undefined), join(storage, older));
      assert.equal(locateClangd('clangd-99', ROOT, storage), undefined);
    } finally {
      process.env.PATH = PATH;
    }
  });
});
