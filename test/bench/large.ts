// Scanners of production size, with made-up keywords, and their inputs.
import { generator, repeated } from './inputs';

const SYLLABLES =
  'al ter se lect in sert up date com mit ta ble or der gro val ue con strain ref er ence de fault tion ing'.split(' ');

function vocabulary(count, joiner) {
  const { below, pick } = generator();
  const times = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const words = new Set();
  while (words.size < count) words.add(times(2, () => times(3, () => pick(SYLLABLES)).join('')).join(joiner));
  return [...words];
}

/** Draws words as programs use them: a few short ones often, and most seldom. */
function drawing(words, { below }) {
  const ranked = words.map((word) => [word, word.length + below(8)]).sort((a, b) => a[1] - b[1]);
  return () => ranked[Math.floor((words.length + 1) ** (below(10000) / 10000)) - 1][0];
}

const PRINT_SUM = String.raw`printf("%lu\n", sum);`;

/** As SQL has it: caseless keywords among names, in a reentrant scanner that counts lines and offsets. */
function query() {
  const words = vocabulary(900, '_');
  const [keywords, names] = [words.slice(0, 450), words.slice(450)];
  const spec = String.raw`%option reentrant yylineno caseless noyywrap nounput noinput never-interactive 8bit extra-type="unsigned long"
%x TEXT NOTE
%{
#define YY_USER_ACTION yyextra += (unsigned long) yyleng;
%}
%%
${keywords.map((word, index) => `${word} return ${300 + index};`).join('\n')}
[a-z_][a-z_0-9$]*              return 1;
[0-9]+                         return 2;
[0-9]+\.[0-9]*(e[-+]?[0-9]+)?  return 3;
"<="|">="|"<>"|"::"|"||"       return 4;
[ \t\r\n]+                     ;
"--".*                         ;
"/*"                           BEGIN(NOTE);
<NOTE>"*/"                     BEGIN(INITIAL);
<NOTE>[^*]+|"*"                ;
'                              BEGIN(TEXT);
<TEXT>[^']+|''                 ;
<TEXT>'                        { BEGIN(INITIAL); return 5; }
.                              return (unsigned char) yytext[0];
%%
int main(void)
{
    unsigned long sum = 0;
    int kind;
    yyscan_t scanner;
    yylex_init_extra(0, &scanner);
    while ((kind = yylex(scanner)) != 0)
        sum = sum * 31 + (unsigned long) kind * 257 + yyget_extra(scanner) + (unsigned long) yyget_lineno(scanner);
    ${PRINT_SUM}
    return yylex_destroy(scanner);
}
`;
  const input = (size) => {
    const random = generator();
    const { below, pick } = random;
    const [keyword, name] = [drawing(keywords, random), drawing(names, random)];
    const prose = (count) => Array.from({ length: count }, name).join(' ');
    const pieces = [
      ...Array(6).fill(() => keyword().toUpperCase()),
      ...[keyword, keyword, name, name, name, name],
      ...[() => `${name()}.${name()},`, () => `${name()}(${below(9999)})`, () => `= '${prose(3)}'`, () => '>= 2.5'],
    ];
    const statement = () =>
      '    '.repeat(below(3)) +
      Array.from({ length: 2 + below(7) }, () => pick(pieces)()).join(' ') +
      pick([';\n', '\n', '\n']);
    const lines = [...Array(12).fill(statement), () => `-- ${prose(7)}\n`, () => `/* ${prose(6)}\n   ${prose(6)} */\n`];
    return repeated(size, () => pick(lines)());
  };
  return { spec, input };
}

/** As a server's settings have it: `hyphenated-keys:` that no other rule matches, each with an action, and other words in values. */
function settings() {
  const words = vocabulary(700, '-');
  const [keys, choices, names] = [words.slice(0, 300), words.slice(300, 380), words.slice(380)];
  const spec = String.raw`%option noyywrap nounput noinput never-interactive 8bit
%x VALUE
%{
static unsigned long line;
%}
%%
${keys.map((word, index) => `${word}: { BEGIN(VALUE); return ${300 + index}; }`).join('\n')}
${choices.map((word, index) => `<VALUE>${word} return ${700 + index};`).join('\n')}
<VALUE>[0-9]+("."[0-9]+)*  return 1;
<VALUE>[^ \t\n"#]+         return 2;
<VALUE>\"[^"\n]*\"         return 3;
<*>[ \t]+                  ;
<*>#.*                     ;
<*>\n                      { line++; BEGIN(INITIAL); }
<*>.                       return 4;
%%
int main(void)
{
    unsigned long sum = 0;
    int kind;
    while ((kind = yylex()) != 0)
        sum = sum * 31 + (unsigned long) kind * 257 + (unsigned long) yyleng + line;
    ${PRINT_SUM}
    return 0;
}
`;
  const input = (size) => {
    const random = generator();
    const { below, pick } = random;
    const [key, choice, name] = [keys, choices, names].map((each) => drawing(each, random));
    const values = [
      choice,
      choice,
      name,
      () => below(65536),
      () => `10.${below(256)}.0.${below(256)}`,
      () => `"/var/${name()}/${name()}"`,
    ];
    const setting = () => `${pick(['', '\t', '\t'])}${key()}: ${pick(values)()}\n`;
    return repeated(size, () => (below(5) === 0 ? `# ${Array.from({ length: 6 }, name).join(' ')}\n` : setting()));
  };
  return { spec, input };
}

export const LARGE_WORKLOADS = { query: query(), settings: settings() };
