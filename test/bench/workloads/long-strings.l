/* JSON whose bytes are mostly in long strings. Prints the token count and a checksum. */
%option noyywrap nounput noinput never-interactive 8bit
%{
#include <stdio.h>
%}
%%
[ \t\r\n]+                                    ;
\"([^"\\\n]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\"  return 1;
-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?         return 2;
true|false|null                               return 3;
[][{}:,]                                      return 4;
.                                             return 5;
%%
int main(void)
{
    unsigned long count = 0, sum = 0;
    int kind;
    while ((kind = yylex()) != 0) {
        count++;
        sum = sum * 31 + (unsigned long) kind * 257 + (unsigned long) yyleng;
    }
    printf("%lu %lu\n", count, sum);
    return 0;
}
