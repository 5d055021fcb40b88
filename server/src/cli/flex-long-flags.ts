const SWITCHES = 'align debug default ecs main meta-ecs reentrant reject stdinit warn yylineno yymore yywrap';

const ONLY_NEGATED = `line unistd unput yy_push_state yy_pop_state yy_top_state yy_scan_buffer yy_scan_bytes yy_scan_string
  yyget_column yyget_extra yyget_in yyget_leng yyget_lineno yyget_lloc yyget_lval yyget_out yyget_text
  yyset_column yyset_extra yyset_in yyset_lineno yyset_lloc yyset_lval yyset_out`;

const NEVER_NEGATED = `7bit 8bit always-interactive array backup backup-file batch bison-bridge bison-locations c++
  case-insensitive fast full header-file help hex interactive lex-compat never-interactive outfile perf-report pointer
  posix-compat prefix preproc read skel stack stdout tables-file tables-verify trace unsafe-no-m4-sect3-escape verbose
  version yyclass`;

const words = (list: string): string[] => list.split(/\s+/);

/** The long flags of flex 2.6.4. We take more, and those must not spoil an abbreviation that works in flex. */
export const FLEX_LONG_FLAGS: readonly string[] = [
  ...words(NEVER_NEGATED),
  ...words(SWITCHES),
  ...[...words(SWITCHES), ...words(ONLY_NEGATED)].map((name) => `no${name}`),
];
