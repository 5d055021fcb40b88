//% if global

FILE *yyin, *yyout;
//% if array
char yytext[YYLMAX];
//% else
char *yytext;
//% end
int yyleng;
int yylineno = 1;
int yy_flex_debug = $debugAtStart;
//% end
//% if global && locations
YYLOCATION yylocation = {1, 1, 1, 1};
//% end

/* Makes the match from yy_bp to yy_cp the token. */
#define YYLW_TAKE_TOKEN() do { \
        yyg->yylw_token = yy_bp - YYLW_CARRIED; \
        yyleng = (int) (yy_cp - yy_bp) + YYLW_CARRIED; \
        yyg->yy_c_buf_p = yy_cp; \
//% if !array
        yytext = yyg->yylw_token; \
//% end
        yyg->yy_hold_char = *yy_cp; \
        *yy_cp = '\0'; \
//% if array
        yylw_copy_text(yyscanner); \
//% end
//% if debug
        yylw_trace(yy_act, yyscanner); \
//% end
//% if records
        if (yy_act != YY_END_OF_BUFFER) \
            yylw_record(yyg->yylw_token, (int) yyleng, "match %p %d %d %ld %d %d", (void *) yyg->yylw_active_buffer, yy_act, \
                yylw_first, (long) (yyg->yylw_limit - yyg->yylw_token), YYLW_CARRIED, yylw_full_length); \
//% end
    } while (0)

/* Scans on after a rule with no action, unless a hook needs to see the token. */
#define YYLW_SKIP_TOKEN() if (!YYLW_HAS_HOOKS) { \
//% if yymore
        YYLW_CARRIED = 0; \
//% end
//% if direct
        yylw_ch = (unsigned char) *yy_cp; \
//% end
        goto yylw_scan; \
    }
//% if unicode

/* The default rule takes a whole character, which may be read only in part so far. */
#define YYLW_TAKE_CHARACTER() if (*yy_bp & 0x80) { \
        yyg->yylw_token = yy_bp - YYLW_CARRIED; \
        yylw_read_character(yyscanner); \
        yy_bp = yyg->yylw_token + YYLW_CARRIED; \
        yy_cp = yy_bp + yylw_character_length(yy_bp); \
    }
//% end
//% if bol

#define YYLW_NOTE_LINE_START() do { if (yy_cp > yy_bp) yyg->yylw_active_buffer->yy_at_bol = yy_cp[-1] == '\n'; } while (0)
//% end

//% if manyLabels
/* To thread the jumps among so many states can take gcc longer than all else together, and gains nothing. */
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && defined(__OPTIMIZE__)
#define YYLW_HAS_OWN_OPTIONS
#pragma GCC push_options
#pragma GCC optimize ("no-thread-jumps")
#endif
//% end
YY_DECL
{
    YYLW_GUTS;
    char *yy_bp, *yy_cp; /* The start and the end of the match. */
    int yy_act = 0;      /* The number of its rule. */
    int yylw_first;        /* Where in yylw_start_states it began. */
//% if reject || records
    int yylw_full_length = 0; /* The length of the match with its trailing context. */
//% end
//% if reject
    int yylw_retraced;        /* Whether a REJECT has filled yylw_trail for this token. */
//% end
//% if direct
    char *yylw_marker YYLW_SPARE = NULL; /* The end of the longest match so far. */
    unsigned yylw_ch;         /* The byte at yy_cp. */
//% end
//% if mixed
    int yylw_case = 0;        /* yy_act, or that plus YYLW_TAKEN once the match has been made the token. */
//% end
//% if records
#ifdef __GNUC__
    int yylw_result[2] __attribute__((__cleanup__(yylw_record_return))) = {0, 0};
// Only a macro sees every return statement, also those that the macros of other files bring.
#if $hasOwnReturns && ($declaresInt || defined(YY_DECL_IS_OURS))
#define return for (yylw_return_line = __LINE__, yylw_result[0] = 1;;) return yylw_result[1] =
#else
#define return for (yylw_return_line = __LINE__;;) return
#endif
#endif
//% end
//% if bisonBridge && !reentrant
    YYSTYPE *yylval YYLW_SPARE = yylval_param;
//% end
//% if bisonLocations && !reentrant
    YYLTYPE *yylloc YYLW_SPARE = yylloc_param;
//% end
//% if bisonBridge && reentrant
    yylval = yylval_param;
//% end
//% if bisonLocations && reentrant
    yylloc = yylloc_param;
//% end

    if (YYLW_RARELY(!yyg->yy_init)) {
        yyg->yy_init = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yylw_prepare(yyscanner);
//% if records
        if ($firstCondition != 0)
            BEGIN($firstCondition);
//% end
    }

    {
//% insert prologue-code

#if defined(YY_USER_ACTION) || defined(YY_BREAK)
#define YYLW_HAS_HOOKS 1
#else
#define YYLW_HAS_HOOKS 0
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

    for (;;) {
        yy_cp = yyg->yy_c_buf_p;
//% if direct
        yylw_ch = (unsigned char) yyg->yy_hold_char;
        *yy_cp = (char) yylw_ch;
//% else
        *yy_cp = yyg->yy_hold_char;
//% end
//% if yymore
        YYLW_CARRIED = 0;
        if (yyg->yy_more_flag) {
            YYLW_CARRIED = yylw_carry_text(yyscanner);
            yy_cp = yyg->yy_c_buf_p;
        }
//% end
    yylw_scan:
//% if reject
        yylw_retraced = 0;
//% end
        yy_bp = yy_cp;
//% if bol
        yylw_first = yyg->yy_start + YY_AT_BOL();
//% else
        yylw_first = yyg->yy_start;
//% end

//% if direct
//% insert states
//% end
//% if mixed
    yylw_by_table:
        yy_cp = yy_bp;
//% end
//% if !direct || mixed
        /* Nearly always the automaton stops in an accepting state, at a byte other than NUL. */
        {
            yy_state_type yylw_state = yylw_start_states[yylw_first], yylw_next;
            while ((yylw_next = YYLW_NEXT(yylw_state, yylw_classes[(unsigned char) *yy_cp])) != 0) {
                yylw_state = yylw_next;
                ++yy_cp;
            }
            yy_act = yylw_accepts[yylw_state];
        }
        if (yy_act != 0 && *yy_cp != '\0')
            goto yylw_matched;

//% end
//% if direct
    yylw_careful:
//% end
        yyg->yylw_token = yy_bp - YYLW_CARRIED;
        yy_act = yylw_match_carefully(yylw_start_states[yylw_first], yyscanner);
        yy_cp = yyg->yy_c_buf_p;
        if (YYLW_RARELY(yy_act == YY_END_OF_BUFFER)) {
            yy_bp = yy_cp;
//% if yymore
            YYLW_CARRIED = 0;
//% end
//% if locations
            YYLW_LOCATE(yylw_locate_bytes);
//% end
            YYLW_TAKE_TOKEN();
            if (yylw_wrap_input(yyscanner))
                continue;
            yy_act = YY_STATE_EOF(YY_START);
//% if records
            yylw_saw_end = 1;
            yylw_record(NULL, 0, "end %p %d", (void *) yyg->yylw_active_buffer, YY_START);
//% end
//% if debug
            yylw_trace(yy_act, yyscanner);
//% end
        } else
            yy_bp = yyg->yylw_token + YYLW_CARRIED;
        /* These jumps never run. They keep the labels in use in every scanner. */
        if (0) goto yylw_scan;
        if (0) goto yylw_matched;
//% if direct
        if (0) goto yylw_careful;
//% end
//% if mixed
        if (0) goto yylw_by_table;
        if (0) goto yylw_dispatch;
//% end
//% if reject
        if (0) goto yylw_reject;
//% end

    yylw_matched:
//% if reject
        if (0) {
    yylw_reject:
//% if records
            yylw_record(NULL, 0, "reject");
//% end
            yy_act = yylw_next_best(yylw_retraced ? 0 : yylw_start_states[yylw_first], yy_act, &yylw_full_length, yyscanner);
            yylw_retraced = 1;
            yy_bp = yyg->yylw_token + YYLW_CARRIED;
            yy_cp = yy_bp + yylw_full_length;
        }
//% end
//% if mixed
        yylw_case = yy_act;
    yylw_dispatch:
        switch (yylw_case) {
//% else
        switch (yy_act) {
//% end
        default:
            yylw_fail(YYLW_NO_ACTION, yyscanner);
            break;
//% insert rules
        }
    }
    }
}
//% if manyLabels
#ifdef YYLW_HAS_OWN_OPTIONS
#pragma GCC pop_options
#endif
//% end
//% if records
#undef return
//% end
//% if locations && bisonLocations
#undef YYLW_TELL_PARSER
#define YYLW_TELL_PARSER (void) 0
//% end
