// What a scanner needs to run by itself, where the spec leaves it to other files.
import type { Spec } from '../model/spec';
import { formOf, prefixOf } from './outputs';
import { spellingOf } from './spelling';

/** C to append to the scanner, or why no main() can be written. */
export function standaloneParts(spec: Spec): { code: string; added: string[] } | string {
  const { options } = spec;
  const code = spec.code();
  const defines = (...names: string[]): boolean => names.some((name) => code.routines.has(name));
  const [reentrant, bridge, locations] = ['reentrant', 'bison-bridge', 'bison-locations'].map((name) =>
    options.isOn(name),
  );
  if (formOf(spec) === 'class') return 'it is a C++ class, and only C scanners can be run from here.';
  const parts = new Map<string, string>();
  if (!options.isOff('yywrap') && !defines('yywrap', `${prefixOf(spec)}wrap`))
    parts.set('yywrap()', 'int yywrap(yyscan_t yyscanner)\n{\n    YYLW_GUTS;\n    return 1;\n}\n');
  if (!options.isOn('main') && !defines('main')) {
    if (defines('YY_DECL') || options.isOn('yydecl'))
      return 'the spec has no main(), and only you know how to call the function that its YY_DECL declares.';
    const call = `yylex(${[bridge && '&yylw_value', locations && '&yylw_place', reentrant && 'yyscanner'].filter(Boolean).join(', ')})`;
    // A bison parser would define the variables that its header declares.
    const parserVariables = bridge
      ? []
      : ['yylval', 'yylloc']
          .filter((name) => code.uses(name))
          .map((name) => {
            const type = name === 'yylval' ? 'YYSTYPE' : 'YYLTYPE';
            return `#ifdef ${type}_IS_DECLARED\n${type} ${name};\n#endif\n`;
          });
    const lines = [
      bridge && 'static YYSTYPE yylw_value;',
      locations && 'static YYLTYPE yylw_place;',
      'int yylw_kind;',
      reentrant && 'yyscan_t yyscanner;\n    if (yylex_init(&yyscanner)) return 2;',
      `while ((yylw_kind = ${call}) > 0)\n        printf("token %d \\"%s\\"\\n", yylw_kind, ${reentrant ? '((struct yyguts_t *) yyscanner)->yytext_r' : 'yytext'});`,
      'return yylex_destroy(yyscanner);',
    ];
    parts.set(
      'main()',
      `${parserVariables.join('')}int main(void)\n{\n${lines.map((line) => (line === false ? '' : `    ${line}\n`)).join('')}}\n`,
    );
  }
  return { added: [...parts.keys()], code: spellingOf(formOf(spec))(['', ...parts.values()].join('\n')) };
}
