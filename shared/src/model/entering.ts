import { textAt } from '../syntax/c-tokens';
import type { Condition } from './conditions';
import type { Spec } from './spec';

/** The conditions that the scanner may get into: INITIAL, and those that C code mentions by name or begins by number. */
export function enteredConditions(spec: Spec): Set<Condition> {
  const code = spec.code();
  const numbers = ['BEGIN', 'yy_push_state']
    .flatMap((name) => code.mentions(name))
    .map(({ passage: { tokens }, index }) => textAt(tokens, index + (textAt(tokens, index + 1) === '(' ? 2 : 1)));
  return new Set(
    spec.conditions.all.filter(({ index, name }) => index === 0 || code.uses(name) || numbers.includes(String(index))),
  );
}
