// The variables through which a parser that is not pure takes values and places. A scanner run by itself has no parser to define them.
import { declaredInFile } from '../c/declared';
import { grammarOf } from '../model/grammar';
import { tokensOfFile } from '../model/neighbours';
import type { Spec } from '../model/spec';
import { namesOf } from './parser-header';

/** Lines of C, which need YYLW_WEAK. */
export function parserVariables(spec: Spec): string[] {
  if (spec.options.isOn('bison-bridge')) return [];
  const code = spec.code();
  const { headers } = spec.neighbours;
  const grammar = grammarOf(spec);
  const { variablePrefix = 'yy', typePrefix = 'YY' } = grammar ? namesOf(grammar) : {};
  const wanted = [
    { name: `${variablePrefix}lval`, type: `${typePrefix}STYPE` },
    { name: `${variablePrefix}lloc`, type: `${typePrefix}LTYPE` },
  ].filter(({ name }) => code.uses(name) || headers.some(({ text }) => text.includes(name)));
  if (wanted.length === 0) return [];
  const outsideRules = spec.tree.code.filter(({ place }) => place !== 'prologue' && place !== 'between-rules');
  const declared = [
    ...headers.flatMap((file) => declaredInFile(tokensOfFile(file), file)),
    ...declaredInFile(
      outsideRules.flatMap((node) => code.tokensOf(node)),
      spec,
    ),
  ].filter(({ kind, owner }) => kind === 'variable' && owner === undefined);
  const definitions = wanted.flatMap(({ name, type }) => {
    const own = declared.filter((each) => each.name.text === name);
    if (own.some(({ isDefinition }) => isDefinition)) return [];
    // As in `extern int yylval;`, where no header names the type.
    if (own.length > 0) return `YYLW_WEAK __typeof__(${name}) ${name};`;
    return `#if defined ${type}_IS_DECLARED || defined ${type}\nYYLW_WEAK ${type} ${name};\n#endif`;
  });
  return ['#ifndef YYLW_NO_MAIN', ...definitions, '#endif'];
}
