// What an action may do, by the names that it leads to. These tests are cheap, so checks use them to choose what to evaluate.
import { reachable } from '../base/collections';
import { indicesOf, type CToken } from '../syntax/c-tokens';
import type { ActionNode } from '../syntax/tree';
import { INPUT_SWITCHERS } from './effects';
import { ACTION_HOOKS } from './rejection';
import type { Spec } from './spec';
import { conditionChangers } from './neighbour-changes';
import { returnedAt } from './token-uses';

/** With these, scanning does not go on where the match ended. */
export const INPUT_MOVERS = ['yyless', 'unput', 'yyunput', 'input', 'yyinput', 'REJECT', ...INPUT_SWITCHERS];
export const STOPPERS = ['yyterminate', 'exit', '_exit', 'abort', 'throw', 'longjmp', 'goto'];

type ActionTest = (action: ActionNode | undefined) => boolean;

/** Makes the test for an action that leads to one of the names, by itself or through a hook. */
export function leadsTo(spec: Spec, names: readonly string[]): ActionTest {
  const code = spec.code();
  if (ACTION_HOOKS.some((hook) => code.namesLeadingTo(names).has(hook))) return () => true;
  const actions = code.actionsLeadingTo(names);
  return (action) => actions.has(action);
}

/** The expressions that an action returns, by itself or in the spec's macros. */
export function returnedBy(spec: Spec, action: ActionNode | undefined): (readonly CToken[])[] {
  const code = spec.code();
  const returning = code.namesLeadingTo(['return']);
  const macrosIn = (tokens: readonly CToken[]): (readonly CToken[])[] =>
    tokens
      .filter(({ text }) => returning.has(text))
      .flatMap(({ text }) => code.routines.get(text) ?? [])
      .flatMap(({ kind, body }) => (kind === 'macro' ? [body] : []));
  return [...reachable([code.tokensOf(action)], macrosIn)].flatMap((body) =>
    indicesOf(body, 'return').map((index) => returnedAt(body, index)),
  );
}

export function changesCondition(spec: Spec): ActionTest {
  return leadsTo(spec, conditionChangers(spec));
}

/** Whether it does nothing that anyone would notice, apart from counting. */
export function isSilent(spec: Spec, action: ActionNode | undefined): boolean {
  return !spec
    .code()
    .tokensOf(action)
    .some(
      ({ kind, text }, index, tokens) =>
        /^(?:return|ECHO|BEGIN|REJECT|yytext)$/.test(text) ||
        (kind === 'name' && tokens.at(index + 1)?.text === '(' && text !== 'if'),
    );
}
