/* Broken on purpose. Hover over the squiggle, then take its quick fix. */
%option noyywrap
%{
#include <stdio.h>
%}

digit   [0-9]
letter  [a-z]
name    {letter}({letter}|{digit})*

%%
if        printf("keyword %s\n", yytext);
{name}    printf("name %s\n", yytext);
while     printf("keyword %s\n", yytext);
{digit}+  printf("number %s\n", yytext);
"<"|"<="  printf("operator %s\n", yytext);
[ \t\n]+  ;
%%
int main(void)
{
    return yylex();
}
