import type { Finding } from '../base/finding';
import { formatCount } from '../base/wording';
import type { CheckContext } from './context';

export function oversizedAutomaton({ spec, automaton: { overflow }, budget }: CheckContext): Finding[] {
  if (!overflow) return [];
  const limit = formatCount(budget.maxStates);
  const problem =
    overflow.limit === 'states'
      ? `has more than ${limit} states`
      : `takes more work to build than the limit of ${limit} states allows`;
  const message = `The scanner's DFA ${problem}, mostly because of this rule. Simplify it, or raise the limit. Shadowed rules are not checked.`;
  return [{ code: 'too-large', span: spec.soundRules[overflow.culprit].node.source, message }];
}
