//% if lineno

static int yy_count_lines(const char *yy_from, const char *yy_to)
{
    int yy_lines = 0;
    for (; yy_from < yy_to; ++yy_from)
        yy_lines += *yy_from == '\n';
    return yy_lines;
}
//% end
//% if array

static void yy_copy_text(yyscan_t yyscanner)
{
    YY_GUTS;
    if (yyleng >= (int) (YYLMAX))
        YY_FATAL_ERROR("scanner error: token too large for yytext; raise YYLMAX, or use %pointer");
    else
        memcpy(yytext, yyg->yy_token, (size_t) yyleng + 1);
}
//% end

static void yy_give_back(int yy_kept, yyscan_t yyscanner)
{
    YY_GUTS;
    /* A negative count reaches back into earlier tokens, as far as the buffer still has them. */
    const char *yy_oldest = yyg->yy_active_buffer ? yyg->yy_active_buffer->yy_ch_buf : yyg->yy_token;
    if (yy_kept < yy_oldest - yyg->yy_token || yy_kept > yyg->yy_limit - yyg->yy_token) {
        YY_FATAL_ERROR("scanner error: the argument of yyless() is outside the token");
        return;
    }
    *yyg->yy_c_buf_p = yyg->yy_hold_char;
//% if lineno
    if (yyg->yy_active_buffer)
        yylineno -= yy_count_lines(yyg->yy_token + yy_kept, yyg->yy_c_buf_p);
//% end
    yyg->yy_c_buf_p = yyg->yy_token + yy_kept;
    yyg->yy_hold_char = *yyg->yy_c_buf_p;
    *yyg->yy_c_buf_p = '\0';
    if (yy_kept < 0)
        yyg->yy_token = yyg->yy_c_buf_p;
    yyleng = yy_kept < 0 ? 0 : yy_kept;
//% if array
    yy_copy_text(yyscanner);
//% else
    yytext = yyg->yy_token;
//% end
}
//% if unput || array && yymore

/* Makes sure that the buffer has this many bytes before the next one to scan. */
static YY_SPARE void yy_make_room(size_t yy_wanted, yyscan_t yyscanner)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_buffer = yy_ensure_buffer(yyscanner);
    size_t yy_gap = yy_wanted + (size_t) yy_buffer->yy_n_chars / 2, yy_needed = yy_gap + (size_t) yy_buffer->yy_n_chars + 1;
    if ((size_t) (yyg->yy_c_buf_p - yy_buffer->yy_ch_buf) < yy_wanted)
        yy_move_text(yy_buffer->yy_ch_buf, yy_gap, yy_needed > (size_t) yy_buffer->yy_buf_size ? yy_needed : (size_t) yy_buffer->yy_buf_size, yyscanner);
}
//% end
//% if yymore

/* Returns the length of the text that yymore() keeps, which then stands just before the next byte to scan. */
static int yy_carry_text(yyscan_t yyscanner)
{
    YY_GUTS;
    yyg->yy_more_flag = 0;
//% if array
    yy_make_room((size_t) yyleng, yyscanner);
    memcpy(yyg->yy_c_buf_p - yyleng, yytext, (size_t) yyleng);
    return yyleng;
//% else
    /* An action may have moved yytext forward, to drop the start of the token. */
    if ((uintptr_t) yytext > (uintptr_t) yyg->yy_token && (uintptr_t) yytext <= (uintptr_t) yyg->yy_c_buf_p)
        yyg->yy_token = yytext;
    return yyg->yy_c_buf_p > yyg->yy_token ? (int) (yyg->yy_c_buf_p - yyg->yy_token) : 0;
//% end
}
//% end
//% if unput

#ifndef YY_NO_UNPUT
static void yyunput(int yy_byte, char *yy_chars, yyscan_t yyscanner)
{
    YY_GUTS;
    (void) yy_chars;
    yy_make_room(1, yyscanner);
    *yyg->yy_c_buf_p = yyg->yy_hold_char;
    yyg->yy_hold_char = (char) yy_byte;
    --yyg->yy_c_buf_p;
    /* Undoing an input() leaves yytext whole. */
    *yyg->yy_c_buf_p = yyg->yy_c_buf_p - yyg->yy_token == yyleng ? '\0' : (char) yy_byte;
//% if lineno
    yylineno -= yy_byte == '\n';
//% end
}
#endif
//% end
//% if input

#ifndef YY_NO_INPUT
#ifdef __cplusplus
static int yyinput(yyscan_t yyscanner)
#else
static int input(yyscan_t yyscanner)
#endif
{
    YY_GUTS;
    int yy_byte;
    yy_ensure_buffer(yyscanner);
    while (yyg->yy_c_buf_p == yyg->yy_limit) {
        if (yy_read_more(yyscanner))
            yyg->yy_hold_char = *yyg->yy_c_buf_p;
        else if (!yy_wrap_input(yyscanner))
            return 0;
    }
    yy_byte = (unsigned char) yyg->yy_hold_char;
    /* The NUL stays behind, to end yytext. */
    *yyg->yy_c_buf_p = '\0';
    yyg->yy_hold_char = *++yyg->yy_c_buf_p;
//% if bol
    yyg->yy_active_buffer->yy_at_bol = yy_byte == '\n';
//% end
//% if lineno
    yylineno += yy_byte == '\n';
//% end
    return yy_byte;
}
#endif
//% end
//% if stack && yy_push_state

static void yy_push_state(int yy_condition, yyscan_t yyscanner)
{
    YY_GUTS;
    if (yyg->yy_start_stack_ptr == yyg->yy_start_stack_depth) {
        yyg->yy_start_stack_depth = 2 * yyg->yy_start_stack_depth + 16;
        yyg->yy_start_stack = (int *) yy_resize(yyg->yy_start_stack, (size_t) yyg->yy_start_stack_depth * sizeof(int), yyscanner);
    }
    yyg->yy_start_stack[yyg->yy_start_stack_ptr++] = YY_START;
    BEGIN(yy_condition);
}
//% end
//% if stack && yy_pop_state

static void yy_pop_state(yyscan_t yyscanner)
{
    YY_GUTS;
    if (yyg->yy_start_stack_ptr <= 0)
        YY_FATAL_ERROR("scanner error: start-condition stack underflow");
    else
        BEGIN(yyg->yy_start_stack[--yyg->yy_start_stack_ptr]);
}
//% end
//% if stack && yy_top_state

static int yy_top_state(yyscan_t yyscanner)
{
    YY_GUTS;
    return yyg->yy_start_stack_ptr > 0 ? yyg->yy_start_stack[yyg->yy_start_stack_ptr - 1] : YY_START;
}
//% end
