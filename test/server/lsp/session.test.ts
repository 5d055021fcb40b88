import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JobQueue } from '../../../server/src/lsp/worker/queue';
import { Client, useServer } from '../../support/lsp';
import { folderWith } from '../../support/tools';

const QUIET = '%option noyywrap\n%%\n';
const SHADOWED = `${QUIET}.|\\n ;\n‸a ;\n`;
/** Its DFA has two million states. */
const SLOW = `${QUIET}[01]*1[01]{20} ;\n`;

describe('a session', () => {
  const server = useServer();

  it('publishes diagnostics for each version, and clears them on close', async () => {
    const document = server.open(SHADOWED);
    const [{ code, severity, relatedInformation }] = await document.diagnostics();
    assert.deepEqual([code, severity, relatedInformation[0].location.range.start.line], ['shadowed-rule', 2, 2]);
    document.edit(document.text.length - 3, document.text.length - 3, 'b');
    assert.deepEqual(await document.diagnostics(), []);
    await document.close();
    await server.client.when(
      'textDocument/publishDiagnostics',
      ({ uri, version }) => uri === document.uri && version === undefined,
    );
  });

  it('greys out what is unused', async () => {
    assert.deepEqual((await server.open(`d x\n${QUIET}.|\\n ;\n`).diagnostics())[0].tags, [1]);
  });

  it('follows the settings', async () => {
    const document = server.open(`${QUIET}a|\\n|[^A] ;\nA ;\n`);
    assert.deepEqual(await document.diagnostics(), []);
    await server.client.configure({ options: ['caseless'], diagnostics: { severity: { 'shadowed-rule': 'error' } } });
    assert.deepEqual(
      (await document.diagnostics()).map(({ code, severity }) => [code, severity]),
      [['shadowed-rule', 1]],
    );
    await server.client.configure({
      options: ['caseless'],
      maxDfaStates: 'many',
      diagnostics: { severity: { 'shadowed-rule': 'off' } },
    });
    assert.deepEqual(await document.diagnostics(), []);
  });

  it('answers during a build, shows progress, and drops the build when the text changes', async () => {
    const client = await Client.start({ settings: { maxDfaStates: 50_000_000 } });
    const document = client.open(`d x\n${SLOW.replace('20', '24')}{‸d} ;\n`);
    const hover = document.ask('hover');
    assert.equal((await document.ask('definition')).length, 1);
    await client.when('$/progress', ({ value }) => value.kind === 'begin');
    document.edit(document.text.indexOf('24'), document.text.indexOf('24') + 2, '2');
    await assert.rejects(hover, { code: -32801 });
    await document.diagnostics();
    await client.when('$/progress', ({ value }) => value.kind === 'end');
    assert.deepEqual(
      client.received.filter(({ method }) => method.endsWith('publishDiagnostics')).map(({ params }) => params.version),
      [2],
    );
    await client.stop();
  });

  it('gives a client without capabilities only plain results', async () => {
    const client = await Client.start({
      capabilities: {},
      initializationOptions: { settings: { diagnostics: { severity: { 'shadowed-rule': 'hint' } } } },
    });
    const document = client.open(`d x\n${SHADOWED}`);
    assert.deepEqual(
      (await document.diagnostics()).map(({ severity, tags, relatedInformation }) => [
        severity,
        tags,
        relatedInformation,
      ]),
      [
        [4, undefined, undefined],
        [4, undefined, undefined],
      ],
    );
    const { kind, value } = (await document.ask('hover')).contents;
    assert.deepEqual([kind, /[`*]/.test(value)], ['plaintext', false]);
    assert.ok((await document.ask('documentSymbol')).every(({ location, children }) => location && !children));
    assert.ok((await document.ask('rename', { position: { line: 0, character: 0 }, newName: 'e' })).changes);
    assert.ok(
      (await client.open('%option ‸').ask('completion')).every(({ textEdit }) => !textEdit.newText.includes('$')),
    );
    assert.deepEqual([...new Set(client.received.map(({ method }) => method))], ['textDocument/publishDiagnostics']);
    await client.stop();
  });
});

describe('the job queue', () => {
  it('replaces a worker that dies, and gives up on a job that kills two', async () => {
    const script = join(folderWith(), 'worker.js');
    writeFileSync(
      script,
      `const { parentPort, threadId } = require('node:worker_threads');
      parentPort.on('message', ({ params, source }) => params === 'fatal' || params === threadId ? process.exit(1) : parentPort.postMessage({ result: [threadId, source?.text] }));`,
    );
    const queue = new JobQueue(script, {});
    const source = { uri: 'a', text: 'text' };
    const [first] = await queue.run('hover', source, 'live');
    const [second, resent] = await queue.run('hover', source, first);
    assert.deepEqual([second > first, resent], [true, 'text']);
    await assert.rejects(queue.run('hover', source, 'fatal'), /The analysis stopped/);
    assert.equal((await queue.run('hover', source, 'live'))[1], 'text');
  });
});
