
static void *yylw_resize(void *yylw_block, size_t yylw_size, int yylw_failure, yyscan_t yyscanner)
{
    void *yylw_result = yylw_block ? yyrealloc(yylw_block, yylw_size, yyscanner) : yyalloc(yylw_size, yyscanner);
    if (!yylw_result)
        yylw_fail(yylw_failure, yyscanner);
    return yylw_result;
}

/* Grows an array to hold at least yylw_wanted. A failure may leave by longjmp, so its room is raised last. */
static void yylw_reserve(int **yylw_array, int *yylw_room, int yylw_wanted, int yylw_failure, yyscan_t yyscanner)
{
    int yylw_new = yylw_wanted < YYLW_LARGEST_INT / 4 ? 2 * yylw_wanted + 16 : yylw_wanted;
    if (yylw_wanted <= *yylw_room)
        return;
    *yylw_array = (int *) yylw_resize(*yylw_array, (size_t) yylw_new * sizeof(int), yylw_failure, yyscanner);
    *yylw_room = yylw_new;
}

#define YYLW_RELEASE(yylw_block) do { if (yylw_block) yyfree(yylw_block, yyscanner); (yylw_block) = NULL; } while (0)
//% if yyalloc

void *yyalloc(yy_size_t yylw_size, yyscan_t yyscanner)
{
    YYLW_GUTS;
    return malloc(yylw_size);
}
//% end
//% if yyrealloc

void *yyrealloc(void *yylw_block, yy_size_t yylw_size, yyscan_t yyscanner)
{
    YYLW_GUTS;
    return realloc(yylw_block, yylw_size);
}
//% end
//% if yyfree

void yyfree(void *yylw_block, yyscan_t yyscanner)
{
    YYLW_GUTS;
    free(yylw_block);
}
//% end
