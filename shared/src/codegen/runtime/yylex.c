//% if !reentrant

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

/* Makes the match from yy_bp to yy_cp the token. */
#define YY_TAKE_TOKEN() do { \
//% if yymore
        yyg->yy_token = yy_bp - yy_carried; \
        yyleng = (int) (yy_cp - yy_bp) + yy_carried; \
//% else
        yyg->yy_token = yy_bp; \
        yyleng = (int) (yy_cp - yy_bp); \
//% end
        yyg->yy_c_buf_p = yy_cp; \
//% if !array
        yytext = yyg->yy_token; \
//% end
        yyg->yy_hold_char = *yy_cp; \
        *yy_cp = '\0'; \
//% if array
        yy_copy_text(yyscanner); \
//% end
//% if debug
        yy_trace(yy_act, yyscanner); \
//% end
    } while (0)

/* Scans on after a rule with no action, unless a hook needs to see the token. */
#define YY_SKIP_TOKEN() if (!YY_HAS_HOOKS) { \
//% if yymore
        yy_carried = 0; \
//% end
//% if direct
        yy_ch = (unsigned char) *yy_cp; \
//% end
        goto yy_scan; \
    }
//% if bol

#define YY_NOTE_LINE_START() do { if (yy_cp > yy_bp) yyg->yy_active_buffer->yy_at_bol = yy_cp[-1] == '\n'; } while (0)
//% end

YY_DECL
{
    YY_GUTS;
    char *yy_bp, *yy_cp; /* The start and the end of the match. */
    int yy_act = 0;      /* The number of its rule. */
    int yy_carried = 0;  /* The length of the text before it that yymore() kept. */
    int yy_first;        /* Where in yy_start_states it began. */
//% if reject
    int yy_full_length = 0; /* The length of the match with its trailing context. */
    int yy_retraced;        /* Whether a REJECT has filled yy_trail for this token. */
//% end
//% if direct
    char *yy_marker YY_SPARE = NULL; /* The end of the longest match so far. */
    unsigned yy_ch;         /* The byte at yy_cp. */
//% end
//% if bisonBridge && !reentrant
    YYSTYPE *yylval YY_SPARE = yylval_param;
//% end
//% if bisonLocations && !reentrant
    YYLTYPE *yylloc YY_SPARE = yylloc_param;
//% end
//% if bisonBridge && reentrant
    yylval = yylval_param;
//% end
//% if bisonLocations && reentrant
    yylloc = yylloc_param;
//% end

    if (YY_RARELY(!yyg->yy_init)) {
        yyg->yy_init = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yy_prepare(yyscanner);
    }

    {
//% insert prologue-code

#if defined(YY_USER_ACTION) || defined(YY_BREAK)
#define YY_HAS_HOOKS 1
#else
#define YY_HAS_HOOKS 0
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
        yy_ch = (unsigned char) yyg->yy_hold_char;
        *yy_cp = (char) yy_ch;
//% else
        *yy_cp = yyg->yy_hold_char;
//% end
//% if yymore
        yy_carried = 0;
        if (yyg->yy_more_flag) {
            yy_carried = yy_carry_text(yyscanner);
            yy_cp = yyg->yy_c_buf_p;
        }
//% end
    yy_scan:
//% if reject
        yy_retraced = 0;
//% end
        yy_bp = yy_cp;
//% if bol
        yy_first = yyg->yy_start + YY_AT_BOL();
//% else
        yy_first = yyg->yy_start;
//% end

//% if direct
//% insert states
//% else
        /* Nearly always the automaton stops in an accepting state, at a byte other than NUL. */
        {
            yy_state_type yy_state = yy_start_states[yy_first], yy_next;
            while ((yy_next = YY_NEXT(yy_state, yy_classes[(unsigned char) *yy_cp])) != 0) {
                yy_state = yy_next;
                ++yy_cp;
            }
            yy_act = yy_accepts[yy_state];
        }
        if (yy_act != 0 && *yy_cp != '\0')
            goto yy_matched;

//% end
        yyg->yy_token = yy_bp - yy_carried;
        yy_act = yy_match_carefully(yy_start_states[yy_first], yy_carried, yyscanner);
        yy_cp = yyg->yy_c_buf_p;
        if (YY_RARELY(yy_act == YY_END_OF_BUFFER)) {
            yy_bp = yy_cp;
            yy_carried = 0;
            YY_TAKE_TOKEN();
            if (yy_wrap_input(yyscanner))
                continue;
            yy_act = YY_STATE_EOF(YY_START);
//% if debug
            yy_trace(yy_act, yyscanner);
//% end
        } else
            yy_bp = yyg->yy_token + yy_carried;
        /* These jumps never run. They keep the labels in use in every scanner. */
        if (0) goto yy_scan;
        if (0) goto yy_matched;
//% if reject
        if (0) goto yy_reject;
//% end

    yy_matched:
//% if reject
        if (0) {
    yy_reject:
            yy_act = yy_next_best(yy_retraced ? 0 : yy_start_states[yy_first], yy_act, yy_carried, &yy_full_length, yyscanner);
            yy_retraced = 1;
            yy_bp = yyg->yy_token + yy_carried;
            yy_cp = yy_bp + yy_full_length;
        }
//% end
        switch (yy_act) {
//% insert rules

        default:
            if (yy_act < YY_END_OF_BUFFER)
                YY_FATAL_ERROR("scanner error: the preprocessor removed the action of the rule that matched");
            yyterminate();
        }
    }
    }
}
