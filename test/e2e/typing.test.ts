import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { IS_LONG_RUN, ROOT } from '../support/tools';
import { eventually, needsVsCode, VsCode } from '../support/vscode';

const example = (name) => readFileSync(join(ROOT, 'examples', name, `${name}.l`), 'utf8');

/** Each line ends where a suggestion, a closing bracket or indentation could get in the way. */
const TRAPS = String.raw`/* my scanner */
%option noyywrap
%option noyylineno nodefault${' '}
%p	3000
%X	STR	STRING
%top{
#define YY_DECL	int scan(void)
}
%{
#include <stdio.h>
static int lines, line_count	= 0,
    input_seen;
%}
nl \n
id [a-z]+
%%
	/* first */
\n	lines++;
string	ECHO
key	{
		if (yyleng) BEGIN(STR);
		else
			yymore	();
	}
"/*"|\(|[[{"]	putchar('"'); /* it's */
<STR>{
{id}{nl}	BEGIN INITIAL
;
}
<STR,
STRING><<eof>>	yyterminate();
`;

const SPECS = {
  'traps.l': TRAPS,
  ...(IS_LONG_RUN && { 'tour.l': example('tour'), 'nested-comments.l': example('nested-comments') }),
};
const BLOCK = '%%\nword {\n    one();\n}\n';
const COMMENTED = '%option main\n%%\n"*/"  ECHO; /* end */\nb  ECHO;\n';
const LLVM = 'define i32 @main() {\nentry:\n  ret i32 0\n}\n';

describe('typing, in VS Code', () => {
  needsVsCode();
  let vscode, keyboard;
  before(async () => {
    vscode = await VsCode.start({
      ...Object.fromEntries([...Object.keys(SPECS), 'accept.l', 'snippets.l'].map((name) => [name, ''])),
      'quiet.l': '%option main\n%%\n[a-z]+ ;\nif ;\n',
      'block.l': BLOCK,
      'commented.l': COMMENTED,
      'main.ll': LLVM,
    });
    keyboard = vscode.page.keyboard;
    await vscode.open('quiet.l');
    await vscode.editor.locator('.squiggly-warning').waitFor();
  });
  after(() => vscode?.stop());

  /** The pause lets a list of suggestions open before the key that would take one. */
  const type = async (text) => {
    for (const piece of text.split(/([\n\t])/)) {
      if (piece !== '\n' && piece !== '\t') await keyboard.type(piece);
      else await sleep(200).then(() => keyboard.press(piece === '\n' ? 'Enter' : 'Tab'));
    }
  };
  const saves = (name, expected) =>
    eventually(async () => {
      await keyboard.press('Control+s');
      assert.equal(readFileSync(join(vscode.folder, name), 'utf8'), expected);
    });
  const suggested = (label) =>
    vscode.page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: label }).waitFor();

  it('keeps a half-typed rule quiet, until typing pauses', async () => {
    const problems = vscode.page.locator('#status\\.problems');
    const counts = async () => (await problems.innerText()).match(/\d+/g).join();
    const countsWhileTyping = async () => {
      await eventually(async () => assert.equal(await counts(), '0,1'));
      await keyboard.press('Control+End');
      const seen = new Set();
      for (const key of '("0"|[1-9])+ { puts("n"); }') {
        await keyboard.type(key, { delay: 60 });
        seen.add(await counts());
      }
      return [...seen];
    };
    let seen = await countsWhileTyping();
    // A busy machine can stall for as long as a pause. A line that is not kept quiet flashes every time.
    for (let retries = 0; retries < 2 && seen.length > 1; retries++) {
      for (const key of ['Shift+Home', 'Backspace']) await keyboard.press(key);
      seen = await countsWhileTyping();
    }
    assert.deepEqual(seen, ['0,1']);
    // The last line has no line end.
    await eventually(async () => assert.equal(await counts(), '0,2'));
  });

  for (const [name, text] of Object.entries(SPECS)) {
    it(`saves ${name} as it was typed`, async () => {
      await vscode.open(name);
      await type(text);
      await vscode.screenshot(`typed-${name}`);
      await saves(name, text);
    });
  }

  it('takes a suggestion with Tab or Enter where the text cannot end', async () => {
    await vscode.open('accept.l');
    const steps = [
      ['%op', '%option', 'Tab'],
      [' noyywr', 'noyywrap', 'Enter'],
      ['\n%x STR\ndigit [0-9]\n%%\n{di', 'digit', 'Tab'],
      [' BEGIN(ST', 'STR', 'Enter'],
      [');\n<S', 'STR', 'Tab'],
      ['>[[:alp', 'alpha', 'Tab'],
    ];
    for (const [text, label, key] of steps) {
      await type(text);
      await suggested(label);
      await vscode.screenshot(`suggest-${label}`);
      await keyboard.press(key);
    }
    await keyboard.type('] puts(yyte', { delay: 150 });
    await vscode.page.locator('.suggest-widget.visible .monaco-list-row', { hasText: 'yytext' }).waitFor();
    await vscode.screenshot('suggest-in-c');
    await type('\t');
    await saves(
      'accept.l',
      '%option noyywrap\n%x STR\ndigit [0-9]\n%%\n{digit} BEGIN(STR);\n<STR>[[:alpha:]] puts(yytext',
    );
  });

  it('inserts a snippet that is asked for', async () => {
    await vscode.open('snippets.l');
    await type('%%\ncomm');
    await keyboard.press('Control+Space');
    await suggested('comment');
    await keyboard.press('Tab');
    await eventually(async () =>
      assert.deepEqual((await vscode.lines()).slice(0, 3), ['%x IN_COMMENT', '%%', '"/*"  BEGIN(IN_COMMENT);']),
    );
  });

  it('indents a new line inside an action that is already there', async () => {
    await vscode.open('block.l');
    await vscode.goTo(3, 11);
    await keyboard.press('Enter');
    await eventually(async () => assert.equal((await vscode.lines())[3], '    '));
    await type('two();');
    await saves('block.l', BLOCK.replace('}', '    two();\n}'));
  });

  it('comments rules out as flex wants it, and back in', async () => {
    await vscode.open('commented.l');
    await vscode.goTo(3, 1);
    await keyboard.press('Control+/');
    await saves('commented.l', '%option main\n%%\n /* "*--/"  ECHO; /* end *--/ */\nb  ECHO;\n');
    await keyboard.press('Control+/');
    await saves('commented.l', COMMENTED);
    await vscode.goTo(4, 1);
    await vscode.page.keyboard.press('F1');
    await vscode.page.locator('.quick-input-box input').fill('>Toggle Line Comment');
    await vscode.page.locator('.quick-input-list .label-name', { hasText: /^Toggle Line Comment$/ }).click();
    await saves('commented.l', COMMENTED.replace('b  ECHO;', ' /* b  ECHO; */'));
  });

  it('offers another language for a file that is not lex', async () => {
    await vscode.open('main.ll');
    const offer = vscode.toast('main.ll is not a lex spec');
    await offer.waitFor();
    await vscode.screenshot('not-lex');
    await offer.getByRole('button', { name: 'Change Language…' }).click();
    await vscode.page.getByText("Configure File Association for '.ll'").waitFor();
  });
});
