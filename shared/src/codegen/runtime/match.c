
/* The automaton's step on a byte of the text, where a NUL is an ordinary byte. */
#define YY_STEP(yy_state, yy_byte) YY_NEXT(yy_state, (yy_byte) ? yy_classes[(unsigned char) (yy_byte)] : YY_NUL_CLASS)

/* Matches after the carried text at yy_token, in every case: at a NUL, at the end of the buffer, or with backing up.
   Returns the rule, or YY_END_OF_BUFFER at the end of the input. yy_c_buf_p is then the end of the match. */
static int yy_match_carefully(yy_state_type yy_state, int yy_carried, yyscan_t yyscanner)
{
    YY_GUTS;
    int yy_length = yy_carried, yy_best_length = yy_carried + 1, yy_best = YY_NUM_RULES;
    /* Nothing can follow a final state, so a terminal is not asked for more. */
    while (yy_state != 0 && yy_state < YY_FIRST_FINAL_STATE) {
        char yy_byte = yyg->yy_token[yy_length];
        if (yy_byte == '\0' && yyg->yy_token + yy_length == yyg->yy_limit) {
            /* YY_INPUT may leave by longjmp, and the next call must then find a sound state. */
            yyg->yy_c_buf_p = yyg->yy_token;
            yyg->yy_hold_char = *yyg->yy_token;
            if (yy_read_more(yyscanner))
                continue;
            if (yy_length == yy_carried) {
                yy_best = YY_END_OF_BUFFER;
                yy_best_length = yy_length;
            }
            break;
        }
        yy_state = YY_STEP(yy_state, yy_byte);
        ++yy_length;
        if (yy_accepts[yy_state] != 0) {
            yy_best = yy_accepts[yy_state];
            yy_best_length = yy_length;
        }
    }
    yyg->yy_c_buf_p = yyg->yy_token + yy_best_length;
    return yy_best;
}
//% if reject

/* Returns the best rule after yy_act, for this match or a shorter one, and updates its length.
   The first call for a token passes its start state, to retrace the match from; later calls pass 0. */
static int yy_next_best(yy_state_type yy_first, int yy_act, int yy_carried, int *yy_length, yyscan_t yyscanner)
{
    YY_GUTS;
    const char *yy_chars = yyg->yy_token + yy_carried;
    int yy_at;
    *yyg->yy_c_buf_p = yyg->yy_hold_char;
//% if lineno
    yylineno -= yy_count_lines(yy_chars, yyg->yy_c_buf_p);
//% end
    if (yy_first != 0) {
        if (*yy_length > yyg->yy_limit - yy_chars)
            YY_FATAL_ERROR("scanner error: REJECT after the input buffer was changed");
        if ((size_t) *yy_length > yyg->yy_trail_size) {
            yyg->yy_trail_size = 2 * (size_t) *yy_length;
            yyg->yy_trail = (yy_state_type *) yy_resize(yyg->yy_trail, yyg->yy_trail_size * sizeof(yy_state_type), yyscanner);
        }
        for (yy_at = 0; yy_at < *yy_length; ++yy_at)
            yyg->yy_trail[yy_at] = yy_first = YY_STEP(yy_first, yy_chars[yy_at]);
    }
    for (; *yy_length > 0; --*yy_length, yy_act = 0)
        for (yy_at = (int) yy_accept_list_of[yyg->yy_trail[*yy_length - 1]]; yy_accept_lists[yy_at] != 0; ++yy_at)
            if ((int) yy_accept_lists[yy_at] > yy_act)
                return yy_accept_lists[yy_at];
    *yy_length = 1;
    return YY_NUM_RULES;
}
//% end
//% if splits

#define YY_SPLIT_STEP(yy_state, yy_byte) \
    yy_split_next[(yy_state) * YY_SPLIT_CLASS_COUNT + yy_split_classes[(unsigned char) (yy_byte)]]

/* Returns the end of the longest head that leaves trailing context. The tail's automaton reads backwards. */
static char *yy_split(int yy_head, int yy_tail, char *yy_from, char *yy_to, yyscan_t yyscanner)
{
    YY_GUTS;
    size_t yy_length = (size_t) (yy_to - yy_from), yy_at, yy_lowest, yy_best = 0;
    if (yy_length >= yyg->yy_tail_starts_size) {
        yyg->yy_tail_starts_size = 2 * yy_length + 1;
        yyg->yy_tail_starts = (char *) yy_resize(yyg->yy_tail_starts, yyg->yy_tail_starts_size, yyscanner);
    }
    for (yy_lowest = yy_length; ; --yy_lowest) {
        yyg->yy_tail_starts[yy_lowest] = (char) yy_split_accepts[yy_tail];
        if (yy_lowest == 0 || (yy_tail = YY_SPLIT_STEP(yy_tail, yy_from[yy_lowest - 1])) == 0)
            break;
    }
    for (yy_at = 1; yy_at <= yy_length && (yy_head = YY_SPLIT_STEP(yy_head, yy_from[yy_at - 1])) != 0; ++yy_at)
        if (yy_at >= yy_lowest && yy_split_accepts[yy_head] && yyg->yy_tail_starts[yy_at])
            yy_best = yy_at;
    return yy_from + yy_best;
}
//% end
//% if debug

static void yy_trace(int yy_act, yyscan_t yyscanner)
{
    YY_GUTS;
    if (!yy_flex_debug)
        return;
    if (yy_act < YY_NUM_RULES)
        fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long) yy_rule_lines[yy_act], yytext);
    else if (yy_act == YY_NUM_RULES)
        fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else if (yy_act > YY_END_OF_BUFFER)
        fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
}
//% end
