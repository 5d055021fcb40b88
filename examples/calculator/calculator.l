/* The scanner of a calculator. bison's parser calls it, and gets values and places through pointers. */
%option reentrant bison-bridge bison-locations noyywrap nodefault nounput noinput
%{
#include "parser.h"

#define YY_USER_ACTION yylloc->first_column = yylloc->last_column; yylloc->last_column += yyleng;
%}

digits  [0-9]+
number  {digits}("."{digits})?([eE][+-]?{digits})?

%%
{number}  { *yylval = strtod(yytext, NULL); return NUMBER; }
[-+*/()]  return *yytext;
[ \t\r]+  ;
\n        { yylloc->last_column = 1; return '\n'; }
.         return UNKNOWN;
