import assert from 'node:assert/strict';
import { describeSlow } from '../support/tools';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, needsVsCode, VsCode } from '../support/vscode';

const SPEC = '%%\n[a-z]+ return 1;\n" " ;\n';

describeSlow('a sample and its panels, in VS Code', () => {
  needsVsCode();
  let vscode, page, panel;
  const shows = (selector, pattern) =>
    eventually(async () => assert.match(await panel.locator(selector).innerText({ timeout: 1000 }), pattern));
  const tab = (title) => page.locator('.tab', { hasText: title });
  const inExplorer = (name) => page.locator('.explorer-folders-view').getByText(name, { exact: true });

  /** Typing gives new tokens only if the panel still reaches its spec. */
  async function append(text, tokenCount) {
    await panel.locator('.cm-content').click();
    await page.keyboard.press('Control+End');
    await page.keyboard.type(text);
    await shows('.summary', new RegExp(`^${tokenCount} token`));
  }

  async function rename(from, to) {
    // The click opens a file in the active group, which must not be the panel's.
    await vscode.editor.click();
    await inExplorer(from).click();
    await page.keyboard.press('F2');
    await page.locator('.explorer-folders-view input').fill(to);
    await page.keyboard.press('Enter');
    await inExplorer(to).waitFor();
  }

  async function answerFileDialog(name) {
    // The dialog overwrites its input until it has listed the folder.
    await page.locator('.quick-input-list').getByText('..', { exact: true }).waitFor();
    await page.locator('.quick-input-box input').fill(join(vscode.folder, name));
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  }

  before(async () => {
    vscode = await VsCode.start({ 'src/first.l': SPEC }, { settings: { 'files.defaultLanguage': 'lex' } });
    page = vscode.page;
    await inExplorer('src').click();
    await vscode.open('first.l');
    await vscode.command('Lex: Show Automaton');
    await vscode.panel('.diagram svg');
    await tab(/^first\.l/).click();
    await vscode.command('Lex: Preview Tokens');
    panel = await vscode.panel('.cm-content');
    await append('one', 1);
  });
  after(() => vscode?.stop());

  it('follow a renamed spec', async () => {
    await rename('first.l', 'second.l');
    await tab('Tokens: second.l').waitFor();
    await tab('Automaton: second.l').waitFor();
    await append(' two', 3);
  });

  it('follow a renamed folder, also over a restart', async () => {
    await rename('src', 'lib');
    await append(' three', 5);
    await Promise.all([page.waitForEvent('load'), vscode.command('Developer: Reload Window')]);
    panel = await vscode.panel('.cm-content .token');
    await shows('.cm-content', /^one two three$/);
  });

  it('say that the spec was moved outside the editor, and can be led to it', async () => {
    renameSync(join(vscode.folder, 'lib/second.l'), join(vscode.folder, 'third.l'));
    await shows('.spec-problem', /lib\/second\.l was deleted or moved/);
    await vscode.screenshot('spec-gone');
    await panel.getByRole('button', { name: 'Locate the spec' }).click();
    await answerFileDialog('third.l');
    await tab('Tokens: third.l').waitFor();
    await append(' four', 7);
    assert.equal(await panel.locator('.spec-problem').isVisible(), false);
  });

  it('follow with a panel that was out of view since the restart', async () => {
    await tab('Automaton: second.l').click();
    await tab('Automaton: third.l').waitFor();
    assert.ok((await (await vscode.panel('.diagram svg')).locator('.node').count()) > 0);
  });

  it('follow an untitled spec when it is first saved', async () => {
    await vscode.command('View: Close All Editors');
    await vscode.command('File: New Untitled Text File');
    await page.locator('.monaco-editor[data-uri^="untitled"]').click();
    await page.keyboard.insertText('%%\n. ;\n');
    await vscode.command('Lex: Preview Tokens');
    panel = await vscode.panel('.cm-content');
    await append('ab', 2);
    await page.locator('.monaco-editor[data-uri^="untitled"]').click();
    await page.keyboard.press('Control+S');
    await answerFileDialog('saved.l');
    await tab('Tokens: saved.l').waitFor();
    await append('c', 3);
    assert.equal(await tab('Untitled').count(), 0);
  });

  it('go with Save As, which leaves the original its own sample', async () => {
    await tab(/^saved\.l/).click();
    await vscode.command('File: Save As...');
    await answerFileDialog('copy.l');
    await tab('Tokens: copy.l').waitFor();
    await append('d', 4);
    await vscode.command('View: Close All Editors');
    await vscode.open('saved.l');
    await vscode.command('Lex: Preview Tokens');
    panel = await vscode.panel('.cm-content');
    await shows('.cm-content', /^abc$/);
  });
});
