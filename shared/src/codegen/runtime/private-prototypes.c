
//% insert failure-codes
static int yylw_fail(int yylw_failure, yyscan_t yyscanner) YYLW_APART;

/* Inlined, the rare paths would make each call of yylex() save more registers. */
static int yylw_match_carefully(yy_state_type yylw_state, yyscan_t yyscanner) YYLW_APART;
static int yylw_read_more(yyscan_t yyscanner);
static int yylw_wrap_input(yyscan_t yyscanner) YYLW_APART;
static void yylw_prepare(yyscan_t yyscanner) YYLW_APART;
static void yylw_give_back(int yylw_kept, yyscan_t yyscanner) YYLW_SPARE;
static void *yylw_resize(void *yylw_block, size_t yylw_size, int yylw_failure, yyscan_t yyscanner);
static void yylw_reserve(int **yylw_array, int *yylw_room, int yylw_wanted, int yylw_failure, yyscan_t yyscanner) YYLW_SPARE;
//% if unicode
static void yylw_read_character(yyscan_t yyscanner) YYLW_APART;
//% end
//% if lineno
static int yylw_count_lines(const char *yylw_from, const char *yylw_to) YYLW_SPARE;
//% end
//% if array
static void yylw_copy_text(yyscan_t yyscanner);
//% end
//% if yymore
static int yylw_carry_text(yyscan_t yyscanner);
//% end
//% if reject
static int yylw_next_best(yy_state_type yylw_first, int yy_act, int *yylw_length, yyscan_t yyscanner);
//% end
//% if splits
static char *yylw_split(int yylw_head, int yylw_tail, char *yylw_from, char *yylw_to, yyscan_t yyscanner) YYLW_SPARE;
//% end
//% if debug
static void yylw_trace(int yy_act, yyscan_t yyscanner);
//% end
//% if unput && !class
#ifndef YY_NO_UNPUT
static void yyunput(int yylw_byte, char *yylw_chars, yyscan_t yyscanner) YYLW_SPARE;
#endif
//% end
//% if input && !class
#ifndef YY_NO_INPUT
#ifdef __cplusplus
static int yyinput(yyscan_t yyscanner) YYLW_SPARE;
#else
static int input(yyscan_t yyscanner) YYLW_SPARE;
#endif
#endif
//% end
//% if stack && yy_push_state
static void yy_push_state(int yylw_condition, yyscan_t yyscanner) YYLW_SPARE;
//% end
//% if stack && yy_pop_state
static void yy_pop_state(yyscan_t yyscanner) YYLW_SPARE;
//% end
//% if stack && yy_top_state
static int yy_top_state(yyscan_t yyscanner) YYLW_SPARE;
//% end
