
//% include unistd
//% if asksTerminal || read
/* POSIX, so a strict C mode hides it. */
#if defined(__STRICT_ANSI__) && !defined(__cplusplus) && !defined(_WIN32) && !defined(fileno)
extern int fileno(FILE *);
#endif
//% end
//% if asksTerminal
#if defined(_WIN32) && !defined(isatty)
#include <io.h>
#elif !defined(STDIN_FILENO) && !defined(isatty)
#ifdef __cplusplus
extern "C"
#endif
int isatty(int);
#endif
//% end

/* What the spec's code may have defined differently. */
//% insert hooks-from-options
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
//% if !class
#ifndef YY_INPUT
#define YYLW_FILE_BLOCK 65536
#endif
//% end
#endif
//% if array
#ifndef YYLMAX
#define YYLMAX 8192
#endif
//% end
//% include extra-type
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE $extraType
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
//% if class
#define YY_FATAL_ERROR(yylw_message) LexerError(yylw_message)
//% else
#define YY_FATAL_ERROR(yylw_message) yy_fatal_error(yylw_message, yyscanner)
//% end
#endif
#ifndef ECHO
//% if class
#define ECHO LexerOutput(yytext, yyleng)
//% else
#define ECHO do { if (fwrite(yytext, (size_t) yyleng, 1, yyout)) {} } while (0)
//% end
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL $lexDeclaration
//% if !class
extern YY_DECL;
//% end
#endif
