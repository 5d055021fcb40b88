// <FlexLexer.h> declares one class each time that it is included, under the name that the macro yyFlexLexer has.
#ifndef YYLW_HAS_$className
#define YYLW_HAS_$className
#undef yyFlexLexer
#define yyFlexLexer $className
#include <FlexLexer.h>
//% if !prefixed
#undef yyFlexLexer
//% end
#endif
