
/* The automaton's step on a byte of the text, where a NUL is an ordinary byte. */
#define YYLW_STEP(yylw_state, yylw_byte) YYLW_NEXT(yylw_state, (yylw_byte) ? yylw_classes[(unsigned char) (yylw_byte)] : YYLW_NUL_CLASS)

/* Reads more input, in the middle of a token that has this length so far. Returns 0 at the end of the input. */
static int yylw_read_on(int yylw_length, yyscan_t yyscanner)
{
    YYLW_GUTS;
    /* YY_INPUT may leave by longjmp, and the next call must then find a sound state. */
    yyg->yy_c_buf_p = yyg->yylw_token;
    yyg->yy_hold_char = *yyg->yylw_token;
    /* YY_INPUT may look at the token so far. */
    yyleng = yylw_length;
//% if array
    yylw_copy_text(yyscanner);
//% else
    yytext = yyg->yylw_token;
//% end
    return yylw_read_more(yyscanner);
}

/* Matches after the carried text at yylw_token, in every case: at a NUL, at the end of the buffer, or with backing up.
   Returns the rule, or YY_END_OF_BUFFER at the end of the input. yy_c_buf_p is then the end of the match. */
static int yylw_match_carefully(yy_state_type yylw_state, yyscan_t yyscanner)
{
    YYLW_GUTS;
    int yylw_length = YYLW_CARRIED, yylw_best_length = YYLW_CARRIED + 1, yylw_best = YY_NUM_RULES;
    /* Nothing can follow a final state, so a terminal is not asked for more. */
    while (yylw_state != 0 && yylw_state < YYLW_FIRST_FINAL_STATE) {
        char yylw_byte = yyg->yylw_token[yylw_length];
        if (yylw_byte == '\0' && yyg->yylw_token + yylw_length == yyg->yylw_limit) {
            if (yylw_read_on(yylw_length, yyscanner))
                continue;
            if (yylw_length == YYLW_CARRIED) {
                yylw_best = YY_END_OF_BUFFER;
                yylw_best_length = yylw_length;
            }
            break;
        }
        yylw_state = YYLW_STEP(yylw_state, yylw_byte);
        ++yylw_length;
        if (yylw_accepts[yylw_state] != 0) {
            yylw_best = yylw_accepts[yylw_state];
            yylw_best_length = yylw_length;
        }
    }
    yyg->yy_c_buf_p = yyg->yylw_token + yylw_best_length;
    return yylw_best;
}
//% if unicode

/* Reads until the buffer has all of the character that starts the match, or a byte that ends it early. */
static void yylw_read_character(yyscan_t yyscanner)
{
    YYLW_GUTS;
    int yylw_wanted = YYLW_CARRIED + yylw_bytes_wanted(yyg->yylw_token[YYLW_CARRIED]);
    while (yyg->yylw_limit - yyg->yylw_token < yylw_wanted && (yyg->yylw_limit[-1] & 0x80))
        if (!yylw_read_on((int) (yyg->yylw_limit - yyg->yylw_token), yyscanner))
            break;
}
//% end
//% if reject && characters

#define YYLW_IS_CATCH_ALL(yylw_rule) ($isCatchAll)
//% end
//% if reject

/* Returns the best rule after yy_act, for this match or a shorter one, and updates its length.
   The first call for a token passes its start state, to retrace the match from; later calls pass 0. */
static int yylw_next_best(yy_state_type yylw_first, int yy_act, int *yylw_length, yyscan_t yyscanner)
{
    YYLW_GUTS;
    const char *yylw_chars = yyg->yylw_token + YYLW_CARRIED;
    int yylw_at;
    *yyg->yy_c_buf_p = yyg->yy_hold_char;
//% if lineno
    yylineno -= yylw_count_lines(yylw_chars, yyg->yy_c_buf_p);
//% end
//% if locations
    if (yyg->yylw_active_buffer)
        YYLW_TRACKER->yylw_next = YYLW_TRACKER->yylw_match;
//% end
    if (yylw_first != 0) {
        if (*yylw_length > yyg->yylw_limit - yylw_chars)
            yylw_fail(YYLW_LATE_REJECT, yyscanner);
        yylw_reserve(&yyg->yylw_trail, &yyg->yylw_trail_size, *yylw_length, YYLW_NO_MEMORY_TO_MATCH, yyscanner);
        for (yylw_at = 0; yylw_at < *yylw_length; ++yylw_at)
            yyg->yylw_trail[yylw_at] = yylw_first = YYLW_STEP(yylw_first, yylw_chars[yylw_at]);
    }
    for (; *yylw_length > 0; --*yylw_length, yy_act = 0)
        for (yylw_at = (int) yylw_accept_list_of[yyg->yylw_trail[*yylw_length - 1]]; yylw_accept_lists[yylw_at] != 0; ++yylw_at)
            if ((int) yylw_accept_lists[yylw_at] > yy_act)
//% if characters
                /* A catch-all takes a single byte only if that is malformed. */
                if (*yylw_length > 1 || !YYLW_IS_CATCH_ALL(yylw_accept_lists[yylw_at]) || yylw_character_length(yylw_chars) == 1)
                    return yylw_accept_lists[yylw_at];
//% else
                return yylw_accept_lists[yylw_at];
//% end
    *yylw_length = 1;
    return YY_NUM_RULES;
}
//% end
//% if splits

#define YYLW_SPLIT_STEP(yylw_state, yylw_byte) \
    yylw_split_next[(yylw_state) * YYLW_SPLIT_CLASS_COUNT + yylw_split_classes[(unsigned char) (yylw_byte)]]

/* Returns the end of the longest head that leaves trailing context. The tail's automaton reads backwards. */
static char *yylw_split(int yylw_head, int yylw_tail, char *yylw_from, char *yylw_to, yyscan_t yyscanner)
{
    YYLW_GUTS;
    size_t yylw_length = (size_t) (yylw_to - yylw_from), yylw_at, yylw_lowest, yylw_best = 0;
    yylw_reserve(&yyg->yylw_tail_starts, &yyg->yylw_tail_starts_size, (int) yylw_length + 1, YYLW_NO_MEMORY_TO_MATCH, yyscanner);
    for (yylw_lowest = yylw_length; ; --yylw_lowest) {
        yyg->yylw_tail_starts[yylw_lowest] = yylw_split_accepts[yylw_tail];
        if (yylw_lowest == 0 || (yylw_tail = YYLW_SPLIT_STEP(yylw_tail, yylw_from[yylw_lowest - 1])) == 0)
            break;
    }
    for (yylw_at = 1; yylw_at <= yylw_length && (yylw_head = YYLW_SPLIT_STEP(yylw_head, yylw_from[yylw_at - 1])) != 0; ++yylw_at)
        if (yylw_at >= yylw_lowest && yylw_split_accepts[yylw_head] && yyg->yylw_tail_starts[yylw_at])
            yylw_best = yylw_at;
    return yylw_from + yylw_best;
}
//% end
//% if debug

static void yylw_trace(int yy_act, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (!yy_flex_debug)
        return;
//% if class
    if (yy_act < YY_NUM_RULES)
        std::cerr << "--accepting rule at line " << (long) yylw_rule_lines[yy_act] << "(\"" << yytext << "\")\n";
    else if (yy_act == YY_NUM_RULES)
        std::cerr << "--accepting default rule (\"" << yytext << "\")\n";
    else if (yy_act > YY_END_OF_BUFFER)
        std::cerr << "--EOF (start condition " << YY_START << ")\n";
//% else
    if (yy_act < YY_NUM_RULES)
        fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long) yylw_rule_lines[yy_act], yytext);
    else if (yy_act == YY_NUM_RULES)
        fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else if (yy_act > YY_END_OF_BUFFER)
        fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
//% end
}
//% end
