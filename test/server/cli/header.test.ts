import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FLEX_LEXER_HEADER } from '../../../shared/src/service';
import { folderWith, lexwright, needs, runOk } from '../../support/tools';

const SPEC = `%option c++ noyywrap yylineno prefix="word"
%%
[a-z]+ return 1;
.|\\n ;
`;

const FIELDS = [...FLEX_LEXER_HEADER.matchAll(/^ {4}(?!return)[\w:]+ \**(yy\w+);/gm)].map(([, name]) => name);

const MAIN = `#include <sstream>
#include <FlexLexer.h>
#include <FlexLexer.h>
#define yyFlexLexer wordFlexLexer
#include <FlexLexer.h>
struct Probe : wordFlexLexer {
  Probe(std::istream *in) : wordFlexLexer(in) {}
  void layout() {
    std::cout << sizeof(FlexLexer) << ' ' << sizeof(wordFlexLexer);
    ${FIELDS.map((name) => `std::cout << " ${name} " << (char *)&${name} - (char *)this << ' ' << sizeof ${name};`).join('\n')}
  }
};
int main() {
  std::istringstream in("one\\ntwo");
  Probe probe(&in);
  FlexLexer &lexer = probe;
  while (lexer.yylex()) std::cout << lexer.YYText() << lexer.lineno() << ' ';
  probe.layout();
}
`;

describe('lexwright header', () => {
  it('prints the header, or writes it', async () => {
    const cwd = folderWith();
    assert.equal((await lexwright(['header'])).stdout, FLEX_LEXER_HEADER);
    await lexwright(['header', '-o', 'F.h'], { cwd });
    assert.equal(readFileSync(join(cwd, 'F.h'), 'utf8'), FLEX_LEXER_HEADER);
    assert.match((await lexwright(['header', 's.l'])).stderr, /unexpected argument s\.l/);
  });

  describe('against flex', () => {
    needs('flex', 'g++');

    it('serves flex’s scanner, with the layout and the virtual functions of the installed header', async () => {
      const cwd = folderWith({ 's.l': SPEC, 'main.cc': MAIN, 'ours/FlexLexer.h': FLEX_LEXER_HEADER });
      const compile = (...args) => runOk('g++', ['-std=c++98', '-Wall', '-Werror', ...args], { cwd });
      await runOk('flex', ['-o', 's.cc', 's.l'], { cwd });
      await compile('-Iours', '-c', 's.cc');
      const build = async (name, ...flags) => {
        await compile(...flags, `-fdump-lang-class=${name}.classes`, 'main.cc', 's.o', '-o', name);
        const tables = readFileSync(join(cwd, `${name}.classes`), 'utf8').match(
          /^Vtable for \w*FlexLexer\n(?:.+\n)+/gm,
        );
        return { output: await runOk(join(cwd, name)), tables };
      };
      const ours = await build('with-ours', '-Iours');
      assert.deepEqual(ours, await build('with-installed'));
      assert.match(ours.output, /^one1 two2 \d+ \d+ yytext .* yy_prev_more_offset /);
      assert.deepEqual([FIELDS.length, ours.tables.length], [31, 3]);
    });

    // A table of virtual functions does not tell overloads apart; the code of a call does.
    it('gives each overload the same slot', async () => {
      const calls = [
        'yy_create_buffer(&i, 1)',
        'yy_create_buffer(i, 1)',
        'yyrestart(&i)',
        'yyrestart(i)',
        'switch_streams(&i, &o)',
        'switch_streams(i, o)',
      ];
      const cwd = folderWith({
        'calls.cc': `#include <FlexLexer.h>\nvoid f(yyFlexLexer &l, std::istream &i, std::ostream &o) { ${calls.map((call) => `l.${call};`).join(' ')} }\n`,
        'ours/FlexLexer.h': FLEX_LEXER_HEADER,
      });
      const assembly = async (...flags) =>
        (await runOk('g++', [...flags, '-S', '-o', '-', 'calls.cc'], { cwd })).replace(/\.LF[BE]\d+/g, '');
      assert.equal(await assembly('-Iours'), await assembly());
    });
  });
});
