import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeSlow } from '../support/tools';
import { eventually, needsVsCode, VsCode } from '../support/vscode';

const SPEC = `%option unicode locations main
%%
if\tprintf("if at %d\\n", yylocation.first_column);
\\p{Greek}+\t;
[\\p{L}_][\\p{L}\\p{Nd}]*\tECHO;
\\u{20ac}|[α-ω]\\x{301}\t;
.|\\n\t;
`;

describeSlow('Unicode and locations, in VS Code', () => {
  needsVsCode();
  let vscode, page;
  before(async () => {
    vscode = await VsCode.start({ 'ready.l': '%%\n[a-z]+ ;\nif ;\n', 'typed.l': '' });
    page = vscode.page;
    await vscode.open('ready.l');
    await vscode.editor.locator('.squiggly-warning').waitFor();
    await vscode.open('typed.l');
  });
  after(() => vscode?.stop());

  const saves = (expected) =>
    eventually(async () => {
      await page.keyboard.press('Control+s');
      assert.equal(readFileSync(join(vscode.folder, 'typed.l'), 'utf8'), expected);
    });

  it('saves a spec as it was typed, and completes a property', async () => {
    for (const key of SPEC) {
      if (key === '\n' || key === '\t')
        await sleep(200).then(() => page.keyboard.press(key === '\n' ? 'Enter' : 'Tab'));
      else await page.keyboard.type(key, { delay: 40 });
    }
    await saves(SPEC);
    await page.keyboard.type('x\\p{Cyr', { delay: 150 });
    await page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: 'Cyrillic' }).waitFor();
    await vscode.screenshot('unicode-completion');
    await page.keyboard.press('Tab');
    await page.keyboard.type('1! ;\n');
    await saves(`${SPEC}x\\p{Cyrillic}1! ;\n`);
  });

  it('describes a class in a hover', async () => {
    await vscode.goTo(5, 5);
    await vscode.command('Show or Focus Hover');
    await page.locator('.monaco-hover:visible').getByText('The general category Letter').waitFor();
    await vscode.screenshot('unicode-hover');
    await vscode.editor.getByText('main').click();
  });

  it('rewrites a class as bytes', async () => {
    await vscode.goTo(6, 12);
    await vscode.command('Refactor...');
    await page.locator('.action-widget').getByText('Rewrite as UTF-8 byte patterns').click({ force: true });
    await eventually(async () => assert.match((await vscode.lines())[5], /\(\?-u:\(\\xce\[/));
    await vscode.screenshot('unicode-rewritten');
  });

  it('draws edges with the names of properties', async () => {
    await vscode.goTo(5, 5);
    await vscode.command('Lex: Show Automaton');
    const panel = await vscode.panel('.diagram svg');
    await vscode.screenshot('unicode-automaton');
    await panel.locator('.edge text', { hasText: '\\p{L}{+}\\p{Nd}' }).first().waitFor();
  });

  it('previews locations, and agrees with the real scanner', async () => {
    await vscode.command('Lex: Preview Tokens');
    const panel = await vscode.panel('.cm-content');
    await panel.locator('.cm-content').click();
    await page.keyboard.type('größe 😀 if αβγ €');
    await panel.locator('.rows .row', { hasText: /^1:9if/ }).click();
    await panel.locator('.details').getByText('line 1, column 9 to column 11').waitFor();
    await vscode.screenshot('unicode-preview');
    await vscode.command('Lex: Run Scanner');
    await panel.getByText(/simulation agrees/i).waitFor();
    await vscode.screenshot('unicode-run');
  });
});
