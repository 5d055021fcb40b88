import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listFiles, PackageManager } from '@vscode/vsce';
import { CODES } from '../../shared/src/base/finding';
import { Client } from '../support/lsp';
import { itSlow, folderWith, needs, ROOT, runOk } from '../support/tools';

const SPEC = '%option main\n%%\n[a-z]+ puts("word");\nif puts("keyword");\n';
/** Without npm's own variables, which point into this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name)),
);
env.NODE_EXTRA_CA_CERTS = process.env.CA_CERTS_FOR_NPM;

async function installAndUse(source) {
  const cwd = folderWith({ 'package.json': '{ "private": true }', 'words.l': SPEC });
  await runOk('npm', ['install', '--prefer-offline', source], { cwd, env, timeout: 280_000 });
  const [lexwright, flex] = ['lexwright', 'lexwright-flex'].map((name) => join(cwd, 'node_modules/.bin', name));
  assert.match(await runOk(lexwright, ['check', 'words.l'], { cwd }), /shadowed-rule/);
  await runOk(lexwright, ['check', '--unsafe-fixes', 'words.l'], { cwd });
  assert.equal(
    JSON.parse(await runOk(lexwright, ['tokens', '--format', 'json', 'words.l'], { cwd, input: 'if' }))[0].rule,
    1,
  );
  await runOk(flex, ['words.l'], { cwd });
  await runOk('cc', ['-o', 'words', 'lex.yy.c'], { cwd });
  assert.equal(await runOk(join(cwd, 'words'), [], { input: 'if' }), 'keyword\n');
  const client = await Client.start({ command: lexwright });
  assert.ok((await client.open(SPEC).diagnostics()).some(({ code }) => code === 'shadowed-rule'));
  await client.stop();
}

describe('installing outside the checkout', function () {
  this.timeout(300_000);
  needs('git');

  it('works from the tarball', async () => {
    const folder = folderWith();
    // Other tests are running from dist/, so it must not be built again.
    const tarball = (
      await runOk('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder], { cwd: ROOT, env })
    )
      .trim()
      .split('\n')
      .at(-1);
    await installAndUse(join(folder, tarball));
  });

  itSlow('works from a git URL', async () => {
    // A repository of the working tree, so that the test sees what is not yet committed.
    const cwd = folderWith();
    const files = (
      await runOk('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT })
    ).split('\0');
    for (const file of files)
      if (file !== '' && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
    for (const args of [
      ['init'],
      ['add', '.'],
      ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Copy'],
    ])
      await runOk('git', args, { cwd });
    await installAndUse(`git+${pathToFileURL(cwd).href}`);
  });
});

describe('the extension package', () => {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

  it('holds what the manifest names, the licences, and no sources', async () => {
    const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
    const named = JSON.stringify([manifest.main, manifest.icon, manifest.contributes]).match(
      /(?:dist|media|syntaxes)\/[\w./-]+/g,
    );
    for (const file of [
      ...named,
      'LICENSE',
      'dist/THIRD-PARTY-NOTICES.txt',
      'dist/server.js',
      'dist/worker.js',
      'dist/webview/layout-worker.js',
    ])
      assert.ok(files.includes(file), file);
    assert.deepEqual(
      files.filter((file) => /\.(?:ts|map|l|c)$|^(?:test|bin|node_modules)|cli\.js/.test(file)),
      [],
    );
    for (const name of ['@codemirror/view', 'Graphviz', 'vscode-languageclient', 'iconv-lite'])
      assert.ok(readFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8').includes(name), name);
  });

  it('describes each setting, and knows each diagnostic code', () => {
    const { properties } = manifest.contributes.configuration;
    const manual = readFileSync(join(ROOT, 'docs/editor-features.md'), 'utf8');
    for (const [name, setting] of Object.entries(properties))
      assert.ok((setting.description ?? setting.markdownDescription) && manual.includes(name), name);
    assert.deepEqual(properties['lexwright.diagnostics.severity'].propertyNames.enum, Object.keys(CODES).sort());
  });
});
