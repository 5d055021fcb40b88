// The time from a key press in the token preview to its new result, in the real VS Code.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/tools';
import { VsCode } from '../support/vscode';
import { median, printTable } from './measure';

/** Runs in the page. Gives the time until the result is in the document, and until the frame that shows the typed text. */
const TYPE_AND_WAIT = `new Promise((resolve) => {
  const start = performance.now();
  let echo;
  new MutationObserver((_, observer) => { observer.disconnect(); resolve({ result: performance.now() - start, echo }); }).observe(document.querySelector('.summary'), { childList: true });
  document.execCommand('insertText', false, '+');
  requestAnimationFrame(() => (echo = performance.now() - start));
})`;

export async function benchPreview() {
  const [spec, sample] = ['c-tokens.l', 'sample.txt'].map((name) =>
    readFileSync(join(ROOT, 'examples/c-tokens', name), 'utf8'),
  );
  const vscode = await VsCode.start({ 'spec.l': spec });
  await vscode.open('spec.l');
  await vscode.command('Lex: Preview Tokens');
  const panel = await vscode.panel('.cm-content[aria-placeholder]');
  await panel.getByText('0 tokens').waitFor();
  const rows = [];
  for (const [name, size] of [
    ['10 KB', 1e4],
    ['1 MB', 1e6],
  ]) {
    await panel.locator('.cm-content').click();
    await panel.evaluate(`{ const data = new DataTransfer(); data.setData('text/plain', ${JSON.stringify(sample)}.repeat(${size / sample.length}));
      document.querySelector('.cm-content').dispatchEvent(new ClipboardEvent('paste', { clipboardData: data, bubbles: true })); }`);
    await vscode.page.waitForTimeout(5000);
    const times = [];
    for (let press = 0; press < (size > 1e5 ? 9 : 41); press++) {
      times.push(await panel.evaluate(TYPE_AND_WAIT));
      await vscode.page.waitForTimeout(150);
    }
    const of = (key) => `${Math.round(median(times.map((time) => time[key] ?? time.result)))} ms`;
    rows.push({
      Sample: name,
      Tokens: (await panel.locator('.summary').innerText()).split(' ')[0],
      'Key to next frame': of('echo'),
      'Key to new tokens': of('result'),
    });
  }
  await vscode.stop();
  printTable('Token preview: median', rows);
}
