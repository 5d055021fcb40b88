// Packs the built extension. The argument is the file to write.
import { readFileSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';

// An extension's page cannot follow relative links, so it gets the README without them.
const readmePath = 'dist/extension-page.md';
writeFileSync(
  readmePath,
  readFileSync('README.md', 'utf8')
    .replace(/^!\[.*\n\n/gm, '')
    .replace(/\[([^\]]+)\]\((?!https:)([^)#]+)[^)]*\)/g, '$1 (`$2`)'),
);

await createVSIX({
  packagePath: process.argv[2] ?? 'lexwright.vsix',
  readmePath,
  dependencies: false,
  allowMissingRepository: true,
});
