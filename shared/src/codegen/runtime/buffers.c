
/* Makes a buffer current, or none. The one before it must have been saved or deleted. */
static void yy_load_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner)
{
    YY_GUTS;
    if (yyg->yy_buffer_stack_top >= yyg->yy_buffer_stack_max) {
        yyg->yy_buffer_stack_max = 2 * yyg->yy_buffer_stack_max + 4;
        yyg->yy_buffer_stack = (YY_BUFFER_STATE *) yy_resize(yyg->yy_buffer_stack, yyg->yy_buffer_stack_max * sizeof(YY_BUFFER_STATE), yyscanner);
    }
    yyg->yy_buffer_stack[yyg->yy_buffer_stack_top] = yyg->yy_active_buffer = yy_buffer;
    yyg->yy_token = yyg->yy_c_buf_p = yy_buffer ? yy_buffer->yy_buf_pos : yyg->yy_no_text;
    yyg->yy_limit = yy_buffer ? yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars : yyg->yy_no_text;
    yyg->yy_hold_char = *yyg->yy_c_buf_p;
    yyg->yy_buffer_changed = 1;
//% if !array
    yytext = yyg->yy_token;
//% end
    if (yy_buffer)
        yyin = yy_buffer->yy_input_file;
}

static YY_BUFFER_STATE yy_ensure_buffer(yyscan_t yyscanner)
{
    YY_GUTS;
    if (!yyg->yy_active_buffer)
        yy_load_buffer(yy_create_buffer(yyin ? yyin : stdin, YY_BUF_SIZE, yyscanner), yyscanner);
    return yyg->yy_active_buffer;
}

/* A buffer over text that a NUL follows. */
static YY_BUFFER_STATE yy_wrap_text(char *yy_chars, int yy_length, int yy_is_ours, yyscan_t yyscanner)
{
    YY_BUFFER_STATE yy_buffer = (YY_BUFFER_STATE) yy_resize(NULL, sizeof(struct yy_buffer_state), yyscanner);
    memset(yy_buffer, 0, sizeof(struct yy_buffer_state));
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_chars;
    yy_buffer->yy_buf_size = yy_buffer->yy_n_chars = yy_length;
    yy_buffer->yy_is_our_buffer = yy_is_ours;
    yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = 1;
    return yy_buffer;
}

YY_BUFFER_STATE yy_create_buffer(FILE *yy_file, int yy_size, yyscan_t yyscanner)
{
    int yy_room = yy_size > 0 ? yy_size : 1;
    YY_BUFFER_STATE yy_buffer = yy_wrap_text((char *) yy_resize(NULL, (size_t) yy_room + 2, yyscanner), yy_room, 1, yyscanner);
    yy_flush_buffer(yy_buffer, yyscanner);
    yy_attach_file(yy_buffer, yy_file);
    return yy_buffer;
}

void yy_flush_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner)
{
    YY_GUTS;
    if (!yy_buffer)
        return;
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf;
    yy_buffer->yy_ch_buf[0] = '\0';
    yy_buffer->yy_n_chars = yy_buffer->yy_input_ended = 0;
    yy_buffer->yy_at_bol = 1;
    if (yy_buffer == yyg->yy_active_buffer)
        yy_load_buffer(yy_buffer, yyscanner);
}

void yy_delete_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner)
{
    YY_GUTS;
    if (!yy_buffer)
        return;
    if (yy_buffer == yyg->yy_active_buffer) {
//% if !array
        /* The caller's own text outlives its buffer, and so may a token in it. */
        char *yy_chars = yy_buffer->yy_is_our_buffer ? yyg->yy_no_text : yytext;
        yy_load_buffer(NULL, yyscanner);
        yytext = yy_chars;
//% else
        yy_load_buffer(NULL, yyscanner);
//% end
    }
    if (yy_buffer->yy_is_our_buffer)
        yyfree(yy_buffer->yy_ch_buf, yyscanner);
    yyfree(yy_buffer, yyscanner);
}

void yyrestart(FILE *yy_file, yyscan_t yyscanner)
{
    YY_GUTS;
    if (!yyg->yy_active_buffer)
        yy_load_buffer(yy_create_buffer(yy_file, YY_BUF_SIZE, yyscanner), yyscanner);
    else if (!yyg->yy_active_buffer->yy_fill_buffer)
        yyg->yy_active_buffer->yy_buf_size = 0; /* A string's buffer gets the usual size at its first read. */
    yy_attach_file(yyg->yy_active_buffer, yy_file);
    yy_flush_buffer(yyg->yy_active_buffer, yyscanner);
}

static void yy_save_place(yyscan_t yyscanner)
{
    YY_GUTS;
    if (yyg->yy_active_buffer) {
        *yyg->yy_c_buf_p = yyg->yy_hold_char;
        yyg->yy_active_buffer->yy_buf_pos = yyg->yy_c_buf_p;
    }
}

void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner)
{
    YY_GUTS;
    if (yy_buffer == yyg->yy_active_buffer)
        return;
    yy_save_place(yyscanner);
    yy_load_buffer(yy_buffer, yyscanner);
}

void yypush_buffer_state(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner)
{
    YY_GUTS;
    if (!yy_buffer)
        return;
    yy_save_place(yyscanner);
    if (yyg->yy_active_buffer)
        ++yyg->yy_buffer_stack_top;
    yy_load_buffer(yy_buffer, yyscanner);
}

void yypop_buffer_state(yyscan_t yyscanner)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_popped = yyg->yy_active_buffer;
    if (!yy_popped)
        return;
    /* A buffer that was pushed while it was current is on the stack too, and must live on. */
    if (yyg->yy_buffer_stack_top > 0 && yyg->yy_buffer_stack[yyg->yy_buffer_stack_top - 1] == yy_popped) {
        --yyg->yy_buffer_stack_top;
        return;
    }
    yy_delete_buffer(yy_popped, yyscanner);
    if (yyg->yy_buffer_stack_top > 0)
        yy_load_buffer(yyg->yy_buffer_stack[--yyg->yy_buffer_stack_top], yyscanner);
}
//% if yy_scan_buffer

YY_BUFFER_STATE yy_scan_buffer(char *yy_base, yy_size_t yy_size, yyscan_t yyscanner)
{
    YY_GUTS;
    if (yy_size < 2 || yy_size > YY_LARGEST_INT || yy_base[yy_size - 2] != '\0' || yy_base[yy_size - 1] != '\0')
        return NULL;
    yy_switch_to_buffer(yy_wrap_text(yy_base, (int) yy_size - 2, 0, yyscanner), yyscanner);
    return yyg->yy_active_buffer;
}
//% end
//% if yy_scan_bytes

YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_length, yyscan_t yyscanner)
{
    YY_GUTS;
    char *yy_copy;
    if (yy_length < 0) {
        YY_FATAL_ERROR("scanner error: a negative length was passed to yy_scan_bytes()");
        return NULL;
    }
    yy_copy = (char *) yy_resize(NULL, (size_t) yy_length + 2, yyscanner);
    if (yy_length > 0)
        memcpy(yy_copy, yy_bytes, (size_t) yy_length);
    yy_copy[yy_length] = yy_copy[yy_length + 1] = '\0';
    yy_switch_to_buffer(yy_wrap_text(yy_copy, yy_length, 1, yyscanner), yyscanner);
    return yyg->yy_active_buffer;
}
//% end
//% if yy_scan_string

YY_BUFFER_STATE yy_scan_string(const char *yy_string, yyscan_t yyscanner)
{
    return yy_scan_bytes(yy_string, (int) strlen(yy_string), yyscanner);
}
//% end
