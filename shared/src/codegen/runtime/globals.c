extern FILE *yyin, *yyout;
//% if array
extern char yytext[];
//% else
extern char *yytext;
//% end
extern int yyleng;
extern int yylineno;
extern int yy_flex_debug;
//% if locations
extern YYLOCATION yylocation;
//% end
