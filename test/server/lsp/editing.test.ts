import assert from 'node:assert/strict';
import { useServer } from '../../support/lsp';

describe('code actions and formatting', () => {
  const server = useServer();
  const after = async (marked, title, only) => {
    const document = server.open(marked);
    const action = (await document.ask('codeAction', { context: { only } })).find((each) => title.test(each.title));
    return action && document.applied(action.edit);
  };

  it('prefers moving a shadowed rule, and ties the edit to the version', async () => {
    const actions = await server.open('%%\n[a-z]+ ;\n‸if ;\n').ask('codeAction', { context: { only: ['quickfix'] } });
    assert.deepEqual(
      actions.map(({ title, isPreferred }) => [title, isPreferred]),
      [
        ['Move above [a-z]+ on line 2', true],
        ['Remove this rule', undefined],
        ['Silence shadowed-rule here', undefined],
      ],
    );
    assert.equal(actions[0].edit.documentChanges[0].textDocument.version, 1);
  });

  it('jumps to the twin of an equal rule', async () => {
    const { command } = (await server.open('%%\na ;\n‸a ;\n').ask('codeAction')).find(({ title }) =>
      title.startsWith('Go to'),
    );
    await server.client.connection.sendRequest('workspace/executeCommand', command);
    assert.equal((await server.client.when('window/showDocument')).selection.start.line, 1);
  });

  it('fixes all that is safe', async () => {
    assert.equal(
      await after('// a\n%%\n. ;\n/* b */\nb ;\n', /safely/, ['source.fixAll']),
      '/* a */\n%%\n. ;\n  /* b */\nb ;\n',
    );
  });

  it('extracts a definition, where that keeps the meaning', async () => {
    assert.equal(await after('d x\n%%\na‸[0-9]+‸b ;\n', /Extract/), 'd x\npattern  [0-9]+\n%%\na{pattern}b ;\n');
    assert.equal(await after('%%\n‸a$‸b ;\n', /Extract/), 'pattern  a$\n%%\n{pattern}b ;\n');
    assert.equal(await after('%%\n‸a\\$‸|b ;\n', /Extract/), 'pattern  a\\$\n%%\n{pattern}|b ;\n');
    for (const marked of ['%%\n‸ab‸* ;\n', '%%\na‸b|c‸ ;\n', '%%\n"‸ab‸" ;\n', 'd a‸b|c‸\n%%\n'])
      assert.equal(await after(marked, /Extract/), undefined, marked);
  });

  it('inlines a definition, with parentheses where they are needed', async () => {
    assert.equal(
      await after('‸e a|b\nf {e}c\n%%\n{e} ;\n{e}+{f} ;\n', /everywhere/),
      'f (a|b)c\n%%\na|b ;\n(a|b)+{f} ;\n',
    );
    assert.equal(await after('e <a\n%%\n{‸e} ;\nx{e} ;\n', /here$/), 'e <a\n%%\n(<a) ;\nx{e} ;\n');
  });

  it('aligns definitions and actions, and leaves C alone', async () => {
    const document = server.open(
      'd\t[0-9]\nname [a-z]\n%%\na  f( 1,2 ) ;\n{name}+ |\n"b c"   {\n          g();\n        }\n\n{d}     ;\n',
    );
    const formatted = document.applied(
      await document.ask('formatting', { options: { tabSize: 4, insertSpaces: true } }),
    );
    assert.equal(
      formatted,
      'd     [0-9]\nname  [a-z]\n%%\na        f( 1,2 ) ;\n{name}+  |\n"b c"   {\n          g();\n        }\n\n{d}  ;\n',
    );
  });

  it('shows state counts and references only when asked to', async () => {
    const document = server.open('‸d [0-9]\n%%\n{d}{d} ;\n‸');
    assert.deepEqual([await document.ask('inlayHint'), await document.ask('codeLens')], [[], []]);
    await server.client.configure({ inlayHints: { stateCounts: true }, codeLens: { references: true } });
    assert.deepEqual(
      (await document.ask('inlayHint')).map(({ label }) => label),
      ['2 states', '3 states'],
    );
    assert.deepEqual(
      (await document.ask('codeLens')).map(({ command }) => command.title),
      ['2 references'],
    );
  });
});
