import assert from 'node:assert/strict';
import fc from 'fast-check';
import { UNKNOWN_TEXT } from '../../../shared/src/evaluate/path';
import { describeAction } from '../../../shared/src/simulate/describe';
import { simulate } from '../../support/core';
import { seeded } from '../../support/random';
import { specWithActions, textForActions } from '../../support/random-actions';
import { buildScanner, outputOf } from '../../support/scanners';
import { fixture, needs, runOk } from '../../support/tools';

const printing = (spec, input) => simulate(spec, input, () => ({ outputLimit: Infinity }));

describe('actions that decide how scanning goes on', () => {
  for (const { name, spec, input, tokens, assumes } of fixture('actions')) {
    it(name, () => {
      const run = simulate(spec, input);
      assert.deepEqual(run.pairs, tokens);
      assert.equal(
        run.tokens.some(({ questions }) => questions),
        assumes,
      );
    });
  }
});

describe('what a token returns', () => {
  const returned = (action, code = '') =>
    describeAction(simulate(`%{\n${code}\n%}\n%%\n[a+]+ ${action}\n`, '+').tokens[0].outcome);
  const table = [
    ['return NUMBER;', 'return NUMBER'],
    ['return NUMBER;', 'return NUMBER', '#define NUMBER 258'],
    ['return yytext[0];', "return '+'"],
    ['return yyleng > 1 ? LONG : SHORT;', 'return SHORT'],
    ['return kind(yytext);', 'return OP', "enum { ID = 1, OP }; int kind(char *s) { return *s == 'a' ? ID : OP; }"],
    ['return f() ? A : B;', 'return A or B'],
    ['return lookup(yytext);', 'return lookup(yytext)'],
    ['if (f()) return A;', 'may return A'],
    ['return Parser::make_PLUS(loc);', 'return Parser::make_PLUS(loc)'],
  ];
  for (const [action, expected, code] of table)
    it(`${action} shows as ${expected}`, () => assert.equal(returned(action, code), expected));
});

describe('the evaluator beside a compiled scanner', () => {
  needs('flex', 'cc');

  const programs = {
    'a word count with its own yywrap': [
      String.raw`%{
int words, lines; float letters;
%}
%%
[a-z]+ { words++; letters += yyleng; }
\n lines++;
. ;
%%
int yywrap() { printf("%-6s|%3d|%5.2f|%c|%%\n", "words", words, letters / words, 'a' + lines); return 1; }
int main(int argc, char **argv) { puts("start"); yylex(); putchar('!'); return 0; }
`,
      'one three\nfifteen\n',
    ],
    'a symbol table on the heap': [
      String.raw`%option noyywrap
%{
struct entry { char *name; int count; struct entry *next; } *head;
struct entry *find(const char *name) {
  struct entry *e;
  for (e = head; e != NULL; e = e->next) if (strcmp(e->name, name) == 0) return e;
  e = (struct entry *) malloc(sizeof(struct entry));
  e->name = strdup(name); e->count = 0; e->next = head;
  return head = e;
}
%}
%%
[a-z]+ find(yytext)->count++;
[0-9]+ printf("%ld ", strtol(yytext, NULL, 0));
%%
int main(void) { while (yylex()); for (; head; head = head->next) fprintf(yyout, "%s=%d ", head->name, head->count); }
`,
      'b a 010 b 77 c b',
    ],
    'user-init, yyextra and a hook': [
      String.raw`%option noyywrap reentrant extra-type="struct place *"
%x LATE
%{
struct place { int column; };
#define YY_USER_INIT BEGIN(LATE)
#define YY_USER_ACTION yyextra->column += yyleng;
%}
%%
<LATE>a+ { printf("%d@%d ", yyleng, yyextra->column); BEGIN(INITIAL); }
a BEGIN(LATE);
%%
int main(void) { struct place place = { 10 }; yyscan_t s; yylex_init_extra(&place, &s); yylex(s); yylex_destroy(s); }
`,
      'aab aaa',
    ],
    'sscanf, strtok and bsearch': [
      String.raw`%option noyywrap
%{
struct word { const char *text; int code; } words[] = { { "do", 1 }, { "if", 2 }, { "or", 3 } }, *found;
static int order(const void *key, const void *entry) { return strcmp(key, ((const struct word *) entry)->text); }
%}
%%
[a-z]+ { found = bsearch(yytext, words, sizeof words / sizeof *words, sizeof words[0], order); printf("%d", found ? found->code : 0); }
[0-9][^ ]* { int d = -1; unsigned x = 0; double f = 0; char s[9] = ""; int n = sscanf(yytext, "%d/%2x:%lf%s", &d, &x, &f, s); printf("%d %d %u %g %s", n, d, x, f, s); }
"["[^]]*"]" { char *copy = strdup(yytext), *p; for (p = strtok(copy, "[,]"); p; p = strtok(NULL, "[,]")) puts(p); }
`,
      'do or and 12/ff:2.5kg 7/abc 3 [a,,bc]',
    ],
    'unions, function pointers and two dimensions': [
      String.raw`%option noyywrap array
%{
#include <ctype.h>
#define SHOW(format, ...) printf(#format "\n", __VA_ARGS__)
union { int number; char *text; } value;
static int up(int c) { return toupper(c); }
static int (*change[])(int) = { up, 0 };
char seen[4][8]; long long total = 1; unsigned char count = 254;
%}
%%
[a-z]{1,7} { char *p = yytext; strcpy(seen[count++ % 4], yytext); while (*p) { *p = change[0](*p); p++; } ECHO; }
[0-9]+ { value.number = atoi(yytext); total *= value.number; SHOW(%lld %s %d, total, seen[2], count); }
`,
      'ab cd 100000 ef 100000',
    ],
    'REJECT, yylineno and a keyword table': [
      String.raw`%option noyywrap yylineno
%{
static const struct { const char *word; int token; } keywords[] = { { "if", 1 }, { "do", 2 }, { 0, 0 } };
%}
%%
[a-z]+ { for (int i = 0; keywords[i].word; i++) if (!strcasecmp(yytext, keywords[i].word)) return keywords[i].token; REJECT; }
\n+ printf("[%d]", yylineno);
%%
int main(void) { int t; while (t = yylex()) printf("(%d %s)", t, yytext); }
`,
      'iffy\n\ndo xdo\n',
    ],
  };
  for (const [name, [spec, input]] of Object.entries(programs)) {
    it(`prints what ${name} prints`, async () => {
      const { output, notes } = printing(spec, input);
      assert.deepEqual([output, notes], [await outputOf(spec, 'flex', input), []]);
    });
  }

  const inputs = fc.array(textForActions, { minLength: 6, maxLength: 6 });

  it('prints the same for random actions, and asks nothing', async () => {
    const property = fc.asyncProperty(specWithActions(false), inputs, async (spec, texts) => {
      const program = await buildScanner(spec, 'table', { flags: ['-w', '-fwrapv'] });
      for (const input of texts) {
        const { output, tokens } = printing(spec, input);
        assert.equal(output, await runOk(program, [], { input }));
        assert.ok(tokens.every(({ questions }) => !questions));
      }
    });
    await fc.assert(property, { ...seeded(8), endOnFailure: true });
  });

  it('is right up to its first question, where actions call a function that it does not have', async () => {
    const files = {
      'unknown.c': 'int unknown(void) { static unsigned seed = 1; return (seed = seed * 69069 + 1) >> 30; }',
    };
    const property = fc.asyncProperty(specWithActions(true), inputs, async (spec, texts) => {
      const program = await buildScanner(spec, 'table', { files, flags: ['-w', '-fwrapv', 'unknown.c'] });
      for (const input of texts) {
        const { tokens, output } = printing(spec, input);
        const asking = tokens.findIndex(({ questions }) => questions);
        const sure = (asking < 0 ? tokens : tokens.slice(0, asking + 1)).flatMap(({ rule }) => rule?.number ?? []);
        const printed = await runOk(program, [], { input });
        const real = [...printed.matchAll(/\n(\d):/g)].map(([, rule]) => Number(rule));
        assert.deepEqual(sure, asking < 0 ? real : real.slice(0, sure.length));
        if (asking >= 0) continue;
        let at = 0;
        for (const part of output.split(UNKNOWN_TEXT)) {
          assert.ok(printed.includes(part, at), `${JSON.stringify(part)} is not printed`);
          at = printed.indexOf(part, at) + part.length;
        }
      }
    });
    await fc.assert(property, { ...seeded(8), endOnFailure: true });
  });
});
