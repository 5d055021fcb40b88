import assert from 'node:assert/strict';
import { CancellationToken, CancellationTokenSource } from 'vscode-languageserver/node';
import { JobQueue } from '../../../server/src/lsp/worker/queue';
import { Client, useServer } from '../../support/lsp';
import { folderWith } from '../../support/tools';

const SHADOWED = '%option noyywrap\n%x S\nd x\n%%\n<*>.|\\n BEGIN(S);\n‸{d} ;\n';
const severities = async (document) =>
  (await document.diagnostics()).filter(({ code }) => code === 'shadowed-rule').map(({ severity }) => severity);

describe('the protocol', () => {
  it('refuses requests before initialize and after shutdown, and drops notifications', async () => {
    const client = Client.connect();
    const early = client.open(SHADOWED);
    await assert.rejects(early.ask('hover'), { code: -32002 });
    await client.initialize();
    await assert.rejects(client.initialize(), { code: -32600 });
    assert.equal(await early.ask('hover'), null);
    const document = client.open(SHADOWED);
    await client.connection.sendRequest('shutdown');
    await assert.rejects(document.ask('hover'), { code: -32600 });
    await assert.rejects(client.connection.sendRequest('shutdown'), { code: -32600 });
    const status = new Promise((resolve) => client.process.on('exit', resolve));
    await client.connection.sendNotification('exit');
    assert.equal(await status, 0);
  });

  it('does not run a request that is cancelled before it is queued', async () => {
    const queue = new JobQueue(`${folderWith({ 'worker.js': '' })}/worker.js`, {});
    const run = queue.run('hover', { uri: 'a' }, 0, CancellationToken.Cancelled);
    assert.deepEqual([queue.running, queue.waiting], [undefined, []]);
    await assert.rejects(run, { code: -32800 });

    const client = await Client.start();
    const { uri, range } = client.open(SHADOWED);
    const cancel = new CancellationTokenSource();
    const params = { textDocument: { uri }, position: range.start };
    const hover = client.connection.sendRequest('textDocument/hover', params, cancel.token);
    cancel.cancel();
    await assert.rejects(hover, { code: -32800 });
    await client.stop();
  });

  it('gives a client that lists no kinds only the original ones, and one without literals only commands', async () => {
    const client = await Client.start({ capabilities: {} });
    const document = client.open(SHADOWED);
    const kinds = [
      await document.ask('documentSymbol'),
      await client.connection.sendRequest('workspace/symbol', { query: '' }),
      await client.open('%x S\n%%\n<‸').ask('completion'),
      await client.open('d x\n%%\n{‸').ask('completion'),
    ].map((items) => Math.max(...items.map(({ kind }) => kind)));
    assert.ok(
      kinds.every((kind) => kind >= 1 && kind <= 18),
      String(kinds),
    );
    const actions = await client.open('%%\na ;\n‸a ;\n').ask('codeAction');
    assert.deepEqual(
      actions.map(({ command }) => command),
      ['lexwright.reveal'],
    );
    await client.stop();
  });

  it('goes back to the first settings when empty ones are pushed', async () => {
    const setting = (level) => ({ diagnostics: { severity: { 'shadowed-rule': level } } });
    for (const [settings, first] of [
      [undefined, 2],
      [setting('hint'), 4],
    ]) {
      const client = await Client.start({ capabilities: {}, initializationOptions: { settings } });
      const document = client.open(SHADOWED);
      assert.deepEqual(await severities(document), [first]);
      await client.configure(setting('error'));
      assert.deepEqual(await severities(document), [1]);
      await client.configure(undefined);
      assert.deepEqual(await severities(document), [first]);
      await client.stop();
    }
  });
});

describe('a document that is not a spec to work on', () => {
  const server = useServer({ initializationOptions: { hasCommands: true } });
  const FILES = {
    'LLVM IR': 'define i32 @main() {\n‸entry:\n  ret i32 0\n}\n',
    'LLVM IR without functions': '@g = internal global i32 0\n‸target:  x\n',
    JFlex: 'import java.io.*;\n‸Digit = [0-9]\n%%\n%class L\n%%\n"a" { }\n"bcd" { }\n',
    'a bare JFlex spec': '%%\n%class L\n‸Digit = [0-9]\n%%\n"a" { }\n',
  };

  for (const [name, marked] of Object.entries(FILES)) {
    it(`gets no edit if it is ${name}, and an offer to change its language`, async () => {
      const document = server.open(marked);
      const options = { tabSize: 4, insertSpaces: true };
      for (const method of ['formatting', 'rangeFormatting', 'onTypeFormatting', 'completion'])
        assert.deepEqual(await document.ask(method, { options, ch: '\n' }), [], method);
      assert.deepEqual(await document.request('toggleComment', { selections: [document.range] }), { edits: [] });
      await assert.rejects(document.ask('rename', { newName: 'other' }), /not a lex spec/);
      assert.deepEqual(await document.ask('codeAction', { context: { only: ['refactor', 'source'] } }), []);
      assert.deepEqual(
        (await document.ask('codeAction')).map(({ title, edit }) => [title, edit]),
        [['Change the language of this file', undefined]],
      );
    });
  }

  it('has no problems and no workspace symbols if it is the old side of a diff', async () => {
    assert.deepEqual(await server.open('older x\n%%\n(a ;\n', 'git:/spec.l?%7B%7D').diagnostics(), []);
    assert.deepEqual(await server.client.connection.sendRequest('workspace/symbol', { query: 'older' }), []);
  });
});
