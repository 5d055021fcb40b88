import { oncePer } from '../base/collections';
import { copiesOf, partsOf, type Regex } from '../model/regex';
import type { Spec } from '../model/spec';

/** flex fixes it before it reads the spec, so the flag `-Ca` raises it and `%option align` does not. */
export const FLEX_MAX_NFA_STATES = 32000;

/** flex needs a state for each byte that it reads, and at least one more for each `|`. */
const fewestStatesOf = oncePer((regex: Regex): number => {
  const inParts = partsOf(regex).reduce((sum, part) => sum + (part.kind === 'set' ? 1 : fewestStatesOf(part)), 0);
  if (regex.kind === 'repeat') {
    const { required, optional, loops } = copiesOf(regex.min, regex.max);
    return inParts * (required + optional + Number(loops));
  }
  return regex.kind === 'set' ? 1 : regex.kind === 'alternation' ? inParts + regex.parts.length - 1 : inParts;
});

/** A lower bound. */
export function fewestFlexStates({ soundRules }: Spec): number {
  return soundRules.reduce((sum, { meaning }) => sum + fewestStatesOf(meaning.whole), 0);
}
