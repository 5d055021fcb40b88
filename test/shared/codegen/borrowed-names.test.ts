// What real programs take from flex's output, beyond its manual.
import assert from 'node:assert/strict';
import { tokenizeC } from '../../../shared/src/syntax/c-tokens';
import { scannerByFlex } from '../../support/flex';
import { BACKENDS, buildScanner, generated, outputOf, SANITIZE, STRICT } from '../../support/scanners';
import { eachInParallel, folderWith, needs, run, runOk } from '../../support/tools';

const spec = (options, head, rules, main = 'return yylex();') =>
  `%option noyywrap ${options}\n%{\n${head}\n%}\n%%\n${rules}\n%%\nint main(void) { ${main} }\n`;

const AS_FLEX = {
  'an action falls into the next one under an empty YY_BREAK': [
    spec('', '#define YY_BREAK', 'a putchar(\'1\');\nb/x { printf("2%s", yytext); break; }\n. { ECHO; break; }'),
    'acbxa!',
    '12ac2bx12a!',
  ],
  'YY_MORE_ADJ is the length that yymore() kept': [
    spec('', '', 'ab yymore();\nc printf("%d", YY_MORE_ADJ);'),
    'abcc',
    '20',
  ],
  'yy_init_buffer and yy_buffer_status': [
    spec(
      '',
      '',
      'a { printf("%d", YY_CURRENT_BUFFER->yy_buffer_status == YY_BUFFER_NORMAL); yy_init_buffer(YY_CURRENT_BUFFER, yyin);\n' +
        '  printf("%d", YY_CURRENT_BUFFER->yy_buffer_status == YY_BUFFER_NEW); }',
    ),
    'abc',
    '11',
  ],
  'YY_INPUT sees the token so far under %array': [
    spec(
      'array',
      'static const char *feed = "ab;";\n#define YY_INPUT(b, n, most) { if (*feed == 59) printf("[%.2s]", yytext); n = *feed ? (*(b) = *feed++, 1) : 0; }',
      '[a-z]+ ECHO;',
    ),
    '',
    '[ab]ab;',
  ],
  'yy_set_interactive holds when yyin is assigned after it': [
    spec(
      '',
      '',
      '[a-z]+\\n { ECHO; return 1; }',
      'int p[2]; while (yylex()) {} if (pipe(p) || write(p[1], "b\\n", 2) != 2) return 3;\n' +
        'yy_set_interactive(1); yyin = fdopen(p[0], "r"); return !yylex();',
    ),
    'a\n',
    'a\nb\n',
  ],
};

describe("flex's habits", () => {
  needs('flex', 'cc');

  for (const [name, [text, input, stdout]] of Object.entries(AS_FLEX)) {
    it(name, () =>
      eachInParallel(['flex', ...BACKENDS], async (backend) =>
        assert.equal(await outputOf(text, backend, input), stdout, backend),
      ),
    );
  }

  it('include the words of a fatal error', () =>
    eachInParallel(
      [
        spec('', '', '', 'yyin = fopen(".", "r"); return yylex();'),
        spec('nodefault', '', ''),
        spec('stack', '', 'b yy_pop_state();'),
        spec('array', '#define YYLMAX 4', 'b+ ECHO;'),
        spec('reentrant', '', '', 'yyscan_t s; yylex_init(&s); yyset_lineno(1, s);'),
      ],
      async (text) => {
        const [theirs, ours] = await Promise.all(
          ['flex', 'table'].map(async (backend) => run(await buildScanner(text, backend), [], { input: 'bbbbb' })),
        );
        assert.deepEqual([ours.status, ours.stderr], [2, theirs.stderr]);
      },
    ));

  it("leave a program every name that flex's scanners leave it", async () => {
    const rules = '%%\n^a+/b+ { REJECT; yymore(); }\n[c-z]+ ;\n';
    const optionSets = ['debug yylineno array', 'reentrant bison-locations', 'c++'].map(
      (options) => `%option stack ${options}\n${rules}`,
    );
    const theirs = new Set((await Promise.all(optionSets.map(scannerByFlex))).join(' ').split(' '));
    const ours = optionSets.flatMap((text) => {
      const { scanner } = generated(text);
      return tokenizeC(scanner, { start: 0, end: scanner.length }).flatMap((token) => token.parts ?? token);
    });
    const taken = ours.map(({ text }) => text).filter((name) => /^yy(?!lw_)/i.test(name) && !theirs.has(name));
    assert.deepEqual([...new Set(taken)].sort(), ['YY_PORTABLE']);
  });
});

describe('a scanner at its limits', () => {
  needs('cc');

  it('refuses a string that is longer than an int can count', async () => {
    const text = spec('', '#define strlen(text) (((size_t) 1 << 32) + 1)', '', 'yy_scan_string("a"); return 0;');
    const { status, stderr } = await run(await buildScanner(text, 'table'));
    assert.deepEqual([status, stderr], [2, 'bad buffer in yy_scan_bytes()\n']);
  });

  it('goes on after any one allocation has failed', async () => {
    const head = String.raw`#include <setjmp.h>
static jmp_buf failed;
static int countdown;
#define YY_FATAL_ERROR(message) longjmp(failed, 1)
void *yyalloc(size_t size) { return --countdown == 0 ? NULL : malloc(size); }
void *yyrealloc(void *block, size_t size) { return --countdown == 0 ? NULL : realloc(block, size); }`;
    const main = String.raw`static int first, depth;
    static YY_BUFFER_STATE buffer;
    for (first = 1; first < 60; first++) {
        countdown = first;
        for (depth = 0; depth < 20; depth++) {
            buffer = NULL;
            setjmp(failed);
            if (!buffer) buffer = yy_create_buffer(stdin, 4);
            yy_push_state(0);
            yypush_buffer_state(buffer);
        }
        yylex_destroy();
    }
    return puts("done") < 0;`;
    assert.equal(
      await outputOf(spec('stack noyyalloc noyyrealloc', head, '', main), 'table', '', { flags: SANITIZE }),
      'done\n',
    );
  });
});

describe("the calls of flex's next version", () => {
  needs('cc');

  it('are generated where a spec uses them', async () => {
    const rules = String.raw`a     { yybegin(S); printf("%d", yystart()); }
<S>b  { if (yyatbol()) yyecho(); else yyreject(); }
<S>c  if (yyleng) yysetbol(1); else yyecho();
<S>^d yyecho();
<S>!  yypanic("stop");`;
    for (const options of ['', 'reentrant']) {
      const text = `%option main ${options}\n%x S\n%%\n${rules}\n`;
      const { stdout, stderr } = await run(await buildScanner(text, 'direct', { flags: STRICT }), [], {
        input: 'abcd!',
      });
      assert.deepEqual([stdout, stderr], ['1bd', 'stop\n']);
    }
  });

  it("leave a spec's own alone, and serve its first section", async () => {
    const head = 'static int yystart(void) { return 7; }\nstatic void go(void) { yybegin(0); }';
    assert.equal(
      await outputOf(spec('', head, 'a { go(); printf("%d", yystart()); }'), 'table', 'a', { flags: STRICT }),
      '7',
    );
  });
});

describe('for Windows', () => {
  const MINGW = 'x86_64-w64-mingw32-gcc';
  needs(MINGW);

  it('a scanner compiles with and without <unistd.h>', () =>
    eachInParallel(['', 'nounistd', 'nounistd reentrant'], (options) => {
      const cwd = folderWith({ 'scanner.c': generated(`%option main ${options}\n%%\n[a-z]+ ECHO;\n`).scanner });
      return runOk(MINGW, [...STRICT, '-std=c99', '-o', 'scanner.exe', 'scanner.c'], { cwd });
    }));
});
