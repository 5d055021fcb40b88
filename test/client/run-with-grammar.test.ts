import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runScanner } from '../support/runs';
import { folderWith, needs, ROOT } from '../support/tools';

const NO_BISON = 'lexwright-has-no-such-bison';
const example = (name) => readFileSync(join(ROOT, 'examples/calculator', name), 'utf8');
const specWith = (code, rules) => `%option noyywrap\n%{\n${code}\n%}\n%%\n${rules}\n`;

function outputOf({ built, ran }) {
  assert.equal(built.failure, undefined, built.output);
  return ran.output;
}

describe('Run Scanner with a grammar', () => {
  needs('cc');

  for (const bison of ['bison', NO_BISON])
    describe(bison === NO_BISON ? 'and no bison' : 'and bison', () => {
      if (bison !== NO_BISON) needs(bison);

      it('runs the calculator, and names its tokens', async () => {
        const files = { 'parser.y': example('parser.y') };
        const result = await runScanner(example('calculator.l'), '1+?', { files, bison });
        assert.equal(outputOf(result), `token NUMBER "1"\ntoken '+' "+"\ntoken UNKNOWN "?"\n`);
        assert.match(result.built.remark, bison === NO_BISON ? /without bison/ : /with bison/);
      });

      it('prefers the unsaved grammar to an old header, and writes nothing beside it', async () => {
        const files = {
          'spec.y': '%token OLD\n%%\ns: OLD;',
          'y.tab.h': 'enum yytokentype { OLD = 258 };',
          'all.h': '#include "y.tab.h"\n',
        };
        const cwd = folderWith(files);
        const unsaved = { 'spec.y': `%output "${cwd}/out.c"\n%union { int n; }\n%token <n> NEW 300\n%%\ns: NEW;` };
        const spec = specWith(
          '#include "all.h"',
          'a { yylval.n = 1; return NEW; }\n%%\nint main(void) { printf("%d", yylex()); }',
        );
        assert.equal(outputOf(await runScanner(spec, 'a', { cwd, unsaved, bison })), '300');
        assert.deepEqual(readdirSync(cwd).sort(), Object.keys(files).sort());
      });

      it('follows prefixes, locations and required code', async () => {
        const grammar = `%define api.prefix {calc}\n%define api.token.prefix {T_}\n%define api.value.type union\n%locations
%code requires { typedef long Big; }\n%code provides { enum { ONE = 1 }; }\n%token <Big> N\n%%\ns: N;`;
        const spec = specWith(
          '#include "../spec.tab.h"',
          'a { calclval.T_N = calclloc.first_line = ONE; return T_N; }',
        );
        assert.equal(outputOf(await runScanner(spec, 'a', { files: { 'spec.y': grammar }, bison })), 'token T_N "a"\n');
      });
    });

  it('says that a C++ parser needs bison', async () => {
    const files = { 'spec.yy': '%language "c++"\n%token N\n%%\ns: N;' };
    const { built } = await runScanner(specWith('#include "spec.tab.hh"', 'a ;'), 'a', { files, bison: NO_BISON });
    assert.match(built.failure.message, /was not found, and only bison can write the header of a C\+\+ parser/);
  });
});
