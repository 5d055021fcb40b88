// A scanner's fatal errors. Programs and their tests match on these words, so where flex has a message, it is the same.
const FAILURES = {
  YYLW_READ_FAILED: 'input in flex scanner failed',
  YYLW_STACK_UNDERFLOW: 'start-condition stack underflow',
  YYLW_TOKEN_PAST_YYLMAX: 'token too large, exceeds YYLMAX',
  YYLW_TOKEN_PAST_INT: 'fatal error - scanner input buffer overflow',
  YYLW_BAD_LENGTH: 'bad buffer in yy_scan_bytes()',
  YYLW_NO_ACTION: 'fatal flex scanner internal error--no action found',
  YYLW_NO_MEMORY_TO_CREATE: 'out of dynamic memory in yy_create_buffer()',
  YYLW_NO_MEMORY_TO_READ: 'out of dynamic memory in yy_get_next_buffer()',
  YYLW_NO_MEMORY_TO_WRAP: 'out of dynamic memory in yy_scan_buffer()',
  YYLW_NO_MEMORY_TO_COPY: 'out of dynamic memory in yy_scan_bytes()',
  YYLW_NO_MEMORY_TO_MATCH: 'out of dynamic memory in yylex()',
  YYLW_NO_MEMORY_FOR_BUFFERS: 'out of dynamic memory in yyensure_buffer_stack()',
  YYLW_NO_MEMORY_FOR_CONDITIONS: 'out of memory expanding start-condition stack',
  YYLW_BAD_YYLESS: 'scanner error: the argument of yyless() is outside the token',
  YYLW_LATE_REJECT: 'scanner error: REJECT after the input buffer was changed',
};

export function failureCodes(): string[] {
  return [
    'enum {',
    Object.keys(FAILURES)
      .map((code) => `    ${code}`)
      .join(',\n'),
    '};',
  ];
}

export function failureMessages(): string[] {
  return Object.entries(FAILURES).map(
    ([code, message]) => `    if (yylw_failure == ${code}) { YY_FATAL_ERROR("${message}"); }`,
  );
}
