import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeSlow, itSlow } from '../support/tools';
import { eventually, needsVsCode, STARTUP_MS, VsCode } from '../support/vscode';

const SPEC = `%x TAG
name  [a-z]+
abb   (a|b)*abb
%%
if           return IF;
{name}       return NAME;
[0-9]+/"%"   return PERCENTAGE_LITERAL_TOKEN;
"<b>"        { if (getenv("BOLD")) BEGIN(TAG); }
[ \\n]+       ;
<TAG>{abb}   BEGIN(INITIAL);
<TAG>[01]*1[01]{8}  ;
`;
const HEADER = '%{\nenum { IF = 1, NAME, PERCENTAGE_LITERAL_TOKEN };\n%}\n';
const CONDITIONS = Array.from({ length: 40 }, (_, index) => `C${index}`);
const MANY = `%x ${CONDITIONS.join(' ')}
  enum { LONG_WORD = 1 };
%%
abcdefghijklmnopqrs  return LONG_WORD;
${CONDITIONS.map((name, index) => `<${CONDITIONS[(index >> 1) - 1] ?? 'INITIAL'}>${index % 2}  BEGIN(${name});`).join('\n')}
`;
const SHADOWED = '%x S\n%%\n.|\\n  BEGIN(S);\n<S>[^a]+  ;\n<S>"é"\\r\\n  ;\n<S>a  ;\n';
const THEMES = { light: 'Light Modern', 'high-contrast': 'Dark High Contrast', dark: 'Dark Modern' };

describe('the panels, in VS Code', () => {
  needsVsCode();
  let [vscode, page, panel] = [];
  const row = (index) => panel.locator('.rows .row').nth(index);
  const shows = (locator, pattern) =>
    eventually(async () => assert.match(await locator.innerText({ timeout: 1000 }), pattern));
  const inEachTheme = async (name) => {
    if (!process.env.LEXWRIGHT_SCREENSHOTS) return;
    for (const [suffix, theme] of Object.entries(THEMES))
      await vscode.setTheme(theme).then(() => vscode.screenshot(`${name}-${suffix}`));
  };

  before(async () => {
    vscode = await VsCode.start({
      'spec.l': HEADER + SPEC,
      'many.l': MANY,
      'shadowed.l': SHADOWED,
      'stderr.txt':
        'starting\n--accepting rule at line 8 ("if")\n--accepting rule at line 11 ("<b>")\n--accepting rule at line 13 ("abb")\n',
      'large.txt': 'if word 12% \n'.repeat(80_000),
    });
    page = vscode.page;
    await vscode.open('spec.l');
  });
  after(() => vscode?.stop());
  afterEach(() => assert.deepEqual(vscode.trespasses, []));

  describe('the token preview', () => {
    it('shows tokens, errors and assumptions, and keeps HTML as text', async () => {
      await vscode.command('Lex: Preview Tokens');
      panel = await vscode.panel('.cm-content');
      await panel.locator('.cm-content').click();
      await page.keyboard.type('if 50% <b>abb');
      await shows(panel.locator('.summary'), /7 tokens · 1 lexical error · 1 assumption/);
      await shows(row(0), /1:1\s+if\s+IF\s+line 8\s+if\s+INITIAL/);
      await shows(row(1), /skipped/);
      await shows(row(3), /%\s+lexical error\s+✗ no rule matches/);
      await shows(row(5), /<b>.*depends on C/s);
      assert.equal(await panel.locator('b').count(), 0);
      const marked = panel.locator('.row.dependent > :first-child');
      assert.deepEqual(await marked.allTextContents(), ['1:11']);
      assert.match(await marked.getAttribute('title'), /assumption at 1:8, by the action on line 11\. .* Assumed: /);
    });

    it("shows the whole of a token's name", async () => {
      const name = row(2).getByText('PERCENTAGE_LITERAL_TOKEN');
      const [text, cell] = [await name.boundingBox(), await row(2).getByRole('gridcell').nth(2).boundingBox()];
      assert.ok(text.x + text.width <= cell.x + cell.width);
    });

    it('explains a token and takes a branch, by keyboard', async () => {
      await panel.getByRole('grid').focus();
      await page.keyboard.press('Home');
      await shows(panel.locator('.details'), /wins because it is earlier.*\{name\}/s);
      for (let step = 0; step < 2; step++) await page.keyboard.press('ArrowDown');
      await shows(panel.locator('.details'), /trailing context "%"/);
      for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowDown');
      await panel.locator('.question select').focus();
      await page.keyboard.press('ArrowDown');
      await shows(row(6), /abb\s+BEGIN\(INITIAL\)\s+line 13\s+\{abb\}\s+TAG/);
      await inEachTheme('preview');
    });

    it('lights up the tokens of the rule under the cursor, and marks a result as stale', async () => {
      await vscode.editor.locator('.view-line', { hasText: /return\sPERCENT/ }).click();
      await shows(panel.locator('.cm-content .lit'), /^50$/);
      await page.keyboard.press('Home');
      await page.keyboard.type('*');
      await shows(panel.locator('.banner'), /Stale.*line 10/);
      await shows(row(2), /PERCENT/);
      await vscode.screenshot('stale');
      await page.keyboard.press('Backspace');
      await panel.locator('.banner').waitFor({ state: 'hidden' });
    });

    it('runs the real scanner, with a default main and yywrap', async () => {
      await vscode.command('Lex: Run Scanner');
      const output = page.locator('.output-view .view-lines');
      await eventually(async () =>
        assert.match(
          (await output.innerText()).replaceAll('\u00a0', ' '),
          /default yywrap\(\) and main\(\).*token 1 "if".*token 3 "50".*status 0/s,
        ),
      );
      await vscode.screenshot('run');
      await vscode.command('View: Toggle Panel Visibility');
    });

    it('shows the real run, where the simulation differs, and what it printed', async () => {
      const status = panel.locator('.run-status');
      await shows(status, /Observed The compiled scanner ended with status 0.*differs at token 7/s);
      await shows(row(0), /IF \(1\)/);
      await status.getByRole('button', { name: 'Show it' }).click();
      await shows(panel.locator('.row.differs[aria-selected="true"]'), /abb\s+NAME \(2\)/);
      await shows(panel.locator('.details'), /\{name\} on line 9 is the only rule/);
      await inEachTheme('observed');
      await panel.getByRole('tab', { name: 'Output' }).click();
      await shows(panel.locator('.output'), /token 1 "if"/);
      await vscode.screenshot('output');
      await panel.getByRole('tab', { name: 'Tokens' }).click();
      await panel.locator('.cm-content').press('End');
      await page.keyboard.type('x');
      await shows(status, /Simulated The sample has changed/);
      await page.keyboard.press('Backspace');
    });

    it('shows a trace in place of the sample, until the spec changes', async () => {
      await panel.getByRole('button', { name: 'Open a trace' }).click();
      await page.locator('.quick-input-list').getByText('stderr.txt').click();
      await shows(panel.locator('.cm-content'), /^if<b>abb$/);
      await shows(row(2), /abb.*line 13.*TAG/s);
      await vscode.screenshot('trace');
      await vscode.editor.getByText('enum').click();
      await vscode.goTo(2, 1);
      await page.keyboard.type('int i = nowhere; ');
      await shows(panel.locator('.run-status'), /Simulated The spec has changed/);
      await shows(panel.locator('.cm-content'), /^if 50% <b>abb$/);
    });

    it("shows the compiler's errors in the spec, until it is edited", async () => {
      await vscode.command('Lex: Run Scanner');
      await vscode.toast("Line 2: 'nowhere' undeclared").waitFor();
      await vscode.editor.locator('.squiggly-error').first().waitFor();
      await vscode.screenshot('compiler-error');
      await vscode.toast('nowhere').getByRole('button', { name: 'OK' }).click();
      await vscode.command('View: Toggle Panel Visibility');
      await vscode.goTo(2, 1);
      for (let left = 'int i = nowhere; '.length; left > 0; left--) await page.keyboard.press('Delete');
      await vscode.editor.locator('.squiggly-error').first().waitFor({ state: 'detached' });
      await vscode.command('File: Save All');
    });

    itSlow('writes text for the rules that were never hit, and remembers it after a restart', async () => {
      await panel.getByRole('tab', { name: 'Rules never hit (2)' }).click();
      await panel.getByRole('button', { name: 'Add text' }).click();
      await panel.getByRole('tab', { name: 'Rules never hit (1)' }).waitFor();
      const sample = await panel.locator('.cm-content').innerText();
      await page.waitForTimeout(1000);
      await page.reload();
      await page.locator('iframe.webview.ready').waitFor({ timeout: STARTUP_MS });
      panel = await vscode.panel('.cm-content .token');
      assert.equal(await panel.locator('.cm-content').innerText(), sample);
      await shows(panel.locator('.summary'), /Forget 1 choice/);
    });

    it('shows a 1 MB file with only the rows in view', async () => {
      await panel.getByRole('button', { name: 'Use a file' }).click();
      await page.locator('.quick-input-list').getByText('large.txt').click();
      await shows(panel.locator('.summary'), /560,000 tokens/);
      await panel.getByRole('grid').focus();
      await page.keyboard.press('End');
      await shows(panel.locator('.row[aria-selected="true"]'), /^80000:12/);
      assert.ok((await panel.locator('.rows .row').count()) < 40);
      await vscode.screenshot('large');
      await page.locator('.tab', { hasText: 'Tokens:' }).click({ button: 'middle' });
    });
  });

  describe('the automaton explorer', () => {
    const tab = (name) => panel.getByRole('tab', { name }).click();

    it('opens from a hover, and draws the NFA', async () => {
      await vscode.goTo(6, 2);
      await vscode.command('Show or Focus Hover');
      await page.locator('.monaco-hover:visible').getByText('Show automaton').click();
      panel = await vscode.panel('.diagram svg');
      assert.equal(await panel.locator('.node[id^="state-"]').count(), 11);
    });

    it('steps through an input', async () => {
      await panel.getByLabel('Input', { exact: true }).fill('abba');
      await shows(panel.locator('.stepper p'), /Start in \{0, 1, 2, 4, 7\}/);
      for (let step = 0; step < 4; step++) await page.keyboard.press('Enter');
      assert.deepEqual(
        [await panel.locator('.node.active').count(), await panel.locator('.node.accepted').getAttribute('id')],
        [7, 'state-10'],
      );
      await inEachTheme('nfa');
      await panel.getByRole('button', { name: 'Step' }).click();
      await shows(panel.locator('.stepper p'), /Back up 1 byte.*"abb"/);
    });

    it('shows the working, zooms by keyboard and exports', async () => {
      await tab('Minimal DFA (4)');
      await tab('Working');
      await shows(panel.getByRole('group', { name: 'Working' }), /\{A, C\} \{B\} \{D\} \{E\}/);
      await vscode.screenshot('working');
      await tab('Diagram');
      await eventually(async () => assert.equal(await panel.locator('.node[id^="state-"]').count(), 4));
      const width = async () => (await panel.locator('svg').boundingBox()).width;
      const before = await width();
      await panel.locator('.diagram').press('+');
      assert.ok((await width()) > before * 1.2);
      for (const [format, start] of [
        ['DOT', /^digraph/],
        ['SVG', /<svg/],
      ]) {
        await panel.getByRole('button', { name: `Export as ${format}` }).click();
        await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
        await eventually(() =>
          assert.match(readFileSync(join(vscode.folder, `spec.${format.toLowerCase()}`), 'utf8'), start),
        );
      }
    });

    it('shows a neighbourhood of a large automaton, and the map of conditions', async () => {
      await panel.getByLabel('Show').first().selectOption({ label: 'Start condition TAG' });
      await shows(panel.locator('.message'), /51\d states are too many to draw.*around A;/);
      await panel.getByRole('button', { name: /neighbours of E$/ }).press('Enter');
      await shows(panel.locator('.message'), /around E;/);
      await vscode.screenshot('neighbourhood');
      await panel.getByLabel('Show').first().selectOption({ label: 'Map of the start conditions' });
      await panel.locator('.edge text', { hasText: '"<b>"' }).waitFor();
      await vscode.screenshot('map');
    });

    it('fits a wide DFA, also after a resize and when it was laid out unseen', async () => {
      const fits = () =>
        eventually(async () => {
          const [inner, outer] = [
            await panel.locator('svg').boundingBox(),
            await panel.locator('.diagram').boundingBox(),
          ];
          const spare = [outer.width - inner.width, outer.height - inner.height];
          assert.ok(inner.x >= outer.x && inner.y >= outer.y, 'it starts in view');
          assert.ok(Math.min(...spare) >= 0 && Math.min(...spare) < 20, 'it fills the view one way');
        });
      await page.locator('.tab', { hasText: 'Automaton:' }).click({ button: 'middle' });
      await vscode.open('many.l');
      await vscode.command('Lex: Show Automaton');
      panel = await vscode.panel('.diagram svg');
      await panel.getByLabel('Show').first().selectOption({ label: 'Start condition INITIAL' });
      await tab('Table');
      await tab('Minimal DFA (22)');
      await shows(panel.getByRole('group', { name: 'Transition table' }), /LONG_WORD on line 4/);
      await tab('Diagram');
      await panel.locator('.node text', { hasText: 'LONG_WORD' }).waitFor();
      await fits();
      const size = page.viewportSize();
      await page.setViewportSize({ width: 1100, height: 640 });
      await eventually(async () => assert.ok((await panel.locator('.diagram').boundingBox()).width < 450));
      await fits();
      await page.setViewportSize(size);
      await inEachTheme('fitted');
    });

    it('opens a large map on an overview, from which any condition can be chosen', async () => {
      await panel.getByLabel('Show').first().selectOption({ label: 'Map of the start conditions' });
      await eventually(async () => assert.equal(await panel.locator('.node[role="button"]').count(), 24));
      assert.equal(await panel.locator('.conditions li').count(), 41);
      await inEachTheme('overview');
      await panel.getByLabel('Find a start condition').fill('c39');
      await page.keyboard.press('Enter');
      await shows(panel.locator('.message'), /to and from C39\./);
      await panel.getByRole('button', { name: 'Show the neighbours of C18' }).click();
      await shows(panel.locator('.message'), /to and from C18\./);
      await panel.getByRole('button', { name: 'Overview' }).click();
      await shows(panel.locator('.message'), /^24 of 41 start conditions/);
    });
  });

  describe("a finding's example", () => {
    const stored = () => {
      const folder = join(vscode.home, 'data/User/globalStorage');
      const files = readdirSync(folder, { recursive: true }).filter((name) => /samples.\w+\.json$/.test(name));
      return files.map((name) => readFileSync(join(folder, name), 'utf8')).find((json) => json.includes('shadowed.l'));
    };
    const takeFix = async (title) => {
      await vscode.editor.getByText('é').click();
      const entry = await vscode.offeredFix(title);
      while (!(await entry.getAttribute('class')).includes('focused')) await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
    };

    it('is scanned byte for byte as the spec changes, and leaves the sample alone', async () => {
      await vscode.command('View: Close All Editors');
      await vscode.open('shadowed.l');
      await vscode.command('Lex: Preview Tokens');
      panel = await vscode.panel('.cm-content');
      await panel.locator('.cm-content').click();
      await page.keyboard.type('mine');
      await eventually(() => assert.match(stored(), /"mine"/));
      const before = stored();
      await page.locator('.tab', { hasText: 'Tokens:' }).click({ button: 'middle' });

      await takeFix(String.raw`Show "é\r\n" in the token preview`);
      panel = await vscode.panel('.example-notice:visible');
      await shows(row(0), /é\\r\\n.*\[\^a\]\+\s+S/s);
      await inEachTheme('example');
      await takeFix('Move above');
      await shows(row(0), /line 4\s+"é"\\r\\n\s+S/);
      await panel.locator('.cm-content').press('Control+End');
      await page.keyboard.type('a');
      await shows(row(1), /^2:1\s+a/);
      await shows(row(0), /line 4\s+"é"\\r\\n\s+S/);

      await panel.getByRole('button', { name: 'Back to your sample' }).click();
      await shows(row(0), /^1:1\s+m.*INITIAL/s);
      await shows(panel.locator('.cm-content'), /^mine$/);
      assert.ok(await panel.locator('.example-notice').isHidden());
      assert.equal(stored(), before);
    });
  });
});

describeSlow('in a workspace that is not trusted', () => {
  needsVsCode();
  let vscode;
  before(async () => (vscode = await VsCode.start({ 'spec.l': '%%\n. return nowhere;\na ;\n' }, { trusted: false })));
  after(() => vscode?.stop());

  it('a spec is checked, but not run', async () => {
    await vscode.open('spec.l');
    await vscode.editor.locator('.squiggly-warning').waitFor();
    await vscode.command('Lex: Run Scanner');
    await vscode.toast('needs a trusted workspace').waitFor();
  });

  it('its C is compiled once trust is granted', async () => {
    assert.equal(await vscode.editor.locator('.squiggly-error').count(), 0);
    await vscode.command('Workspaces: Manage Workspace Trust');
    await vscode.page
      .locator('.workspace-trust-editor')
      .getByRole('button', { name: /^Trust\b/ })
      .first()
      .click();
    await eventually(async () =>
      assert.match(await vscode.page.locator('#status\\.problems').innerText(), /^\s*1\s+1/),
    );
  });
});
