//% if !class

static void yynoreturn yy_fatal_error(const char *yylw_message, yyscan_t yyscanner)
{
    YYLW_GUTS;
    fprintf(stderr, "%s\n", yylw_message);
    exit(YY_EXIT_FAILURE);
}
//% end

/* A program's own YY_FATAL_ERROR may need a string literal, and the scanner's state or members. Here it has all of them. */
static int yylw_fail(int yylw_failure, yyscan_t yyscanner)
{
    YYLW_GUTS;
//% insert failure-messages
    return 0;
}
