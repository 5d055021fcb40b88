// The names that a scanner shows to the rest of a program.
import { prefixOf } from './outputs';
import type { Shape } from './plan';

interface Accessor {
  field: string;
  type: string;
  variable: string;
  readOnly?: true;
  /** It lives in the current buffer. */
  inBuffer?: boolean;
}

function accessorsOf({ features: { reentrant, bisonBridge, bisonLocations, locations } }: Shape): Accessor[] {
  const all: (Accessor | false)[] = [
    { field: 'text', type: 'char *', variable: 'yytext', readOnly: true },
    { field: 'leng', type: 'int ', variable: 'yyleng', readOnly: true },
    { field: 'in', type: 'FILE *', variable: 'yyin' },
    { field: 'out', type: 'FILE *', variable: 'yyout' },
    { field: 'debug', type: 'int ', variable: 'yy_flex_debug' },
    { field: 'lineno', type: 'int ', variable: 'yylineno', inBuffer: reentrant },
    locations && { field: 'location', type: 'YYLOCATION ', variable: 'yylocation', readOnly: true },
    reentrant && { field: 'column', type: 'int ', variable: 'yycolumn', inBuffer: true },
    reentrant && { field: 'extra', type: 'YY_EXTRA_TYPE ', variable: 'yyextra' },
    reentrant && bisonBridge && { field: 'lval', type: 'YYSTYPE *', variable: 'yylval' },
    reentrant && bisonLocations && { field: 'lloc', type: 'YYLTYPE *', variable: 'yylloc' },
  ];
  return all.filter((accessor) => accessor !== false);
}

/** The yyget_ and yyset_ functions, as reentrant C. */
export function accessorFunctions(plan: Shape): { name: string; signature: string; body: string[] }[] {
  return accessorsOf(plan)
    .flatMap(({ field, type, variable, readOnly, inBuffer }) => {
      const getter = {
        name: `yyget_${field}`,
        signature: `${type}yyget_${field}(yyscan_t yyscanner)`,
        body: [inBuffer ? `return YY_CURRENT_BUFFER ? ${variable} : 0;` : `return ${variable};`],
      };
      const guard = ['if (!YY_CURRENT_BUFFER)', `    YY_FATAL_ERROR("yyset_${field} called with no buffer");`, 'else'];
      const setter = {
        name: `yyset_${field}`,
        signature: `void yyset_${field}(${type}yylw_value, yyscan_t yyscanner)`,
        body: inBuffer ? [...guard, `    ${variable} = yylw_value;`] : [`${variable} = yylw_value;`],
      };
      return readOnly ? [getter] : [getter, setter];
    })
    .filter(({ name }) => !plan.spec.options.isOff(name));
}

const FUNCTIONS = [
  'yylex',
  'yylex_init',
  'yylex_init_extra',
  'yylex_destroy',
  'yywrap',
  'yyrestart',
  'yy_create_buffer',
  'yy_delete_buffer',
  'yy_flush_buffer',
  'yy_switch_to_buffer',
  'yypush_buffer_state',
  'yypop_buffer_state',
  'yy_scan_buffer',
  'yy_scan_bytes',
  'yy_scan_string',
];
const ALLOCATORS = ['yyalloc', 'yyrealloc', 'yyfree'];
const VARIABLES = ['yyin', 'yyout', 'yytext', 'yyleng', 'yylineno', 'yy_flex_debug'];

/** Each name that the linker sees, and what `prefix` makes of it. */
export function renamings(plan: Shape): Map<string, string> {
  const accessors = accessorsOf(plan).flatMap(({ field, readOnly }) =>
    readOnly ? [`yyget_${field}`] : [`yyget_${field}`, `yyset_${field}`],
  );
  const variables = [...VARIABLES, ...(plan.features.locations ? ['yylocation'] : [])];
  const outsideClass = [...FUNCTIONS, ...accessors, ...(plan.form === 'global' ? variables : [])];
  const names = prefixOf(plan.spec) === 'yy' ? [] : [...ALLOCATORS, ...(plan.form === 'class' ? [] : outsideClass)];
  return new Map(names.map((name) => [name, prefixOf(plan.spec) + name.slice(2)]));
}

export function lexDeclaration({ features }: Shape): string {
  if (features.class) return 'int yyFlexLexer::yylex()';
  const parameters = [
    features.bisonBridge && 'YYSTYPE *yylval_param',
    features.bisonLocations && 'YYLTYPE *yylloc_param',
    features.reentrant && 'yyscan_t yyscanner',
  ];
  return `int yylex(${parameters.filter(Boolean).join(', ') || 'void'})`;
}
