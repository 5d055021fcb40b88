
/* Inlined, the rare paths would make each call of yylex() save more registers. */
static int yy_match_carefully(yy_state_type yy_state, int yy_carried, yyscan_t yyscanner) YY_APART;
static int yy_read_more(yyscan_t yyscanner);
static int yy_wrap_input(yyscan_t yyscanner) YY_APART;
static void yy_prepare(yyscan_t yyscanner) YY_APART;
static void yy_give_back(int yy_kept, yyscan_t yyscanner) YY_SPARE;
static void *yy_resize(void *yy_block, size_t yy_size, yyscan_t yyscanner);
//% if lineno
static int yy_count_lines(const char *yy_from, const char *yy_to) YY_SPARE;
//% end
//% if array
static void yy_copy_text(yyscan_t yyscanner);
//% end
//% if yymore
static int yy_carry_text(yyscan_t yyscanner);
//% end
//% if reject
static int yy_next_best(yy_state_type yy_first, int yy_act, int yy_carried, int *yy_length, yyscan_t yyscanner);
//% end
//% if splits
static char *yy_split(int yy_head, int yy_tail, char *yy_from, char *yy_to, yyscan_t yyscanner) YY_SPARE;
//% end
//% if debug
static void yy_trace(int yy_act, yyscan_t yyscanner);
//% end
//% if unput
#ifndef YY_NO_UNPUT
static void yyunput(int yy_byte, char *yy_chars, yyscan_t yyscanner) YY_SPARE;
#endif
//% end
//% if input
#ifndef YY_NO_INPUT
#ifdef __cplusplus
static int yyinput(yyscan_t yyscanner) YY_SPARE;
#else
static int input(yyscan_t yyscanner) YY_SPARE;
#endif
#endif
//% end
//% if stack && yy_push_state
static void yy_push_state(int yy_condition, yyscan_t yyscanner) YY_SPARE;
//% end
//% if stack && yy_pop_state
static void yy_pop_state(yyscan_t yyscanner) YY_SPARE;
//% end
//% if stack && yy_top_state
static int yy_top_state(yyscan_t yyscanner) YY_SPARE;
//% end
