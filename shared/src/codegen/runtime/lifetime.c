//% if stdinit && !reentrant

#ifdef __GNUC__
__attribute__((__constructor__)) static void yylw_use_standard_streams(void)
{
    yyin = stdin;
    yyout = stdout;
}
#endif
//% end
//% if reentrant

static int yylw_allocate_scanner(yyscan_t *yylw_result, yyscan_t yylw_stand_in)
{
    struct yyguts_t *yyg;
    if (!yylw_result) {
        errno = EINVAL;
        return 1;
    }
    *yylw_result = yyg = (struct yyguts_t *) yyalloc(sizeof(struct yyguts_t), yylw_stand_in);
    if (!yyg) {
        errno = ENOMEM;
        return 1;
    }
    memset(*yylw_result, 0, sizeof(struct yyguts_t));
//% if locations
    yylocation.first_line = yylocation.first_column = yylocation.last_line = yylocation.last_column = 1;
//% end
//% if stdinit
    yyin = stdin;
    yyout = stdout;
//% end
    return 0;
}

int yylex_init(yyscan_t *yylw_result)
{
    return yylw_allocate_scanner(yylw_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yylw_extra, yyscan_t *yylw_result)
{
    /* An allocator may want the user's data before the real scanner exists. */
    struct yyguts_t yylw_stand_in, *yyg = &yylw_stand_in;
    memset((void *) yyg, 0, sizeof yylw_stand_in);
    yyextra = yylw_extra;
    if (yylw_allocate_scanner(yylw_result, yyg))
        return 1;
    yyg = (struct yyguts_t *) *yylw_result;
    yyextra = yylw_extra;
    return 0;
}
//% end

int yylex_destroy(yyscan_t yyscanner)
{
    YYLW_GUTS;
    while (yyg->yylw_active_buffer || yyg->yy_buffer_stack_top > 0) {
        if (!yyg->yylw_active_buffer)
            yylw_load_buffer(yyg->yy_buffer_stack[--yyg->yy_buffer_stack_top], yyscanner);
        yypop_buffer_state(yyscanner);
    }
    YYLW_RELEASE(yyg->yy_buffer_stack);
    yyg->yy_buffer_stack_max = 0;
//% if stack
    YYLW_RELEASE(yyg->yy_start_stack);
    yyg->yy_start_stack_ptr = yyg->yy_start_stack_depth = 0;
//% end
//% if reject
    YYLW_RELEASE(yyg->yylw_trail);
    yyg->yylw_trail_size = 0;
//% end
//% if splits
    YYLW_RELEASE(yyg->yylw_tail_starts);
    yyg->yylw_tail_starts_size = 0;
//% end
//% if reentrant
    yyfree(yyscanner, yyscanner);
//% else
    /* The next call of yylex() starts afresh. */
    yy_init = yy_start = 0;
//% if lineno
    yylineno = 1;
//% end
//% if locations
    yylocation.first_line = yylocation.first_column = yylocation.last_line = yylocation.last_column = 1;
//% end
//% if yymore
    yy_more_flag = yy_more_len = 0;
//% end
//% if stdinit
    yyin = stdin;
    yyout = stdout;
//% else
    yyin = yyout = NULL;
//% end
//% end
    return 0;
}
//% if main

int main(void)
{
//% if reentrant
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner))
        return YY_EXIT_FAILURE;
//% end
    yylex(yyscanner);
    return yylex_destroy(yyscanner);
}
//% end
