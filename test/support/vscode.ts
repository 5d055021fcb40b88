// Drives the packaged extension in a real VS Code (code-server) through Chromium.
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { findProgram, folderWith, ROOT, runOk, skipWithout } from './tools';

const ENTRY = join(ROOT, 'node_modules/.cache/vscode/node_modules/code-server/out/node/entry.js');
const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
export const STARTUP_MS = 90_000;
/** Nothing here may touch the editor: it is tested as people get it. */
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.enableExperiments': false,
  'files.autoSave': 'off',
  'git.openRepositoryInParentFolders': 'never',
  'chat.commandCenter.enabled': false,
  'terminal.integrated.gpuAcceleration': 'off',
  'security.workspace.trust.startupPrompt': 'never',
};

export function needsVsCode() {
  before(function () {
    if (!BROWSERS.some(findProgram)) skipWithout(this, 'Chromium');
    if (!existsSync(ENTRY)) skipWithout(this, 'VS Code (node scripts/install-vscode.mjs)');
  });
}

let packaged;
function packageExtension() {
  const vsix = join(folderWith(), 'lexwright.vsix');
  return (packaged ??= runOk(process.execPath, ['scripts/package.mjs', vsix], { cwd: ROOT }).then(() => vsix));
}

/** Retries until `check` stops throwing. */
export async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export class VsCode {
  /** Requests for anything but the editor itself, and violations of a content security policy. */
  trespasses = [];

  static async start(files, { settings = {}, trusted = true } = {}) {
    const vscode = new VsCode();
    vscode.folder = folderWith(files);
    vscode.home = folderWith({
      'data/User/settings.json': JSON.stringify({ ...SETTINGS, ...settings }),
      'config.yaml': 'auth: none\n',
    });
    const paths = ['--config', 'config.yaml', '--user-data-dir', 'data', '--extensions-dir', 'extensions'].map(
      (arg, index) => (index % 2 ? join(vscode.home, arg) : arg),
    );
    const env = { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: vscode.home, XDG_CONFIG_HOME: vscode.home };
    await runOk(process.execPath, [ENTRY, ...paths, '--install-extension', await packageExtension()], { env });
    const flags = [
      '--auth',
      'none',
      '--bind-addr',
      '127.0.0.1:0',
      '--disable-telemetry',
      '--disable-update-check',
      '--disable-proxy',
      ...(trusted ? ['--disable-workspace-trust'] : []),
    ];
    vscode.server = spawn(process.execPath, [ENTRY, ...paths, ...flags], {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    vscode.origin = await new Promise((resolve, reject) => {
      vscode.server.stdout.on('data', (data) => /http:\/\/127\.0\.0\.1:\d+/.exec(String(data))?.forEach(resolve));
      vscode.server.on('exit', () => reject(new Error('code-server did not start')));
    });
    vscode.browser = await chromium.launch({
      executablePath: BROWSERS.map(findProgram).find(Boolean),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-quic',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    vscode.page = await vscode.browser.newPage({ viewport: { width: 1440, height: 860 } });
    vscode.page.on('console', (message) => {
      if (
        /Content Security Policy/.test(message.text()) &&
        /lexwright|nonce-/.test(message.location().url + message.text())
      )
        vscode.trespasses.push(message.text());
    });
    vscode.page.on('request', (request) => {
      const isOwn = /^(?:blob:|data:|http:\/\/127\.0\.0\.1|https:\/\/[^/]*\.vscode-resource\.)/.test(request.url());
      if (!isOwn && /webview/.test(request.frame().url())) vscode.trespasses.push(request.url());
    });
    await vscode.page.goto(`${vscode.origin}/?folder=${encodeURIComponent(vscode.folder)}`);
    await vscode.page.locator('.explorer-folders-view .monaco-list-row').first().waitFor({ timeout: STARTUP_MS });
    return vscode;
  }

  async stop() {
    await this.browser.close();
    process.kill(-this.server.pid, 'SIGKILL');
  }

  get editor() {
    return this.page.locator('.editor-group-container .monaco-editor[data-uri]').first();
  }

  /** The page of the panel that has this element. */
  panel(selector) {
    return eventually(async () => {
      for (const frame of this.page.frames())
        if ((await frame.locator(selector).count()) > 0 && frame.parentFrame()) return frame;
      throw new Error(`No panel has ${selector}`);
    });
  }

  async open(name) {
    // The tooltip of the file that was opened last can cover the next one.
    await this.page.mouse.move(600, 5);
    await this.page.locator('.explorer-folders-view').getByText(name, { exact: true }).dblclick();
    await this.page
      .locator(`.monaco-editor[data-uri$="${encodeURIComponent(name)}"] .view-line`)
      .first()
      .waitFor();
  }

  /**
   * Waits for the server, which starts some seconds after the first spec is in view. Until then a hover is empty, and
   * VS Code keeps that answer for as long as it is asked at the same place. The cursor must be in a rule or a definition.
   */
  served() {
    return this.page.locator('.breadcrumbs-control .outline-element').first().waitFor({ timeout: 60_000 });
  }

  /** Types into the palette, and takes the entry with this label. */
  async pick(query, label) {
    const entry = this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first();
    // VS Code adds some commands seconds after it starts, and an open palette does not learn of them.
    await eventually(async () => {
      await this.page.locator('.statusbar').click({ position: { x: 600, y: 10 } });
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(query);
      await entry.waitFor({ timeout: 5000 });
    });
    await entry.click();
  }

  command(title) {
    return this.pick(`>${title}`, title);
  }

  goTo(line, column) {
    return this.pick(`:${line}:${column}`, `Go to line ${line}`);
  }

  /** Opens the Quick Fix menu, and gives its entry with this title. */
  async offeredFix(title) {
    // Soon after the cursor moves, the light bulb asks too, and VS Code then drops a request that is still under way.
    // The page's own clock keeps this pause behind that timer on a busy machine.
    await this.page.evaluate('new Promise((resolve) => setTimeout(resolve, 1000))');
    await this.page.keyboard.press('Control+.');
    const entry = this.page.locator('.action-widget .monaco-list-row', { hasText: title });
    await entry.waitFor();
    return entry;
  }

  async setTheme(name) {
    await this.command('Preferences: Color Theme');
    await this.page.getByPlaceholder(/Select Color Theme/).fill(name);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: name }).first().click();
  }

  /** The lines in view, in order. */
  lines() {
    return this.editor
      .locator('.view-line')
      .evaluateAll((lines) =>
        lines.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent.replaceAll('\u00a0', ' ')),
      );
  }

  toast(text) {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  /** Saves a picture to look at, if LEXWRIGHT_SCREENSHOTS names a folder. */
  async screenshot(name) {
    const folder = process.env.LEXWRIGHT_SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    await sleep(700);
    await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }
}
