import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { useServer } from '../../support/lsp';
import { folderWith } from '../../support/tools';

describe('an edit of the grammar', () => {
  const server = useServer();

  it('counts before it is saved, and no longer once it is dropped', async () => {
    const grammar = (alias) => `%token WORD "${alias}"\n%%\ns: WORD;\n`;
    const folder = folderWith({ 'p.y': grammar('saved') });
    const [uri, grammarUri] = ['s.l', 'p.y'].map((name) => pathToFileURL(join(folder, name)).href);
    const { connection } = server.client;
    server.client.open('%{\n#include "p.tab.h"\n%}\n%%\na return WORD;\n', uri);
    const hover = async () => {
      const params = { textDocument: { uri }, position: { line: 4, character: 10 } };
      return (await connection.sendRequest('textDocument/hover', params)).contents.value;
    };
    assert.match(await hover(), /"saved"/);
    await connection.sendNotification('lexwright/neighbourEdited', { uri: grammarUri, text: grammar('typed') });
    assert.match(await hover(), /"typed"/);
    await connection.sendNotification('lexwright/neighbourEdited', { uri: grammarUri });
    assert.match(await hover(), /"saved"/);
  });
});
