// What to call a rule in a state that accepts it.
import { abbreviate } from '../base/wording';
import { outcomesOf } from '../model/outcomes';
import { patternText, ruleLine, type Rule, type Spec } from '../model/spec';
import { isChanged } from '../syntax/c-tokens';

export interface RuleLabel {
  /** The token that the rule returns, or else its pattern. */
  name: string;
  line: number;
}

/** A character, a name in any namespace, or the constructor that bison's C++ parsers have for each token. */
const TOKEN = /^(?:('.+')|(?:\w*::)*(?:make_(\w+) ?\(.*|([A-Za-z_]\w*)))$/;

export function ruleLabel(spec: Spec, rule: Rule): RuleLabel {
  return { name: returnedToken(spec, rule) ?? abbreviate(patternText(spec, rule)), line: ruleLine(spec, rule) };
}

/** Missing unless the action always returns the same token. */
function returnedToken(spec: Spec, { action }: Rule): string | undefined {
  const outcomes = outcomesOf(spec).ofAction(action);
  const values = [...new Set(outcomes.flatMap(({ returns }) => returns))];
  if (values.length !== 1 || outcomes.some(({ continues }) => continues)) return undefined;
  const name = TOKEN.exec(values[0])?.slice(1).find(Boolean);
  const isVariable = spec
    .code()
    .mentions(name ?? '')
    .some(({ passage, index }) => isChanged(passage.tokens, index) && /^[a-z]/.test(passage.tokens[index].text));
  return isVariable ? undefined : name;
}
