interface OptionInfo {
  summary: string;
  takesValue?: true;
  /** Another option, which this one sets or clears. */
  alias?: [name: string, sense: boolean];
  /** Known only to versions of flex after 2.6.4. */
  later?: true;
  /** Known to no version of flex. */
  ours?: true;
  /** On by default, so that people write it with `no`. */
  usuallyNegated?: true;
}

const flag = (summary: string): OptionInfo => ({ summary });
const negated = (summary: string): OptionInfo => ({ summary, usuallyNegated: true });
const valued = (summary: string): OptionInfo => ({ summary, takesValue: true });
const alias = (name: string, sense: boolean, summary: string): OptionInfo => ({ summary, alias: [name, sense] });
const later = (info: OptionInfo): OptionInfo => ({ ...info, later: true });
const ours = (summary: string): OptionInfo => ({ summary, ours: true });
const layout = flag('Tunes the layout of flex’s tables. It does not change what is matched.');

const OPTIONAL_FUNCTIONS = [
  ...['push', 'pop', 'top'].map((verb) => `yy_${verb}_state`),
  ...['buffer', 'bytes', 'string'].map((source) => `yy_scan_${source}`),
  ...['column', 'debug', 'extra', 'lineno', 'in', 'out', 'lval', 'lloc'].flatMap((field) => [
    `yyget_${field}`,
    `yyset_${field}`,
  ]),
  'yyget_leng',
  'yyget_text',
];

/** For an option that is usually negated, the summary describes its `no` form. */
export const OPTIONS: ReadonlyMap<string, OptionInfo> = new Map(
  Object.entries({
    '7bit': alias('8bit', false, 'Patterns may use only bytes below 128.'),
    '8bit': flag('Patterns and input may use all 256 byte values. This is the default.'),
    align: layout,
    'always-interactive': flag('Reads input a line at a time, even from a file or pipe.'),
    array: flag('Makes yytext an array of YYLMAX bytes that holds a copy of the token.'),
    backup: flag('Writes lex.backup, a list of the places where the scanner must back up.'),
    batch: alias('interactive', false, 'Lets the scanner look one byte past a token that is already complete.'),
    'bison-bridge': flag('Passes yylval to yylex as a pointer, as a pure bison parser does.'),
    'bison-locations': flag('Passes yylval and yylloc to yylex as pointers.'),
    'c++': flag('Makes the scanner a C++ class, yyFlexLexer, that reads from a stream. <FlexLexer.h> declares it.'),
    'case-insensitive': alias('caseless', true, 'Letters in patterns match both cases.'),
    'case-sensitive': alias('caseless', false, 'Letters in patterns match only their own case. This is the default.'),
    caseful: alias('caseless', false, 'Letters in patterns match only their own case. This is the default.'),
    caseless: flag('Letters in patterns match both cases.'),
    debug: flag('Reports each match on standard error while yy_flex_debug is not zero.'),
    default: negated('Input that no rule matches is a fatal error, and is not copied to the output.'),
    ecs: layout,
    'extra-type': valued('The C type of yyextra, the user’s data in a reentrant scanner.'),
    fast: flag('Asks flex for its fast table layout. Input is read with read().'),
    full: flag('Asks flex for uncompressed tables. Input is read with read().'),
    header: {
      ...valued('Also writes a C header that declares the scanner’s interface.'),
      alias: ['header-file', true],
    },
    'header-file': valued('Also writes a C header that declares the scanner’s interface.'),
    input: negated('Leaves out the function input().'),
    interactive: flag('The scanner looks past a token only when it must. This is the default.'),
    'lex-compat': flag(
      'Behaves like AT&T lex: definitions expand without parentheses, yytext is an array, lines are counted.',
    ),
    line: negated('Writes no #line directives.'),
    locations: ours('Keeps the lines and columns of each token in yylocation. flex does not have this option.'),
    main: flag('Adds a main() that calls yylex() once. Implies noyywrap.'),
    'meta-ecs': layout,
    'never-interactive': flag('Reads input in blocks, without asking whether it is a terminal.'),
    outfile: valued('The file that the scanner is written to.'),
    'perf-report': flag('Reports the features of the spec that slow the scanner down.'),
    pointer: alias('array', false, 'Makes yytext point into the input buffer. This is the default.'),
    'posix-compat': flag('A count repeats the whole series before it, so ab{2} is abab.'),
    prefix: valued('Replaces yy in the scanner’s public names, so that several scanners link into one program.'),
    read: flag('Reads input with read() in place of stdio.'),
    reentrant: flag('Keeps all state in a yyscan_t, so that several scanners can run at once.'),
    reject: flag('Says that actions use REJECT, where a macro from another file hides it.'),
    stack: flag('Provides yy_push_state(), yy_pop_state() and yy_top_state().'),
    stdinit: flag('Sets yyin and yyout to stdin and stdout before the first call of yylex().'),
    stdout: flag('Writes the scanner to standard output.'),
    'tables-file': valued('Asks for tables in a separate file. Lexwright does not generate these.'),
    'tables-verify': flag('Asks for a check of serialized tables. Lexwright does not generate these.'),
    unicode: ours('Patterns are over Unicode characters, and input is UTF-8. flex does not have this option.'),
    unistd: negated('Does not include <unistd.h>.'),
    unput: negated('Leaves out the function behind unput().'),
    verbose: flag('Prints the size of the scanner when it is generated.'),
    warn: negated('Prints no warnings when the scanner is generated.'),
    yyalloc: negated('Leaves out yyalloc(), so that you can supply your own.'),
    yyclass: valued('Your subclass of yyFlexLexer, whose yylex() is to hold the actions. It needs the option c++.'),
    yyfree: negated('Leaves out yyfree(), so that you can supply your own.'),
    yylineno: flag('Keeps the current line number in yylineno.'),
    yymore: flag('Says that actions use yymore(), where a macro from another file hides it.'),
    yyrealloc: negated('Leaves out yyrealloc(), so that you can supply your own.'),
    yywrap: negated('The scanner stops at the end of its input, and does not call yywrap().'),
    ...Object.fromEntries(OPTIONAL_FUNCTIONS.map((name) => [name, negated(`Leaves out the function ${name}().`)])),
    bufsize: later(valued('The size of an input buffer, like YY_BUF_SIZE.')),
    emit: later(valued('Chooses another target language. Lexwright does not generate these.')),
    'post-action': later(valued('Code that ends each action, like YY_BREAK.')),
    'pre-action': later(valued('Code that runs before each action, like YY_USER_ACTION.')),
    rewrite: later(flag('Rewrites calls in actions for another target language. Lexwright does not generate these.')),
    'user-init': later(valued('Code that runs before the first scan, like YY_USER_INIT.')),
    yydecl: later(valued('The declaration of the scanning function, like YY_DECL.')),
    yyinput: later({ ...negated('Leaves out the function input().'), alias: ['input', true] }),
    yylmax: later(valued('The size of yytext under %array, like YYLMAX.')),
    yypanic: later(negated('Leaves out yypanic(), so that you can supply your own.')),
    yyread: later(negated('Leaves out yyread(), so that you can supply your own.')),
    yyterminate: later(valued('The code that yyterminate() stands for.')),
    yyunput: later({ ...negated('Leaves out the function behind unput().'), alias: ['unput', true] }),
  } satisfies Record<string, OptionInfo>),
);

export const OPTION_SPELLINGS: readonly string[] = [...OPTIONS].flatMap(([name, { takesValue }]) =>
  takesValue ? name : [name, `no${name}`],
);

/** Splits off each leading `no`, which flips an option. */
export function lookUpOption(spelling: string): { name: string; sense: boolean; info: OptionInfo | undefined } {
  const lower = spelling.toLowerCase();
  const name = lower.replace(/^(?:no)+/, '');
  return { name, sense: (lower.length - name.length) % 4 === 0, info: OPTIONS.get(name) };
}

/** The options whose value is C, and the macro that each stands for. */
export const MACRO_OPTIONS: ReadonlyMap<string, string> = new Map([
  ['pre-action', 'YY_USER_ACTION'],
  ['post-action', 'YY_BREAK'],
  ['user-init', 'YY_USER_INIT'],
  ['yydecl', 'YY_DECL'],
  ['yyterminate', 'yyterminate'],
]);
