
//% if class
#define YYLW_SOURCE_OF(yylw_file) (yylw_file).rdbuf()
#define YYLW_READ_FROM(yylw_source) yyin.rdbuf(yylw_source)

#ifndef YY_INPUT
#define YY_INPUT(yylw_into, yylw_result, yylw_most) \
    if (((yylw_result) = LexerInput(yylw_into, yylw_most)) < 0) yylw_fail(YYLW_READ_FAILED, yyscanner)
#endif
//% else
#define YYLW_SOURCE_OF(yylw_file) (yylw_file)
#define YYLW_READ_FROM(yylw_source) (yyin = (yylw_source))

#ifndef YY_INPUT
#define YY_INPUT(yylw_into, yylw_result, yylw_most) (yylw_result) = yylw_read_file(yylw_into, (size_t) (yylw_most), yyscanner)

static int yylw_read_file(char *yylw_into, size_t yylw_most, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (!yyin)
        yyin = stdin;
    for (;;) {
//% if read
        int yylw_count = (int) read(fileno(yyin), yylw_into, yylw_most);
        if (yylw_count >= 0)
            return yylw_count;
//% else
        size_t yylw_count = 0;
        int yylw_byte = 0;
        errno = 0;
        if (!yyg->yylw_active_buffer->yy_is_interactive)
            yylw_count = fread(yylw_into, 1, yylw_most, yyin);
        else
            while (yylw_count < yylw_most && yylw_byte != '\n' && (yylw_byte = getc(yyin)) != EOF)
                yylw_into[yylw_count++] = (char) yylw_byte;
        if (errno == EINTR && ferror(yyin))
            clearerr(yyin);
        else if (!ferror(yyin))
            return (int) yylw_count;
        if (yylw_count > 0)
            return (int) yylw_count;
//% end
        if (errno != EINTR) {
            yylw_fail(YYLW_READ_FAILED, yyscanner);
            return 0;
        }
    }
}
#endif
//% end

//% if asksTerminal && class
/* Of all streams, only std::cin tells nothing of what it has ready, and also lets us find out that it is a file. */
#define YYLW_IS_INTERACTIVE(yylw_file) ((yylw_file).rdbuf() != std::cin.rdbuf() || !yylw_stdin_is_file())

static int yylw_stdin_is_file()
{
    int yylw_errno = errno, yylw_result = ftell(stdin) >= 0 && !isatty(fileno(stdin));
    errno = yylw_errno;
    return yylw_result;
}
//% end
//% if asksTerminal && !class
#define YYLW_IS_INTERACTIVE(yylw_file) yylw_is_terminal(yylw_file)

static int yylw_is_terminal(FILE *yylw_file)
{
    int yylw_errno = errno, yylw_result = yylw_file && isatty(fileno(yylw_file)) > 0;
    errno = yylw_errno;
    return yylw_result;
}
//% end
//% if !asksTerminal
#define YYLW_IS_INTERACTIVE(yylw_file) $alwaysInteractive
//% end

/* Moves the text from yylw_from on to offset yylw_to of the current buffer, which grows to yylw_size if that is more. */
static void yylw_move_text(char *yylw_from, size_t yylw_to, size_t yylw_size, yyscan_t yyscanner)
{
    YYLW_GUTS;
    YY_BUFFER_STATE yylw_buffer = yyg->yylw_active_buffer;
    size_t yylw_length = (size_t) (yyg->yylw_limit - yylw_from), yylw_offset = (size_t) (yylw_from - yylw_buffer->yy_ch_buf);
    size_t yylw_token_at = yylw_to + (size_t) (yyg->yylw_token - yylw_from), yylw_cursor_at = yylw_to + (size_t) (yyg->yy_c_buf_p - yylw_from);
//% if !array
    int yylw_text_moves = yytext == yyg->yylw_token;
//% end
    if (yylw_size > YYLW_LARGEST_INT - 2)
        yylw_size = YYLW_LARGEST_INT - 2;
    if (yylw_to + yylw_length >= yylw_size)
        yylw_fail(YYLW_TOKEN_PAST_INT, yyscanner);
    if (!yylw_buffer->yy_is_our_buffer) {
        yylw_buffer->yy_ch_buf = (char *) memcpy(yylw_resize(NULL, yylw_size + 2, YYLW_NO_MEMORY_TO_READ, yyscanner), yylw_from, yylw_length);
        yylw_buffer->yy_is_our_buffer = 1;
        yylw_offset = 0;
    } else if (yylw_size > (size_t) yylw_buffer->yy_buf_size)
        yylw_buffer->yy_ch_buf = (char *) yylw_resize(yylw_buffer->yy_ch_buf, yylw_size + 2, YYLW_NO_MEMORY_TO_READ, yyscanner);
    if (yylw_offset != yylw_to)
        memmove(yylw_buffer->yy_ch_buf + yylw_to, yylw_buffer->yy_ch_buf + yylw_offset, yylw_length);
    yylw_buffer->yy_buf_size = (int) yylw_size;
    yyg->yy_n_chars = yylw_buffer->yy_n_chars = (int) (yylw_to + yylw_length);
    yyg->yylw_token = yylw_buffer->yy_ch_buf + yylw_token_at;
    yyg->yy_c_buf_p = yylw_buffer->yy_ch_buf + yylw_cursor_at;
    yyg->yylw_limit = yylw_buffer->yy_ch_buf + yylw_buffer->yy_n_chars;
    *yyg->yylw_limit = '\0';
//% if !array
    if (yylw_text_moves)
        yytext = yyg->yylw_token;
//% end
}

//% if !class
#ifdef YYLW_FILE_BLOCK
static int yylw_can_seek(FILE *yylw_file)
{
    int yylw_errno = errno, yylw_result = yylw_file && ftell(yylw_file) >= 0;
    errno = yylw_errno;
    return yylw_result;
}
#endif

//% end
/* Drops the text before the token and reads more after it. Returns 0 at the end of the input. */
static int yylw_read_more(yyscan_t yyscanner)
{
    YYLW_GUTS;
    YY_BUFFER_STATE yylw_buffer = yylw_ensure_buffer(yyscanner);
    size_t yylw_size = yylw_buffer->yy_buf_size > 0 ? (size_t) yylw_buffer->yy_buf_size : (size_t) (YY_BUF_SIZE);
    size_t yylw_kept = (size_t) (yyg->yylw_limit - yyg->yylw_token);
    int yylw_count = 0, yylw_most, yylw_block = (int) (YY_READ_BUF_SIZE);
//% if debug
    if (yy_flex_debug)
//% if class
        std::cerr << "--(end of buffer or a NUL)\n";
//% else
        fprintf(stderr, "--(end of buffer or a NUL)\n");
//% end
//% end
    if (!yylw_buffer->yy_fill_buffer || yylw_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    if (yylw_buffer->yy_input_file != YYLW_SOURCE_OF(yyin)) {
        /* The program has assigned yyin. What it has said with yy_set_interactive() still holds. */
        yylw_buffer->yy_input_file = YYLW_SOURCE_OF(yyin);
        yylw_buffer->yy_is_interactive = yylw_buffer->yy_is_interactive || YYLW_IS_INTERACTIVE(yyin);
//% if locations
        if (YYLW_TRACKER->yylw_has_ended)
            yylw_start_counting(YYLW_TRACKER);
//% end
    }
//% if !class
#ifdef YYLW_FILE_BLOCK
    /* A pipe must not be made to wait for a large block. A file has all of its text ready, and large blocks are faster. */
    if (yylw_size >= 16384 && !yylw_buffer->yy_is_interactive && yylw_can_seek(yyin)) {
        yylw_block = YYLW_FILE_BLOCK;
        if (yylw_size < YYLW_FILE_BLOCK)
            yylw_size = YYLW_FILE_BLOCK;
    }
#endif
//% end
    yylw_move_text(yyg->yylw_token, 0, yylw_kept > yylw_size / 2 ? 2 * yylw_size : yylw_size, yyscanner);
    yylw_most = yylw_buffer->yy_buf_size - yylw_buffer->yy_n_chars;
    if (yylw_most > yylw_block)
        yylw_most = yylw_block;
    YY_INPUT((yyg->yylw_limit), yylw_count, yylw_most);
    if (yylw_count < 0)
        yylw_count = 0;
//% if locations
    /* Text after the end is another file, or the same one again. */
    if (yylw_count > 0 && ((struct yylw_tracker *) yylw_buffer)->yylw_has_ended)
        yylw_start_counting((struct yylw_tracker *) yylw_buffer);
//% end
//% if records
    yylw_record(yyg->yylw_limit, yylw_count, "read %p", (void *) yylw_buffer);
//% end
    yyg->yy_n_chars = yylw_buffer->yy_n_chars += yylw_count;
    yylw_buffer->yy_buffer_status = yylw_count == 0 ? YY_BUFFER_EOF_PENDING : YY_BUFFER_NORMAL;
    yyg->yylw_limit += yylw_count;
    *yyg->yylw_limit = '\0';
    return yylw_count;
}

/* At the end of the input, asks yywrap() for more. Returns 0 if there is none. */
static int yylw_wrap_input(yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (yyg->yylw_active_buffer->yy_fill_buffer) {
        /* The next call reads again, since yyin may have changed by then. */
        yyg->yylw_active_buffer->yy_buffer_status = YY_BUFFER_NEW;
//% if class
        yyin.clear();
//% end
        yyg->yylw_active_buffer->yy_at_bol = 1;
//% if locations
        YYLW_TRACKER->yylw_has_ended = 1;
//% end
    }
    yyg->yy_did_buffer_switch_on_eof = 0;
    if (yywrap(yyscanner))
        return 0;
    if (!yyg->yy_did_buffer_switch_on_eof)
        yyrestart(yyin, yyscanner);
    return 1;
}

static void yylw_prepare(yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (!yyg->yy_start)
        yyg->yy_start = 1;
//% if class
    if (!yyin)
        yyin.rdbuf(std::cin.rdbuf());
    if (!yyout)
        yyout.rdbuf(std::cout.rdbuf());
//% else
    if (!yyin)
        yyin = stdin;
    if (!yyout)
        yyout = stdout;
//% end
    /* A buffer that was made current before the first call decides what is read. */
    YYLW_READ_FROM(yylw_ensure_buffer(yyscanner)->yy_input_file);
}
