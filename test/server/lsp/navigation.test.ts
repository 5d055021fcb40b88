import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { Client, useServer } from '../../support/lsp';
import { folderWith } from '../../support/tools';

const SPEC = `%x STR
d [0-9]
n {d}+
%%
{d}|[{d}]|"{d}" { BEGIN(STR); puts("STR"); /* STR */ s.STR; }
<INITIAL,STR>({d} yy_push_state(STR);
%%
int f(void) { return YY_START == STR; }
`;
const at = (text, word, nth = 0) =>
  text.split(word).reduce((all, part, index) => all + (index === nth + 1 ? '‸' : '') + word + part);

describe('navigation, on half-typed text', () => {
  const server = useServer();
  const ranges = (document, results) => document.marked(results.map(({ range }) => range));

  it('goes to a definition, and to a condition from C', async () => {
    for (const [marked, expected] of [
      [at(SPEC, 'd}', 1), '\n«d» [0-9]'],
      [at(SPEC, 'STR', 7), '%x «STR»'],
    ]) {
      const document = server.open(marked);
      assert.ok(ranges(document, await document.ask('definition')).includes(expected));
    }
  });

  it('finds references, but none in classes, strings, comments or members', async () => {
    const definition = server.open(at(SPEC, 'd [', 0));
    assert.deepEqual(ranges(definition, await definition.ask('references')).match(/.?.?«d».?.?/g), [
      '«d» [',
      ' {«d»}+',
      '{«d»}|',
      '({«d»} ',
    ]);
    const condition = server.open(at(SPEC, 'STR', 0));
    assert.deepEqual(
      ranges(condition, await condition.ask('references', { context: { includeDeclaration: false } })).match(
        /...«STR»/g,
      ),
      ['IN(«STR»', 'AL,«STR»', 'te(«STR»', '== «STR»'],
    );
    assert.deepEqual(
      (await condition.ask('documentHighlight')).map(({ kind }) => kind),
      [3, 2, 2, 2, 2],
    );
  });

  it('counts positions in UTF-16, after emoji and tabs', async () => {
    const document = server.open('d x\n%%\n"😀\t"{‸d} ;\n');
    assert.deepEqual((await document.ask('references'))[1].range.start, { line: 2, character: 6 });
  });

  it('renames everywhere', async () => {
    const document = server.open(at(SPEC, 'STR', 1));
    assert.equal((await document.ask('prepareRename')).placeholder, 'STR');
    assert.equal(
      document.applied(await document.ask('rename', { newName: 'TEXT' })),
      SPEC.replace(/(?<![".]|\* )STR/g, 'TEXT'),
    );
  });

  it('gives the reason for refusing a name', () =>
    assert.rejects(server.open(at(SPEC, 'STR')).ask('rename', { newName: 'INITIAL' }), /already/));

  it('outlines rules by condition', async () => {
    const symbols = await server
      .open('%s A\nd x\n%%\na ;\n<A>{\n  b ;\n}\n<A>c ;\n%%\nint main(void) { }\n')
      .ask('documentSymbol');
    assert.deepEqual(
      symbols.map(({ name, children = [] }) => [name, ...children.map((child) => child.name)]),
      [['A'], ['d'], ['INITIAL', 'a'], ['A', 'b', 'c'], ['main']],
    );
  });

  it('folds blocks, sections, scopes, actions and comments', async () => {
    const ranges = await server.open('%{\n/* a\n b */\n%}\n%%\n<*>{\n  a {\n    f();\n  }\n}\n').ask('foldingRange');
    assert.deepEqual(
      ranges.map(({ startLine, endLine, kind }) => [startLine, endLine, kind]),
      [
        [0, 2, undefined],
        [1, 2, 'comment'],
        [4, 9, 'region'],
        [5, 8, undefined],
        [6, 7, undefined],
      ],
    );
  });

  it('widens a selection along the pattern', async () => {
    const document = server.open('%%\nx(a|[‸0-9])+ f();\n');
    const texts = [];
    for (
      let [range] = await document.ask('selectionRange', { positions: [document.range.start] });
      range;
      range = range.parent
    )
      texts.push(document.model.getText(range.range));
    assert.deepEqual(texts.slice(0, 7), [
      '0',
      '[0-9]',
      'a|[0-9]',
      '(a|[0-9])',
      '(a|[0-9])+',
      'x(a|[0-9])+',
      'x(a|[0-9])+ f();',
    ]);
  });

  it('gives semantic tokens to declared names only', async () => {
    const { data } = await server.open('%x S\nd x\n%%\n{d}{e} BEGIN(S);\n').ask('semanticTokens/full');
    assert.deepEqual(data, [0, 3, 1, 1, 1, 1, 0, 1, 0, 3, 2, 1, 1, 0, 2, 0, 12, 1, 1, 0]);
  });

  it('finds workspace symbols in every folder, preferring open text', async () => {
    const folders = [
      folderWith({ 'a/one.l': 'digit x\n%%\n', 'code.ll': 'define void @f()\n' }),
      folderWith({ 'two.lex': '%x DIGITS\n%%\n', 'open.l': 'dig_old x\n%%\n' }),
    ].map((folder) => pathToFileURL(folder).href);
    const client = await Client.start({ folders });
    client.open('dig_new x\nother y\n%%\n', `${folders[1]}/open.l`);
    const symbols = await client.connection.sendRequest('workspace/symbol', { query: 'di' });
    assert.deepEqual(symbols.map(({ name }) => name).sort(), ['DIGITS', 'dig_new', 'digit']);
    await client.stop();
  });
});
