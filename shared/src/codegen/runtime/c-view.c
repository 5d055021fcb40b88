// What a compiler is shown of a spec in the editor: scanner.c without the automaton and the bodies of our functions.
/* A compiler reports what has no place here. */
//% insert top-code
//% insert start-prelude
//% insert macros-from-flags
//% include types
//% insert prefix-macros
//% include action-macros
//% if class
//% include class-state
//% end
//% if global
//% include state
//% end
//% insert early-call-spellings
//% insert end-prelude
//% insert declarations-code
//% insert conditions
//% include defaults
//% insert late-call-spellings
//% if reentrant
//% include state
//% end
//% if !class
//% include prototypes
//% end
//% include private-prototypes
//% if global && array
char yytext[YYLMAX];
//% end

YY_DECL
{
    YYLW_GUTS;
    char *yy_bp = 0, *yy_cp = 0;
    int yy_act = 0;
//% if bisonBridge && !reentrant
    YYSTYPE *yylval = yylval_param;
//% end
//% if bisonLocations && !reentrant
    YYLTYPE *yylloc = yylloc_param;
//% end
#ifdef YY_USER_INIT
//% insert user-init
#endif
    {
//% insert prologue-code
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
    for (;;) {
    yylw_reject: ;
#ifdef YY_USER_ACTION
//% insert user-action
#endif
        switch (yy_act) {
        default: ;
//% insert actions
        }
    }
    }
}
//% insert user-code
