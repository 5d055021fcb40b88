import assert from 'node:assert/strict';
import { useServer } from '../../support/lsp';

describe('hover and completion, over the protocol', () => {
  const server = useServer({ initializationOptions: { hasCommands: true } });

  it('give a range, Markdown and a link to the automaton', async () => {
    const document = server.open('%%\na|‸b yyless(1);\n', 'untitled:(1)');
    const { contents, range } = await document.ask('hover');
    assert.deepEqual([contents.kind, document.model.getText(range)], ['markdown', 'a|b']);
    const query = /\(command:lexwright\.showAutomaton\?([^)]*)\)/.exec(contents.value)[1];
    assert.deepEqual(JSON.parse(decodeURIComponent(query)), [
      { uri: document.uri, target: { kind: 'rule', number: 1 } },
    ]);
    assert.match(
      (await document.ask('hover', { position: { line: 1, character: 6 } })).contents.value,
      /`yyless\(n\)`/,
    );
  });

  it('give a suggestion with all of its edits', async () => {
    const document = server.open('%%\ncomm‸\n');
    const item = (await document.ask('completion')).find(({ label }) => label === 'comment');
    assert.match(document.applied([item.textEdit, ...item.additionalTextEdits]), /^%x IN_COMMENT\n%%\n"\/\*" +BEGIN/);
  });
});
