//% if direct

#if defined(__SSE2__) && defined(__GNUC__) && !defined(YY_PORTABLE)
#define YY_VECTORS
#include <emmintrin.h>
#endif
//% end

#ifdef __GNUC__
#define YY_SPARE __attribute__((__unused__))
#define YY_APART __attribute__((__noinline__))
#define YY_RARELY(yy_test) __builtin_expect(!!(yy_test), 0)
#else
#define YY_SPARE
#define YY_APART
#define YY_RARELY(yy_test) (yy_test)
#endif

#define YY_LARGEST_INT ((int) (~0u >> 1))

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
#define YY_SC_TO_UI(yy_byte) ((YY_CHAR) (yy_byte))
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
#define YY_GUTS struct yyguts_t *yyg YY_SPARE = (struct yyguts_t *) yyscanner
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#define yyless(yy_kept) yy_give_back((int) (yy_kept), yyg)
//% else
#define yyless(yy_kept) yy_give_back((int) (yy_kept))
//% end
#define unput(yy_byte) yyunput(yy_byte, yytext, yyscanner)
//% if yymore
#define yymore() (yyg->yy_more_flag = 1)
//% end
//% if reject
#define REJECT { goto yy_reject; }
//% end
#define BEGIN yyg->yy_start = 1 + 2 *
#define YY_START ((yyg->yy_start - 1) / 2)
#define YYSTATE YY_START
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES $defaultRule
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(yy_condition) (YY_END_OF_BUFFER + 1 + (yy_condition))
#define YY_CURRENT_BUFFER ((YY_BUFFER_STATE) yyg->yy_active_buffer)
#define YY_CURRENT_BUFFER_LVALUE yyg->yy_active_buffer
#define YY_NEW_FILE yyrestart(yyin, yyscanner)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER, yyscanner)
#define YY_AT_BOL() (!yyg->yy_active_buffer || yyg->yy_active_buffer->yy_at_bol)
#define yy_set_bol(yy_value) { yy_ensure_buffer(yyscanner)->yy_at_bol = (yy_value) != 0; }
#define yy_set_interactive(yy_value) { yy_ensure_buffer(yyscanner)->yy_is_interactive = (yy_value); }
#define yy_new_buffer yy_create_buffer
//% if debug
#define FLEX_DEBUG
//% end
//% if !yywrap
#define YY_SKIP_YYWRAP
#define $wrapName(yyscanner) 1
//% end

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE $bufferSize
#endif

//% if !reentrant
//% include globals
//% end
//% include buffer-prototypes
static YY_BUFFER_STATE yy_ensure_buffer(yyscan_t yyscanner);
static void yy_fatal_error(const char *yy_message, yyscan_t yyscanner) YY_SPARE;
