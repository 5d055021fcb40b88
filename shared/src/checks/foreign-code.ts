import { LIBRARY } from '../evaluate/library';
import { EFFECT_NAMES } from '../model/effects';
import type { Spec } from '../model/spec';
import { C_KEYWORDS, startsStatement, textAt, type CToken } from '../syntax/c-tokens';
import type { ActionNode } from '../syntax/tree';

/** Whether the action runs code of another file that could change one of these variables. */
export function mayCountElsewhere(spec: Spec, action: ActionNode | undefined, counters: readonly string[]): boolean {
  const code = spec.code();
  const areStatic = counters.every((name) => {
    const first = code.mentions(name).at(0);
    const before = first?.passage.tokens.slice(0, first.index) ?? [];
    return textAt(before, before.findLastIndex(({ text }) => /^[;{}#]$/.test(text)) + 1) === 'static';
  });
  const isForeign = (name: string): boolean =>
    !code.routines.has(name) && !LIBRARY.has(name) && !C_KEYWORDS.has(name) && !EFFECT_NAMES.includes(name);
  const mayCount = ({ kind, text }: CToken, index: number, body: readonly CToken[]): boolean => {
    const isCalled =
      textAt(body, index + 1) === '(' || (startsStatement(body, index) && /^[;}]?$/.test(textAt(body, index + 1)));
    // A macro can reach a static variable too.
    return kind === 'name' && isCalled && isForeign(text) && (!areStatic || text === text.toUpperCase());
  };
  const tokens = code.tokensOf(action);
  return tokens.some(mayCount) || code.bodiesRunBy(tokens).some((body) => body.some(mayCount));
}
