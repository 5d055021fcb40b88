
#ifndef YY_INPUT
#define YY_INPUT(yy_into, yy_result, yy_most) (yy_result) = yy_read_file(yy_into, (size_t) (yy_most), yyscanner)

static int yy_read_file(char *yy_into, size_t yy_most, yyscan_t yyscanner)
{
    YY_GUTS;
    if (!yyin)
        yyin = stdin;
    for (;;) {
//% if read
        int yy_count = (int) read(fileno(yyin), yy_into, yy_most);
        if (yy_count >= 0)
            return yy_count;
//% else
        size_t yy_count = 0;
        int yy_byte = 0;
        errno = 0;
        if (!yyg->yy_active_buffer->yy_is_interactive)
            yy_count = fread(yy_into, 1, yy_most, yyin);
        else
            while (yy_count < yy_most && yy_byte != '\n' && (yy_byte = getc(yyin)) != EOF)
                yy_into[yy_count++] = (char) yy_byte;
        if (errno == EINTR && ferror(yyin))
            clearerr(yyin);
        else if (!ferror(yyin))
            return (int) yy_count;
        if (yy_count > 0)
            return (int) yy_count;
//% end
        if (errno != EINTR) {
            YY_FATAL_ERROR("scanner error: cannot read the input");
            return 0;
        }
    }
}
#endif

static void yy_attach_file(YY_BUFFER_STATE yy_buffer, FILE *yy_file)
{
//% if asksTerminal
    int yy_errno = errno;
    yy_buffer->yy_is_interactive = yy_file && isatty(fileno(yy_file)) > 0;
    errno = yy_errno;
//% else
    yy_buffer->yy_is_interactive = $alwaysInteractive;
//% end
    yy_buffer->yy_input_file = yy_file;
    yy_buffer->yy_fill_buffer = 1;
}

/* Moves the text from yy_from on to offset yy_to of the current buffer, which grows to yy_size if that is more. */
static void yy_move_text(char *yy_from, size_t yy_to, size_t yy_size, yyscan_t yyscanner)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_buffer = yyg->yy_active_buffer;
    size_t yy_length = (size_t) (yyg->yy_limit - yy_from), yy_offset = (size_t) (yy_from - yy_buffer->yy_ch_buf);
    size_t yy_token_at = yy_to + (size_t) (yyg->yy_token - yy_from), yy_cursor_at = yy_to + (size_t) (yyg->yy_c_buf_p - yy_from);
//% if !array
    int yy_text_moves = yytext == yyg->yy_token;
//% end
    if (yy_size > YY_LARGEST_INT - 2)
        yy_size = YY_LARGEST_INT - 2;
    if (yy_to + yy_length >= yy_size)
        YY_FATAL_ERROR("scanner error: a token is longer than yyleng can count");
    if (!yy_buffer->yy_is_our_buffer) {
        yy_buffer->yy_ch_buf = (char *) memcpy(yy_resize(NULL, yy_size + 2, yyscanner), yy_from, yy_length);
        yy_buffer->yy_is_our_buffer = 1;
        yy_offset = 0;
    } else if (yy_size > (size_t) yy_buffer->yy_buf_size)
        yy_buffer->yy_ch_buf = (char *) yy_resize(yy_buffer->yy_ch_buf, yy_size + 2, yyscanner);
    if (yy_offset != yy_to)
        memmove(yy_buffer->yy_ch_buf + yy_to, yy_buffer->yy_ch_buf + yy_offset, yy_length);
    yy_buffer->yy_buf_size = (int) yy_size;
    yy_buffer->yy_n_chars = (int) (yy_to + yy_length);
    yyg->yy_token = yy_buffer->yy_ch_buf + yy_token_at;
    yyg->yy_c_buf_p = yy_buffer->yy_ch_buf + yy_cursor_at;
    yyg->yy_limit = yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars;
    *yyg->yy_limit = '\0';
//% if !array
    if (yy_text_moves)
        yytext = yyg->yy_token;
//% end
}

/* Drops the text before the token and reads more after it. Returns 0 at the end of the input. */
static int yy_read_more(yyscan_t yyscanner)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_buffer = yy_ensure_buffer(yyscanner);
    size_t yy_size = yy_buffer->yy_buf_size > 0 ? (size_t) yy_buffer->yy_buf_size : (size_t) (YY_BUF_SIZE);
    size_t yy_kept = (size_t) (yyg->yy_limit - yyg->yy_token);
    int yy_count = 0, yy_most;
//% if debug
    if (yy_flex_debug)
        fprintf(stderr, "--(end of buffer or a NUL)\n");
//% end
    if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_input_ended)
        return 0;
    if (yy_buffer->yy_input_file != yyin)
        yy_attach_file(yy_buffer, yyin);
    yy_move_text(yyg->yy_token, 0, yy_kept > yy_size / 2 ? 2 * yy_size : yy_size, yyscanner);
    yy_most = yy_buffer->yy_buf_size - yy_buffer->yy_n_chars;
    if (yy_most > (int) (YY_READ_BUF_SIZE))
        yy_most = (int) (YY_READ_BUF_SIZE);
    YY_INPUT((yyg->yy_limit), yy_count, yy_most);
    if (yy_count < 0)
        yy_count = 0;
    yy_buffer->yy_n_chars += yy_count;
    yy_buffer->yy_input_ended = yy_count == 0;
    yyg->yy_limit += yy_count;
    *yyg->yy_limit = '\0';
    return yy_count;
}

/* At the end of the input, asks yywrap() for more. Returns 0 if there is none. */
static int yy_wrap_input(yyscan_t yyscanner)
{
    YY_GUTS;
    if (yyg->yy_active_buffer->yy_fill_buffer) {
        /* The next call reads again, since yyin may have changed by then. */
        yyg->yy_active_buffer->yy_input_ended = 0;
        yyg->yy_active_buffer->yy_at_bol = 1;
    }
    yyg->yy_buffer_changed = 0;
    if (yywrap(yyscanner))
        return 0;
    if (!yyg->yy_buffer_changed)
        yyrestart(yyin, yyscanner);
    return 1;
}
