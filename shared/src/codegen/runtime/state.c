
typedef int yy_state_type;

/* The scanner's state. While an action runs, a NUL at yy_c_buf_p ends yytext, and yy_hold_char has the byte it covers. */
//% if reentrant
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
//% if array
    char yytext_r[YYLMAX];
//% else
    char *yytext_r;
//% end
    int yyleng_r;
    int yy_flex_debug_r;
//% if bisonBridge
    YYSTYPE *yylval_r;
//% end
//% if bisonLocations
    YYLTYPE *yylloc_r;
//% end
//% end
    YY_FIELD char *yy_token;   /* The start of the token, in the buffer. */
    YY_FIELD char *yy_c_buf_p; /* The next byte to scan. */
    YY_FIELD char *yy_limit;   /* The NUL after the buffer's text. */
    YY_FIELD char yy_hold_char;
    YY_FIELD char yy_no_text[2]; /* Stands in for the text while there is no buffer. */
    YY_FIELD int yy_init;
    YY_FIELD int yy_start;
    YY_FIELD int yy_buffer_changed;
    YY_FIELD YY_BUFFER_STATE yy_active_buffer;
    YY_FIELD YY_BUFFER_STATE *yy_buffer_stack; /* With the current buffer on top. */
    YY_FIELD size_t yy_buffer_stack_top, yy_buffer_stack_max;
//% if stack
    YY_FIELD int *yy_start_stack;
    YY_FIELD int yy_start_stack_ptr, yy_start_stack_depth;
//% end
//% if yymore
    YY_FIELD int yy_more_flag;
//% end
//% if reject
    YY_FIELD yy_state_type *yy_trail; /* The state after each byte of a rejected match. */
    YY_FIELD size_t yy_trail_size;
//% end
//% if splits
    YY_FIELD char *yy_tail_starts; /* Where in a match the trailing context can start. */
    YY_FIELD size_t yy_tail_starts_size;
//% end
//% if reentrant
};
//% if bisonBridge
#define yylval yyg->yylval_r
//% end
//% if bisonLocations
#define yylloc yyg->yylloc_r
//% end
//% end
