// What a scanner needs to run by itself, where the spec leaves it to other files.
import { isCpp } from '../model/language';
import type { Spec } from '../model/spec';
import { textAt, type CToken } from '../syntax/c-tokens';
import { ownLexFunction, type LexFunction } from './lex-function';
import { formOf, prefixOf } from './outputs';
import { parserVariables } from './parser-variables';
import { spellingOf } from './spelling';

export interface StandaloneParts {
  /** To append to a scanner that records. Its main() is left out if YYLW_NO_MAIN is defined. */
  code: string;
  added: string[];
  isCpp: boolean;
  /** The highest n for which the spec's main() seems to use a file named by argv[n], or 0. */
  fileArguments: number;
}

const MOST_FILE_ARGUMENTS = 9;

/** Weak, so that a file which the user adds to the build takes precedence. */
const WEAK = `#if defined(__GNUC__) && !defined(_WIN32)
#define YYLW_WEAK __attribute__((__weak__))
#else
#define YYLW_WEAK
#endif`;

/** A header that was made for this run lists its tokens in YYLW_TOKEN_NAMES. Below 128, a parser takes a character. */
const PRINT_TOKEN = String.raw`YYLW_WEAK void yylw_print(int yylw_kind, const char *yylw_text)
{
#ifdef YYLW_TOKEN_NAMES
    static const struct { int yylw_number; const char *yylw_name; } yylw_names[] = { YYLW_TOKEN_NAMES {0, 0} };
    int yylw_at = 0;
    while (yylw_names[yylw_at].yylw_name && yylw_names[yylw_at].yylw_number != yylw_kind) ++yylw_at;
    if (yylw_names[yylw_at].yylw_name) printf("token %s \"", yylw_names[yylw_at].yylw_name);
    else if (yylw_kind == '\n') printf("token '\\n' \"");
    else if (yylw_kind >= ' ' && yylw_kind <= '~') printf("token '%c' \"", yylw_kind);
    else
#endif
    printf("token %d \"", yylw_kind);
    for (; yylw_text && *yylw_text; ++yylw_text) {
        int yylw_byte = (unsigned char) *yylw_text;
        if (yylw_byte >= '\a' && yylw_byte <= '\r') printf("\\%c", "abtnvfr"[yylw_byte - '\a']);
        else if (yylw_byte < ' ' || yylw_byte == 127) printf("\\x%02x", (unsigned) yylw_byte);
        else if (yylw_byte == '"' || yylw_byte == '\\') printf("\\%c", yylw_byte);
        else printf("%c", yylw_byte);
    }
    printf("\"\n");
}`;

export function standaloneParts(spec: Spec): StandaloneParts {
  const { options } = spec;
  const defines = (...names: string[]): boolean => names.some((name) => spec.code().routines.has(name));
  const parts = new Map<string, string>();
  if (!options.isOff('yywrap') && !defines('yywrap', `${prefixOf(spec)}wrap`)) parts.set('yywrap()', defaultWrap(spec));
  if (!options.isOn('main') && !defines('main')) parts.set('main()', defaultMain(spec));
  return {
    code: ['', '#line 1 "added-by-lexwright"', WEAK, ...parserVariables(spec), ...parts.values(), ''].join('\n'),
    added: [...parts.keys()],
    isCpp: isCpp(spec),
    fileArguments: fileArguments(spec),
  };
}

function defaultWrap(spec: Spec): string {
  const form = formOf(spec);
  const head = form === 'class' ? 'yyFlexLexer::yywrap()' : spellingOf(form)('yywrap(yyscan_t yyscanner)');
  return `YYLW_WEAK int ${head}\n{\n    return 1;\n}`;
}

function defaultMain(spec: Spec): string {
  const form = formOf(spec);
  const { result, owner, name, parameters } = ownLexFunction(spec) ?? usualLexFunction(spec);
  const given = parameters.map((parameter, index) => argumentFor(parameter, `yylw_argument_${index}`));
  const bridged = ownLexFunction(spec) ? [] : bridgeArguments(spec);
  const values = [...given, ...bridged];
  const callee = form === 'class' ? `yylw_scanner.${name}` : owner === '' ? name : `${owner}::${name}`;
  const call = `${callee}(${values.map(({ value }) => value).join(', ')})`;
  const text = {
    global: 'yytext',
    reentrant: '((struct yyguts_t *) yyscanner)->yytext_r',
    class: 'yylw_scanner.YYText()',
  }[form];
  const lines = [
    ...values.flatMap(({ declaration }) => declaration ?? []),
    'int yylw_kind;',
    ...(form === 'class' ? [`${owner} yylw_scanner;`] : []),
    ...(form === 'reentrant' ? ['yyscan_t yyscanner;', 'if (yylex_init(&yyscanner)) return 2;'] : []),
    // Only an int is known to be 0 at the end.
    result === 'int'
      ? `while ((yylw_kind = ${call}) > 0) yylw_print(yylw_kind, ${text});`
      : `for (yylw_kind = 0; !yylw_saw_end; ++yylw_kind) ${call};`,
    form === 'class' ? 'return 0;' : spellingOf(form)('return yylex_destroy(yyscanner);'),
  ];
  return [
    '#ifndef YYLW_NO_MAIN',
    PRINT_TOKEN,
    'YYLW_WEAK int main(void)\n{',
    ...lines.map((line) => `    ${line}`),
    '}\n#endif',
  ].join('\n');
}

function usualLexFunction(spec: Spec): LexFunction {
  const owner = formOf(spec) === 'class' ? (spec.options.value('yyclass') ?? `${prefixOf(spec)}FlexLexer`) : '';
  return { result: 'int', owner, name: 'yylex', parameters: [] };
}

interface Argument {
  declaration?: string;
  value: string;
}

function bridgeArguments(spec: Spec): Argument[] {
  const all: (Argument | false)[] = [
    spec.options.isOn('bison-bridge') && { declaration: 'static YYSTYPE yylw_value;', value: '&yylw_value' },
    spec.options.isOn('bison-locations') && { declaration: 'static YYLTYPE yylw_place;', value: '&yylw_place' },
    formOf(spec) === 'reentrant' && { value: 'yyscanner' },
  ];
  return all.filter((argument) => argument !== false);
}

/** An object of the parameter's type, as static storage starts it, or a pointer to one. */
function argumentFor(parameter: readonly CToken[], variable: string): Argument {
  const words = parameter.map(({ text }) => text).filter((word) => word !== 'const');
  if (words.includes('yyscanner') || words.includes('yyscan_t')) return { value: 'yyscanner' };
  const isNamed = words.length > 1 && /^\w+$/.test(words[words.length - 1]) && words.at(-2) !== '::';
  const type = isNamed ? words.slice(0, -1) : words;
  const isPointer = type.at(-1) === '*' && type.join(' ') !== 'void *';
  const object = isPointer || type.at(-1) === '&' ? type.slice(0, -1) : type;
  return { declaration: `static ${object.join(' ')} ${variable};`, value: isPointer ? `&${variable}` : variable };
}

function fileArguments(spec: Spec): number {
  const code = spec.code();
  const main = code.routines.get('main')?.at(0);
  const argv = main?.parameters?.at(1);
  const opensFiles = ['fopen', 'freopen', 'open', 'ifstream', 'fstream'].some((name) => code.uses(name));
  if (!main || !opensFiles) return 0;
  // Such code as `++argv` or `argv[i]` takes at least one.
  const numbers = main.body.flatMap(({ text }, index) => {
    if (text !== argv) return [];
    const subscript = textAt(main.body, index + 1) === '[' ? Number(textAt(main.body, index + 2)) : NaN;
    return Number.isNaN(subscript) ? 1 : subscript;
  });
  return Math.min(MOST_FILE_ARGUMENTS, Math.max(0, ...numbers));
}
