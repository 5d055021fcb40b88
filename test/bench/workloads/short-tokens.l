/* An assembly language: short tokens, start conditions and line numbers. Prints the token count and a checksum. */
%option noyywrap nounput noinput never-interactive 8bit yylineno
%{
#include <stdio.h>
%}
%x OPERANDS ADDRESS
name [a-z_][a-z0-9_]*
%%
{name}:                        return 1;
{name}                         { BEGIN(OPERANDS); return 2; }
<OPERANDS,ADDRESS>r[0-9]{1,2}  return 3;
<OPERANDS,ADDRESS>{name}       return 4;
<OPERANDS,ADDRESS>#?[0-9]+     return 5;
<OPERANDS>,                    return 6;
<OPERANDS>"["                  { BEGIN(ADDRESS); return 7; }
<ADDRESS>[-+*]                 return 8;
<ADDRESS>"]"                   { BEGIN(OPERANDS); return 9; }
<*>[ \t]+                      ;
<*>;.*                         ;
<*>\n                          { BEGIN(INITIAL); return 10; }
<*>.                           return 11;
%%
int main(void)
{
    unsigned long count = 0, sum = 0;
    int kind;
    while ((kind = yylex()) != 0) {
        count++;
        sum = sum * 31 + (unsigned long) kind * 257 + (unsigned long) yyleng + (unsigned long) yylineno;
    }
    printf("%lu %lu\n", count, sum);
    return 0;
}
