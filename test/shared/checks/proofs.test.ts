// Each warning's example is run through the scanner that flex makes, which must then misbehave as the warning says.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis } from '../../../shared/src/analysis';
import { applyEdits } from '../../../shared/src/base/span';
import { faultsOf } from '../../support/core';
import { seeded } from '../../support/random';
import { buildScanner } from '../../support/scanners';
import { eachInParallel, needs, runOk } from '../../support/tools';

const r = String.raw;
const quoted = (text) => JSON.stringify(text);
const but = (characters) => `[^${characters.replace(/./g, '\\$&')}]`;

const enclosed = fc
  .constantFrom(['"', '"'], ["'", "'"], ['{', '}'], ['/*', '*/'], ['(*', '*)'], ['{-', '-}'], ['<!--', '-->'])
  .chain(([opener, closer]) => {
    const [open, close, first] = [opener, closer, closer[0]].map(quoted);
    const bodies = [
      ...['.*', r`(.|\n)+`, `${but(closer[0])}*`, r`(\\.|${but(closer[0])})*`, r`(\\.|${but(`${closer[0]}\\`)})*`],
      `(${but(closer[0])}|${first}${but(closer.at(-1))})*`,
    ];
    const insides = [r`.|\n`, '.+', `${but(closer[0])}+`, `${but(closer[0])}+|${first}+`, `${but(closer.at(-1))}+`];
    const endings = ['yyterminate();', 'puts("open");', 'BEGIN(INITIAL);', 'BEGIN(TEXT);', 'return 0;'];
    return fc
      .oneof(
        fc.constantFrom(...bodies).map((body) => [`PIECE ${open}${body}${close}`, '{PIECE} ;']),
        fc.constantFrom(...bodies).map((body) => ['', `${open}${body}${close} ;`]),
        fc
          .tuple(fc.constantFrom(...insides), fc.constantFrom(...endings), fc.constantFrom('TEXT', 'WORD'))
          .map(([inside, ending, token]) => [
            '%x TEXT',
            `${open} BEGIN(TEXT);\n<TEXT>${close} { BEGIN(INITIAL); return ${token}; }\n<TEXT>${inside} ;\n<TEXT><<EOF>> ${ending}`,
          ]),
      )
      .map(([declaration, rules]) => ({ opener, closer, declaration, rules }));
  });

const otherRules = fc.tuple(
  fc.constantFrom('[0-9]+.[0-9]+ ;', r`[0-9]+\.[0-9]* ;`, '[0-9]+(.[0-9]+)? ;'),
  fc.constantFrom(r`\n yylineno++;`, r`\n ;`, r`\n+ yylineno += yyleng;`),
  fc
    .tuple(
      fc.constantFrom(r`c != '\n'`, r`c != '\n' && c != EOF`, r`c > 0`, 'isalpha(c)', r`c != '\n' && n < 70`),
      fc.constantFrom('while (c = input(), TEST) n++;', 'do { c = input(); n++; } while (TEST);'),
    )
    .map(([test, loop]) => `# { int c, n = 0; ${loop.replace('TEST', test)} }`),
  fc.constantFrom('@ unput(yytext[0]);', "@ unput('a');", '@+ yyless(yyleng - 1);', '@@ yyless(1);'),
);

const spec = fc
  .tuple(enclosed, otherRules)
  .map(([{ declaration, rules, ...delimiters }, others]) => ({
    ...delimiters,
    text: `%option yylineno\n%{\n#include <ctype.h>\nenum { TEXT = 258, WORD };\n%}\n${declaration}\n%%\n${rules}\n${others.join('\n')}\n[a-z]+ return WORD;\n. ;\n`,
  }));

/** Prints what happens as JSON, and gives up on a scanner that comes to one place a thousand times. */
const HOOK = r`%{
static void note(void);
#define YY_USER_ACTION note();
#define ECHO
#define puts(text)
%}
`;
const DRIVER = r`%%
static int rounds;
static void count(void) { if (++rounds > 1000) { printf("0], \"hangs\": true }"); exit(0); } }
static void note(void) { count(); printf("%d, ", (int) yyleng); }
int yywrap(void) { count(); return 1; }
int main(int argc, char **argv) {
    int token, last = 0;
    BEGIN(atoi(argv[argc - 1]));
    printf("{ \"lengths\": [");
    while ((token = yylex()) != 0 && rounds < 1000) last = token;
    printf("0], \"token\": %d, \"line\": %d, \"condition\": %d }", last, yylineno, YY_START);
    return 0;
}
`;

/** Whether the run shows the fault. */
const PROOFS = {
  'overlong-token': ({ lengths: [length] }, input, { opener, closer }) =>
    length < opener.length || length > input.indexOf(closer, opener.length + 1) + closer.length,
  'swallowed-delimiter': ({ token }) => !token,
  'bare-dot': ({ lengths }, input) => lengths[0] === input.length && !input.includes('.'),
  'double-counted-line': ({ line }, input) => line > input.split('\n').length,
  'condition-as-token': ({ token }) => token === 1,
  'endless-eof': ({ hangs }) => hangs,
  'input-eof': ({ hangs }) => hangs,
  'empty-match-loop': ({ hangs }) => hangs,
};

describe('warnings on random specs', () => {
  needs('flex', 'cc');

  it('are shown by their examples in the compiled scanner, and mended by their fixes', async () => {
    const seen = new Set();
    await eachInParallel(fc.sample(spec, seeded(40)), async (sampled) => {
      const { text } = sampled;
      const faults = faultsOf(new Analysis(text)).filter(({ code }) => code in PROOFS);
      const program = await buildScanner(HOOK + text + DRIVER, 'flex');
      const run = async ({ input, condition }) => JSON.parse(await runOk(program, [condition ? '1' : '0'], { input }));
      for (const { code, example, message, fixes } of faults) {
        seen.add(code);
        assert.ok(PROOFS[code](await run(example), example.input, sampled), `${message}\n${text}`);
        for (const { edits } of fixes?.() ?? []) {
          const after = applyEdits(text, edits);
          assert.ok(!new Analysis(after).findings.some((each) => each.code === code), after);
        }
      }
      for (const input of ['#', '@', sampled.opener]) {
        const isWarned = faults.some(({ code }) => /eof|loop/.test(code));
        assert.ok(isWarned || !(await run({ input })).hangs, `${input} hangs\n${text}`);
      }
    });
    assert.deepEqual([...seen].sort(), Object.keys(PROOFS).sort());
  });
});
