// The header of a C parser, written from its grammar, for where bison has not run. It holds what a scanner can use.
import { textOf } from '../base/span';
import { grammarOf, type Grammar, type GrammarCode } from '../model/grammar';
import type { SourceFile } from '../model/neighbours';
import type { Spec } from '../model/spec';

export interface ParserParts {
  grammar: SourceFile;
  /** As the spec includes it. */
  headerName: string;
  standIn: { text: string } | { problem: string };
  /** The spec's other headers. */
  headers: readonly SourceFile[];
}

const ERROR_NUMBER = 256;
const C_NAME = /^[A-Za-z_]\w*$/;

export function parserParts(spec: Spec): ParserParts | undefined {
  const { grammarHeader: headerName, headers } = spec.neighbours;
  const grammar = grammarOf(spec);
  if (!grammar || headerName === undefined) return undefined;
  const text = parserHeader(grammar);
  const standIn = text === undefined ? { problem: 'only bison can write the header of a C++ parser' } : { text };
  return { grammar: grammar.file, headerName, standIn, headers };
}

/** What stands for the `yy` of yylval, and for the `YY` of YYSTYPE. */
export function namesOf({ prefix, defines }: Grammar): { variablePrefix: string; typePrefix: string } {
  return { variablePrefix: prefix?.text ?? 'yy', typePrefix: (defines.get('api.prefix') ?? 'yy').toUpperCase() };
}

/** Nothing for a C++ parser, whose header is a class. */
export function parserHeader(grammar: Grammar): string | undefined {
  if (grammar.isCpp) return undefined;
  const { variablePrefix, typePrefix } = namesOf(grammar);
  const enumPrefix = grammar.defines.get('api.prefix') ?? 'yy';
  const guard = `YYLW_${typePrefix}_PARSER_HEADER`;
  const hasParameters = /%(?:parse[-_])?param\b/.test(grammar.file.text);
  const declare = (suffix: 'STYPE' | 'LTYPE', variable: string, type: string): string[] => {
    const name = typePrefix + suffix;
    return [
      `#if !defined ${name} && !defined ${name}_IS_DECLARED`,
      `#define ${name}_IS_DECLARED 1`,
      `typedef ${type} ${name};`,
      '#endif',
      ...(grammar.isPure ? [] : [`extern ${name} ${variablePrefix}${variable};`]),
    ];
  };
  const place = `struct ${typePrefix}LTYPE { int first_line, first_column, last_line, last_column; }`;
  return [
    `#ifndef ${guard}`,
    `#define ${guard}`,
    ...codeOf(grammar, 'requires'),
    `#ifndef ${typePrefix}TOKENTYPE`,
    `#define ${typePrefix}TOKENTYPE`,
    `enum ${enumPrefix}tokentype {`,
    Array.from(tokenNumbers(grammar), ([name, number]) => `    ${name} = ${number}`).join(',\n'),
    '};',
    `typedef enum ${enumPrefix}tokentype ${enumPrefix}token_kind_t;`,
    '#endif',
    ...declare('STYPE', 'lval', valueType(grammar)),
    ...(grammar.hasLocations ? declare('LTYPE', 'lloc', grammar.defines.get('api.location.type') ?? place) : []),
    ...(hasParameters ? [] : [`int ${variablePrefix}parse(void);`]),
    ...codeOf(grammar, 'provides'),
    '#endif\n',
  ].join('\n');
}

function codeOf({ code, file }: Grammar, wanted: GrammarCode['kind']): string[] {
  return code.filter(({ kind }) => kind === wanted).map(({ span }) => textOf(file.text, span));
}

/** By their names in C. They are bison's numbers, so that a parser which was built earlier understands them. */
function tokenNumbers(grammar: Grammar): Map<string, number> {
  const named = grammar.tokens.filter(({ isCharacter, name }) => !isCharacter && name !== 'error');
  const special = grammar.tokenPrefix + namesOf(grammar).typePrefix;
  const isRaw = (grammar.defines.get('api.token.raw') ?? 'false') !== 'false';
  const given = named.flatMap(({ number }) => number ?? []);
  let last = isRaw ? 1 : given.reduce((most, number) => Math.max(most, number), ERROR_NUMBER);
  const numbers = new Map<string, number>();
  if (!given.includes(0)) numbers.set(`${special}EOF`, 0);
  numbers.set(`${special}error`, isRaw ? 1 : given.includes(ERROR_NUMBER) ? ++last : ERROR_NUMBER);
  numbers.set(`${special}UNDEF`, ++last);
  for (const { cName, number } of named) {
    const value = number ?? numbers.get(cName) ?? ++last;
    if (C_NAME.test(cName)) numbers.set(cName, value);
  }
  return numbers;
}

function valueType(grammar: Grammar): string {
  const { valueType: declared, union, tokens, defines } = grammar;
  if (declared?.isCode) return declared.text;
  const tag = union?.name ?? defines.get('api.value.union.name') ?? `${namesOf(grammar).typePrefix}STYPE`;
  if (declared?.text !== 'union') return union ? `union ${tag} {${union.body}\n}` : 'int';
  // Each token's tag is then a type, and its name a member.
  const members = tokens.flatMap(({ type, cName }) =>
    type !== undefined && C_NAME.test(cName) ? `    ${type} ${cName};\n` : [],
  );
  return `union ${tag} {\n${members.join('') || '    int yylw_nothing;\n'}}`;
}
