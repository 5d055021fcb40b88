import assert from 'node:assert/strict';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { decodeBytes, encodeText } from '../../../shared/src/base/bytes';
import { outputText } from '../../../shared/src/simulate/describe';
import { simulate } from '../../support/core';
import { seeded } from '../../support/random';
import { buildScanner, generated, outputOf, SANITIZE, STRICT } from '../../support/scanners';
import { eachInParallel, runOk } from '../../support/tools';

const SHOW = String.raw`printf("%d.%d-%d.%d ", yylocation.first_line, yylocation.first_column, yylocation.last_line, yylocation.last_column)`;

/** The actions keep the offset of the next byte by hand, and print those of yytext before its location. */
const countingSpec = (options, main = '') => String.raw`%option locations noyywrap ${options}
%{
static int at, start, carried, before;
#define ECHO (void) 0
#define SHOW (printf("%d,%d=", start, start + (int) yyleng), ${SHOW})
#define YY_USER_ACTION { before = carried; start = at - carried; at = start + (int) yyleng; carried = 0; SHOW; }
#define LESS(n) { yyless(n); at = start + (int) yyleng; SHOW; }
#define READ (c = ${options.includes('c++') ? 'yyinput' : 'input'}(${options.includes('reentrant') ? 'yyscanner' : ''}), at += c != 0, c)
%}
%%
    int c, i;
[abé€]+          ;
"/"/[a\né]+      ;
[a\n]+/[a\n]*b   ;
"<"[^<>]*">"     LESS(before + 1)
"("[^()]*")"     LESS(yyleng - 1)
m[é\n]?          { yymore(); carried = (int) yyleng; }
l                if (before > 0) LESS(1)
r[^ ]{0,3}       { at = start + before; carried = before; REJECT; }
#                while (READ != 0 && c != '\n') {}
"?"              if (READ != 0) { unput(c); at--; }
u[^ ]{1,4}       { char copy[99]; memcpy(copy, yytext, (size_t) yyleng); for (i = (int) yyleng - 1; i > before; i--, at--) unput(copy[i]); }
[ \t\n]+         ;
<<EOF>>          { start = at; SHOW; return 0; }
%%
${main}`;

const REENTRANT_MAIN = 'int main(void) { yyscan_t s; yylex_init(&s); yylex(s); return yylex_destroy(s); }\n';
const PIECES = [...'aab é€😀\n\n\t/<>()mmlr#?u', '\udc80', '\udcc3', '\udce2\udc82'];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));

function recount(input, offset, inCharacters) {
  const lines = decodeBytes(encodeText(input).subarray(0, offset)).split('\n');
  return `${lines.length}.${1 + (inCharacters ? [...lines.at(-1)] : encodeText(lines.at(-1))).length}`;
}

function assertRecounted(output, input, inCharacters) {
  const expected = output.replace(
    /(\d+),(\d+)=\S+/g,
    (_, start, end) => `${start},${end}=${recount(input, +start, inCharacters)}-${recount(input, +end, inCharacters)}`,
  );
  assert.equal(output, expected, JSON.stringify(input));
  const size = encodeText(input).length;
  assert.match(output, new RegExp(`${size},${size}=\\S+ $`), JSON.stringify(input));
}

const previewOutput = (spec, input) => outputText(simulate(spec, input, () => ({ outputLimit: 1e6 })));

describe('locations', () => {
  const inputs = (count) => fc.sample(text, seeded(count));

  it('equal a plain recount in the preview', () => {
    for (const options of ['', 'unicode'])
      for (const input of inputs(30))
        assertRecounted(previewOutput(countingSpec(options), input), input, options !== '');
  });

  it('equal a plain recount in each form of scanner', () =>
    eachInParallel(
      [
        ['main', undefined, STRICT],
        ['main unicode', undefined, [...SANITIZE, '-DYY_READ_BUF_SIZE=2', '-DYY_BUF_SIZE=4']],
        ['main unicode array', 'table', STRICT],
        ['reentrant unicode', 'direct', ['-O1', ...STRICT], REENTRANT_MAIN],
        ['main unicode c++', undefined, STRICT],
      ],
      async ([options, backend, flags, main]) => {
        const program = await buildScanner(countingSpec(options, main), backend, { flags });
        for (const input of inputs(40))
          assertRecounted(await runOk(program, [], { input: encodeText(input) }), input, options.includes('unicode'));
      },
    ));

  it('go on rightly after text that was never in the input', async () => {
    const spec = String.raw`%option locations main
%%
M       { unput('z'); unput('\n'); unput('z'); unput('z'); }
z|\n|" " ;
[a-y]+  ${SHOW};
`;
    for (const output of [previewOutput(spec, 'Ma\nb Mc'), await outputOf(spec, undefined, 'Ma\nb Mc')])
      assert.equal(output, '1.2-1.3 2.1-2.2 2.4-2.5 ');
  });

  it('belong to each buffer, and start again with each file', async () => {
    const spec = String.raw`%option locations noyywrap prefix="my"
%%
"@"      { YY_BUFFER_STATE outer = YY_CURRENT_BUFFER, inner = yy_scan_string("\n  x"); yy_switch_to_buffer(outer); yypush_buffer_state(inner); }
[a-z]+   ${SHOW};
.|\n     ;
<<EOF>>  { ${SHOW}; if (yy_buffer_stack_top == 0) return 0; yypop_buffer_state(); }
%%
int main(void) {
    myin = fopen("text", "r");
    mylex();
    rewind(myin);
    mylex();
    return myget_location().last_column != 5 || mylocation.last_line != 2 || mylex_destroy();
}
`;
    const program = await buildScanner(spec, undefined, { flags: SANITIZE, files: { text: 'a\nb@ c' } });
    const once = '1.1-1.2 2.1-2.2 2.3-2.4 2.4-2.4 2.4-2.5 2.5-2.5 ';
    assert.equal(await runOk(program, [], { cwd: dirname(program) }), once + once);
  });

  it('fill *yylloc before the action, and again after yyless', async () => {
    const spec = String.raw`%option locations bison-locations noyywrap
%{
typedef int YYSTYPE;
typedef struct { int first_line, first_column, last_line, last_column; } YYLTYPE;
%}
%%
ab+     { printf("%d ", yylloc->last_column); yyless(1); return 1; }
b+      return 2;
.|\n    ;
%%
int main(void) {
    YYSTYPE value;
    YYLTYPE place;
    int token;
    do {
        token = yylex(&value, &place);
        printf("%d.%d-%d.%d ", place.first_line, place.first_column, place.last_line, place.last_column);
    } while (token != 0);
    return 0;
}
`;
    for (const output of [
      previewOutput(spec, '\n abb '),
      await outputOf(spec, undefined, '\n abb ', { flags: STRICT }),
    ])
      assert.equal(output, '5 2.2-2.3 2.3-2.5 2.6-2.6 ');
  });

  it('leave no trace in a scanner without the option', () => {
    assert.doesNotMatch(
      generated('%option yylineno\n%%\na { yyless(0); yymore(); REJECT; }\n').scanner,
      /yylocation|yylw_track/,
    );
  });
});
