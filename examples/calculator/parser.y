%define api.pure full
%define api.value.type {double}
%define parse.error verbose
%locations
%param {void *scanner}

%code {
#include <stdio.h>
#include "scanner.h"

static void yyerror(YYLTYPE *place, void *scanner, const char *message)
{
    (void) scanner;
    printf("column %d: %s\n", place->first_column, message);
}
}

%token NUMBER "number" UNKNOWN "unknown character"
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

lines : %empty
      | lines '\n'
      | lines sum '\n'    { printf("%g\n", $2); }
      | lines error '\n'  { yyerrok; }
      ;

sum   : NUMBER
      | sum '+' sum             { $$ = $1 + $3; }
      | sum '-' sum             { $$ = $1 - $3; }
      | sum '*' sum             { $$ = $1 * $3; }
      | sum '/' sum             { $$ = $1 / $3; }
      | '-' sum %prec NEGATION  { $$ = -$2; }
      | '(' sum ')'             { $$ = $2; }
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
