
//% if reentrant
int yylex_init(yyscan_t *yylw_result);
int yylex_init_extra(YY_EXTRA_TYPE yylw_extra, yyscan_t *yylw_result);
//% end
int yylex_destroy(yyscan_t yyscanner);
//% insert accessor-prototypes
//% if yywrap

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int yywrap(yyscan_t yyscanner);
#else
extern int yywrap(yyscan_t yyscanner);
#endif
#endif
//% end
