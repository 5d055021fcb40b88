// The grammar's tokens, and the members of yylval, where a spec names them.
import { bareSpan, touches, type Span } from '../base/span';
import { abbreviate, listOf } from '../base/wording';
import { grammarOf, type Grammar, type GrammarToken } from '../model/grammar';
import { ruleNodeAt, type Spec } from '../model/spec';
import { wordAt } from '../model/symbols';
import {
  CONSTRUCTOR,
  fileName,
  memberOfToken,
  mentionsOfToken,
  placeInGrammar,
  tokenNamed,
  valueMembers,
  valueNames,
  valueUses,
} from '../model/token-uses';
import type { UnionMember } from '../model/union-members';
import type { CodeName } from './code-name';
import { Markup } from './markup';
import type { Suggestion } from './suggestion';

export function tokenNameAt(spec: Spec, offset: number): CodeName | undefined {
  const grammar = grammarOf(spec);
  if (!grammar) return undefined;
  const { name } = wordAt(spec.text, offset);
  const nameOf = (declared: Span, uses: readonly Span[], hover: (out: Markup) => Markup): CodeName | undefined => {
    const here = uses.find((use) => touches(use, offset));
    return (
      here && {
        span: bareSpan(here),
        definitions: [{ ...declared, path: grammar.file.path }],
        references: () => uses.map(bareSpan),
        hover: (isMarkdown) => hover(new Markup(isMarkdown)).toString(),
      }
    );
  };
  const token = tokenNamed(grammar, name);
  if (token) {
    const uses = mentionsOfToken(spec, grammar, token).map((mention) => mention.token);
    const found = nameOf(token.span, uses, (out) =>
      describeToken(out, grammar, token).list('Named in:', rulesAt(out, spec, uses)),
    );
    if (found) return found;
  }
  const member = valueMembers(grammar).find((each) => each.name === name);
  if (!member) return undefined;
  const uses = valueUses(spec, grammar).flatMap((use) => (use.member?.text === name ? [use.member] : []));
  return nameOf(member.span, uses, (out) =>
    out
      .add(out.code(declarationOfMember(member)))
      .add(out.text(`Declared at ${placeInGrammar(grammar, member.span)}. ${holders(grammar, member)}`)),
  );
}

function declarationOfToken({ name, type, number, alias }: GrammarToken): string {
  return ['%token', type === undefined ? undefined : `<${type}>`, name, number, alias]
    .filter((part) => part !== undefined)
    .join(' ');
}

function declarationOfMember({ name, type }: UnionMember): string {
  const at = type.search(/[[)]|$/);
  return `${type.slice(0, at).replace(/[\w>}]$/, '$& ')}${name}${type.slice(at)}`;
}

function describeToken(out: Markup, grammar: Grammar, token: GrammarToken): Markup {
  const unused = token.isUsed || token.number === 0 ? '' : ' No rule of the grammar uses it.';
  out.add(out.code(declarationOfToken(token)));
  out.add(out.text(`A token of the grammar, declared at ${placeInGrammar(grammar, token.span)}.${unused}`));
  const member = memberOfToken(grammar, token);
  const type = member?.type ?? token.type ?? (grammar.valueType?.isCode ? grammar.valueType.text : undefined);
  const place = member ? `, in the member ${out.code(member.name)} of yylval` : '';
  if (type !== undefined && (member || grammar.valueType)) out.add(`Its value is of type ${out.code(type)}${place}.`);
  const line = token.precedence;
  if (line)
    out.add(
      `${out.code(`%${line.associativity}`)}, at precedence level ${line.level} of ${grammar.precedence.length}.`,
    );
  return out;
}

function rulesAt(out: Markup, spec: Spec, uses: readonly Span[]): string[] {
  return [...new Set(uses.flatMap(({ start }) => ruleNodeAt(spec.tree, start) ?? []))].map(
    ({ source }) =>
      `${out.code(abbreviate(spec.text.slice(source.start, source.end)))} on line ${spec.lines.lineAt(source.start)}`,
  );
}

function holders(grammar: Grammar, member: UnionMember): string {
  const names = grammar.tokens
    .filter(({ type, span }) => span === member.span || (grammar.union && type?.split('.')[0] === member.name))
    .map(({ name }) => name);
  return names.length > 0 ? `It holds the value of ${listOf(names)}.` : 'No token has this type.';
}

/** `before` is the code on the line before the word that is being typed. Nothing if the grammar has no say here. */
export function grammarSuggestions(spec: Spec, before: string): Suggestion[] | undefined {
  const grammar = grammarOf(spec);
  if (!grammar) return undefined;
  const owner = /(\w+)\s*\)?\s*(?:\.|->)$/.exec(before)?.[1];
  if (owner !== undefined) {
    if (!valueNames(grammar).includes(owner)) return undefined;
    return valueMembers(grammar).map((member) => ({
      label: member.name,
      kind: 'variable',
      detail: member.type,
      summary: holders(grammar, member),
      isCommon: true,
    }));
  }
  const scope = /(\w+)::$/.exec(before)?.[1];
  const isKind = scope !== undefined && /^(?:token|token_kind_type|token_type|yytokentype)$/.test(scope);
  const isReturned = /\breturn(?:[\s(]+|\b[^;]*[?:][\s(]*)$/.test(before);
  const wantsConstructor = grammar.hasTokenConstructors && !isKind;
  if (!isKind && !(isReturned && (scope === undefined || wantsConstructor))) return undefined;
  // A name that no rule uses is mostly there for %prec.
  const isRare = (token: GrammarToken): boolean => !token.isUsed && token.precedence !== undefined;
  return [...grammar.byCName.values()].map((token) => ({
    label: wantsConstructor ? CONSTRUCTOR + token.name : token.cName,
    kind: wantsConstructor ? 'function' : 'condition',
    detail: declarationOfToken(token),
    summary: `A token of ${fileName(grammar.file.path)}.`,
    isCommon: !isRare(token),
    isRare: isRare(token),
  }));
}
