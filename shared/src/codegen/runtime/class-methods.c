
/* The stack of every scanner that has had no buffer yet. Nothing writes to it. */
static YY_BUFFER_STATE yylw_no_buffers[1];

yyFlexLexer::yyFlexLexer(std::istream &yylw_in, std::ostream &yylw_out) : yyin(yylw_in.rdbuf()), yyout(yylw_out.rdbuf())
{
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream *yylw_in, std::ostream *yylw_out)
    : yyin(yylw_in ? yylw_in->rdbuf() : std::cin.rdbuf()), yyout(yylw_out ? yylw_out->rdbuf() : std::cout.rdbuf())
{
    ctor_common();
}

void yyFlexLexer::ctor_common()
{
    yy_prev_more_offset = yy_more_offset = yy_more_len = yy_more_flag = 0;
    yytext = yylw_token = yy_c_buf_p = yylw_limit = yylw_no_text;
    yy_hold_char = '\0';
    yyleng = yy_n_chars = yy_init = yy_start = yy_did_buffer_switch_on_eof = yy_flex_debug = 0;
    yylineno = 1;
    yy_buffer_stack = yylw_no_buffers;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_start_stack = yylw_trail = yylw_tail_starts = yy_state_ptr = 0;
    yy_start_stack_ptr = yy_start_stack_depth = yylw_trail_size = yylw_tail_starts_size = 0;
    yy_last_accepting_state = yy_looking_for_trail_begin = 0;
//% if locations
    yy_state_ptr = (int *) yylw_resize(NULL, sizeof(YYLOCATION), YYLW_NO_MEMORY_TO_MATCH, yyscanner);
    yylocation.first_line = yylocation.first_column = yylocation.last_line = yylocation.last_column = 1;
//% end
}

/* As with flex, the buffers below the current one are left to whoever pushed them. */
yyFlexLexer::~yyFlexLexer()
{
    yy_delete_buffer(YY_CURRENT_BUFFER);
    if (yy_buffer_stack_max > 0)
        YYLW_RELEASE(yy_buffer_stack);
    YYLW_RELEASE(yy_start_stack);
    YYLW_RELEASE(yylw_trail);
    YYLW_RELEASE(yylw_tail_starts);
//% if locations
    YYLW_RELEASE(yy_state_ptr);
//% end
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yylw_file, int yylw_size)
{
    return yy_create_buffer(yylw_file ? *yylw_file : yyin, yylw_size);
}

void yyFlexLexer::yyrestart(std::istream *yylw_file)
{
    yyrestart(yylw_file ? *yylw_file : yyin);
}

void yyFlexLexer::switch_streams(std::istream &yylw_in, std::ostream &yylw_out)
{
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yylw_in, YY_BUF_SIZE));
    yyout.rdbuf(yylw_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yylw_in, std::ostream *yylw_out)
{
    if (yylw_in)
        switch_streams(*yylw_in, yylw_out ? *yylw_out : yyout);
    else if (yylw_out)
        yyout.rdbuf(yylw_out->rdbuf());
}

int yyFlexLexer::LexerInput(char *yylw_into, int yylw_most)
{
    int yylw_waits_for = YY_CURRENT_BUFFER && YY_CURRENT_BUFFER->yy_is_interactive ? 1 : yylw_most;
    std::streamsize yylw_count;
    if (yylw_most <= 0 || !yyin.good())
        return 0;
    yylw_count = yyin.read(yylw_into, yylw_waits_for).gcount();
//% if !alwaysInteractive
    /* An interactive stream gives one byte, and then whatever it has ready. */
    if (yylw_count < yylw_most && yyin.good() && yyin.rdbuf()->in_avail() > 0)
        yylw_count += yyin.readsome(yylw_into + yylw_count, yylw_most - yylw_count);
//% end
    return yyin.bad() ? -1 : (int) yylw_count;
}

void yyFlexLexer::LexerOutput(const char *yylw_bytes, int yylw_length)
{
    yyout.write(yylw_bytes, yylw_length);
}

void yyFlexLexer::LexerError(const char *yylw_message)
{
    std::cerr << yylw_message << std::endl;
    exit(YY_EXIT_FAILURE);
}
//% if !yywrap

int yyFlexLexer::yywrap()
{
    return 1;
}
//% end
//% if yyclass

int yyFlexLexer::yylex()
{
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
//% end
//% if main

int main()
{
    $actionClass yylw_scanner;
    yylw_scanner.yylex();
    return 0;
}
//% end
