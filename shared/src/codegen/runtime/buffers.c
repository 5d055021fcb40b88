
static void yyensure_buffer_stack(yyscan_t yyscanner)
{
    YYLW_GUTS;
    size_t yylw_old = yyg->yy_buffer_stack_max, yylw_new = 2 * yylw_old + 4;
    if (yyg->yy_buffer_stack_top + 1 < yylw_old)
        return;
    yyg->yy_buffer_stack = (YY_BUFFER_STATE *) yylw_resize(yylw_old > 0 ? yyg->yy_buffer_stack : NULL,
        yylw_new * sizeof(YY_BUFFER_STATE), YYLW_NO_MEMORY_FOR_BUFFERS, yyscanner);
    memset(yyg->yy_buffer_stack + yylw_old, 0, (yylw_new - yylw_old) * sizeof(YY_BUFFER_STATE));
    yyg->yy_buffer_stack_max = yylw_new;
}

/* Makes a buffer current, or none. The one before it must have been saved or deleted, and the stack must have room. */
static void yylw_load_buffer(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner)
{
    YYLW_GUTS;
    yyg->yy_buffer_stack[yyg->yy_buffer_stack_top] = yylw_buffer;
//% if !class
    yyg->yylw_active_buffer = yylw_buffer;
//% end
    yyg->yy_n_chars = yylw_buffer ? yylw_buffer->yy_n_chars : 0;
    yyg->yylw_token = yyg->yy_c_buf_p = yylw_buffer ? yylw_buffer->yy_buf_pos : yyg->yylw_no_text;
    yyg->yylw_limit = yylw_buffer ? yylw_buffer->yy_ch_buf + yylw_buffer->yy_n_chars : yyg->yylw_no_text;
    yyg->yy_hold_char = *yyg->yy_c_buf_p;
    yyg->yy_did_buffer_switch_on_eof = 1;
//% if !array
    yytext = yyg->yylw_token;
//% end
//% if locations
    if (yylw_buffer)
        yylw_forget_token(YYLW_TRACKER);
//% end
    if (yylw_buffer)
        YYLW_READ_FROM(yylw_buffer->yy_input_file);
}

/* For code that assigns to YY_CURRENT_BUFFER_LVALUE. */
static void yy_load_buffer_state(yyscan_t yyscanner)
{
    YYLW_GUTS;
    yyensure_buffer_stack(yyscanner);
    yylw_load_buffer(yyg->yylw_active_buffer, yyscanner);
}

static YY_BUFFER_STATE yylw_ensure_buffer(yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (!yyg->yylw_active_buffer) {
        yyensure_buffer_stack(yyscanner);
//% if class
        yylw_load_buffer(yy_create_buffer(yyin, YY_BUF_SIZE, yyscanner), yyscanner);
//% else
        yylw_load_buffer(yy_create_buffer(yyin ? yyin : stdin, YY_BUF_SIZE, yyscanner), yyscanner);
//% end
    }
    return yyg->yylw_active_buffer;
}

/* A buffer over text that a NUL follows. Text that is ours is freed if there is no memory for the buffer. */
static YY_BUFFER_STATE yylw_wrap_text(char *yylw_chars, int yylw_length, int yylw_is_ours, int yylw_failure, yyscan_t yyscanner)
{
//% if locations
    size_t yylw_size = sizeof(struct yylw_tracker);
//% else
    size_t yylw_size = sizeof(struct yy_buffer_state);
//% end
    YY_BUFFER_STATE yylw_buffer = (YY_BUFFER_STATE) yyalloc(yylw_size, yyscanner);
    if (!yylw_buffer) {
        if (yylw_is_ours)
            yyfree(yylw_chars, yyscanner);
        yylw_fail(yylw_failure, yyscanner);
        return NULL;
    }
    memset(yylw_buffer, 0, yylw_size);
//% if locations
    yylw_start_counting((struct yylw_tracker *) yylw_buffer);
//% end
    yylw_buffer->yy_ch_buf = yylw_buffer->yy_buf_pos = yylw_chars;
    yylw_buffer->yy_buf_size = yylw_buffer->yy_n_chars = yylw_length;
    yylw_buffer->yy_is_our_buffer = yylw_is_ours;
    yylw_buffer->yy_at_bol = yylw_buffer->yy_bs_lineno = 1;
//% if records
    yylw_record(NULL, 0, "new %p", (void *) yylw_buffer);
    /* A buffer for a file has no text yet. */
    if (yylw_failure != YYLW_NO_MEMORY_TO_CREATE)
        yylw_record(yylw_chars, yylw_length, "read %p", (void *) yylw_buffer);
//% end
    return yylw_buffer;
}

static void yy_init_buffer(YY_BUFFER_STATE yylw_buffer, FILE *yylw_file, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (!yylw_buffer)
        return;
    if (yylw_buffer != yyg->yylw_active_buffer) {
        yylw_buffer->yy_bs_lineno = 1;
        yylw_buffer->yy_bs_column = 0;
    }
    yylw_buffer->yy_input_file = YYLW_SOURCE_OF(yylw_file);
    yylw_buffer->yy_is_interactive = YYLW_IS_INTERACTIVE(yylw_file);
    yylw_buffer->yy_fill_buffer = 1;
//% if locations
    yylw_start_counting((struct yylw_tracker *) yylw_buffer);
//% end
    yy_flush_buffer(yylw_buffer, yyscanner);
}

YY_BUFFER_STATE yy_create_buffer(FILE *yylw_file, int yylw_size, yyscan_t yyscanner)
{
    int yylw_room = yylw_size > 0 ? yylw_size : 1;
    char *yylw_chars = (char *) yylw_resize(NULL, (size_t) yylw_room + 2, YYLW_NO_MEMORY_TO_CREATE, yyscanner);
    YY_BUFFER_STATE yylw_buffer = yylw_wrap_text(yylw_chars, yylw_room, 1, YYLW_NO_MEMORY_TO_CREATE, yyscanner);
    yy_init_buffer(yylw_buffer, yylw_file, yyscanner);
    return yylw_buffer;
}

void yy_flush_buffer(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (!yylw_buffer)
        return;
    yylw_buffer->yy_buf_pos = yylw_buffer->yy_ch_buf;
    yylw_buffer->yy_ch_buf[0] = '\0';
//% if records
    yylw_record(NULL, 0, "new %p", (void *) yylw_buffer);
//% end
//% if locations
    {
        struct yylw_place *yylw_next = &((struct yylw_tracker *) yylw_buffer)->yylw_next;
        if (yylw_next->yylw_pushed_count > 0)
            yylw_next->yylw_at = yylw_next->yylw_resume;
        yylw_next->yylw_pushed_count = 0;
    }
//% end
    yylw_buffer->yy_n_chars = 0;
    yylw_buffer->yy_buffer_status = YY_BUFFER_NEW;
    yylw_buffer->yy_at_bol = 1;
    if (yylw_buffer == yyg->yylw_active_buffer)
        yylw_load_buffer(yylw_buffer, yyscanner);
}

void yy_delete_buffer(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (!yylw_buffer)
        return;
    if (yylw_buffer == yyg->yylw_active_buffer) {
//% if !array
        /* The caller's own text outlives its buffer, and so may a token in it. */
        char *yylw_chars = yylw_buffer->yy_is_our_buffer ? yyg->yylw_no_text : yytext;
        yylw_load_buffer(NULL, yyscanner);
        yytext = yylw_chars;
//% else
        yylw_load_buffer(NULL, yyscanner);
//% end
    }
    if (yylw_buffer->yy_is_our_buffer)
        yyfree(yylw_buffer->yy_ch_buf, yyscanner);
    yyfree(yylw_buffer, yyscanner);
}

void yyrestart(FILE *yylw_file, yyscan_t yyscanner)
{
    YYLW_GUTS;
    yyensure_buffer_stack(yyscanner);
    if (!yyg->yylw_active_buffer)
        yylw_load_buffer(yy_create_buffer(yylw_file, YY_BUF_SIZE, yyscanner), yyscanner);
    else if (!yyg->yylw_active_buffer->yy_fill_buffer)
        yyg->yylw_active_buffer->yy_buf_size = 0; /* A string's buffer gets the usual size at its first read. */
    yy_init_buffer(yyg->yylw_active_buffer, yylw_file, yyscanner);
}

static void yylw_save_place(yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (yyg->yylw_active_buffer) {
        *yyg->yy_c_buf_p = yyg->yy_hold_char;
        yyg->yylw_active_buffer->yy_buf_pos = yyg->yy_c_buf_p;
    }
}

void yy_switch_to_buffer(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (yylw_buffer == yyg->yylw_active_buffer)
        return;
    yyensure_buffer_stack(yyscanner);
    yylw_save_place(yyscanner);
    yylw_load_buffer(yylw_buffer, yyscanner);
}

void yypush_buffer_state(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (!yylw_buffer)
        return;
    yyensure_buffer_stack(yyscanner);
    yylw_save_place(yyscanner);
    if (yyg->yylw_active_buffer)
        ++yyg->yy_buffer_stack_top;
    yylw_load_buffer(yylw_buffer, yyscanner);
}

void yypop_buffer_state(yyscan_t yyscanner)
{
    YYLW_GUTS;
    YY_BUFFER_STATE yylw_popped = yyg->yylw_active_buffer;
    if (!yylw_popped)
        return;
    /* A buffer that was pushed while it was current is on the stack too, and must live on. */
    if (yyg->yy_buffer_stack_top > 0 && yyg->yy_buffer_stack[yyg->yy_buffer_stack_top - 1] == yylw_popped) {
        --yyg->yy_buffer_stack_top;
        return;
    }
    yy_delete_buffer(yylw_popped, yyscanner);
    if (yyg->yy_buffer_stack_top > 0)
        yylw_load_buffer(yyg->yy_buffer_stack[--yyg->yy_buffer_stack_top], yyscanner);
}
//% if yy_scan_buffer

YY_BUFFER_STATE yy_scan_buffer(char *yylw_base, yy_size_t yylw_size, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (yylw_size < 2 || yylw_size > YYLW_LARGEST_INT || yylw_base[yylw_size - 2] != '\0' || yylw_base[yylw_size - 1] != '\0')
        return NULL;
    yyensure_buffer_stack(yyscanner);
    yy_switch_to_buffer(yylw_wrap_text(yylw_base, (int) yylw_size - 2, 0, YYLW_NO_MEMORY_TO_WRAP, yyscanner), yyscanner);
    return yyg->yylw_active_buffer;
}
//% end
//% if yy_scan_bytes

YY_BUFFER_STATE yy_scan_bytes(const char *yylw_bytes, int yylw_length, yyscan_t yyscanner)
{
    YYLW_GUTS;
    char *yylw_copy;
    if (yylw_length < 0) {
        yylw_fail(YYLW_BAD_LENGTH, yyscanner);
        return NULL;
    }
    yyensure_buffer_stack(yyscanner);
    yylw_copy = (char *) yylw_resize(NULL, (size_t) yylw_length + 2, YYLW_NO_MEMORY_TO_COPY, yyscanner);
    if (yylw_length > 0)
        memcpy(yylw_copy, yylw_bytes, (size_t) yylw_length);
    yylw_copy[yylw_length] = yylw_copy[yylw_length + 1] = '\0';
    yy_switch_to_buffer(yylw_wrap_text(yylw_copy, yylw_length, 1, YYLW_NO_MEMORY_TO_WRAP, yyscanner), yyscanner);
    return yyg->yylw_active_buffer;
}
//% end
//% if yy_scan_string

YY_BUFFER_STATE yy_scan_string(const char *yylw_string, yyscan_t yyscanner)
{
    size_t yylw_length = strlen(yylw_string);
    return yy_scan_bytes(yylw_string, yylw_length > YYLW_LARGEST_INT ? -1 : (int) yylw_length, yyscanner);
}
//% end
