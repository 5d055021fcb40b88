import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BACKENDS, backendsFor, buildScanner, generated, outputOf, STRICT } from '../../support/scanners';
import { eachInParallel, folderWith, needs, run, runOk } from '../../support/tools';

const EVERYTHING = String.raw`%x S
%%
^a+/b+      { BEGIN(S); yymore(); }
[c-z_]+     { if (yyleng > 3) REJECT; yyless(1); unput('x'); }
"/*"[^*]*   |
\n          ;
<S><<EOF>>  yyterminate();
`;
const OPTION_SETS = [
  'stack',
  'stack reentrant yylineno debug prefix="p" main',
  'unicode locations',
  'stack array stdinit nodefault noinput noyy_scan_buffer nounistd never-interactive',
];

describe('the generated C', () => {
  needs('gcc', 'g++', 'clang');

  it('compiles without a warning as C99 and C++17, under gcc and clang', () => {
    const specs = ['%%\n', ...OPTION_SETS.map((options) => `%option ${options}\n${EVERYTHING}`)];
    const compilers = [
      ['gcc', '-std=c99', '-O2'],
      ['g++', '-std=c++17', '-xc++'],
      ['clang', '-std=c99'],
      ['clang', '-std=c++17', '-xc++'],
      ['gcc', '-DYY_PORTABLE', '-Wshadow', '-Wcast-qual'],
    ];
    const cases = specs.flatMap((spec, index) =>
      compilers.flatMap((compiler, at) =>
        backendsFor(index + at).map((backend) => [generated(spec, { backend }).scanner, compiler]),
      ),
    );
    return eachInParallel(cases, ([scanner, [compiler, ...flags]]) =>
      runOk(compiler, [...STRICT, ...flags, '-c', 'scanner.c'], { cwd: folderWith({ 'scanner.c': scanner }) }),
    );
  });

  it('makes the compiler point at the line and column in the spec, and at its own lines elsewhere', async () => {
    const { scanner } = generated('%{\nint a = one;\n%}\n%%\nx {\n  two++;\n}\ny   three++;\n%%\nint b = four;\n', {
      specName: 'a "b" \\ ??/ é.l',
    });
    const { stderr } = await run('gcc', ['-std=c99', '-c', 'scanner.c'], { cwd: folderWith({ 'scanner.c': scanner }) });
    assert.deepEqual(
      stderr.match(/^.*:\d+:\d+(?=: error)/gm),
      ['2:9', '6:3', '8:5', '10:9'].map((place) => `a "b" \\ ??/ é.l:${place}`),
    );
    const returns = scanner
      .split('\n')
      .flatMap((line, index) => (line.endsWith('"scanner.c"') ? [[line, `#line ${index + 2} "scanner.c"`]] : []));
    assert.ok(returns.length >= 3);
    for (const [actual, expected] of returns) assert.equal(actual, expected);
  });

  it('links two scanners through their headers', async () => {
    const cwd = folderWith({
      'main.c':
        '#include "one.h"\n#include "two.h"\nint main(void) { yyscan_t s; one_scan_string("a"); onelex(); puts(onetext); twolex_init_extra(1.5, &s); two_scan_string("b", s); twolex(s); puts(twoget_text(s)); return 0; }\n',
    });
    for (const [prefix, options] of [
      ['one', ''],
      ['two', 'reentrant extra-type="double"'],
    ]) {
      const { scanner, header } = generated(
        `%option noyywrap prefix="${prefix}" ${options}\n%{\n#include "${prefix}.h"\n%}\n%%\n. return 1;\n`,
        { headerName: `${prefix}.h` },
      );
      writeFileSync(join(cwd, `${prefix}.c`), scanner);
      writeFileSync(join(cwd, `${prefix}.h`), header);
    }
    await runOk('gcc', [...STRICT, '-o', 'both', 'main.c', 'one.c', 'two.c'], { cwd });
    assert.equal(await runOk(join(cwd, 'both')), 'a\nb\n');
  });
});

describe('a generated scanner', () => {
  it('is the same on every run, and for CR LF', () => {
    const spec = `%option stack\n${EVERYTHING}`;
    assert.equal(generated(spec.replaceAll('\n', '\r\n')).scanner, generated(spec).scanner);
  });

  it('answers a line without waiting for more', () =>
    eachInParallel(BACKENDS, async (backend) => {
      const child = spawn(
        await buildScanner(
          '%option main always-interactive\n%%\n[a-z]+\\n { printf("<%d>", yyleng); fflush(stdout); }\n',
          backend,
        ),
      );
      for (const [line, answer] of [
        ['abc\n', '<4>'],
        ['z\n', '<2>'],
      ]) {
        child.stdin.write(line);
        assert.equal(String((await once(child.stdout, 'data'))[0]), answer);
      }
      child.stdin.end();
    }));

  it('finds the end of a run at every distance, with and without vectors', () => {
    const spec =
      '%option main\n%%\n[A-Za-z_0-9]+ printf("w%d ", yyleng);\n\\"[^"\\xe9]*\\" printf("s%d ", yyleng);\n.|\\n ;\n';
    const lengths = Array.from({ length: 50 }, (_, index) => index + 1);
    const input = lengths
      .map((length) => `${'aZ_9'.repeat(length).slice(0, length)}${'@[`{/:'[length % 6]}"${'\0é'.repeat(length)}"`)
      .join('');
    const expected = lengths.map((length) => `w${length} s${3 * length + 2} `).join('');
    return eachInParallel([[], ['-DYY_PORTABLE'], ['-DYY_BUF_SIZE=37']], async (flags) =>
      assert.equal(await outputOf(spec, 'direct', input, { flags }), expected),
    );
  });

  it('gets packed tables when it is large, and they match the same', async () => {
    const words = Array.from({ length: 700 }, (_, index) => ((index + 1) * 7919 ** 2).toString(36).replace(/^\d/, 'k'));
    const spec = `%option main\n%%\n${words.map((word, index) => `${word} printf("${index} ");\n`).join('')}[a-z0-9]+ printf("- ");\n" " ;\n`;
    assert.match(generated(spec, { backend: 'table' }).scanner, /yylw_owners/);
    assert.equal(
      await outputOf(spec, 'table', words.map((word) => `${word} ${word}zzzzzzzz `).join('')),
      words.map((_, index) => `${index} - `).join(''),
    );
  });
});
