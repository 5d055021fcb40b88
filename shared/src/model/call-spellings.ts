// flex's next version spells its macros as calls: yybegin(S) for BEGIN(S). `CodeIndex` reads each such call as the classic
// macro, at the call's place, so nothing that reads its tokens needs to know two spellings.
import { textOf, type Span } from '../base/span';
import { closingIndex, isDotOrArrow, textAt, tokenizeC, type CToken } from '../syntax/c-tokens';
import type { SpecTree } from '../syntax/tree';
import { MACRO_OPTIONS } from './option-table';
import type { Spec } from './spec';

interface Spelling {
  classic: string;
  takesArgument: boolean;
  /** The classic macro is written without parentheses. */
  isBare?: true;
}

export const CALL_SPELLINGS: ReadonlyMap<string, Spelling> = new Map<string, Spelling>([
  ['yybegin', { classic: 'BEGIN', takesArgument: true }],
  ['yystart', { classic: 'YY_START', takesArgument: false, isBare: true }],
  ['yyecho', { classic: 'ECHO', takesArgument: false, isBare: true }],
  ['yyreject', { classic: 'REJECT', takesArgument: false, isBare: true }],
  ['yyatbol', { classic: 'YY_AT_BOL', takesArgument: false }],
  ['yysetbol', { classic: 'yy_set_bol', takesArgument: true }],
  ['yypanic', { classic: 'YY_FATAL_ERROR', takesArgument: true }],
]);
const ANY_SPELLING = new RegExp([...CALL_SPELLINGS.keys()].join('|'));

/** Words before a call that are no type. A name in capitals is taken for a macro. */
const BEFORE_CALL = /^(?:return|else|do|case|sizeof|throw|and|or|not|[A-Z_\d]+)$/;

export interface SpeltCall {
  name: string;
  /** The classic macro, with the span of the text that it stands for. */
  token: CToken;
}

/** The names that the spec uses and does not define, in the order of their first use. */
export function callSpellingsIn(spec: Spec): string[] {
  return [...new Set(spec.code().speltCalls.map(({ name }) => name))];
}

/** In order. A name that the spec declares or defines anywhere is its own everywhere. */
export function findSpeltCalls(tree: SpecTree): SpeltCall[] {
  if (!ANY_SPELLING.test(tree.text)) return [];
  const calls: SpeltCall[] = [];
  const ownNames = new Set<string>();

  const readDirective = (parts: readonly CToken[]): void => {
    if (textAt(parts, 0) !== 'define' || parts.length < 2) return;
    ownNames.add(parts[1].text);
    const body = parts.slice(2);
    const aliased = body.length === 1 ? CALL_SPELLINGS.get(body[0].text) : undefined;
    if (aliased) calls.push({ name: body[0].text, token: { ...body[0], text: aliased.classic } });
    else readTokens(body, false);
  };

  const readTokens = (tokens: readonly CToken[], isOutsideFunctions: boolean): void => {
    let depth = 0;
    tokens.forEach((token, index) => {
      if (token.parts) readDirective(token.parts);
      if (token.text === '{') depth++;
      if (token.text === '}') depth--;
      const spelling = CALL_SPELLINGS.get(token.text);
      if (!spelling || isDotOrArrow(tokens, index - 1) || standsAlone(tokens, index)) return;
      if ((isOutsideFunctions && depth === 0) || !isCall(tokens, index, spelling)) ownNames.add(token.text);
      else {
        const { end } = spelling.isBare ? tokens[index + 2] : token;
        calls.push({ name: token.text, token: { ...token, text: spelling.classic, end } });
      }
    });
  };

  const read = (code: Span, isOutsideFunctions: boolean): void => {
    if (ANY_SPELLING.test(textOf(tree.text, code))) readTokens(tokenizeC(tree.text, code), isOutsideFunctions);
  };
  for (const { name, valueSpan } of tree.options)
    if (valueSpan && MACRO_OPTIONS.has(name.toLowerCase())) read(valueSpan, false);
  for (const { code, form, place } of tree.code)
    if (form !== 'comment') read(code, place === 'top' || place === 'declarations' || place === 'user');
  for (const { action } of tree.rules) read(action.code, false);
  return calls.filter(({ name }) => !ownNames.has(name)).sort((a, b) => a.token.start - b.token.start);
}

/** A statement that is only the name declares nothing: it is a call that is still being typed. */
function standsAlone(tokens: readonly CToken[], index: number): boolean {
  return /^[;{})]?$/.test(textAt(tokens, index - 1)) && /^[;}]?$/.test(textAt(tokens, index + 1));
}

/** As opposed to a variable, a declaration, a definition, or a call of some other function of that name. */
function isCall(tokens: readonly CToken[], index: number, { takesArgument }: Spelling): boolean {
  if (textAt(tokens, index + 1) !== '(' || textAt(tokens, index - 1) === '::') return false;
  if (!takesArgument && textAt(tokens, index + 2) !== ')') return false;
  const followsType = index > 0 && tokens[index - 1].kind === 'name' && !BEFORE_CALL.test(tokens[index - 1].text);
  return !followsType && !/^(?:\{|const)$/.test(textAt(tokens, closingIndex(tokens, index + 1) + 1));
}

/** The tokens with a classic macro in place of each call. `macros` has them by their start. */
export function withClassicMacros(tokens: readonly CToken[], macros: ReadonlyMap<number, CToken>): CToken[] {
  const result: CToken[] = [];
  for (const token of tokens) {
    const isInsideMacro = token.start < (result.at(-1)?.end ?? 0);
    if (isInsideMacro) continue;
    result.push(
      token.parts ? { ...token, parts: withClassicMacros(token.parts, macros) } : (macros.get(token.start) ?? token),
    );
  }
  return result;
}
