import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const imports = (regex, message) => ({ regex, message });

/** What each folder of the core may import, besides base. */
const LAYERS = {
  base: [],
  syntax: [],
  model: ['syntax'],
  automata: ['syntax', 'model'],
  rewrite: ['syntax', 'model'],
  editor: ['syntax', 'model', 'c'],
  c: ['syntax'],
  evaluate: ['syntax', 'model', 'c'],
  simulate: ['syntax', 'model', 'automata', 'c', 'evaluate'],
  observe: ['syntax', 'model', 'automata', 'simulate'],
  explore: ['syntax', 'model', 'automata'],
  codegen: ['syntax', 'model', 'automata', 'c'],
  checks: ['syntax', 'model', 'automata', 'rewrite', 'evaluate'],
};
const pure = imports(
  '^(node:|vscode)|/(server|client)/',
  'The core has no I/O, and knows nothing of Node, LSP or VS Code.',
);
const oneEntry = imports('/shared/(?!src/service$)', 'The core has one entry: shared/src/service.');

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: { console: true, process: true, require: true } } },
  { files: ['test/**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['{shared,server,client}/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidOperator: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true, allowBoolean: true }],
    },
  },
  forbid(['shared/**/*.ts'], pure),
  {
    files: ['shared/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'console', 'document', 'window'] },
  },
  Object.entries(LAYERS).map(([layer, allowed]) =>
    forbid(
      [`shared/src/${layer}/**/*.ts`],
      pure,
      imports(`^\\.\\./(?!(${['base', ...allowed].join('|')})/|.*\\.json$)`, 'Imports point back along the pipeline.'),
    ),
  ),
  forbid(['server/**/*.ts'], oneEntry, imports('^vscode$|/client/', 'The server runs without VS Code.')),
  forbid(['server/src/{cli,files}/**/*.ts'], oneEntry, imports('^vscode|/client/|/lsp/', 'Only lsp/ knows LSP.')),
  forbid(
    ['client/**/*.ts'],
    imports(
      '/shared/|/server/src/(?!(protocol|token-columns|compile-commands)$)',
      'The client asks the server, through protocol.ts.',
    ),
  ),
);
