// Installs the dependencies, unless those of the lock file are already there.
import { existsSync, readFileSync } from 'node:fs';
import { runTool } from './run.mjs';

const packagesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
const installed = existsSync('node_modules/.package-lock.json') ? packagesIn('node_modules/.package-lock.json') : {};
const isMissing = ([path, { version, optional }]) => path !== '' && !optional && installed[path]?.version !== version;

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) runTool('npm', ['ci', '--include=dev']);
