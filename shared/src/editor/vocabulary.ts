// One line on each word of lex, for completion and hover. The options have theirs in the option table.
import { PROPERTY_KINDS, type Property } from '../base/unicode';
import { CALL_SPELLINGS } from '../model/call-spellings';
import type { POSIX_CLASSES } from '../syntax/pattern-atoms';

export const DIRECTIVES: ReadonlyMap<string, string> = new Map([
  ['%option', 'Sets options for the scanner, separated by blanks. A leading no turns one off.'],
  ['%x', 'Declares exclusive start conditions. In one, only the rules that name it are active.'],
  ['%s', 'Declares inclusive start conditions. In one, the rules that name no condition stay active too.'],
  ['%top', 'Holds C code that goes to the very top of the scanner and of its header.'],
  ['%array', 'Makes yytext an array that holds a copy of the token.'],
  ['%pointer', 'Makes yytext point into the input buffer. This is the default.'],
  ['%{', 'Starts C code that is copied into the scanner. %} in column one ends it.'],
  ['%%', 'Parts the definitions from the rules, and the rules from the C code after them.'],
]);

const TABLE_SIZE = 'Sets the size of a table in AT&T lex. flex ignores it.';

export const RARE_DIRECTIVES: ReadonlyMap<string, string> = new Map([
  ['%S', 'The same as %s.'],
  ['%X', 'The same as %x.'],
  ...['%a', '%e', '%k', '%n', '%o', '%p', '%r'].map((name) => [name, TABLE_SIZE] as const),
]);

export const EOF_SUMMARY = 'Matches the end of the input. Its action must return, or supply more input.';

export const POSIX_SUMMARIES: Record<keyof typeof POSIX_CLASSES, string> = {
  alnum: 'Letters and digits.',
  alpha: 'Letters.',
  blank: 'Space and tab.',
  cntrl: 'Control characters.',
  digit: 'The digits 0 to 9.',
  graph: 'Visible ASCII characters, without the space.',
  lower: 'Lower-case letters.',
  print: 'Visible ASCII characters, and the space.',
  punct: 'Visible ASCII characters other than letters and digits.',
  space: 'Space, tab, line feed, carriage return, form feed and vertical tab.',
  upper: 'Upper-case letters.',
  xdigit: 'Hexadecimal digits, in both cases.',
};

export function propertySummary({ kind, names: [name, ...others] }: Property): string {
  return `The ${PROPERTY_KINDS[kind]} ${name}${others.length > 0 ? `, also written ${others.join(' or ')}` : ''}.`;
}

/** Each name's usage in C, and what it does. */
const RUNTIME_ENTRIES: [usage: string, summary: string][] = [
  ['yytext', 'The text of the token, ended by a NUL. The next token overwrites it.'],
  ['yyleng', 'The length of yytext, in bytes.'],
  ['yylineno', 'The current line number. It is kept up only with %option yylineno.'],
  [
    'yylocation',
    'The first_line, first_column, last_line and last_column of yytext. The last column is one past its end. It needs %option locations.',
  ],
  ['yyin', 'The file that is read. It is stdin unless you set it.'],
  ['yyout', 'The file that ECHO writes to. It is stdout unless you set it.'],
  ['yylval', 'The value of the token, for a yacc or bison parser. Under bison-bridge it is a pointer.'],
  ['yylloc', 'The place of the token, for a bison parser. Under bison-locations it is a pointer.'],
  ['yyextra', 'Your own data, in a reentrant scanner.'],
  ['yyscanner', 'The scanner itself, in a reentrant scanner. It is the last argument of its functions.'],
  ['yylex()', 'Scans until an action returns, and returns that value, or 0 at the end of the input.'],
  ['yywrap()', 'You supply it. It is called at the end of the input: return 1 to stop, or set yyin and return 0.'],
  ['ECHO', 'Copies yytext to yyout.'],
  ['BEGIN(condition)', 'Makes a start condition the current one, from the next token on.'],
  ['REJECT', 'Leaves the action, and goes on to the next best match at the same place.'],
  ['YY_START', 'The current start condition, as a number that BEGIN takes.'],
  ['yyless(n)', 'Keeps the first n bytes of the token, and gives the rest back to be scanned again.'],
  ['yymore()', 'Makes the next token continue yytext, in place of replacing it.'],
  ['unput(c)', 'Pushes a byte back, to be scanned next. It may overwrite yytext.'],
  ['input()', 'Takes the next byte of the input. At the end it returns 0, not EOF.'],
  ['yyinput()', 'The name of input() in C++.'],
  ['yyterminate()', 'Returns 0 from yylex(), which tells the caller that the input is done.'],
  [
    'yy_push_state(condition)',
    'Saves the current start condition on a stack, and begins another. It needs %option stack.',
  ],
  ['yy_pop_state()', 'Goes back to the start condition on top of the stack.'],
  ['yy_top_state()', 'The start condition on top of the stack.'],
  ['yyrestart(file)', 'Throws away what was read ahead, and reads from this file. The start condition stays.'],
  ['yy_scan_string(text)', 'Scans a copy of a C string from now on, and returns its buffer.'],
  ['yy_scan_bytes(bytes, length)', 'Scans a copy of some bytes from now on, and returns their buffer.'],
  ['yy_scan_buffer(base, size)', 'Scans memory in place. Its last two bytes must be NULs.'],
  ['yy_create_buffer(file, size)', 'Makes a buffer for a file. YY_BUF_SIZE is the usual size.'],
  ['yy_switch_to_buffer(buffer)', 'Reads from another buffer. The old one keeps its place.'],
  ['yy_delete_buffer(buffer)', 'Frees a buffer. It does not close the file.'],
  ['yy_flush_buffer(buffer)', 'Throws away what a buffer has read ahead.'],
  ['yypush_buffer_state(buffer)', 'Reads from another buffer until yypop_buffer_state(), as for an included file.'],
  ['yypop_buffer_state()', 'Frees the current buffer, and goes back to the one under it.'],
  ['yy_set_bol(flag)', 'Says whether the next token is at the start of a line, for rules with ^.'],
  ['yy_set_interactive(flag)', 'Says whether the current buffer is read a line at a time.'],
  ['yylex_init(&scanner)', 'Makes a reentrant scanner. It returns 0 on success.'],
  ['yylex_destroy()', 'Frees everything that the scanner has allocated.'],
  ['YY_AT_BOL()', 'Whether the next token is at the start of a line.'],
  ['YY_CURRENT_BUFFER', 'The buffer that is being read, or NULL.'],
  ['YY_BUF_SIZE', 'The size that an input buffer starts with. It grows for a long token.'],
  [
    'YY_FATAL_ERROR(message)',
    'Prints a message and exits. Define YY_FATAL_ERROR to handle the scanner’s fatal errors yourself.',
  ],
  ['YY_USER_ACTION', 'Define it as code to run before every action.'],
  ['YY_USER_INIT', 'Define it as code to run before the first token.'],
  [
    'YY_INPUT(buffer, result, most)',
    'Define it to supply input yourself. Set result to the number of bytes, or to 0 at the end.',
  ],
  ['YY_DECL', 'Define it to give yylex() another name, result or parameters.'],
  ['YY_NUM_RULES', 'The number of rules, with the default rule, which is the last.'],
  ['yy_act', 'The number of the rule that matched, from 1.'],
];

type Glossary = ReadonlyMap<string, { usage: string; summary: string }>;

export const RUNTIME: Glossary = new Map(
  RUNTIME_ENTRIES.map(([usage, summary]) => [usage.split('(')[0], { usage, summary }]),
);

/** The macros as flex's next version spells them. */
export const LATER_CALLS: Glossary = new Map(
  [...CALL_SPELLINGS].map(([name, { classic, isBare }]) => {
    const { usage = classic, summary = '' } = RUNTIME.get(classic) ?? {};
    return [
      name,
      {
        usage: isBare ? `${name}()` : usage.replace(classic, name),
        summary: `${summary} In flex 2.6.4 it is ${classic}.`,
      },
    ];
  }),
);
