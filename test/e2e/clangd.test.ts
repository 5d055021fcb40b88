import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeSlow, needs, ROOT } from '../support/tools';
import { eventually, needsVsCode, VsCode } from '../support/vscode';

const example = (name) => [name, readFileSync(join(ROOT, 'examples/calculator', name))];

describeSlow('C with clangd, in VS Code', () => {
  needsVsCode();
  needs('clangd');
  let vscode;
  before(async () => (vscode = await VsCode.start(Object.fromEntries(['calculator.l', 'parser.y'].map(example)))));
  after(() => vscode?.stop());

  it('shows errors, signatures and typed members in the calculator, before bison has run', async () => {
    const { page, editor } = vscode;
    await vscode.open('calculator.l');
    await vscode.goTo(16, 13);
    await page.keyboard.type('nowhere = 1; ');
    await editor.locator('.squiggly-error').waitFor();
    await page.keyboard.type('strtol(yytext, 0, yylloc->la', { delay: 80 });
    await page.locator('.parameter-hints-widget.visible', { hasText: 'strtol' }).waitFor();
    // Completion does not wait for a clangd that is behind. Before other text, only a word's first key opens a list.
    await eventually(async () => {
      for (const key of ['Backspace', 'Backspace', 'l', 'a']) await page.keyboard.press(key, { delay: 80 });
      await page
        .locator('.suggest-widget.visible .monaco-list-row', { hasText: 'last_line' })
        .waitFor({ timeout: 3000 });
    });
    await vscode.screenshot('clangd');
    // The list takes no Enter.
    await page.keyboard.press('Enter');
    await eventually(async () => assert.match((await vscode.lines())[15], /yylloc->la$/));
  });
});
