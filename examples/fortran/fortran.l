/* Old Fortran has no reserved words and ignores blanks, so only what follows can tell a keyword from a name. */
%option main nodefault

letter  [A-Z]
word    [A-Z0-9]

%%
  /* DO10I=1,5 is a loop. DO10I=1.5 assigns to DO10I. */
DO/{word}*={word}*,  printf("keyword(DO) ");
  /* IF(X)Y=1 is a test. IF(X)=1 assigns to an array named IF. */
IF/\(.*\){letter}    printf("keyword(IF) ");
{letter}{word}*      printf("name(%s) ", yytext);
[0-9]+("."[0-9]+)?   printf("number(%s) ", yytext);
[ \r]+               ;
\n                   ECHO;
.                    printf("%s ", yytext);
