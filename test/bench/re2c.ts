// Translates a workload for re2c, which scans a mapped file and has none of flex's interface.
import { readSpec } from '../../shared/src/model/spec';

function translate(regex) {
  const hex = (byte) => `\\x${byte.toString(16).padStart(2, '0')}`;
  if (regex.kind === 'set')
    return `[${regex.set
      .ranges()
      .map(([low, high]) => `${hex(Math.max(low, 1))}-${hex(high)}`)
      .join('')}]`;
  if (regex.kind === 'repeat')
    return `(${translate(regex.body)}){${regex.min},${regex.max === Infinity ? '' : regex.max}}`;
  return `(${regex.parts.map(translate).join(regex.kind === 'sequence' ? ' ' : ' | ')})`;
}

export function forRe2c(text) {
  const { soundRules, conditions, options, tree } = readSpec(text);
  const ruleOf = ({ meaning, action }) => {
    const countsLines = options.isOn('yylineno') && meaning.head.matchesNewline;
    const count = countsLines
      ? "for (const unsigned char *at = yytext; at < YYCURSOR; at++) yylineno += *at == '\\n';"
      : '';
    return `${translate(meaning.whole)} { yyleng = YYCURSOR - yytext; cursor = YYCURSOR; ${count} YY_USER_ACTION ${text.slice(action.start, action.end)} continue; }`;
  };
  const blocks = conditions.all.map(
    (condition) => `case ${condition.index}:
/*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:yyfill:enable = 0;
${soundRules
  .filter((rule) => rule.conditions.includes(condition))
  .map(ruleOf)
  .join('\n')}
* { return 0; }
*/`,
  );
  return `#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>
${tree.code
  .filter(({ place }) => place === 'declarations')
  .map(({ code }) => text.slice(code.start, code.end))
  .join('\n')}
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
enum { ${conditions.all.map(({ name }) => name)} };
static const unsigned char *cursor;
static long yyleng, yylineno = 1, yyextra, condition;
typedef int yyscan_t;
#define BEGIN(next) (condition = (next))
#define yylex(...) scan()
#define yylex_init_extra(...)
#define yylex_destroy(...) 0
#define yyget_extra(...) yyextra
#define yyget_lineno(...) yylineno
__attribute__((constructor)) static void map_input(void) {
    struct stat file;
    fstat(0, &file);
    cursor = mmap(0, file.st_size + 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mmap((void *) cursor, file.st_size, PROT_READ, MAP_PRIVATE | MAP_FIXED, 0, 0);
}
int scan(void) {
    const unsigned char *YYCURSOR = cursor, *YYMARKER;
    for (;;) {
        const unsigned char *yytext = YYCURSOR;
        switch (${conditions.all.length > 1 ? 'condition' : 0}) {
${blocks.join('\n')}
        }
    }
}
${text.slice(tree.separators[1].end)}`;
}
