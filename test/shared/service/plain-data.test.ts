import assert from 'node:assert/strict';
import { ESLint } from 'eslint';
import { encodeText, LanguageService } from '../../../shared/src/service';
import { ROOT } from '../../support/tools';

const SPEC = `%option main
%x S
d [0-9]
// note
%%
{d}+ { if (x) BEGIN(S);
}
1 return 1;
<S>. BEGIN(0);
<<EOF>> return 0;
`;

/** A node of the tree would bring its children with it, and tie the caller to them. */
function assertPlain(value, path) {
  assert.notEqual(typeof value, 'function', path);
  if (typeof value !== 'object' || value === null) return;
  assert.ok(Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype, path);
  for (const key of ['node', 'source', 'references', 'bytes']) assert.ok(!(key in value), `${path}.${key}`);
  for (const [key, inner] of Object.entries(value)) assertPlain(inner, `${path}.${key}`);
}

describe('the language service', () => {
  it('answers every question with plain data', () => {
    const broken = new LanguageService(SPEC);
    const grammar = { path: '/p.y', text: '%token WORD\n%%\ns: ;\n' };
    const neighbours = { headers: [], missing: [], grammar, grammarHeader: 'p.h' };
    const service = new LanguageService(broken.fixAll().text, { neighbours });
    const at = (word) => service.text.lastIndexOf(word);
    const all = { start: 0, end: service.text.length };
    const tokens = [];
    const questions = {
      isLex: [],
      conditionNames: [],
      handlesCarriageReturn: [],
      completions: [at('S>')],
      wordHover: [at('BEGIN'), {}],
      hover: [at('d}'), {}],
      occurrencesAt: [at('S>')],
      definitionsAt: [at('S>')],
      referencesAt: [at('S>'), true],
      allOccurrences: [],
      declaredNames: [],
      declarationsWithUses: [],
      outline: [],
      folds: [],
      selectionsAt: [at('d}')],
      renamableAt: [at('d}')],
      rename: [at('d}'), 'e'],
      format: [4],
      indentAfter: [at('\n}') + 1, '\n', '\t'],
      toggleLineComments: [[all]],
      extractions: [{ start: at('1 r'), end: at('1 r') }],
      inlinings: [at('d}')],
      usesUnicode: [],
      rewritings: [at('d}')],
      outputOptions: [],
      standaloneParts: [],
      parserParts: [],
      cView: [],
      diagnostics: [],
      errors: [],
      errorsInRules: [],
      quickFixes: [all],
      fixAll: ['likely'],
      stateCountHints: [all],
      statistics: [],
      rulePatterns: [],
      automatonView: [{ target: at('d}'), construction: 'subset', input: '12' }],
      dot: [{ kind: 'map' }, 'nfa'],
      preview: [{ sample: '12' }],
      explainToken: [0],
      keyChoices: [[{ rule: 1, question: 'branch', option: '' }]],
      textForMissedRules: [{ sample: '' }],
      scan: [encodeText('12'), { explains: true }, (token) => tokens.push(token)],
      observe: ['trace', encodeText('--accepting default rule ("?")\n'), { sample: '?' }],
      explainObserved: [0],
      tracedTokens: [encodeText('--accepting default rule ("?")\n'), { explains: true }],
      generate: [{ specName: 's', outputName: 'o' }],
      backUpReport: [],
    };
    const methods = Object.getOwnPropertyNames(LanguageService.prototype);
    assert.deepEqual(
      methods.filter((name) => !Object.hasOwn(questions, name)),
      ['constructor', 'spec', 'codeNameAt'],
    );
    for (const [name, args] of Object.entries(questions)) {
      const answer = service[name](...args);
      assert.notEqual(answer, undefined, name);
      assertPlain(answer, name);
    }
    assertPlain([tokens, broken.errors()], 'more');
  });

  it('is all of the core that ESLint lets the server import', async () => {
    const eslint = new ESLint({ cwd: ROOT });
    for (const file of ['server/src/cli/main.ts', 'server/src/lsp/main.ts', 'server/src/files/read.ts']) {
      const [, { patterns }] = (await eslint.calculateConfigForFile(file)).rules[
        '@typescript-eslint/no-restricted-imports'
      ];
      const isRefused = (path) => patterns.some(({ regex }) => new RegExp(regex).test(`../../../shared/src/${path}`));
      assert.deepEqual(['service', 'service/hover', 'analysis', 'base/span'].map(isRefused), [false, true, true, true]);
    }
  });
});
