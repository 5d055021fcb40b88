// Installs the VS Code that the end-to-end tests drive: code-server, which comes from the npm registry.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTool } from './run.mjs';

// Anywhere else in the checkout, packaging would walk through all its files.
const root = 'node_modules/.cache/vscode';
const vscode = join(root, 'node_modules/code-server/lib/vscode');
const done = join(root, 'installed');

if (!existsSync(done)) {
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "private": true }\n');
  // Its few native modules do little, and compile in half the time without optimization.
  const env = { ...process.env, CXXFLAGS: '-O0' };
  const npm = (cwd, ...args) => runTool('npm', [...args, '--loglevel=error'], { cwd, env });
  npm(root, 'install', 'code-server@4.100.3', '--ignore-scripts');
  npm(root, 'rebuild', 'argon2', '--build-from-source');
  npm(vscode, 'install', '--omit=dev', '--ignore-scripts');
  npm(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog');
  npm(join(vscode, 'extensions'), 'install', '--omit=dev', '--ignore-scripts');
  writeFileSync(done, '');
}
