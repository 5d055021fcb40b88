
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
//% if locations
    YYLOCATION yylocation_r;
//% end
//% if bisonBridge
    YYSTYPE *yylval_r;
//% end
//% if bisonLocations
    YYLTYPE *yylloc_r;
//% end
//% end
    YYLW_FIELD char *yylw_token;   /* The start of the token, in the buffer. */
    YYLW_FIELD char *yy_c_buf_p; /* The next byte to scan. */
    YYLW_FIELD char *yylw_limit;   /* The NUL after the buffer's text. */
    YYLW_FIELD int yy_n_chars;   /* The length of that text. */
    YYLW_FIELD char yy_hold_char;
    YYLW_FIELD char yylw_no_text[2]; /* Stands in for the text while there is no buffer. */
    YYLW_FIELD int yy_init;
    YYLW_FIELD int yy_start;
    YYLW_FIELD int yy_did_buffer_switch_on_eof;
    YYLW_FIELD YY_BUFFER_STATE yylw_active_buffer;
    YYLW_FIELD YY_BUFFER_STATE *yy_buffer_stack; /* With the current buffer on top. */
    YYLW_FIELD size_t yy_buffer_stack_top, yy_buffer_stack_max;
//% if stack
    YYLW_FIELD int *yy_start_stack;
    YYLW_FIELD int yy_start_stack_ptr, yy_start_stack_depth;
//% end
//% if yymore
    YYLW_FIELD int yy_more_flag;
    YYLW_FIELD int yy_more_len; /* The length of the text before the match that yymore() kept. */
//% end
//% if reject
    YYLW_FIELD yy_state_type *yylw_trail; /* The state after each byte of a rejected match. */
    YYLW_FIELD int yylw_trail_size;
//% end
//% if splits
    YYLW_FIELD int *yylw_tail_starts; /* Where in a match the trailing context can start. */
    YYLW_FIELD int yylw_tail_starts_size;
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
