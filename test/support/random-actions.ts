// Random specs whose actions compute, print and steer the scanner. Their C is well defined under -fwrapv.
import fc from 'fast-check';

const one = (...options) => fc.oneof(...options.map((each) => (typeof each === 'string' ? fc.constant(each) : each)));
/** A tagged template whose holes are arbitraries. */
const c = (texts, ...holes) =>
  fc.tuple(...holes).map((values) => texts.map((text, index) => text + (values[index] ?? '')).join(''));
const nested = (depth, ...options) => fc.oneof({ maxDepth: depth, depthSize: 'small' }, ...options);

const VARIABLES = ['n', 'm', 'u', 'byte', 'small', 'pair.x', 'pairs[1].y', 'to->y', '*at', 'list[2]', 'local'];
const VALUES = [
  ...VARIABLES,
  ...[
    '0',
    '1',
    '2',
    '7',
    '-3',
    '255',
    '70000',
    "'a'",
    "'\\n'",
    '0x7fffffff',
    '3u',
    'GREEN',
    'LIMIT',
    '(int) sizeof list',
  ],
  ...['yyleng', 'yytext[0]', 'YY_START', 'yylineno', '(int) strlen(word)', '!strcmp(word, yytext)', 'atoi(word)'],
  ...['!!isalpha(byte)', "!strchr(yytext, 'b')", '(int) strspn(yytext, "ab")', 'toupper(byte)', '(int) (at - list)'],
].map((value) => `(${value})`);

function grammar(unknowns) {
  return fc.letrec((tie) => {
    const [value, statement] = [tie('value'), tie('statement')];
    const condition = one('INITIAL', 'A', 'B', c`${value} & 1`);
    const scannerCall = one(
      c`BEGIN(${condition});`,
      c`yy_push_state(${condition}); depth++;`,
      'if (depth > 0) { depth--; yy_pop_state(); }',
      c`if (!moved++) yyless(1 + (unsigned) ${value} % yyleng);`,
      'if (!moved++) yymore();',
      'if (!moved++) { local = input(); if (local) { unput(local); } break; }',
      "if (!moved++) { while ((local = input()) > 0 && local != ' ') n += local; return 5; }",
      c`if (!moved++ && fuel-- > 0) { local = ${value}; unput("ab c"[local & 3]); unput('a'); return 6; }`,
    );
    return {
      value: nested(
        3,
        one(...VALUES, ...unknowns),
        c`(${value} ${one(...'+ - * & | ^ < <= == != > && ||'.split(' '))} ${value})`,
        c`(${value} ${one('/', '%')} (1 + (${value} & 7)))`,
        c`((unsigned) ${value} ${one('<<', '>>')} (${value} & 7))`,
        c`(${one('!', '~', '-', '(char)', '(unsigned char)', '(short)', '(unsigned)')} ${value})`,
        c`(${value} ? ${value} : ${value})`,
        c`${one('TWICE', 'sum', 'pick')}(${value})`,
        c`list[${value} & 3]`,
      ),
      statement: nested(
        3,
        one(
          c`${one(...VARIABLES)} ${one('=', '=', '+=', '^=', '*=')} ${value};`,
          c`(${one(...VARIABLES)})${one('++', '--')};`,
          c`at = list + (${value} & 3);`,
          c`to = ${one('&pair', 'pairs', 'pairs + 1')};`,
          c`${one('pair', 'pairs[0]')} = pairs[1];`,
          c`bump(&${one('n', 'pair.y', 'list[1]', 'local')});`,
          c`printf("${one('%d', '%5x', '%-4u', '%03d')} ", (int) ${value});`,
          one('ECHO;', 'puts(word);', 'strncpy(word, yytext, 7);', 'memset(list, 0, sizeof list);'),
          c`snprintf(word, sizeof word, "%d", (int) ${value});`,
          scannerCall,
          scannerCall,
        ),
        c`{ ${statement} ${statement} }`,
        c`{ ${statement} ${statement} ${statement} }`,
        c`if (${value}) { ${statement} }`,
        c`if (${value}) { ${statement} } else { ${statement} }`,
        c`if (${value}) ${one('return 1 + (n & 3);', 'return GREEN;', 'goto done;')}`,
        c`for (int i = 0; i < 3 && !moved; i++) { if (${value}) ${one('break', 'continue')}; ${statement} }`,
        c`{ int k = 0; do { ${statement} } while (++k < 2 && ${value} && !moved); }`,
        c`switch (${value} & 3) { case 0: ${statement} case 1: ${statement} break; default: ${statement} }`,
      ),
    };
  }).statement;
}

const PATTERNS = ['<*>a+', '<*>^b', '<A>[ab]+', 'ab/c', '<B>[^a]', '<*>c\\n?', '<*>[b ]', '<*>[0-9]+'];

const DECLARATIONS = String.raw`%option noyywrap stack yylineno
%s A
%x B
%{
#include <ctype.h>
#define LIMIT 12
#define TWICE(x) ((x) + (x))
enum colour { RED, GREEN = 4, BLUE };
typedef struct { int x; short y; } Pair;
static int n, m = 5, depth, fuel = 6, list[4] = { 1, 2 }, *at = list;
static unsigned u = 9;
static unsigned char byte = 'x';
static signed char small;
static Pair pair, pairs[2] = { { 1, 2 }, { .y = 3 } }, *to = &pair;
static char word[8];
int unknown(void);
static int sum(int count) { count &= 3; return count ? count + sum(count - 1) : 0; }
static int pick(int key) { switch (key & 3) { case 1: return RED; case 2: break; default: return BLUE; } return key; }
static void bump(void *where) { static char calls; if (where == &n) n += ++calls; }
%}
%%
`;

const MAIN = String.raw`%%
int main(void)
{
    int token;
    while ((token = yylex()) != 0)
        printf("<%d %d>", token, YY_START);
    printf("%d %d %u %d %d %d %d %s\n", n, m, u, byte, small, pair.x, list[2], word);
    return 0;
}
`;

/** Each action prints a line with its number and text. With `hasUnknowns`, they call `unknown()`, which another file has. */
export function specWithActions(hasUnknowns) {
  const statement = grammar(hasUnknowns ? Array(5).fill('unknown()') : []);
  const actions = fc.array(c`${statement} ${statement}`, { minLength: PATTERNS.length, maxLength: PATTERNS.length });
  const rule = (action, index) =>
    `${PATTERNS[index]} { int local = 1, moved = 0; printf("\\n${index + 1}:%s:", yytext); ${action} done: ; }\n`.replace(
      /\bdone\b/g,
      `done${index}`,
    );
  return actions.map((each) => DECLARATIONS + each.map(rule).join('') + MAIN);
}

export const textForActions = fc.string({ unit: fc.constantFrom(...'aaabbbcc  \n12'), maxLength: 60, size: 'max' });
