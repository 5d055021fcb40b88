// Spells the run-time as a C++ class. A function that <FlexLexer.h> declares becomes a member. Any other stays a static
// function that is handed the object, and there YYLW_GUTS gives each member a reference of the same name.

const PUBLIC_METHODS = [
  'yy_create_buffer',
  'yy_delete_buffer',
  'yy_switch_to_buffer',
  'yypush_buffer_state',
  'yypop_buffer_state',
  'yyrestart',
  'yywrap',
];
/** The last three are macros for members; see runtime/class-state.c. */
const PROTECTED_METHODS = [
  'yy_init_buffer',
  'yy_flush_buffer',
  'yy_load_buffer_state',
  'yyensure_buffer_stack',
  'yyunput',
  'yyinput',
  'yy_push_state',
  'yy_pop_state',
  'yy_top_state',
  'yylw_read_more',
  'yylw_wrap_input',
  'yylw_fail',
];
/** These serve all objects, and so take none. */
const ALLOCATORS = ['yyalloc', 'yyrealloc', 'yyfree'];

const FIELDS = [
  ['char *', 'yytext yy_c_buf_p yylw_token yylw_limit'],
  ['char ', 'yy_hold_char'],
  ['int ', 'yyleng yylineno yy_flex_debug yy_n_chars yy_start yy_did_buffer_switch_on_eof yy_more_flag yy_more_len'],
  ['int ', 'yy_prev_more_offset yylw_trail_size yylw_tail_starts_size'],
  ['int *', 'yylw_trail yylw_tail_starts yy_state_ptr'],
  ['size_t ', 'yy_buffer_stack_top'],
  ['YY_BUFFER_STATE *', 'yy_buffer_stack'],
  ['std::istream ', 'yyin'],
  ['std::ostream ', 'yyout'],
].flatMap(([type, names]) => names.split(' ').map((name) => ({ type, name })));

export function memberAccess(): string[] {
  return [...FIELDS.map(({ name }) => name), ...PROTECTED_METHODS].map((name) => `    using yyFlexLexer::${name};`);
}

export function memberReferences(): string[] {
  const references = FIELDS.map(
    ({ type, name }) => `    ${type}&${name} YYLW_SPARE = yyscanner->*&yylw_access::${name}`,
  );
  return [`#define YYLW_GUTS \\\n${references.join('; \\\n')}`];
}

const SIGNATURE = /^(?:static )?(\w.*?[ *])(\w+)\((.*?)(?:, )?yyscan_t yyscanner\)(.*)$/;

export class ClassSpelling {
  /** Macros are spelt as in a member, since it is actions that use them. */
  private isInStaticFunction = false;

  spell(code: string): string {
    const signature = SIGNATURE.exec(code);
    if (signature) return this.signature(signature);
    if (code === '}') this.isInStaticFunction = false;
    if (code.trim() === 'YYLW_GUTS;' && !this.isInStaticFunction) return '';
    const withCalls = this.calls(code.replaceAll('yyg->', ''));
    return this.isInStaticFunction ? withCalls : withCalls.replace(/\byyscanner\b/g, 'this');
  }

  private signature([line, result, name, parameters, rest]: RegExpExecArray): string {
    const isPrototype = rest.endsWith(';');
    if (PUBLIC_METHODS.includes(name) || PROTECTED_METHODS.includes(name))
      return isPrototype ? '' : `${result}yyFlexLexer::${name}(${parameters.replace('FILE *', 'std::istream &')})`;
    if (ALLOCATORS.includes(name)) return `${result}${name}(${parameters})${rest}`;
    this.isInStaticFunction = !isPrototype;
    return line.replace('yyscan_t ', 'yyFlexLexer *');
  }

  /** Rewrites each call that has the scanner for its last argument, the last one first. */
  private calls(code: string): string {
    let result = code;
    for (const { 0: lastArgument, index } of [...code.matchAll(/(?:, |(?<=\())yyscanner(?=\))/g)].reverse()) {
      const open = openingParenthesis(result, index);
      const name = /\w*$/.exec(result.slice(0, open))?.[0] ?? '';
      if (![...PUBLIC_METHODS, ...PROTECTED_METHODS, ...ALLOCATORS].includes(name)) continue;
      result = result.slice(0, index) + result.slice(index + lastArgument.length);
    }
    if (!this.isInStaticFunction) return result;
    return result.replace(/\b\w+(?=\()/g, (name) => {
      if (PUBLIC_METHODS.includes(name)) return `yyscanner->${name}`;
      return PROTECTED_METHODS.includes(name) ? `(yyscanner->*&yylw_access::${name})` : name;
    });
  }
}

/** That of the call whose arguments go on at this offset, or 0 if the call starts on an earlier line. */
function openingParenthesis(code: string, offset: number): number {
  let depth = 0;
  for (let at = offset - 1; at > 0; at--) {
    if (code[at] === ')') depth++;
    if (code[at] === '(' && depth-- === 0) return at;
  }
  return 0;
}
