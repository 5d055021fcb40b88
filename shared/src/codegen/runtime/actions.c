//% if lineno

static int yylw_count_lines(const char *yylw_from, const char *yylw_to)
{
    int yylw_lines = 0;
    for (; yylw_from < yylw_to; ++yylw_from)
        yylw_lines += *yylw_from == '\n';
    return yylw_lines;
}
//% end
//% if array

static void yylw_copy_text(yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (yyleng >= (int) (YYLMAX))
        yylw_fail(YYLW_TOKEN_PAST_YYLMAX, yyscanner);
    else
        memcpy(yytext, yyg->yylw_token, (size_t) yyleng + 1);
}
//% end

static void yylw_give_back(int yylw_kept, yyscan_t yyscanner)
{
    YYLW_GUTS;
    /* A negative count reaches back into earlier tokens, as far as the buffer still has them. */
    const char *yylw_oldest = yyg->yylw_active_buffer ? yyg->yylw_active_buffer->yy_ch_buf : yyg->yylw_token;
    if (yylw_kept < yylw_oldest - yyg->yylw_token || yylw_kept > yyg->yylw_limit - yyg->yylw_token) {
        yylw_fail(YYLW_BAD_YYLESS, yyscanner);
        return;
    }
//% if records
    yylw_record(NULL, 0, "less %d", yylw_kept);
//% end
    *yyg->yy_c_buf_p = yyg->yy_hold_char;
//% if lineno
    if (yyg->yylw_active_buffer)
        yylineno -= yylw_count_lines(yyg->yylw_token + yylw_kept, yyg->yy_c_buf_p);
//% end
//% if locations
    if (yyg->yylw_active_buffer)
        yylw_locate_kept(yylw_kept, yyscanner);
//% end
    yyg->yy_c_buf_p = yyg->yylw_token + yylw_kept;
    yyg->yy_hold_char = *yyg->yy_c_buf_p;
    *yyg->yy_c_buf_p = '\0';
    if (yylw_kept < 0)
        yyg->yylw_token = yyg->yy_c_buf_p;
    yyleng = yylw_kept < 0 ? 0 : yylw_kept;
//% if array
    yylw_copy_text(yyscanner);
//% else
    yytext = yyg->yylw_token;
//% end
}
//% if unput || array && yymore

/* Makes sure that the buffer has this many bytes before the next one to scan. */
static YYLW_SPARE void yylw_make_room(size_t yylw_wanted, yyscan_t yyscanner)
{
    YYLW_GUTS;
    YY_BUFFER_STATE yylw_buffer = yylw_ensure_buffer(yyscanner);
    size_t yylw_gap = yylw_wanted + (size_t) yylw_buffer->yy_n_chars / 2, yylw_needed = yylw_gap + (size_t) yylw_buffer->yy_n_chars + 1;
    if ((size_t) (yyg->yy_c_buf_p - yylw_buffer->yy_ch_buf) < yylw_wanted)
        yylw_move_text(yylw_buffer->yy_ch_buf, yylw_gap, yylw_needed > (size_t) yylw_buffer->yy_buf_size ? yylw_needed : (size_t) yylw_buffer->yy_buf_size, yyscanner);
}
//% end
//% if yymore

/* Returns the length of the text that yymore() keeps, which then stands just before the next byte to scan. */
static int yylw_carry_text(yyscan_t yyscanner)
{
    YYLW_GUTS;
    yyg->yy_more_flag = 0;
//% if locations
    if (yyg->yylw_active_buffer && !YYLW_TRACKER->yylw_is_carrying)
        YYLW_TRACKER->yylw_text = YYLW_TRACKER->yylw_match;
//% end
//% if array
    yylw_make_room((size_t) yyleng, yyscanner);
    memcpy(yyg->yy_c_buf_p - yyleng, yytext, (size_t) yyleng);
    return yyleng;
//% else
    /* An action may have moved yytext forward, to drop the start of the token. */
    if ((uintptr_t) yytext > (uintptr_t) yyg->yylw_token && (uintptr_t) yytext <= (uintptr_t) yyg->yy_c_buf_p) {
//% if locations
        yylw_step_over(YYLW_TRACKER, &YYLW_TRACKER->yylw_text, yyg->yylw_token, yytext);
//% end
        yyg->yylw_token = yytext;
    }
    return yyg->yy_c_buf_p > yyg->yylw_token ? (int) (yyg->yy_c_buf_p - yyg->yylw_token) : 0;
//% end
}
//% end
//% if unput

#ifndef YY_NO_UNPUT
static void yyunput(int yylw_byte, char *yylw_chars, yyscan_t yyscanner)
{
    YYLW_GUTS;
    (void) yylw_chars;
//% if records
    yylw_record(NULL, 0, "unput");
//% end
    yylw_make_room(1, yyscanner);
    *yyg->yy_c_buf_p = yyg->yy_hold_char;
    yyg->yy_hold_char = (char) yylw_byte;
    --yyg->yy_c_buf_p;
//% if locations
    *yyg->yy_c_buf_p = (char) yylw_byte;
    yylw_step_back(YYLW_TRACKER, yyg->yy_c_buf_p);
//% end
    /* Undoing an input() leaves yytext whole. */
    *yyg->yy_c_buf_p = yyg->yy_c_buf_p - yyg->yylw_token == yyleng ? '\0' : (char) yylw_byte;
//% if lineno
    yylineno -= yylw_byte == '\n';
//% end
}
#endif
//% end
//% if input

#ifndef YY_NO_INPUT
//% if class
static int yyinput(yyscan_t yyscanner)
//% else
#ifdef __cplusplus
static int yyinput(yyscan_t yyscanner)
#else
static int input(yyscan_t yyscanner)
#endif
//% end
{
    YYLW_GUTS;
    int yylw_byte;
    yylw_ensure_buffer(yyscanner);
    while (yyg->yy_c_buf_p == yyg->yylw_limit) {
        if (yylw_read_more(yyscanner))
            yyg->yy_hold_char = *yyg->yy_c_buf_p;
        else if (!yylw_wrap_input(yyscanner))
            return 0;
    }
//% if records
    yylw_record(NULL, 0, "input");
//% end
    yylw_byte = (unsigned char) yyg->yy_hold_char;
//% if locations
    yylw_step_over(YYLW_TRACKER, &YYLW_TRACKER->yylw_next, &yyg->yy_hold_char, &yyg->yy_hold_char + 1);
//% end
    /* The NUL stays behind, to end yytext. */
    *yyg->yy_c_buf_p = '\0';
    yyg->yy_hold_char = *++yyg->yy_c_buf_p;
//% if bol
    yyg->yylw_active_buffer->yy_at_bol = yylw_byte == '\n';
//% end
//% if lineno
    yylineno += yylw_byte == '\n';
//% end
    return yylw_byte;
}
#endif
//% end
//% if stack && yy_push_state

static void yy_push_state(int yylw_condition, yyscan_t yyscanner)
{
    YYLW_GUTS;
    yylw_reserve(&yyg->yy_start_stack, &yyg->yy_start_stack_depth, yyg->yy_start_stack_ptr + 1, YYLW_NO_MEMORY_FOR_CONDITIONS, yyscanner);
    yyg->yy_start_stack[yyg->yy_start_stack_ptr++] = YY_START;
    BEGIN(yylw_condition);
}
//% end
//% if stack && yy_pop_state

static void yy_pop_state(yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (yyg->yy_start_stack_ptr <= 0)
        yylw_fail(YYLW_STACK_UNDERFLOW, yyscanner);
    else
        BEGIN(yyg->yy_start_stack[--yyg->yy_start_stack_ptr]);
}
//% end
//% if stack && yy_top_state

static int yy_top_state(yyscan_t yyscanner)
{
    YYLW_GUTS;
    return yyg->yy_start_stack_ptr > 0 ? yyg->yy_start_stack[yyg->yy_start_stack_ptr - 1] : YY_START;
}
//% end
