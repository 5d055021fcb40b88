// Bundles each entry point into dist/.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { noticesFor } from './notices.mjs';
import { UNICODE_PACKAGES, writeUnicodeData } from './unicode-data.mjs';

await writeUnicodeData();

const common = {
  bundle: true,
  metafile: true,
  logLevel: 'warning',
  loader: { '.c': 'text', '.h': 'text', '.txt': 'text' },
};

const results = await Promise.all([
  build({
    ...common,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    outdir: 'dist',
    // Node starts sooner with less to read, and stack traces keep their names.
    minifyWhitespace: true,
    lineLimit: 200,
    sourcemap: process.argv.includes('--sourcemap'),
    entryPoints: {
      cli: 'server/src/cli/main.ts',
      flex: 'server/src/cli/flex-main.ts',
      server: 'server/src/lsp/main.ts',
      worker: 'server/src/lsp/worker/main.ts',
      extension: 'client/src/extension.ts',
    },
  }),
  build({
    ...common,
    minify: true,
    target: 'chrome122',
    outdir: 'dist/webview',
    entryPoints: {
      preview: 'client/src/webview/preview/main.ts',
      automaton: 'client/src/webview/automaton/main.ts',
      'layout-worker': 'client/src/webview/automaton/layout-worker.ts',
    },
  }),
]);

writeFileSync(
  'dist/THIRD-PARTY-NOTICES.txt',
  noticesFor([
    ...results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
    ...UNICODE_PACKAGES.map((name) => `node_modules/${name}`),
  ]),
);
