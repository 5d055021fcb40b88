/* Formulas with names in any script. The scanner gives bison's parser the place of each token, counted in characters. */
%option unicode locations
%option reentrant bison-bridge bison-locations noyywrap nodefault nounput noinput
%{
#include "parser.h"
%}

name  [\p{XID_Start}_]\p{XID_Continue}*

%%
{name}                  return NAME;
[0-9]+("."[0-9]+)?      return NUMBER;
[*×·]                   return TIMES;
[/÷]                    return OVER;
[-+=()\n]               return *yytext;
\p{White_Space}{-}[\n]  ;
.                       return UNKNOWN;
