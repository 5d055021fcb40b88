// Where a spec's C names the grammar's tokens and the members of their value.
import type { Span } from '../base/span';
import { closingIndex, isDotOrArrow, isMember, textAt, type CToken } from '../syntax/c-tokens';
import type { Mention } from './code-index';
import type { Grammar, GrammarToken } from './grammar';
import type { Spec } from './spec';
import type { UnionMember } from './union-members';

export const CONSTRUCTOR = 'make_';

/** The token that a C name stands for, as `NUMBER` or as `make_NUMBER`. */
export function tokenNamed(grammar: Grammar, name: string): GrammarToken | undefined {
  const isConstructor = grammar.hasTokenConstructors && name.startsWith(CONSTRUCTOR);
  return grammar.byCName.get(isConstructor ? grammar.tokenPrefix + name.slice(CONSTRUCTOR.length) : name);
}

export function mentionsOfToken(spec: Spec, grammar: Grammar, token: GrammarToken): Mention[] {
  return [token.cName, ...(grammar.hasTokenConstructors ? [CONSTRUCTOR + token.name] : [])]
    .flatMap((name) => spec.code().mentions(name))
    .filter(({ passage, index }) => !isDotOrArrow(passage.tokens, index - 1))
    .sort((a, b) => a.token.start - b.token.start);
}

export function isInAction({ passage }: Mention): boolean {
  return 'kind' in passage.owner && !passage.macro;
}

/** Whether an `#if` of its own passage may hide the mention from the compiler. */
export function isConditional({ passage, index }: Mention): boolean {
  return passage.tokens.some(({ parts = [] }, at) => at < index && textAt(parts, 0).startsWith('if'));
}

/** The expression after the `return` at this index. */
export function returnedAt(tokens: readonly CToken[], index: number): readonly CToken[] {
  let end = index + 1;
  while (end < tokens.length && tokens[end].text !== ';' && tokens[end].text !== '}') end++;
  return tokens.slice(index + 1, end);
}

/** The values that an expression chooses from with `?:`, each without its parentheses and namespaces. */
export function alternatives(expression: readonly CToken[]): (readonly CToken[])[] {
  const found: (readonly CToken[])[] = [];
  const pending = [expression];
  for (const tokens of pending) {
    // Past this, the nesting is no program's, and would cost quadratic time.
    if (pending.length > 200) return [expression];
    const parts = branches(tokens);
    if (parts.length > 1) pending.push(...parts);
    else if (textAt(tokens, 0) === '(' && closingIndex(tokens, 0) === tokens.length - 1)
      pending.push(tokens.slice(1, -1));
    else {
      let start = textAt(tokens, 0) === '::' ? 1 : 0;
      while (textAt(tokens, start + 1) === '::') start += 2;
      found.push(tokens.slice(start));
    }
  }
  return found;
}

function branches(tokens: readonly CToken[]): (readonly CToken[])[] {
  const parts: (readonly CToken[])[] = [];
  let start = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === '(' || text === '[') index = closingIndex(tokens, index);
    else if (text === '?' || text === ':') {
      if (text === ':') parts.push(tokens.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, tokens.slice(start)];
}

export function isCall(tokens: readonly CToken[]): boolean {
  return textAt(tokens, 1) === '(' && tokens[0].kind === 'name' && closingIndex(tokens, 1) === tokens.length - 1;
}

/** The name in `NAME` or `make_NAME(…)`, if the value is just that. */
export function soleName(value: readonly CToken[]): CToken | undefined {
  const isSole = value.length === 1 || (isCall(value) && value[0].text.startsWith(CONSTRUCTOR));
  return isSole && value[0].kind === 'name' ? value[0] : undefined;
}

/** The names that a token's value goes by in the scanner. */
export function valueNames({ prefix }: Grammar): string[] {
  return prefix && prefix.text !== 'yy' ? ['yylval', `${prefix.text}lval`] : ['yylval'];
}

/** With `api.value.type union`, each token that has a type is a member, and its tag is a C type. */
export function valueMembers(grammar: Grammar): UnionMember[] {
  if (!hasMemberPerToken(grammar)) return grammar.union?.members ?? [];
  return [...grammar.byCName.values()].flatMap(({ cName, type, span }) =>
    type === undefined ? [] : [{ name: cName, type, span }],
  );
}

function hasMemberPerToken({ valueType }: Grammar): boolean {
  return valueType?.text === 'union' && !valueType.isCode;
}

export function memberOfToken(grammar: Grammar, token: GrammarToken): UnionMember | undefined {
  const name = hasMemberPerToken(grammar) ? token.cName : token.type?.split('.')[0];
  return valueMembers(grammar).find((member) => member.name === name);
}

export interface ValueUse extends Mention {
  /** Missing where the value is used as a whole. */
  member?: CToken;
  isAssigned: boolean;
}

export function valueUses(spec: Spec, grammar: Grammar): ValueUse[] {
  return valueNames(grammar)
    .flatMap((name) => spec.code().mentions(name))
    .filter(({ passage, index }) => !isMember(passage.tokens, index))
    .map((mention): ValueUse => {
      const { tokens } = mention.passage;
      const isDereferenced = textAt(tokens, mention.index - 1) === '*' && textAt(tokens, mention.index + 1) === ')';
      const at = mention.index + (isDereferenced ? 3 : 2);
      const hasMember = isDotOrArrow(tokens, at - 1) && tokens.at(at)?.kind === 'name';
      return { ...mention, member: hasMember ? tokens[at] : undefined, isAssigned: textAt(tokens, at + 1) === '=' };
    });
}

/** The declaration at a place in the grammar, as `parser.y:12`. */
export function placeInGrammar({ file }: Grammar, { start }: Span): string {
  return `${fileName(file.path)}:${file.text.slice(0, start).split('\n').length}`;
}

export function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
