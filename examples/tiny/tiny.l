/* The TINY teaching language. Prints each token with its line. */
%option noyywrap nodefault yylineno
%{
#include <stdio.h>

enum { IF = 1, THEN, ELSE, END, REPEAT, UNTIL, READ, WRITE, ID, NUMBER, ASSIGN, SYMBOL, BAD };
%}
%x COMMENT

digit       [0-9]
letter      [A-Za-z]
number      {digit}+
identifier  {letter}+

%%
  /* Reserved words come first: of two matches of one length, the earlier rule wins. */
if            return IF;
then          return THEN;
else          return ELSE;
end           return END;
repeat        return REPEAT;
until         return UNTIL;
read          return READ;
write         return WRITE;
{identifier}  return ID;
{number}      return NUMBER;
":="          return ASSIGN;
[-+*/=<();]   return SYMBOL;
[ \t\r\n]+    ;
"{"           BEGIN(COMMENT);
.             return BAD;

<COMMENT>{
  [^}]+    ;
  "}"      BEGIN(INITIAL);
  <<EOF>>  { printf("%d: unclosed comment\n", yylineno); yyterminate(); }
}
%%
int main(void)
{
    static const char *const kinds[] = { "identifier", "number", "assign", "symbol", "error" };
    int token;
    while ((token = yylex()) != 0)
        printf("%d: %s %s\n", yylineno, token <= WRITE ? "reserved" : kinds[token - ID], yytext);
    return 0;
}
