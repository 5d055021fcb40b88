// Only for Run Scanner. observe/recording.ts lists the events, and reads them.

#include <stdarg.h>

static int yylw_return_line; /* That of the return statement that is running, or 0. */
static int yylw_saw_end;

/* Writes one event, with its text in hexadecimal. It is flushed at once, since the program may crash. */
static void yylw_record(const char *yylw_chars, int yylw_length, const char *yylw_format, ...)
{
    static FILE *yylw_file;
    static int yylw_started;
    static long yylw_size;
    int yylw_errno = errno, yylw_at;
    va_list yylw_values;
    if (!yylw_started && getenv("LEXWRIGHT_RECORDING"))
        yylw_file = fopen(getenv("LEXWRIGHT_RECORDING"), "wb");
    yylw_started = 1;
    if (yylw_file) {
        va_start(yylw_values, yylw_format);
        yylw_size += vfprintf(yylw_file, yylw_format, yylw_values) + 2L * yylw_length + 2;
        va_end(yylw_values);
        putc(' ', yylw_file);
        for (yylw_at = 0; yylw_at < yylw_length; ++yylw_at) {
            putc("0123456789abcdef"[(unsigned char) yylw_chars[yylw_at] >> 4], yylw_file);
            putc("0123456789abcdef"[yylw_chars[yylw_at] & 15], yylw_file);
        }
        putc('\n', yylw_file);
        fflush(yylw_file);
        /* A scanner that never ends must not fill the disk. */
        if (yylw_size > 32L * 1024 * 1024) {
            fputs("full\n", yylw_file);
            fclose(yylw_file);
            yylw_file = NULL;
        }
    }
    errno = yylw_errno;
}

#ifdef __GNUC__
/* Runs as yylex() is left. The two numbers are whether the value is known, and the value. */
static void yylw_record_return(int (*yylw_result)[2])
{
    if (yylw_return_line != 0)
        yylw_record(NULL, 0, "return %d %d %d", yylw_return_line, (*yylw_result)[0], (*yylw_result)[1]);
    yylw_return_line = 0;
}
#endif
