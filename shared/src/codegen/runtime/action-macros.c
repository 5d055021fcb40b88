//% if direct

#if defined(__SSE2__) && defined(__GNUC__) && !defined(YY_PORTABLE)
#define YYLW_SSE2
#include <emmintrin.h>
#elif defined(__ARM_NEON) && defined(__AARCH64EL__) && defined(__GNUC__) && !defined(YY_PORTABLE)
#define YYLW_NEON
#include <arm_neon.h>
#endif
//% end

#ifdef __GNUC__
#define YYLW_SPARE __attribute__((__unused__))
#define YYLW_APART __attribute__((__noinline__))
#define YYLW_INLINE __inline__ __attribute__((__always_inline__))
#define YYLW_RARELY(yylw_test) __builtin_expect(!!(yylw_test), 0)
#else
#define YYLW_SPARE
#define YYLW_APART
#define YYLW_INLINE
#define YYLW_RARELY(yylw_test) (yylw_test)
#endif

#define YYLW_LARGEST_INT ((int) (~0u >> 1))

/* Names that scanners borrow from flex's output. */
#ifndef FLEXINT_H
#define FLEXINT_H
typedef int8_t flex_int8_t;
typedef uint8_t flex_uint8_t;
typedef int16_t flex_int16_t;
typedef uint16_t flex_uint16_t;
typedef int32_t flex_int32_t;
typedef uint32_t flex_uint32_t;
#endif
typedef unsigned char YY_CHAR;
#define YY_SC_TO_UI(yylw_byte) ((YY_CHAR) (yylw_byte))
#define yyconst const
#ifdef __GNUC__
#define yynoreturn __attribute__((__noreturn__))
#else
#define yynoreturn
#endif
//% if reentrant && !array
#define yytext_ptr yytext_r
//% end
//% if !reentrant && !array
#define yytext_ptr yytext
//% end

/* What actions can use. */
//% if reentrant
#define YYLW_GUTS struct yyguts_t *yyg YYLW_SPARE = (struct yyguts_t *) yyscanner
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
//% end
//% if reentrant && locations
#define yylocation yyg->yylocation_r
//% end
//% if reentrant
#define YYLW_GIVE_BACK(yylw_kept) yylw_give_back((int) (yylw_kept), yyg)
//% else
#define YYLW_GIVE_BACK(yylw_kept) yylw_give_back((int) (yylw_kept), yyscanner)
//% end
//% if locations
#define YYLW_TELL_PARSER (void) 0
#define yyless(yylw_kept) (YYLW_GIVE_BACK(yylw_kept), YYLW_TELL_PARSER)
//% else
#define yyless(yylw_kept) YYLW_GIVE_BACK(yylw_kept)
//% end
#define unput(yylw_byte) yyunput(yylw_byte, yytext, yyscanner)
//% if yymore
#define yymore() (yyg->yy_more_flag = 1)
#define YYLW_CARRIED (yyg->yy_more_len)
//% else
#define YYLW_CARRIED 0
//% end
//% if array
#define YY_MORE_ADJ 0
//% else
#define YY_MORE_ADJ YYLW_CARRIED
//% end
//% if reject
#define REJECT { goto yylw_reject; }
//% end
#define BEGIN yyg->yy_start = 1 + 2 *
#define YY_START ((yyg->yy_start - 1) / 2)
#define YYSTATE YY_START
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES $defaultRule
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(yylw_condition) (YY_END_OF_BUFFER + 1 + (yylw_condition))
#define YY_CURRENT_BUFFER ((YY_BUFFER_STATE) yyg->yylw_active_buffer)
#define YY_CURRENT_BUFFER_LVALUE yyg->yylw_active_buffer
#define YY_NEW_FILE yyrestart(yyin, yyscanner)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER, yyscanner)
#define YY_AT_BOL() (!yyg->yylw_active_buffer || yyg->yylw_active_buffer->yy_at_bol)
#define yy_set_bol(yylw_value) { yylw_ensure_buffer(yyscanner)->yy_at_bol = (yylw_value) != 0; }
#define yy_set_interactive(yylw_value) { yylw_ensure_buffer(yyscanner)->yy_is_interactive = (yylw_value); }
#define yy_new_buffer yy_create_buffer
//% if interactive
#define YY_INTERACTIVE
//% end
//% if debug
#define FLEX_DEBUG
//% end
//% if !yywrap
#define YY_SKIP_YYWRAP
//% end
//% if !yywrap && !class
#define $wrapName(yyscanner) 1
//% end

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE $bufferSize
#endif

//% if global
//% include globals
//% end
//% include buffer-prototypes
static void yy_init_buffer(YY_BUFFER_STATE yylw_buffer, FILE *yylw_file, yyscan_t yyscanner);
static void yy_load_buffer_state(yyscan_t yyscanner) YYLW_SPARE;
static void yyensure_buffer_stack(yyscan_t yyscanner);
//% if !class
static YY_BUFFER_STATE yylw_ensure_buffer(yyscan_t yyscanner);
static void yynoreturn yy_fatal_error(const char *yylw_message, yyscan_t yyscanner) YYLW_SPARE;
//% end
