import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runOk } from '../support/tools';
import { eventually, needsVsCode, VsCode } from '../support/vscode';

describe('the main job, in VS Code', () => {
  needsVsCode();
  let vscode;
  before(async () => (vscode = await VsCode.start({ 'tour.l': readFileSync(join(ROOT, 'examples/tour/tour.l')) })));
  after(() => vscode?.stop());

  it('shows a shadowed rule, fixes it, previews tokens and generates a scanner that runs', async () => {
    const { page, editor } = vscode;
    await vscode.open('tour.l');
    await editor.locator('.squiggly-warning').waitFor();

    await vscode.goTo(14, 3);
    await vscode.command('Show or Focus Hover');
    const hover = page.locator('.monaco-hover:visible');
    await hover.getByText('"while" always goes to {name} on line 13').waitFor();
    await hover.getByText('NFA 6 · DFA 6 · minimal DFA 6').waitFor();
    await vscode.screenshot('shadowed-hover');
    await editor.getByText('main').click();
    await hover.waitFor({ state: 'hidden' });

    await vscode.command('Lex: Preview Tokens');
    const panel = await vscode.panel('.cm-content');
    await panel.locator('.cm-content').click();
    await page.keyboard.type('while x1 <= 10 ?');
    const firstRow = panel.locator('.rows .row').first();
    await eventually(async () => assert.match(await firstRow.textContent(), /^1:1whileline 13 +\{name\}INITIAL/));

    await editor.locator('.view-line').getByText('while', { exact: true }).click();
    await vscode.offeredFix('Move above {name} on line 13');
    await vscode.screenshot('quick-fix');
    await page.keyboard.press('Enter');
    await editor.locator('.squiggly-warning').waitFor({ state: 'detached' });
    assert.deepEqual(
      (await vscode.lines()).slice(11, 14).map((line) => line.split(' ')[0]),
      ['if', 'while', '{name}'],
    );
    await eventually(async () => assert.match(await firstRow.textContent(), /^1:1whileline 13 +whileINITIAL/));

    await panel.locator('.cm-content .token', { hasText: '10' }).click();
    // The click moves the spec's cursor to the rule, and that lights up the rule's tokens.
    await panel.locator('.row.lit', { hasText: '{digit}+' }).waitFor();
    await vscode.screenshot('preview');

    const scanner = join(vscode.folder, 'lex.yy.c');
    assert.ok(!existsSync(scanner));
    await vscode.command('Lex: Generate Scanner');
    await vscode.toast('Generated lex.yy.c').waitFor();
    await runOk('cc', ['-o', 'tour', scanner], { cwd: vscode.folder });
    // The fix has not been saved, and the scanner has it all the same.
    assert.equal(
      await runOk(join(vscode.folder, 'tour'), [], { input: 'while whiles 7' }),
      'keyword while\nname whiles\nnumber 7\n',
    );
    assert.deepEqual(vscode.trespasses, []);
  });

  it('writes FlexLexer.h from the palette', async () => {
    await vscode.open('tour.l');
    await vscode.command('Lex: Write FlexLexer.h');
    await vscode.toast('Generated FlexLexer.h').waitFor();
    await vscode.screenshot('class-header');
    assert.ok(existsSync(join(vscode.folder, 'FlexLexer.h')));
  });
});
