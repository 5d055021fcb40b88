// The class is declared by <FlexLexer.h>, which programs include and subclass themselves. So it can have no member of ours.

//% if prefixed
//% include class-header
//% else
#ifndef YYLW_HAS_$className
#define YYLW_HAS_$className
#include <FlexLexer.h>
#endif
//% end
//% if yyclass
#define YY_DECL int $actionClass::yylex()
//% end

/* Our state and three of our functions live in members that only flex's own matcher would use. */
#define yylw_token yy_last_accepting_cpos
#define yylw_limit yy_full_match
#define yylw_no_text ((char *) &yy_prev_more_offset)
#define yylw_active_buffer (yy_buffer_stack[yy_buffer_stack_top])
#define yylw_trail yy_state_buf
#define yylw_trail_size yy_lp
#define yylw_tail_starts yy_full_state
#define yylw_tail_starts_size yy_full_lp
#define yylw_read_more yy_get_next_buffer
#define yylw_wrap_input yy_get_previous_state
#define yylw_fail yy_try_NUL_trans

/* Our other functions are not members. They reach the protected ones through pointers to members, which cost nothing. */
namespace {
struct yylw_access : yyFlexLexer {
//% insert member-access
};
}
//% insert member-references

static YY_BUFFER_STATE yylw_ensure_buffer(yyscan_t yyscanner);
