import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unpackTokens } from '../../../server/src/token-columns';
import { useServer } from '../../support/lsp';
import { folderWith } from '../../support/tools';

const SHADOWED = '%%\n[a-z]+ ;\n‸if ;\n';
const isExample = ({ title }) => title.endsWith('in the token preview');

describe('the fix that shows an example', () => {
  const server = useServer({ initializationOptions: { hasCommands: true } });
  const plainServer = useServer();
  const fixIn = async (document) => (await document.ask('codeAction')).find(isExample);

  /** The patterns that the example's tokens go to. */
  async function scanned(document) {
    const [, { input, condition }] = (await fixIn(document)).command.arguments;
    const { preview } = await document.request('preview', { sample: input, condition, isExact: true });
    return unpackTokens(preview.tokens).rule.map((rule) => preview.rules[rule]?.pattern);
  }

  it('stands between the edits and the silencing, and edits nothing', async () => {
    const document = server.open(SHADOWED);
    const actions = await document.ask('codeAction', { context: { only: ['quickfix'] } });
    const title = 'Show "if" in the token preview';
    assert.deepEqual(
      actions.map((action) => action.title),
      ['Move above [a-z]+ on line 2', 'Remove this rule', title, 'Silence shadowed-rule here'],
    );
    const { diagnostics, ...action } = actions[2];
    assert.equal(diagnostics[0].code, 'shadowed-rule');
    assert.deepEqual(action, {
      title,
      kind: 'quickfix',
      command: { title, command: 'lexwright.showExample', arguments: [document.uri, { input: 'if' }] },
    });
  });

  it('is not part of fix-all, nor for a client without the command', async () => {
    assert.deepEqual(await server.open(SHADOWED).ask('codeAction', { context: { only: ['source.fixAll'] } }), []);
    assert.equal(await fixIn(plainServer.open(SHADOWED)), undefined);
  });

  it('keeps the condition and every byte', async () => {
    const document = server.open('%x A\n%%\na BEGIN(A);\n<A>[^a]+ ;\n<A>‸"é"\\xff\\r\\n ;\n');
    const { title, command } = await fixIn(document);
    assert.equal(title, String.raw`Show "é\xff\r\n" in the token preview`);
    assert.deepEqual(command.arguments[1], { input: 'é\udcff\r\n', condition: 'A' });
    assert.deepEqual(await scanned(document), ['[^a]+']);
  });

  it('keeps the bytes in a spec that is not UTF-8', async () => {
    for (const pattern of ['\\xc3\\xa9', '\\xff', 'é']) {
      const marked = `/* café */\n%%\n${pattern} ;\n‸${pattern} ;\n`;
      const folder = folderWith({ 's.l': Buffer.from(marked.replace('‸', ''), 'latin1') });
      assert.deepEqual(await scanned(server.open(marked, pathToFileURL(join(folder, 's.l')).href)), [pattern]);
    }
  });
});
