/* Counts words, and also each "she" and "he", even inside a word. REJECT lets one piece of text count twice. */
%option noyywrap nodefault
%{
#include <stdio.h>

static int words, shes, hes, in_word;
%}

%%
she        { shes++; REJECT; }
he         { hes++; REJECT; }
[A-Za-z]   { words += !in_word; in_word = 1; }
[^A-Za-z]  in_word = 0;
%%
int main(void)
{
    yylex();
    printf("%d words, %d she, %d he\n", words, shes, hes);
    return 0;
}
