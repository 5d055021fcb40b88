/* Removes comments that nest. No pattern can count, so the stack of start conditions does. */
%option main stack yylineno
%x COMMENT

%%
<*>"(*"  yy_push_state(COMMENT);
.|\n     ECHO;

<COMMENT>{
  "*)"     yy_pop_state();
  .|\n     ;
  <<EOF>>  { printf("line %d: unclosed comment\n", yylineno); yyterminate(); }
}
