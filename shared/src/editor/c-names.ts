// The functions, variables, macros, types and constants of a spec and its headers.
import { bareSpan, lastAtMost, touches } from '../base/span';
import type { Declared } from '../c/declared';
import { tokensOfFile, type FileSpan } from '../model/neighbours';
import { ruleNodeAt, type Spec } from '../model/spec';
import { C_KEYWORDS, isMember, textAt, type CToken } from '../syntax/c-tokens';
import { declarationText, describeDeclared, placeOf } from './c-descriptions';
import { scopesOf, type Site } from './c-scopes';
import type { CodeName } from './code-name';
import type { Suggestion, SuggestionKind } from './suggestion';

const SUGGESTION_KINDS: Record<Declared['kind'], SuggestionKind> = {
  function: 'function',
  variable: 'variable',
  macro: 'definition',
  constant: 'condition',
  type: 'class',
  tag: 'class',
  namespace: 'class',
};

export function cNameAt(spec: Spec, offset: number): CodeName | undefined {
  const site = nameSiteAt(spec, offset);
  if (!site) return undefined;
  const all = scopesOf(spec).resolve(site);
  if (all.length === 0) return undefined;
  const defining = all.filter((each) => each.isDefinition && !isOnlyListed(each));
  const best = defining.length > 0 ? defining : all;
  return {
    span: bareSpan(site.tokens[site.index]),
    definitions: best.map(({ name, origin }) => placed(name, origin.path)),
    references: () => referencesTo(spec, all, best),
    hover: (isMarkdown) => describeDeclared([...best, ...all], isMarkdown),
  };
}

/** The names that are in scope at the offset, or after `.`, `->` and `::` the members, if the type is known. */
export function declaredSuggestions(spec: Spec, offset: number): Suggestion[] {
  const { tokens, index: last } = siteBefore(spec, offset);
  const index = last >= 0 && tokens[last].kind === 'name' && tokens[last].end >= offset ? last : last + 1;
  const scopes = scopesOf(spec);
  const declared = isMember(tokens, index) ? scopes.membersAt({ tokens, index }) : scopes.visibleAt(offset);
  const others = declared.filter(({ name, origin }) => origin.path !== undefined || !touches(name, offset));
  return [...new Map(others.map((each) => [each.name.text, each]))].map(([label, each]) => ({
    label,
    kind: SUGGESTION_KINDS[each.kind],
    detail: declarationText(each).replace(/\s+/g, ' ').slice(0, 120),
    summary: placeOf(each),
  }));
}

/** A parameter in the list of an old-style function. */
function isOnlyListed({ kind, whole, name }: Declared): boolean {
  return kind === 'variable' && whole.start === name.start;
}

function placed(token: CToken, path: string | undefined): FileSpan {
  return path === undefined ? bareSpan(token) : { ...bareSpan(token), path };
}

/** The last token that starts before the offset, in the same code or directive. Its index is -1 if there is none. */
function siteBefore(spec: Spec, offset: number): Site {
  const owner = ruleNodeAt(spec.tree, offset)?.action ?? spec.tree.code.find(({ code }) => touches(code, offset));
  const within = (tokens: readonly CToken[]): Site => {
    const index = lastAtMost(tokens.length, (at) => tokens[at].start, offset - 1);
    const parts = index >= 0 && offset <= tokens[index].end ? tokens[index].parts : undefined;
    return parts ? within(parts) : { tokens, index };
  };
  return within(spec.code().tokensOf(owner));
}

function nameSiteAt(spec: Spec, offset: number): Site | undefined {
  if (!/\w/.test(spec.text.slice(Math.max(0, offset - 1), offset + 1))) return undefined;
  const site = siteBefore(spec, /\w/.test(spec.text.charAt(offset)) ? offset + 1 : offset);
  const token = site.index < 0 ? undefined : site.tokens[site.index];
  const isName = token?.kind === 'name' && touches(token, offset) && !C_KEYWORDS.has(token.text);
  return isName && !isInclude(site.tokens) ? site : undefined;
}

function isInclude(parts: readonly CToken[]): boolean {
  return textAt(parts, 0) === 'include' && textAt(parts, 1) === '<';
}

function referencesTo(spec: Spec, all: readonly Declared[], definitions: readonly Declared[]): FileSpan[] {
  const scopes = scopesOf(spec);
  const { text } = all[0].name;
  const inSpec = spec
    .code()
    .mentions(text)
    .toSorted((a, b) => a.token.start - b.token.start)
    .map(({ passage: { tokens }, index }): Site => ({ tokens, index }));
  const inHeaders = spec.neighbours.headers
    .filter((file) => file.text.includes(text))
    .flatMap((file) => sitesOf(text, tokensOfFile(file), file.path));
  const isDefinition = ({ path, tokens, index }: Site): boolean =>
    definitions.some(({ name, origin }) => name.start === tokens[index].start && origin.path === path);
  return [...inSpec, ...inHeaders]
    .filter((site) => !isDefinition(site) && scopes.resolve(site).some((each) => all.includes(each)))
    .map(({ path, tokens, index }) => placed(tokens[index], path));
}

function sitesOf(name: string, tokens: readonly CToken[], path: string): Site[] {
  return tokens.flatMap(({ text, parts }, index): Site[] => {
    if (parts) return isInclude(parts) ? [] : sitesOf(name, parts, path);
    return text === name ? [{ path, tokens, index }] : [];
  });
}
