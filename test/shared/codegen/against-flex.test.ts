import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis } from '../../../shared/src/analysis';
import { tokensOf } from '../../support/core';
import * as random from '../../support/random';
import { BACKENDS, backendsFor, buildScanner, buildTracer, SANITIZE } from '../../support/scanners';
import { eachInParallel, needs, runOk } from '../../support/tools';

function casesOf(specs, count) {
  const cases = fc.sample(
    fc.tuple(specs, fc.array(random.input, { minLength: 5, maxLength: 5 })),
    random.seeded(count),
  );
  // A | action next to trailing context makes flex run YY_USER_ACTION, which prints the trace, twice or not at all.
  for (const each of cases) each[0] = each[0].replace(/(?<=[$/].*) \|$| \|(?=\n(?:.*note.*\n)?.*\$ )/gm, ' ;');
  // Where flex splits trailing context wrongly we differ on purpose, and say so.
  return cases.filter(
    ([spec]) => !new Analysis(spec).findings.some(({ code }) => code === 'dangerous-trailing-context'),
  );
}

describe('random specs, against flex', () => {
  needs('flex');

  it('give the same tokens in the simulator and in each back end', () =>
    eachInParallel(
      casesOf(random.spec({ actions: ['REJECT;', 'yy_push_state(X);'], options: 'stack' }), 12),
      async ([spec, inputs]) => {
        const [flex, ...ours] = await Promise.all(['flex', ...BACKENDS].map((backend) => buildTracer(spec, backend)));
        for (const input of inputs) {
          const expected = await flex(input);
          const context = `${spec}\n${JSON.stringify(input)}`;
          assert.deepEqual(tokensOf(spec, input), expected, context);
          for (const trace of ours) assert.deepEqual(await trace(input), expected, context);
        }
      },
    ));

  const ACTIONS = [
    'REJECT;',
    'yymore();',
    'if (yyleng > 1) yyless(yyleng - 1);',
    'printf("(%d)", input());',
    'if (pushed++ < 9) { unput(10); unput(97); }',
    'yy_set_bol(yyleng & 1);',
    '{ yy_push_state(X); if (yyleng & 1) yy_pop_state(); }',
    'return 1;',
  ];
  const PRELUDE = String.raw`%{
static int pushed, actions;
#define ECHO (void) 0
#define YY_USER_ACTION { int i; if (++actions > 300) return 0; printf("\n%d %d %d ", yy_act, YY_START, LINE); for (i = 0; i < (int) yyleng; i++) printf("%02x", yytext[i]); }
%}
`;
  const MAIN = '%%\nint main(void) { while (yylex()) {} return yylex_destroy(); }\n';

  const asClass = (spec) =>
    `%option c++\n${spec}`
      .replaceAll('input()', 'yyinput()')
      .replace(MAIN, '%%\nint main() { yyFlexLexer lexer; while (lexer.yylex()) {} }\n');

  for (const [name, actions, line] of [
    // flex loses count of lines with REJECT, yymore and (?s:.), and input() at the end throws the token away that yymore would keep.
    ['with yylineno', ACTIONS.filter((action) => !/REJECT|yymore/.test(action)), 'yylineno'],
    ['with yymore and REJECT', ACTIONS.filter((action) => !/put\(/.test(action)), '0'],
  ]) {
    for (const [form, count, inForm] of [
      ['C', 4, (spec) => spec],
      ['a class', 1, asClass],
    ])
      it(`run the action functions alike ${name}, in ${form}, in buffers of a few bytes`, () =>
        eachInParallel(
          casesOf(random.spec({ actions: [...actions, ...actions], options: 'stack yylineno' }), count),
          async ([rules, inputs]) => {
            const spec = inForm(PRELUDE.replace('LINE', line) + rules.replaceAll('(?s:.)', '(.|\\n)') + MAIN);
            const flags = (index) => [...SANITIZE, `-DYY_BUF_SIZE=${1 + ((rules.length + index) % 5)}`];
            const [flex, ...ours] = await Promise.all([
              buildScanner(spec, 'flex'),
              ...backendsFor(rules.length).map((backend, index) =>
                buildScanner(spec, backend, { flags: flags(index) }),
              ),
            ]);
            for (const input of inputs) {
              const expected = await runOk(flex, [], { input });
              for (const program of ours)
                assert.equal(await runOk(program, [], { input }), expected, `${spec}\n${JSON.stringify(input)}`);
            }
          },
        ));
  }
});
