// Scanners that look their keywords up by hash, and leave some states to tables.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { seeded } from '../../support/random';
import { keywordSpec, nearKeywords } from '../../support/random-keywords';
import { buildScanner, generated, SANITIZE, STRICT } from '../../support/scanners';
import { eachInParallel, needs, runOk } from '../../support/tools';

const HOOK = String.raw`%{
#define YY_USER_ACTION printf("%d:%d ", yy_act, (int) yyleng);
%}
`;
const MAIN = String.raw`%%
int main(void) { int token; while ((token = yylex()) != 0) printf("=%d\n", token); return yylex_destroy(); }
`;
/** Each line gets a buffer of just its size, so that a sanitizer sees any read past the end. */
const MAIN_BY_LINES = String.raw`%%
int main(void) {
    static char line[9999];
    while (fgets(line, sizeof line, stdin)) {
        size_t length = strcspn(line, "\n");
        char *text = (char *) memcpy(calloc(length + 2, 1), line, length);
        int token;
        YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
        while ((token = yylex()) != 0) printf("=%d\n", token);
        yy_delete_buffer(buffer);
        free(text);
    }
    return yylex_destroy();
}
`;
const MAIN_OF_CLASS = String.raw`%%
int main() { yyFlexLexer lexer; while (int token = lexer.yylex()) printf("=%d\n", token); }
`;

function casesOf(actions, count, salt) {
  const { seed, numRuns } = seeded(count);
  return fc
    .sample(keywordSpec(actions), { seed: seed + salt, numRuns })
    .map(({ text, words }) => ({ text, input: fc.sample(nearKeywords(words), { seed, numRuns: 1 })[0] }));
}

describe('scanners with many keywords, against flex', () => {
  needs('flex');
  const SOME_ACTIONS = [
    ';',
    'putchar(63);',
    ...Array(2).fill('{ if (yyleng == 5) break; putchar(33); return NUMBER; }'),
  ];
  const planned = { hash: 0, madeUpHost: 0, tables: 0, caseless: 0, columns: 0 };

  [
    ['with plain actions', SOME_ACTIONS, (text) => HOOK + text + MAIN, STRICT],
    ['that only return, with no hook', [], (text) => text + MAIN, ['-O1', ...STRICT]],
    ['across refills', SOME_ACTIONS, (text) => HOOK + text + MAIN, [...SANITIZE, '-DYY_BUF_SIZE=61']],
    ['in buffers of exact size', SOME_ACTIONS, (text) => text + MAIN_BY_LINES, SANITIZE],
    ['with REJECT and yymore', ['REJECT;', 'yymore();'], (text) => HOOK + text + MAIN, ['-DYY_PORTABLE']],
    ['in a class', SOME_ACTIONS, (text) => `%option c++ yylineno\n${HOOK}${text}${MAIN_OF_CLASS}`, STRICT],
  ].forEach(([name, actions, complete, flags], salt) => {
    it(`give the same tokens ${name}`, () =>
      eachInParallel(casesOf(actions, 2, salt), async ({ text, input }) => {
        const spec = complete(text);
        const { code } = generated(spec).plan;
        planned.hash += Number(Boolean(code.keywords));
        planned.madeUpHost += Number(code.keywords?.hosts.has(code.keywords.madeUpRule) ?? 0);
        planned.caseless += Number(code.keywords?.table.ignoresCase ?? 0);
        planned.columns += Number(code.keywords?.table.hasGaps ?? 0);
        planned.tables += Number(Boolean(code.codedStates));
        const programs = await Promise.all([buildScanner(spec, 'flex'), buildScanner(spec, undefined, { flags })]);
        const [theirs, ours] = await Promise.all(programs.map((program) => runOk(program, [], { input })));
        assert.equal(ours, theirs, spec);
      }));
  });

  it('have taken every way of finding a token', () =>
    assert.ok(Object.values(planned).every(Boolean), JSON.stringify(planned)));
});

describe('a scanner for 64-bit ARM', () => {
  needs('flex', 'aarch64-linux-gnu-gcc', 'qemu-aarch64');

  it('gives the same tokens with NEON', async () => {
    const [{ text, input }] = casesOf([], 1, 0);
    const spec = `${HOOK}${text}<*>\\"[^"\\xe9]*\\" return 3;\n<*>[g-z][g-z0-9]* return 4;\n${MAIN}\n#if defined(__aarch64__) && !defined(YYLW_NEON)\n#error\n#endif\n`;
    const runs = Array.from(
      { length: 50 },
      (_, length) => `"${'é'.repeat(length)}" ${'z9'.repeat(25).slice(0, length)}{`,
    );
    const given = { input: runs.join('') + input };
    const program = await buildScanner(spec, undefined, {
      compiler: 'aarch64-linux-gnu-gcc',
      flags: ['-static', ...STRICT],
    });
    assert.equal(
      await runOk('qemu-aarch64', [program], given),
      await runOk(await buildScanner(spec, 'flex'), [], given),
    );
  });
});
