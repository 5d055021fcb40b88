// Bundles each entry point into dist/.
import { build } from 'esbuild';

const common = { bundle: true, logLevel: 'warning', loader: { '.c': 'text' } };

await Promise.all([
  build({
    ...common,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    outdir: 'dist',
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
