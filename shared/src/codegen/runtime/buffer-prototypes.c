void yyrestart(FILE *yylw_file, yyscan_t yyscanner);
YY_BUFFER_STATE yy_create_buffer(FILE *yylw_file, int yylw_size, yyscan_t yyscanner);
void yy_switch_to_buffer(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner);
void yy_delete_buffer(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner);
void yy_flush_buffer(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner);
void yypush_buffer_state(YY_BUFFER_STATE yylw_buffer, yyscan_t yyscanner);
void yypop_buffer_state(yyscan_t yyscanner);
//% if yy_scan_buffer
YY_BUFFER_STATE yy_scan_buffer(char *yylw_base, yy_size_t yylw_size, yyscan_t yyscanner);
//% end
//% if yy_scan_bytes
YY_BUFFER_STATE yy_scan_bytes(const char *yylw_bytes, int yylw_length, yyscan_t yyscanner);
//% end
//% if yy_scan_string
YY_BUFFER_STATE yy_scan_string(const char *yylw_string, yyscan_t yyscanner);
//% end
void *yyalloc(yy_size_t yylw_size, yyscan_t yyscanner);
void *yyrealloc(void *yylw_block, yy_size_t yylw_size, yyscan_t yyscanner);
void yyfree(void *yylw_block, yyscan_t yyscanner);
