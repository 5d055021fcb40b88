
static void yy_fatal_error(const char *yy_message, yyscan_t yyscanner)
{
    YY_GUTS;
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

static void *yy_resize(void *yy_block, size_t yy_size, yyscan_t yyscanner)
{
    YY_GUTS;
    void *yy_result = yy_block ? yyrealloc(yy_block, yy_size, yyscanner) : yyalloc(yy_size, yyscanner);
    if (!yy_result)
        YY_FATAL_ERROR("scanner error: out of dynamic memory");
    return yy_result;
}
//% if yyalloc

void *yyalloc(yy_size_t yy_size, yyscan_t yyscanner)
{
    YY_GUTS;
    return malloc(yy_size);
}
//% end
//% if yyrealloc

void *yyrealloc(void *yy_block, yy_size_t yy_size, yyscan_t yyscanner)
{
    YY_GUTS;
    return realloc(yy_block, yy_size);
}
//% end
//% if yyfree

void yyfree(void *yy_block, yyscan_t yyscanner)
{
    YY_GUTS;
    free(yy_block);
}
//% end

static void yy_prepare(yyscan_t yyscanner)
{
    YY_GUTS;
    if (!yyg->yy_start)
        yyg->yy_start = 1;
    if (!yyin)
        yyin = stdin;
    if (!yyout)
        yyout = stdout;
    /* A buffer that was made current before the first call decides what is read. */
    yyin = yy_ensure_buffer(yyscanner)->yy_input_file;
}
//% if stdinit && !reentrant

#ifdef __GNUC__
__attribute__((__constructor__)) static void yy_use_standard_streams(void)
{
    yyin = stdin;
    yyout = stdout;
}
#endif
//% end
//% if reentrant

static int yy_allocate_scanner(yyscan_t *yy_result, yyscan_t yy_stand_in)
{
    struct yyguts_t *yyg;
    if (!yy_result) {
        errno = EINVAL;
        return 1;
    }
    *yy_result = yyg = (struct yyguts_t *) yyalloc(sizeof(struct yyguts_t), yy_stand_in);
    if (!yyg) {
        errno = ENOMEM;
        return 1;
    }
    memset(*yy_result, 0, sizeof(struct yyguts_t));
//% if stdinit
    yyin = stdin;
    yyout = stdout;
//% end
    return 0;
}

int yylex_init(yyscan_t *yy_result)
{
    return yy_allocate_scanner(yy_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_result)
{
    /* An allocator may want the user's data before the real scanner exists. */
    struct yyguts_t yy_stand_in, *yyg = &yy_stand_in;
    memset((void *) yyg, 0, sizeof yy_stand_in);
    yyextra = yy_extra;
    if (yy_allocate_scanner(yy_result, yyg))
        return 1;
    yyg = (struct yyguts_t *) *yy_result;
    yyextra = yy_extra;
    return 0;
}
//% end

#define YY_RELEASE(yy_block) do { if (yy_block) yyfree(yy_block, yyscanner); (yy_block) = NULL; } while (0)

int yylex_destroy(yyscan_t yyscanner)
{
    YY_GUTS;
    while (yyg->yy_active_buffer || yyg->yy_buffer_stack_top > 0) {
        if (!yyg->yy_active_buffer)
            yy_load_buffer(yyg->yy_buffer_stack[--yyg->yy_buffer_stack_top], yyscanner);
        yypop_buffer_state(yyscanner);
    }
    YY_RELEASE(yyg->yy_buffer_stack);
    yyg->yy_buffer_stack_max = 0;
//% if stack
    YY_RELEASE(yyg->yy_start_stack);
    yyg->yy_start_stack_ptr = yyg->yy_start_stack_depth = 0;
//% end
//% if reject
    YY_RELEASE(yyg->yy_trail);
    yyg->yy_trail_size = 0;
//% end
//% if splits
    YY_RELEASE(yyg->yy_tail_starts);
    yyg->yy_tail_starts_size = 0;
//% end
//% if reentrant
    yyfree(yyscanner, yyscanner);
//% else
    /* The next call of yylex() starts afresh. */
    yy_init = yy_start = 0;
//% if lineno
    yylineno = 1;
//% end
//% if yymore
    yy_more_flag = 0;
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
