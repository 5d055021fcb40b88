// flex's next version spells the macros of actions as calls.
import { callSpellingsIn } from '../model/call-spellings';
import type { Spec } from '../model/spec';
import { tokenizeC } from '../syntax/c-tokens';

const DEFINITIONS: Record<string, string> = {
  yybegin: 'yybegin(yylw_condition) (BEGIN(yylw_condition))',
  yystart: 'yystart() YY_START',
  yyecho: 'yyecho() ECHO',
  yyreject: 'yyreject() do REJECT while (0)',
  yyatbol: 'yyatbol() YY_AT_BOL()',
  yysetbol: 'yysetbol(yylw_value) do yy_set_bol(yylw_value) while (0)',
  yypanic: 'yypanic(yylw_message) YY_FATAL_ERROR(yylw_message)',
};

/** They come after the first section, whose headers may have their own, unless that section already calls them. */
export function callSpellingMacros(spec: Spec, when: 'early' | 'late'): string[] {
  const firstSection = spec.tree.code.filter(({ place }) => place === 'declarations');
  const isCalledEarly = (name: string): boolean =>
    firstSection.some(({ code }) => tokenizeC(spec.text, code).some(({ text }) => text === name));
  return callSpellingsIn(spec)
    .filter((name) => isCalledEarly(name) === (when === 'early'))
    .map((name) => `#ifndef ${name}\n#define ${DEFINITIONS[name]}\n#endif`);
}
