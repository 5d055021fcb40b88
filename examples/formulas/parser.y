%define api.pure full
%define parse.error verbose
%locations
%param {void *scanner}

%code {
#include <stdio.h>
#include "scanner.h"

static void yyerror(YYLTYPE *place, void *scanner, const char *message)
{
    printf("line %d, column %d: %s, at %s\n", place->first_line, place->first_column, message, yyget_text(scanner));
}
}

%token NAME "name" NUMBER "number" TIMES "times" OVER "over" UNKNOWN "unknown character"
%left '+' '-'
%left TIMES OVER

%%

lines : %empty
      | lines '\n'
      | lines NAME '=' sum '\n'  { printf("line %d: a formula in columns %d to %d\n", @4.first_line, @4.first_column, @4.last_column - 1); }
      | lines error '\n'         { yyerrok; }
      ;

sum   : NAME
      | NUMBER
      | sum '+' sum
      | sum '-' sum
      | sum TIMES sum
      | sum OVER sum
      | '(' sum ')'
      ;

%%

int main(void)
{
    yyscan_t scanner;
    int status;
    if (yylex_init(&scanner))
        return 2;
    status = yyparse(scanner);
    yylex_destroy(scanner);
    return status;
}
