void yyrestart(FILE *yy_file, yyscan_t yyscanner);
YY_BUFFER_STATE yy_create_buffer(FILE *yy_file, int yy_size, yyscan_t yyscanner);
void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner);
void yy_delete_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner);
void yy_flush_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner);
void yypush_buffer_state(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner);
void yypop_buffer_state(yyscan_t yyscanner);
//% if yy_scan_buffer
YY_BUFFER_STATE yy_scan_buffer(char *yy_base, yy_size_t yy_size, yyscan_t yyscanner);
//% end
//% if yy_scan_bytes
YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_length, yyscan_t yyscanner);
//% end
//% if yy_scan_string
YY_BUFFER_STATE yy_scan_string(const char *yy_string, yyscan_t yyscanner);
//% end
void *yyalloc(yy_size_t yy_size, yyscan_t yyscanner);
void *yyrealloc(void *yy_block, yy_size_t yy_size, yyscan_t yyscanner);
void yyfree(void *yy_block, yyscan_t yyscanner);
