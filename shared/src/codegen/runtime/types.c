
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
//% if lexCompat
#define YY_FLEX_LEX_COMPAT
//% end

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
//% if class
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
//% end

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif
//% if reentrant

#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
//% end
//% if locations

#ifndef YY_TYPEDEF_YYLOCATION
#define YY_TYPEDEF_YYLOCATION
/* Lines and columns start at 1. The last column is one past the end. */
typedef struct YYLOCATION {
    int first_line, first_column, last_line, last_column;
} YYLOCATION;
#endif
//% end
//% if locations && class
#define yylocation (*(YYLOCATION *) yy_state_ptr)
//% end

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
/* A source of input. A NUL follows its text, so the scanner tests for the end only where it meets a NUL. */
struct yy_buffer_state {
//% if class
    std::streambuf *yy_input_file;
//% else
    FILE *yy_input_file;
//% end
    char *yy_ch_buf;
    char *yy_buf_pos;      /* Where scanning resumes, while another buffer is current. */
    int yy_buf_size;       /* The room for text, without the NUL. */
    int yy_n_chars;        /* The length of the text. */
    int yy_is_our_buffer;  /* Whether the scanner allocated yy_ch_buf. */
    int yy_is_interactive; /* Whether to read a line at a time. */
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
    int yy_fill_buffer;    /* Whether YY_INPUT can bring more text. */
    int yy_buffer_status;
};
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2 /* YY_INPUT has reported an end that the scanner has yet to reach. */
#endif
