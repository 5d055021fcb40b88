import assert from 'node:assert/strict';
import { LanguageService } from '../../../shared/src/service';

const beside = (spec, header = '', grammar = undefined) =>
  new LanguageService(spec, {
    neighbours: {
      headers: [{ path: '/p/own.h', text: header }],
      grammar: grammar && { path: '/p/parser.y', text: grammar },
      missing: [],
    },
  });
const specWith = (action) => `%option noyywrap\n%x RAW\n%{\n#include "own.h"\n%}\n%%\na ${action}\n<RAW>b return 1;\n`;
const codes = (service) => service.diagnostics().map(({ code }) => code);

describe('a header or a grammar beside the spec', () => {
  const HEADER = '#ifndef OWN_H\n#define OWN_H\n#define GO(to) BEGIN(to)\n#define raw() GO(RAW)\n#endif\n';
  const GRAMMAR = '%%\nline: { BEGIN(RAW); } word { BEGIN 0; };\n';

  it('enters a condition, and leaves it', () => {
    assert.ok(codes(beside(specWith('raw();'))).includes('unreachable-rule'));
    assert.ok(!codes(beside(specWith('raw();'), HEADER)).includes('unreachable-rule'));
    const found = codes(beside(specWith(';'), '', GRAMMAR));
    assert.ok(!found.includes('unreachable-rule') && !found.includes('condition-without-exit'), found.join());
  });

  it('does not do so with a token named BEGIN', () => {
    assert.ok(
      codes(beside(specWith(';'), '', '%token BEGIN RAW\n%%\nblock: BEGIN RAW;\n')).includes('unreachable-rule'),
    );
  });

  it('keeps a condition that it uses from being renamed', () => {
    const spec = specWith(';');
    assert.match(beside(spec, '', GRAMMAR).rename(spec.indexOf('RAW'), 'TEXT').refusal, /^parser.y also uses RAW/);
  });

  const conditionsOf = (action, header) => {
    const { tokens, conditions } = beside(specWith(action), header).preview({ sample: 'ab' });
    return tokens.map(({ condition, answers }) => conditions[condition] + (answers ? '?' : '')).join(' ');
  };
  const table = [
    ['raw();', HEADER, 'INITIAL RAW'],
    ['if (TWO == 2) BEGIN(RAW);', '#define TWO (1 + 1)\n', 'INITIAL RAW'],
    [
      'if (twice(B) == 2) BEGIN(RAW);',
      'enum { A, B };\nstatic inline int twice(int n) { return 2 * n; }\n',
      'INITIAL RAW',
    ],
    ['if (MODE) BEGIN(RAW);', '#ifdef FAST\n#define MODE 1\n#else\n#define MODE 0\n#endif\n', 'INITIAL? INITIAL'],
    ['if (mode) BEGIN(RAW);', 'extern int mode;\n', 'INITIAL? INITIAL'],
  ];
  for (const [action, header, expected] of table)
    it(`lets the preview take ${action} as ${expected}`, () => assert.equal(conditionsOf(action, header), expected));

  it('is named in the preview if its own code changes the condition', () => {
    assert.match(beside(specWith(';'), '', GRAMMAR).preview({ sample: 'a' }).notes.join(), /Code in parser.y changes/);
  });
});
