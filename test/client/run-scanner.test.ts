import assert from 'node:assert/strict';
import { join } from 'node:path';
import { cppCompilerFor } from '../../client/src/run/build';
import { findDatabase, projectFlags } from '../../server/src/compile-commands';
import { missingSymbols, withoutExcerpts } from '../../client/src/run/compiler-messages';
import { runScanner } from '../support/runs';
import { folderWith, needs } from '../support/tools';

describe('Run Scanner', () => {
  needs('cc', 'c++');

  describe('observes', () => {
    const SPEC = String.raw`%x S
%{
enum { WORD = 258, OTHER };
#define YY_USER_ACTION fputs("--accepting rule at line 1 (\"x\")\n", stderr);
%}
%%
a\0\n+b  return WORD;
less     { yyless(2); BEGIN(S); }
<S>ss    BEGIN(0);
m        yymore();
rej      REJECT;
r/ej     ;
ej       { if (yyleng > 5) return WORD;
           return (OTHER); }
#        { while (INPUT() != ';') {} }
u        { unput('Y'); unput('X'); }
XY       return 7;
<<EOF>>  return 0;
`;
    const forms = {
      global: ['', 'input()'],
      reentrant: ['reentrant', 'input(yyscanner)'],
      array: ['array', 'input()'],
      class: ['c++', 'yyinput()'],
    };
    for (const [form, [option, input]] of Object.entries(forms))
      it(`every kind of action exactly, in a ${form} scanner`, async () => {
        const spec = SPEC.replace('INPUT()', input).replace('%x S\n%{\n', `%x S\n%option warn ${option}\n%{\n`);
        const { rows, built, service } = await runScanner(spec, 'a\0\n\nblessmrej#..;ué');
        assert.equal(built.output, '');
        assert.deepEqual(rows, [
          '0 a\0\n\nb 8 INITIAL return WORD (258)',
          '5 le 9 INITIAL yyless(2); then in S',
          '7 ss 10 S then in INITIAL',
          '9 m 11 INITIAL yymore()',
          '9 mrej 12 INITIAL REJECT',
          '9 mr 13 INITIAL',
          '11 ej 14 INITIAL return OTHER (259)',
          '13 # 16 INITIAL input() × 3',
          '17 u 17 INITIAL unput() × 2',
          '16 XY 18 INITIAL return 7',
          '18 \\xc3 0 INITIAL',
          '18 \\xa9 0 INITIAL',
          '19  19 INITIAL return 0',
        ]);
        assert.match(service.explainObserved(5).sentences.join(' '), /trailing context "ej".*carried "m"/);
        assert.match(service.explainObserved(9).sentences.join(' '), /XY on line 18 takes this text.*unput/);
      });

    it('places past the end of a buffer, and agrees with the simulation', async () => {
      const { rows, observation } = await runScanner('%%\n[a-z]+ ;\n\\n ;\n', 'word\n'.repeat(20_000));
      assert.equal(rows.at(-2), '99995 word 2 INITIAL');
      assert.deepEqual(observation.comparison, { agrees: true, message: 'The simulation agrees.' });
    });

    it('the first token where the simulation differs', async () => {
      const files = { 'hidden.h': '#ifndef UNSET\n#define ENTER BEGIN(S)\n#endif\n' };
      const spec = '%x S\n%{\n#include "hidden.h"\n%}\n%%\na ENTER;\nb ;\n<S>b ;\n';
      const { token, message } = (await runScanner(spec, 'bab', { files })).observation.comparison;
      assert.equal(token, 2);
      assert.match(
        message,
        /token 3: it takes "b" by b on line 7 in INITIAL, and the scanner takes "b" by b on line 8 in S/,
      );
    });

    it('the tokens before a crash, from the chosen condition', async () => {
      const { rows, ran } = await runScanner('%x S\n%%\n<S>a ;\n<S>b abort();\n', 'aba', { condition: 'S' });
      assert.deepEqual([rows, ran.failure], [['0 a 3 S', '1 b 4 S'], 'crashed (SIGABRT)']);
    });

    it('what the scanner read in place of the sample', async () => {
      const spec =
        '%%\n. ;\n%%\nint main(void) { yy_scan_string("x"); yylex(); yyrestart(fopen("in", "r")); yylex(); }\n';
      const { rows, observation } = await runScanner(spec, 'sample', { files: { in: 'yz' } });
      assert.deepEqual([observation.text, rows], ['xyz', ['0 x 2 INITIAL', '1 y 2 INITIAL', '2 z 2 INITIAL']]);
    });
  });

  describe('builds', () => {
    it('a main() that opens argv[1]', async () => {
      const spec =
        '%%\n%%\nint main(int n, char **v) { if (n != 2) return 9; yyin = fopen(v[1], "r"); return yylex(); }\n';
      const { ran } = await runScanner(spec, 'text');
      assert.deepEqual([ran.output, ran.failure], ['text', undefined]);
    });

    it('a main() that writes to argv[2]', async () => {
      const spec =
        '%%\n%%\nint main(int n, char **v) { yyin = fopen(v[1], "r"); yyout = fopen(v[2], "w"); return yylex(); }\n';
      assert.equal((await runScanner(spec, 'text')).ran.output, '\n[Written to argv[2]:]\ntext');
    });

    it('C++ that only a header shows, with a YY_DECL that returns no int', async () => {
      const files = { 'token.h': 'class Token { public: Token(int) {} };\nstruct Driver { int seen; };\n' };
      const spec =
        '%{\n#include "token.h"\n#define YY_DECL Token next(Driver &driver)\n%}\n%%\na return Token(++driver.seen);\n';
      const { rows, built } = await runScanner(spec, 'a', { files });
      assert.deepEqual([built.compiler, rows], ['c++', ['0 a 6 INITIAL return Token(++driver.seen)']]);
    });

    it('with the main() of a file that the user adds', async () => {
      const files = { 'main.c': 'int yylex(void);\nint main(void) { return yylex(); }\n' };
      const { ran } = await runScanner('%%\na return 3;\n', 'a', { files, compilerArguments: ['main.c'] });
      assert.equal(ran.failure, 'ended with status 3');
    });

    it('with the flags of compile_commands.json', async () => {
      const command = String.raw`gcc -Werror -O2 -I../inc -D 'A=1 + 1' -DB=\"b\" -o spec.o -c spec.c`;
      const root = folderWith({
        'inc/kinds.h': '#define KIND (A + B[0])\n',
        'src/spec.l': '',
        'build/compile_commands.json': JSON.stringify([
          { directory: '.', file: '../src/other.c', arguments: ['gcc', '-DA=5'] },
          { directory: '.', file: 'spec.c', command },
        ]),
      });
      const path = join(root, 'src/spec.l');
      const project = await projectFlags(await findDatabase(path, root), path, 'lex.yy.c');
      assert.deepEqual(project.flags, ['-I', join(root, 'inc'), '-DA=1 + 1', '-DB="b"', '-I', join(root, 'build')]);
      const { rows } = await runScanner('%{\n#include "kinds.h"\n%}\n%%\na return KIND;\n', 'a', { project });
      assert.deepEqual(rows, ['0 a 5 INITIAL return KIND (100)']);
      assert.equal(await findDatabase(path, join(root, 'src')), undefined);
    });
  });

  describe('says why it cannot build', () => {
    it('with errors at their lines of the spec, also from headers and macros', async () => {
      const files = { 'bad.h': 'int broken = ;\n#define USE nowhere\n' };
      const { built } = await runScanner(
        '%option noline\n%{\n#include "bad.h"\n%}\n%%\na return MISSING;\nb USE;\n',
        '',
        { files },
      );
      assert.deepEqual(
        built.messages.filter(({ isError }) => isError).map(({ specLine }) => specLine),
        [3, 6, 7],
      );
      assert.match(built.failure.message, /does not compile. Line 3: /);
      assert.deepEqual(
        [built.output, withoutExcerpts(built.output)].map((text) => text.includes('int broken')),
        [true, false],
      );
    });

    it('with the missing symbols and the setting', async () => {
      const spec =
        '%{\nvoid report(void), unneeded(void); extern int depth;\nvoid unused(void) { unneeded(); }\n%}\n%%\na report(); depth++;\n';
      const { built } = await runScanner(spec, '');
      assert.match(built.failure.message, /nothing defines report, depth\. .*lexwright.run.compilerArguments/);
    });

    it('with a missing header or compiler', async () => {
      assert.match(
        (await runScanner('%{\n#include "y.tab.h"\n%}\n%%\n', '')).built.failure.message,
        /cannot find y\.tab\.h/,
      );
      assert.match(
        (await runScanner('%%\n', '', { compiler: 'no-such-compiler' })).built.failure.message,
        /was not found/,
      );
    });
  });

  it('knows other linkers and compilers', () => {
    assert.deepEqual(missingSymbols('ld.lld: error: undefined symbol: f(int)\n  "_g", referenced from:\n'), [
      'f(int)',
      'g',
    ]);
    assert.deepEqual(['/bin/gcc-13', 'clang.exe', 'g++', 'tcc'].map(cppCompilerFor), [
      '/bin/g++-13',
      'clang++.exe',
      'g++',
      'tcc',
    ]);
  });
});
