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

  // Keys are quicker than the palette, and leave the focus in the editor.
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const goTo = async (line, column) => {
    await press('Control+g');
    await page.keyboard.type(`${line}:${column}\n`);
    await cursorIs(`Ln ${line}, Col ${column}`);
  };
  const hoverShows = async (text) => {
    await press('Control+k', 'Control+i');
    await page.locator('.monaco-hover:visible').getByText(text).first().waitFor();
  };
  const warningsAre = (count) =>
    eventually(async () =>
      assert.match(await page.locator('#status\\.problems').innerText(), new RegExp(`^\\s*\\d+\\s+${count}\\b`)),
    );
  const cursorIs = (place) => page.locator('.statusbar').getByText(place).waitFor();

  it('explains a token, and goes to it in the grammar', async () => {
    await goTo(13, 55);
    await vscode.served();
    await hoverShows(/A token of the grammar/);
    await vscode.screenshot('token-hover');
    await page.keyboard.press('F12');
    await page.locator('.tab.active', { hasText: 'parser.y' }).waitFor();
    await cursorIs('Ln 18, Col 8');
  });

  it('goes to a function of the spec', async () => {
    await vscode.open('calculator.l');
    await goTo(21, 27);
    await hoverShows(/Counts a token/);
    await vscode.screenshot('function-hover');
    await page.keyboard.press('F12');
    await cursorIs('Ln 20, Col 5');
  });

  it('completes a token after return', async () => {
    await goTo(17, 25);
    await press('Control+Backspace', 'Control+Space');
    await page.locator('.suggest-widget .focused', { hasText: 'NUMBER' }).waitFor();
    await press('ArrowDown');
    await page.locator('.suggest-widget .focused', { hasText: 'UNKNOWN' }).waitFor();
    await vscode.screenshot('token-completion');
    await page.keyboard.press('Enter');
    await eventually(async () => assert.ok((await vscode.lines()).includes('.         return UNKNOWN;')));
  });

  it('follows edits of the grammar that are not saved', async () => {
    await goTo(14, 26);
    await page.keyboard.type('\n"pi"      return NUMBR;');
    await press('ArrowLeft', 'ArrowLeft');
    await vscode.editor.locator('.squiggly-warning').waitFor();
    await hoverShows(/Did you mean NUMBER/);
    await vscode.screenshot('unknown-token');
    await press('Escape');
    await vscode.offeredFix('Change to NUMBER');
    await press('Escape');
    await warningsAre(1);

    await vscode.open('parser.y');
    await goTo(19, 1);
    // The grammar is plain text, where Enter right after the word would take VS Code's own suggestion, NUMBER.
    await page.keyboard.type('%token NUMBR \n', { delay: 40 });
    await warningsAre(0);
    assert.equal(readFileSync(join(vscode.folder, 'parser.y'), 'utf8'), example('calculator/parser.y'));
    await vscode.command('File: Revert File');
    await warningsAre(1);
    await vscode.open('calculator.l');
    await vscode.editor.locator('.squiggly-warning').waitFor();
  });

  it('shows what an action would print, with no compiler', async () => {
    await goTo(16, 11);
    await page.keyboard.type('printf("%d blanks", yyleng)');
    await vscode.command('Lex: Preview Tokens');
    const panel = await vscode.panel('.cm-content');
    await panel.locator('.cm-content').click();
    await page.keyboard.type('1  + 2');
    await panel.getByRole('tab', { name: 'Output' }).click();
    await panel.locator('.output').getByText('2 blanks1 blanks').waitFor();
    await vscode.screenshot('simulated-output');
  });
});
