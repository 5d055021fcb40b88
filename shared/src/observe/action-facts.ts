// What the text of an action says, for naming what a run shows and for filling the gaps of a trace.
import { cached } from '../base/collections';
import { textOf, span } from '../base/span';
import { abbreviate } from '../base/wording';
import type { Spec } from '../model/spec';
import { closingIndex, textAt, type CToken } from '../syntax/c-tokens';
import type { ActionNode } from '../syntax/tree';

export interface ActionFacts {
  /** Its own return statements. */
  returns: { line: number; expression: string }[];
  /** The lines on which a macro may return for it. */
  macroReturnLines: number[];
  /** Whether C decides which of its statements run. */
  branches: boolean;
  /** Whether it neither looks at the text nor calls anything. */
  isIdle: boolean;
  /** For each `yyless()` with a plain argument, how much is kept. A negative number counts from the end. */
  keeps: number[];
  /** These count the spec's macros and functions too. */
  usesLess: boolean;
  usesMore: boolean;
  usesInput: boolean;
}

export type FactsOf = (action: ActionNode | undefined) => ActionFacts;

export function actionFacts(spec: Spec): FactsOf {
  const code = spec.code();
  const known = new Map<ActionNode | undefined, ActionFacts>();
  const isReturningMacro = (name: string): boolean =>
    name === 'yyterminate' ||
    (code.namesLeadingTo(['return', 'yyterminate']).has(name) && code.routines.get(name)?.[0].kind === 'macro');
  const read = (tokens: readonly CToken[]): ActionFacts => {
    const uses = (...names: string[]): boolean => tokens.some(({ text }) => code.namesLeadingTo(names).has(text));
    const isCall = ({ kind, text }: CToken, index: number): boolean =>
      kind === 'name' &&
      textAt(tokens, index + 1) === '(' &&
      !/^(?:if|while|for|BEGIN|yy_p\w+_state|yyless)$/.test(text);
    return {
      returns: tokens.flatMap(({ text, start }, index) =>
        text === 'return' ? { line: spec.lines.lineAt(start), expression: returnedAt(spec, tokens, index) } : [],
      ),
      macroReturnLines: tokens
        .filter(({ text }) => isReturningMacro(text))
        .map(({ start }) => spec.lines.lineAt(start)),
      branches: tokens.some(({ text }) => /^(?:if|switch|while|for|goto|\?)$/.test(text)),
      isIdle: !tokens.some((token, index) => /^(?:yytext|ECHO|return)$/.test(token.text) || isCall(token, index)),
      keeps: tokens.flatMap(({ text }, index) => (text === 'yyless' ? keptBy(tokens, index + 1) : [])),
      usesLess: uses('yyless', 'unput', 'yyunput'),
      usesMore: uses('yymore'),
      usesInput: uses('input', 'yyinput'),
    };
  };
  return (action) => cached(known, action, () => read(code.tokensOf(action)));
}

function returnedAt(spec: Spec, tokens: readonly CToken[], keyword: number): string {
  let [first, last] = [keyword + 1, keyword];
  while (last + 1 < tokens.length && tokens[last + 1].text !== ';') last++;
  if (textAt(tokens, first) === '(' && closingIndex(tokens, first) === last) [first, last] = [first + 1, last - 1];
  return first > last ? '' : abbreviate(textOf(spec.text, span(tokens[first].start, tokens[last].end)), 80);
}

function keptBy(tokens: readonly CToken[], open: number): number[] {
  const argument = tokens.slice(open + 1, closingIndex(tokens, open)).map(({ text }) => text);
  const plain = /^(?:yyleng(?=-[1-9]))?(-?\d+)$/.exec(argument.join(''));
  return plain ? [Number(plain[1])] : [];
}
