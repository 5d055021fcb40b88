import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeSlow, ROOT } from '../support/tools';
import { eventually, needsVsCode, VsCode } from '../support/vscode';

const example = (name) => readFileSync(join(ROOT, 'examples', name), 'utf8');
const HELPER =
  '%%\n/* Counts a token. */\nint counted(int token) { return token; }\nint plus(void) { return counted(1); }\n';

describeSlow('the grammar and the C beside the rules, in VS Code', () => {
  needsVsCode();
  let vscode, page;
  before(async () => {
    vscode = await VsCode.start({
      'calculator.l': example('calculator/calculator.l') + HELPER,
      'parser.y': example('calculator/parser.y'),
    });
    page = vscode.page;
    await vscode.open('calculator.l');
  });
  after(() => vscode?.stop());

  const hoverAt = (line, column, text) =>
    eventually(async () => {
      // VS Code keeps its answer for a place, even one from before the server was ready.
      await vscode.goTo(9, 2);
      await vscode.command('Show or Focus Hover');
      await vscode.goTo(line, column);
      await vscode.command('Show or Focus Hover');
      await page.locator('.monaco-hover:visible').getByText(text).first().waitFor({ timeout: 3000 });
    });
  const cursorIs = (place) => page.locator('.statusbar').getByText(place).waitFor();

  it('explains a token, and goes to it in the grammar', async () => {
    await hoverAt(13, 55, /A token of the grammar/);
    await vscode.screenshot('token-hover');
    await vscode.goTo(13, 55);
    await page.keyboard.press('F12');
    await page.locator('.tab.active', { hasText: 'parser.y' }).waitFor();
    await cursorIs('Ln 18, Col 8');
  });

  it('goes to a function of the spec', async () => {
    await vscode.open('calculator.l');
    await hoverAt(21, 27, /Counts a token/);
    await vscode.screenshot('function-hover');
    await vscode.goTo(21, 27);
    await page.keyboard.press('F12');
    await cursorIs('Ln 20, Col 5');
  });

  it('completes a token after return', async () => {
    await vscode.goTo(17, 25);
    for (let count = 0; count < 'NOWN'.length; count++) await page.keyboard.press('Backspace');
    await page.keyboard.press('Control+Space');
    await page.locator('.suggest-widget .focused', { hasText: 'UNKNOWN' }).waitFor();
    await vscode.screenshot('token-completion');
    await page.keyboard.press('Enter');
    await eventually(async () => assert.ok((await vscode.lines()).includes('.         return UNKNOWN;')));
  });

  it('shows what an action would print, with no compiler', async () => {
    await vscode.goTo(15, 11);
    await page.keyboard.type('printf("%d blanks", yyleng)');
    await vscode.command('Lex: Preview Tokens');
    const panel = await vscode.panel('.cm-content');
    await panel.locator('.cm-content').click();
    await page.keyboard.type('1  + 2');
    await panel.getByRole('tab', { name: 'Output' }).click();
    await panel.locator('.output').getByText('2 blanks1 blanks').waitFor();
    await vscode.setTheme('Light Modern');
    await vscode.screenshot('simulated-output');
  });
});
