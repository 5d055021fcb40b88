// The C interface. Each program must print the same with both of our back ends and, where `flex` is not false, with flex.
import assert from 'node:assert/strict';
import { backendsFor, buildScanner, outputOf, SANITIZE, STRICT } from '../../support/scanners';
import { eachInParallel, needs, run } from '../../support/tools';

const spec = (options, code, rules, main = 'int main(void) { while (yylex()) {} return yylex_destroy(); }') =>
  `%option ${options}\n%{\n#include <stdio.h>\n#include <string.h>\n${code}\n%}\n%%\n${rules}\n%%\n${main}\n`;
const WORD = String.raw`[a-z]+ printf("<%s>", yytext);`;
const TEMPORARY =
  'static FILE *holding(const char *text) { FILE *f = tmpfile(); fputs(text, f); rewind(f); return f; }';

const PROGRAMS = {
  'switches between buffers and resumes each where it was': {
    spec: spec(
      'noyywrap',
      '',
      '[a-z] return *yytext;',
      String.raw`int main(void) {
      YY_BUFFER_STATE a = yy_scan_string("abc"), b = yy_scan_string("xyz"); int i;
      for (i = 0; i < 6; i++) { yy_switch_to_buffer(i % 2 ? b : a); putchar(yylex()); }
      yy_delete_buffer(a); return yylex_destroy(); }`,
    ),
    stdout: 'axbycz',
  },
  'scans a buffer in place, and refuses one without two NULs': {
    spec: spec(
      'noyywrap',
      '',
      WORD,
      String.raw`int main(void) { char text[] = "ab cd\0"; printf("%d", !yy_scan_buffer(text, 5));
      yy_scan_buffer(text, sizeof text); yylex(); printf("%s", text); return yylex_destroy(); }`,
    ),
    stdout: '1<ab> <cd>ab cd',
  },
  'reads a new yyin after the end, and restarts in mid-file': {
    spec: spec(
      'noyywrap',
      TEMPORARY,
      `${WORD}\n! return 1;`,
      String.raw`int main(void) { FILE *a = holding("two!lost"), *b = holding("three");
      yylex(); yyin = a; yylex(); yyrestart(b); yylex(); fclose(a); fclose(b); return yylex_destroy(); }`,
    ),
    input: 'one',
    stdout: '<one><two><three>',
  },
  'goes on from a string to a file': {
    spec: spec(
      'noyywrap',
      '',
      WORD,
      'int main(void) { yy_scan_string("a"); yylex(); yyrestart(stdin); yylex(); return yylex_destroy(); }',
    ),
    input: 'longer text',
    stdout: '<a><longer> <text>',
  },
  'flushes the buffer': { spec: spec('noyywrap', '', `! YY_FLUSH_BUFFER;\n${WORD}`), input: 'a!b', stdout: '<a>' },
  'calls yywrap from input()': {
    spec: spec(
      'yywrap',
      TEMPORARY,
      '# { int c; while ((c = input()) > 0) putchar(c); }',
      'int yywrap(void) { static int n; if (n++) return 1; yyin = holding("cd"); return 0; }\nint main(void) { yylex(); return yylex_destroy(); }',
    ),
    input: '#ab',
    stdout: 'abcd',
  },
  'runs a shared action for EOF and for a match': {
    spec: spec(
      'noyywrap',
      "#define YY_USER_ACTION putchar('.');",
      "; |\n<<EOF>> { putchar('E'); if (*yytext != ';') yyterminate(); }",
    ),
    input: ';',
    stdout: '.EE',
    flex: false,
  },
  'lets YY_BREAK and YY_USER_ACTION see rules without an action': {
    spec: spec('noyywrap', "#define YY_BREAK putchar('|'); break;", 'a\nb ;\nc {}'),
    input: 'abc',
    stdout: '|||',
  },
  'takes a hook that is defined before the first rule': {
    spec: spec('noyywrap', '', '%{\n#undef YY_USER_ACTION\n#define YY_USER_ACTION ECHO;\n%}\na ;'),
    input: 'aa',
    stdout: 'aa',
  },
  'lets the preprocessor remove a rule': {
    spec: spec('noyywrap', '', `${WORD}\n%{\n#if 0\n%}\n0 broken;\n%{\n#endif\n%}`),
    input: 'a',
    stdout: '<a>',
  },
  'keeps conditions and macros apart from its own names': {
    spec: `%x text buffer state size length\n${spec('noyywrap stack', '#define count 1\n#define result 2', 'a yy_push_state(size);\n<size>b { printf("%d", YY_START); yy_pop_state(); }')}`,
    input: 'ab',
    stdout: '4',
    flex: false,
  },
  'has every accessor, with a line count for each buffer': {
    spec: spec(
      'noyywrap reentrant yylineno extra-type="long"',
      '',
      '\\n ;\n[a-z]+ { yycolumn += yyleng; return 1; }',
      String.raw`int main(void) { yyscan_t s;
      yylex_init_extra(7, &s); yyset_in(stdin, s); yyset_out(stdout, s); yyset_debug(0, s); yylex(s); yyset_extra(yyget_extra(s) + 1, s);
      printf("%s %d %d %d %ld %d;", yyget_text(s), yyget_leng(s), yyget_lineno(s), yyget_column(s), yyget_extra(s), yyget_in(s) == stdin && yyget_out(s) == stdout && !yyget_debug(s));
      yypush_buffer_state(yy_create_buffer(stdin, 9, s), s); yyset_lineno(40, s); yyset_column(2, s); printf("%d ", yyget_lineno(s));
      yypop_buffer_state(s); printf("%d", yyget_lineno(s)); return yylex_destroy(s) + (yylex_init(NULL) != 1); }`,
    ),
    input: '\n\nabc',
    stdout: 'abc 3 3 3 8 1;40 3',
  },
  'bridges to bison': {
    spec: spec(
      'noyywrap reentrant bison-bridge bison-locations',
      'typedef int YYSTYPE;\ntypedef struct { int end; } YYLTYPE;',
      '[0-9]+ { *yylval = atoi(yytext); yylloc->end = yyleng; return 1; }',
      String.raw`int main(void) {
      yyscan_t s; YYSTYPE v = 0; YYLTYPE l = { 0 }; yylex_init(&s); yylex(&v, &l, s); printf("%d %d %d", v, l.end, yyget_lval(s) == &v && yyget_lloc(s) == &l); return yylex_destroy(s); }`,
    ),
    input: '420',
    stdout: '420 3 1',
  },
  'gives every block back to a custom allocator': {
    spec: spec(
      'noyywrap noyyalloc noyyrealloc noyyfree stack',
      'static int live;',
      'a { yy_push_state(0); REJECT; }\n[a-z]+/[0-9]+ ;\n. ;',
      String.raw`void *yyalloc(yy_size_t n) { live++; return malloc(n); }
      void *yyrealloc(void *p, yy_size_t n) { return realloc(p, n); }
      void yyfree(void *p) { live -= p != NULL; free(p); }
      int main(void) { yylex(); printf("%d", live > 0); yylex_destroy(); printf("%d", live); return 0; }`,
    ),
    input: 'a bc12',
    stdout: '10',
  },
  'offers the names that real scanners borrow': {
    spec: spec(
      'noyywrap reentrant',
      '#define YY_NO_INPUT\n#if !defined(FLEX_SCANNER) || YY_FLEX_MAJOR_VERSION * 100 + YY_FLEX_MINOR_VERSION * 10 + YY_FLEX_SUBMINOR_VERSION != 264\n#error\n#endif\nstatic void peek(yyscan_t);',
      `a { peek(yyscanner); yyunput('b', yytext, yyscanner); }\nb ECHO;`,
      String.raw`static void peek(yyscan_t s) {
      struct yyguts_t *yyg = (struct yyguts_t *) s; YY_BUFFER_STATE b = YY_CURRENT_BUFFER_LVALUE; yy_size_t n = (yy_size_t) b->yy_n_chars;
      printf("%d %c %d %d %d", (int) n, b->yy_ch_buf[0], b->yy_fill_buffer, b->yy_input_file == stdin, b->yy_at_bol >= 0); }
      int main(void) { yyscan_t s; yylex_init(&s); yylex(s); return yylex_destroy(s); }`,
    ),
    input: 'a ',
    stdout: '2 a 1 1 1b ',
  },
  'keeps yytext across yymore, yyless and unput as an array': {
    spec: spec('noyywrap array', '', `ab { unput('-'); yymore(); }\n-cd { yyless(4); printf("<%s>", yytext); }`),
    input: 'abcd',
    stdout: '<ab-c>d',
    flex: false,
  },
  'counts lines under lex-compat': {
    spec: spec('noyywrap lex-compat', '', 'x printf("%d %d", yylineno, (int) sizeof yytext);\n\\n ;'),
    input: '\n\nx',
    stdout: '3 8192',
  },
  'leaves uncounted the newlines that no rule matches': {
    spec: spec('noyywrap yylineno', '', 'x printf("%d", yylineno);'),
    input: '\nx',
    stdout: '\n1',
  },
  'leaves free the names that flex does': {
    spec: spec(
      'noyywrap nounistd prefix="yy_"',
      'enum { NAME_MAX = 1 };\n#define YY_UNUSED(x) (void) (x)\n#define yy_current_buffer YY_CURRENT_BUFFER',
      '[a-z]+ return NAME_MAX;',
      String.raw`int main(void) { char text[] = "ab cd\0"; flex_int32_t kind;
      yy_scan_buffer(text, sizeof text); kind = yylex(); yy_delete_buffer(yy_current_buffer); printf("%d %s", kind, yytext); return yylex_destroy(); }`,
    ),
    stdout: '1 ab',
  },
  'keeps the current buffer on top of its stack': {
    spec: spec(
      'noyywrap',
      '',
      'a { yypush_buffer_state(yy_create_buffer(stdin, 9)); printf("%d %d", (int) yy_buffer_stack_top, yy_buffer_stack[yy_buffer_stack_top] == YY_CURRENT_BUFFER); }',
    ),
    input: 'a',
    stdout: '1 1',
  },
  'goes on after YY_INPUT has left by longjmp': {
    spec: spec(
      'noyywrap',
      '#include <setjmp.h>\nstatic jmp_buf back;\nstatic int calls;\n#define YY_INPUT(b, n, most) { if (++calls == 3) longjmp(back, 1); n = calls < 5; b[0] = calls == 2 ? 32 : 97; if (calls == 1) b[n++] = 32; }',
      `${WORD}\n" " ;`,
      'int main(void) { setjmp(back); yylex(); return yylex_destroy(); }',
    ),
    stdout: '<a><a>',
    flex: false,
  },
  'lets yyless reach back before the token': {
    spec: `%s A\n${spec('noyywrap', '', 'b if (YY_START) ECHO; else { BEGIN(A); yyless(-1); }')}`,
    input: 'ab',
    stdout: 'aab',
  },
  'reads with read()': { spec: spec('noyywrap read', '', WORD), input: 'a b', stdout: '<a> <b>' },
  'takes the options of later versions': {
    spec: spec(
      'noyywrap yydecl="int next(void)" pre-action="putchar(46);" bufsize=3',
      '',
      WORD,
      'int main(void) { next(); return yylex_destroy(); }',
    ),
    input: 'abcdefg',
    stdout: '.<abcdefg>',
    flex: false,
  },
  'takes a token of any length, also with REJECT and trailing context': {
    spec: spec('noyywrap', '', 'a+b REJECT;\na+/a*b printf("%d", yyleng);'),
    input: `${'a'.repeat(3_000_000)}b`,
    stdout: '3000000b',
    flex: false,
  },
  'pushes back more than a buffer holds': {
    spec: spec('noyywrap', '', '@ { int i; for (i = 0; i < 200000; i++) unput(\'a\'); }\na+ printf("%d", yyleng);'),
    input: '@a',
    stdout: '200001',
    flex: false,
  },
  'splits overlapping trailing context at the longest head that works': {
    spec: spec('noyywrap', '', 'zx*/xy* printf("<%s>", yytext);'),
    input: 'zxxxy',
    stdout: '<zxx>xy',
    flex: false,
  },
  'does not count a rejected newline twice': {
    spec: spec('noyywrap yylineno', '', 'a\\n+ REJECT;\n\\n ;\nb printf("%d", yylineno);'),
    input: 'a\n\nb',
    stdout: 'a3',
    flex: false,
  },
  'keeps m4 quotes in code as they are': {
    spec: spec('noyywrap', 'static int t[2] = { 1, 0 };', 'a printf("%d [[x]]", t[t[1]]);'),
    input: 'a',
    stdout: '1 [[x]]',
  },
};

describe('the generated interface', () => {
  for (const [index, [name, { spec, input = '', stdout }]] of Object.entries(PROGRAMS).entries()) {
    it(name, () =>
      eachInParallel(backendsFor(index), async (backend) => {
        assert.equal(
          await outputOf(spec, backend, input, { flags: [...STRICT, ...SANITIZE, '-std=c99'] }),
          stdout,
          backend,
        );
      }),
    );
  }

  it('stops with a message on a fatal error', () =>
    eachInParallel(
      [
        [spec('noyywrap nodefault', '', 'a ;'), /jammed/],
        [spec('noyywrap stack', '', 'b yy_pop_state();'), /stack underflow/],
        [spec('noyywrap array', '#define YYLMAX 4', 'b+ ECHO;'), /token too large/],
      ],
      async ([text, message]) => {
        const { status, stderr } = await run(await buildScanner(text, 'direct'), [], { input: 'bbbb' });
        assert.equal(status, 2);
        assert.match(stderr, message);
      },
    ));

  it('traces matches under the debug option', async () => {
    const { stderr } = await run(await buildScanner('%option main debug\n%%\na ;\n', 'direct'), [], { input: 'ab' });
    assert.deepEqual(
      stderr.split('\n').filter((line) => !line.includes('end of buffer')),
      ['--accepting rule at line 3 ("a")', '--accepting default rule ("b")', '--EOF (start condition 0)', ''],
    );
  });
});

describe('the same programs under flex', () => {
  needs('flex');

  it('print the same', () =>
    eachInParallel(
      Object.entries(PROGRAMS).filter(([, { flex }]) => flex !== false),
      async ([name, { spec, input = '', stdout }]) => {
        assert.equal(await outputOf(spec, 'flex', input), stdout, name);
      },
    ));
});
