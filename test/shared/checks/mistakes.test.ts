// Each case is a spec with «the place» of its one fault marked, the fault's code, and the spec after its first fix.
import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { applyEdits } from '../../../shared/src/base/span';
import { faultsOf, fixed } from '../../support/core';
import { askFlex } from '../../support/flex';
import { eachInParallel, needs } from '../../support/tools';

const CASES = [
  // Delimiters and directives
  ['%%\na ;\n  /* «[[»:alpha: */\nb ;\n', 'flex-rejects', '%%\na ;\n  /* [ [:alpha: */\nb ;\n'],
  ['%{\nint n;\n«}%»\n%%\n', 'unclosed-block', '%{\nint n;\n%}\n%%\n'],
  ['%{\nint n;\n  «%}»\n%%\n', 'unclosed-block', '%{\nint n;\n%}\n%%\n'],
  ['%{ int n; «%}»\n%%\n', 'unclosed-block', '%{\n int n; \n%}\n%%\n'],
  ['«%{»\nint n;\n%%\na ;\n', 'unclosed-block', '%{\nint n;\n%}\n%%\na ;\n'],
  ['«%top»{\nint n;\n%%\n', 'unclosed-block'],
  ['«/*» open\n%%\na ;\n', 'unclosed-block'],
  ['«% {»\nint n;\n%}\n%%\n', 'bad-directive', '%{\nint n;\n%}\n%%\n'],
  ['«%token» A\n%%\n', 'bad-directive'],
  ['«%options» stack\n%%\n', 'bad-directive', '%option stack\n%%\n'],
  ['«% %»\na ;\n', 'missing-separator', '%%\na ;\n'],
  ['  «%%»\na ;\n', 'missing-separator', '%%\na ;\n'],
  [
    '%%\na ;\n  «%%»\nint main(void)\n{\n  return yylex();\n}\n',
    'missing-separator',
    '%%\na ;\n%%\nint main(void)\n{\n  return yylex();\n}\n',
  ],
  ['d [0-9]\n«{d}+ { ECHO; }»\n"x" ;\n', 'missing-separator', 'd [0-9]\n%%\n{d}+ { ECHO; }\n"x" ;\n'],
  ['%{ «int n;»\n%}\n%%\n', 'ignored-text'],
  ['%{ «#include <math.h>»\n%}\n%%\n', 'ignored-text'],
  ['«{%»\nint n;\n%}\n%%\n', 'bad-directive', '%{\nint n;\n%}\n%%\n'],
  ['«#include <stdio.h>»\nint n;\n%}\n%%\n', 'stray-code', '%{\n#include <stdio.h>\nint n;\n%}\n%%\n'],
  ['«# lab 1»\n%%\n', 'misplaced-comment', '/* lab 1 */\n%%\n'],
  ['%%\na ;\n«int main()»\n{\n  yylex();\n}\n', 'missing-separator', '%%\na ;\n%%\nint main()\n{\n  yylex();\n}\n'],
  [
    '%%\na ;\n«int main() { yylex(); }»\nint yywrap() { return 1; }\n',
    'missing-separator',
    '%%\na ;\n%%\nint main() { yylex(); }\nint yywrap() { return 1; }\n',
  ],
  ['%%\n%%\nint n;\n«%%»\n', 'stray-code', '%%\n%%\nint n;\n\n'],
  // Options and conditions
  ['%option «yylinno»\n%%\n', 'unknown-option', '%option yylineno\n%%\n'],
  ['%option stack«,» main\n%%\n', 'bad-option', '%option stack main\n%%\n'],
  ['%option «prefix=my»\n%%\n', 'bad-option', '%option prefix="my"\n%%\n'],
  ['%option c++ «reentrant»\n%%\n', 'bad-option'],
  ['%option full\n%%\na «REJECT»;\n', 'bad-option'],
  ['%x A«,»B\n%%\n', 'bad-condition', '%x A B\n%%\n'],
  ['%x A «A»\n%%\n', 'duplicate-condition', '%x A\n%%\n'],
  ['%s A\n%%\n«<A, INITIAL>»a ;\n', 'bad-condition', '%s A\n%%\n<A,INITIAL>a ;\n'],
  ['%s A\n%%\n<A>« »a BEGIN(A);\n', 'bad-pattern', '%s A\n%%\n<A>a BEGIN(A);\n'],
  [
    '%x STRING\n%%\na BEGIN(STRING);\n<«STRNG»>b ;\n',
    'undefined-condition',
    '%x STRING\n%%\na BEGIN(STRING);\n<STRING>b ;\n',
  ],
  ['%%\n<«S»>a ;\n<S>b ;\n', 'undefined-condition', '%x S\n%%\n<S>a ;\n<S>b ;\n'],
  ['%%\na BEGIN(«INITAL»);\n', 'undefined-condition', '%%\na BEGIN(INITIAL);\n'],
  ['%%\n<<EOF>> return 0;\n«<INITIAL><<EOF>>» return 1;\n', 'duplicate-eof', '%%\n<<EOF>> return 0;\n'],
  ['%s A\n%%\n«<A>{»\n  a BEGIN(A);\n', 'unclosed-scope'],
  // Comments and code
  ['«// note»\n%%\n', 'misplaced-comment', '/* note */\n%%\n'],
  ['%option stack «/* note */»\n%%\n', 'misplaced-comment', '/* note */\n%option stack\n%%\n'],
  ['d [0-9] «// digit»\n%%\n{d} ;\n', 'misplaced-comment', '/* digit */\nd [0-9]\n%%\n{d} ;\n'],
  ['%%\n«/* one»\ntwo */\na ;\n', 'misplaced-comment', '%%\n  /* one\n  two */\na ;\n'],
  ['%%\n  /* one\n«*/»\na ;\n', 'misplaced-comment', '%%\n  /* one\n  */\na ;\n'],
  ['«int count = 0;»\n%%\n', 'stray-code', '%{\nint count = 0;\n%}\n%%\n'],
  [
    '«#include <stdio.h>»\nint f(void) {\n  return 1;\n}\n%%\n',
    'stray-code',
    '%{\n#include <stdio.h>\nint f(void) {\n  return 1;\n}\n%}\n%%\n',
  ],
  ['«int a;»\nint b;\n%%\n', 'stray-code', '%{\nint a;\nint b;\n%}\n%%\n'],
  ['%%\n  «[a-z]+ { ECHO; }»\n', 'indented-rule', '%%\n[a-z]+ { ECHO; }\n'],
  // Actions
  ['%%\na «{» ECHO;\nb { ECHO; }\n', 'unclosed-action', '%%\na { ECHO; }\nb { ECHO; }\n'],
  ['%%\na { puts(«"x); }»\nb ;\n', 'unclosed-action'],
  ['%s A\n%%\n<A>{\n  a «{» BEGIN(A);\n  b ;\n}\n', 'unclosed-action', '%s A\n%%\n<A>{\n  a { BEGIN(A); }\n  b ;\n}\n'],
  ['%%\na\n«{ return 1; }»\n', 'detached-action', '%%\na { return 1; }\n'],
  ['%%\na\n  «return 1;»\n', 'detached-action', '%%\na return 1;\n'],
  ['%%\na | «b ;»\nc ;\n', 'ignored-text', '%%\na|b ;\nc ;\n'],
  ['%%\na «|»\n', 'missing-action', '%%\na ECHO;\n'],
  ['%%\n[a-z]+«{»return 1;}\n', 'bad-pattern', '%%\n[a-z]+ {return 1;}\n'],
  ['%%\na puts("x");\n  «return 1;»\n', 'detached-action'],
  ['%%\n.«;»\n', 'missing-action', '%%\n. ;\n'],
  ['%%\n[0-9]« »+ { return 1; }\n', 'bad-pattern', '%%\n[0-9]+ { return 1; }\n'],
  ['%%\na { return 1; } «}»\n', 'stray-code', '%%\na { return 1; } \n'],
  ['%%\n«#ifdef A»\nb ;\n#endif\n', 'stray-code'],
  ['%%\na | «/* one»\n  two */\nb ;\n', 'misplaced-comment'],
  ['%%\n  «if { return 1; }»\n', 'indented-rule', '%%\nif { return 1; }\n'],
  // Patterns
  ['%%\n«/»/ { return 1; }\n', 'bad-pattern', '%%\n"//" { return 1; }\n'],
  ['%%\n«{digit}»+ ;\n{digit}x ;\n', 'undefined-definition'],
  ['%%\n[+«|-|»*] ;\n', 'suspicious-class', '%%\n[+|\\-|*] ;\n'],
  ['%%\n«[a-z|A-Z]» ;\n', 'suspicious-class', '%%\n[a-zA-Z] ;\n'],
  ['%%\n«“»(” ;\n', 'typographic-character', '%%\n"(" ;\n'],
  ['d [0-9]\n%%\n«{ d}»+ ;\n', 'bad-pattern', 'd [0-9]\n%%\n{d}+ ;\n'],
  ['%%\n(a« »| b) ;\n', 'bad-pattern', '%%\n(a|b) ;\n'],
  ['%%\n«<=» return 1;\n', 'bad-pattern', '%%\n"<=" return 1;\n'],
  ['%%\n«(» return 1;\n', 'bad-pattern', '%%\n\\( return 1;\n'],
  ['%%\n«{» return 1;\n', 'bad-pattern', '%%\n\\{ return 1;\n'],
  ['%%\na ;\n«}» return 1;\n', 'bad-pattern', '%%\na ;\n"}" return 1;\n'],
  ['%%\n«"\\"» ;\n', 'bad-pattern', '%%\n"\\\\" ;\n'],
  ['%%\n[«z-a»] ;\n', 'bad-pattern', '%%\n[a-z] ;\n'],
  ['%%\n[a-c«-»e] ;\n', 'bad-pattern', '%%\n[a-c\\-e] ;\n'],
  ['%%\n[«[:digt:]»] ;\n', 'bad-pattern', '%%\n[[:digit:]] ;\n'],
  ['%%\na«{0,}» ;\n', 'bad-pattern', '%%\na* ;\n'],
  ['%%\na/b«/»c ;\n', 'bad-pattern', '%%\na/b\\/c ;\n'],
  ['%%\na/b«$» ;\n', 'bad-pattern', '%%\na/b\\n ;\n'],
  ['%%\na«(?»=b) ;\n', 'bad-pattern'],
  ['%option 7bit\n%%\n«\\x80» ;\n', 'bad-pattern'],
  ['%option full\n%%\n«\\x80» ;\n', 'bad-pattern', '%option full\n%option 8bit\n%%\n\\x80 ;\n'],
  ['h ^#\n%%\nx«{h}» ;\n', 'bad-pattern'],
  ['op a«/»b\n%%\n{op} ;\n{op}c ;\n', 'bad-definition', 'op a\\/b\n%%\n{op} ;\n{op}c ;\n'],
  ['a «{b}»\nb {a}\n%%\n{b} ;\n', 'recursive-definition'],
  ['digit [0-9]\nn «{digt}»+\n%%\n{n} ;\n', 'undefined-definition', 'digit [0-9]\nn {digit}+\n%%\n{n} ;\n'],
  ['%%\n[«\\w»]+ ;\n', 'foreign-escape', '%%\n[A-Za-z0-9_]+ ;\n'],
  ['%%\n«\\s»a\\s ;\n', 'foreign-escape', '%%\n[[:space:]]a[[:space:]] ;\n'],
  ['%%\n«\\u00e9»+ ;\n', 'foreign-escape', '%%\n"\\xc3\\xa9"+ ;\n'],
  ['%%\n«\\b»if\\b ;\n', 'foreign-escape', '%%\nif ;\n'],
  ['%%\n"<".«+?»">" ;\n', 'lazy-quantifier', '%%\n"<".*">" ;\n'],
  ['%%\n[«+-/»*] ;\n', 'suspicious-class', '%%\n[+\\-/*] ;\n'],
  ['d [0-9]\n%%\n[«{d}»_] ;\n', 'suspicious-class', 'd [0-9]\n%%\n({d}|[_]) ;\n'],
  ['%%\n«[a|b|c]» ;\n', 'suspicious-class', '%%\n[abc] ;\n'],
  ['%%\n«[0-255]» ;\n', 'suspicious-class'],
  ['%%\n«é+» ;\n', 'multibyte-character', '%%\n(é)+ ;\n'],
  ['%%\n[a-z«äö»]+ ;\n', 'multibyte-character', '%%\n([a-z]|ä|ö)+ ;\n'],
  ['%%\n«“»if” ;\n', 'typographic-character', '%%\n"if" ;\n'],
  ['%%\na puts(«“»x”);\n', 'typographic-character', '%%\na puts("x");\n'],
  ['%%\n[a-z]+«\u00a0»{ ECHO; }\n', 'typographic-character', '%%\n[a-z]+ { ECHO; }\n'],
  [
    'letter [a-z]\ndigit [0-9]\n%%\n«letter»(letter|digit)* ;\n',
    'unbraced-definition',
    'letter [a-z]\ndigit [0-9]\n%%\n{letter}({letter}|{digit})* ;\n',
  ],
  ['id [a-z]|\\$\n%%\n«{id}»+ ;\n', 'ungrouped-definition', 'id ([a-z]|\\$)\n%%\n{id}+ ;\n'],
  ['e x|y\n%%\na/b«{e}» ;\n', 'ungrouped-definition', 'e x|y\n%%\na/b({e}) ;\n'],
  ['%%\n«zx*/xy*» ;\n', 'dangerous-trailing-context'],
  ['%%\n«[ \\t]*$» ;\n', 'empty-match-loop'],
  ['%%\n«a» yyless(0);\n', 'empty-match-loop'],
  // C code
  ['%%\na printf("%d", «yylen»);\n', 'misspelled-name', '%%\na printf("%d", yyleng);\n'],
  ['%%\na puts(«yyText»);\n', 'misspelled-name', '%%\na puts(yytext);\n'],
  [
    "%%\n# { int c; while ((c = input()) != «EOF» && c != '\\n') {} }\n",
    'input-eof',
    "%%\n# { int c; while ((c = input()) != 0 && c != '\\n') {} }\n",
  ],
  [
    '%%\n%%\nvoid f(void) { for (;;) { int c = input(); if (c == «EOF») break; } }\n',
    'input-eof',
    '%%\n%%\nvoid f(void) { for (;;) { int c = input(); if (c == 0) break; } }\n',
  ],
  ['%option nounput\n%%\na «unput»(1);\n', 'missing-option', '%option unput\n%%\na unput(1);\n'],
  // flex's own defects
  ['%top{\nint a[2], b = a[a[0«]]»;\n}\n%%\n', 'flex-rejects'],
  ['%%\na ;\n  /* end *«/»', 'flex-rejects', '%%\na ;\n  /* end */\n'],
  ['«\uFEFF»%%\na ;\n', 'flex-rejects', '%%\na ;\n'],
  ['%%\na «;»', 'flex-rejects', '%%\na ;\n'],
  ["%%\na ; «// it's»\n", 'flex-rejects', "%%\na ; /* it's */\n"],
  ['%%\na { ; «// {»\n}\n', 'flex-rejects', '%%\na { ; /* { */\n}\n'],
  ['%%\n<*>{\n  a «|»\n}\nb ;\n', 'flex-rejects'],
];

const VALID = [
  '%%\n  /* [[ */\na ; /* [[ */\n  /* [[:alpha:]] a[b[0]] */\n',
  '%%\nimport ECHO;\npackage ECHO;\n#if ECHO;\n',
  '%option c++\n%%\na yy_push_state(0);\n',
  '%x S_A\n%{\n#define GO(x) BEGIN(S_##x)\n%}\n%%\na GO(A);\n<S_A>b BEGIN(0);\n',
  '  /* Build with\n  %option noyywrap\n  */\n%%\n',
  '%%\na ;\n  return  return 1;\n  int  printf("int");\nb *p = 1;\n',
  'int [0-9]+\nchar [a-z];\n%%\n{int} ;\n{char} ;\nint|char ;\n',
  'L [a-z]\nif "if"\n%%\nL?\\" ;\nif ;\n{L} ;\n',
  'sp a | b\n%%\n(?x:{sp}) ;\n',
  '%option lex-compat\nopt ?\n%%\nab{opt} ;\n',
  '%%\n[!-/:-@] ;\n[ -~]x ;\n[-+*/]y ;\n[0-79]z ;\n[|,]w ;\n[{}]v ;\n',
  '%%\n[0-9]*?"\'" ;\n[0-9]{2}?x ;\n',
  '%%\n\\b ;\n\\q ;\n',
  '%%\n"“"|’|\u00a0 { /* “quoted” */ puts("it’s"); }\n',
  '%%\n[a-z]+/" "*"(" ;\n',
  '%s A\n%%\n<INITIAL>a*/b BEGIN(A);\n<A>b { yyless(0); BEGIN(0); }\n',
  '%%\n# { int c; while ((c = input()) != EOF && c != 0) {} }\n! { int c; while ((c = input()) && c != EOF) {} }\n',
  '%{\nint yylen, yyline;\n#define AGAIN REJECT\n%}\n%%\n[a-z]+ AGAIN;\nif yylen = yyline;\n',
  '%x A\n%%\na BEGIN 1;\n<A>b BEGIN 0;\n',
  '%option emit="c99" bufsize=100 noyyread\n%%\n',
  '%{\n/*\n%% not a separator\n*/\n%}\n%%\n',
  '%x A\n%%\n<A>\n{\n  a BEGIN(A);\n} /* A */\n<A,\n INITIAL>b ;\n',
  "%%\na { ; // it's fine here\n}\nb | /* so is this */\nc ;\n",
];

const unmarked = (text) => text.replace(/[«»]/g, '');

describe('one mistake gets one diagnostic', () => {
  for (const [marked, code, after] of CASES) {
    it(`${code} in ${JSON.stringify(marked)}`, () => {
      for (const newline of ['\n', '\r\n']) {
        const [text, expected] = [marked, after].map((each) => each?.replaceAll('\n', newline));
        const faults = faultsOf(new Analysis(unmarked(text)));
        assert.deepEqual(
          faults.map(({ code, span }) => [code, span.start, span.end]),
          [[code, text.indexOf('«'), text.indexOf('»') - 1]],
        );
        const fix = faults[0].fixes?.()[0];
        assert.equal(fix && applyEdits(unmarked(text), fix.edits), expected);
      }
    });
  }
});

describe('line ends of a carriage return alone', () => {
  it('are named as the cause, and fixed', () =>
    assert.equal(fixed('d x\r%%\r{d} ;\r', 'missing-separator'), 'd x\n%%\n{d} ;\n'));
});

describe('a valid spec gets no error or warning', () => {
  for (const spec of VALID)
    it(JSON.stringify(spec), () =>
      assert.deepEqual(
        faultsOf(new Analysis(spec)).map(({ message }) => message),
        [],
      ),
    );
});

describe('on these mistakes, flex', () => {
  needs('flex');

  it('refuses exactly where we give an error or say that it does, and accepts each fixed spec', () =>
    eachInParallel(CASES, async ([marked, code, after]) => {
      const spec = unmarked(marked);
      assert.equal(
        (await askFlex(spec)).refuses,
        new Analysis(spec).errors.length > 0 || code === 'flex-rejects',
        spec,
      );
      if (after) assert.equal((await askFlex(after)).refuses, false, after);
    }));
});
