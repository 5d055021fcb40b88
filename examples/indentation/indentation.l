/* Turns indentation into INDENT and DEDENT tokens, as Python does. */
%option noyywrap nodefault
%{
#include <stdio.h>

enum { MOST_LEVELS = 100 };
static int widths[MOST_LEVELS], level;

static void indent_to(int width)
{
    if (width > widths[level] && level + 1 < MOST_LEVELS) {
        widths[++level] = width;
        printf("INDENT ");
    }
    for (; width < widths[level]; level--)
        printf("DEDENT ");
    if (width != widths[level])
        printf("ERROR(this depth matches no outer block) ");
}
%}
%x LINE

%%
  /* INITIAL is the start of a line. Empty lines and comments do not count. */
" "*("#".*)?\r?\n  ;
" "*[^ \n]         { indent_to(yyleng - 1); yyless(yyleng - 1); BEGIN(LINE); }
" "+               ;

<LINE>{
  [A-Za-z_0-9]+   printf("%s ", yytext);
  [ \t\r]+|"#".*  ;
  \n              { puts("NEWLINE"); BEGIN(INITIAL); }
  .               printf("'%s' ", yytext);
}

<<EOF>>  { indent_to(0); puts("END"); yyterminate(); }
%%
int main(void)
{
    return yylex();
}
