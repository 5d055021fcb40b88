// A trace names no start condition. Each token's rule allows some, and the actions between the tokens narrow them down.
import { cached, groupBy } from '../base/collections';
import type { Condition } from '../model/conditions';
import { knownTarget } from '../model/effects';
import type { Spec } from '../model/spec';
import { outsideChanges, transitionsOf, type Change } from '../model/transitions';
import type { FactsOf } from './action-facts';
import type { ObservedToken } from './observed';

export interface Step {
  /** The rules that may have run, each with the conditions that allow it. */
  options: { rule: ObservedToken['rule']; conditions: readonly Condition[] }[];
  /** Whether the input ends here, after which the program may do anything. */
  isEnd: boolean;
  /** Whether entries were left out before it. */
  followsGap: boolean;
}

/** Where the scanner can be after an action. */
interface Moves {
  stays: boolean;
  /** Missing if it can be anywhere. */
  targets?: ReadonlySet<Condition>;
}

const ANYWHERE: Moves = { stays: true };

/** Drops the conditions and rules that the neighbouring steps rule out, but never the last. */
export function narrowConditions(spec: Spec, factsOf: FactsOf, steps: Step[]): void {
  const transitions = groupBy(transitionsOf(spec), ({ rule }): ObservedToken['rule'] => rule);
  const outside = outsideChanges(spec);
  const known = new Map<ObservedToken['rule'], Moves>();
  const movesOf = (rule: ObservedToken['rule']): Moves =>
    cached(known, rule, () => {
      const own = transitions.get(rule) ?? [];
      const { returns, macroReturnLines } = factsOf(rule?.action);
      const mayReturn = returns.length + macroReturnLines.length > 0;
      // A hook such as YY_USER_ACTION runs with every action, and other code only once yylex() has returned.
      const others = outside.filter(({ name }) => mayReturn || /^YY_(?:USER_ACTION|BREAK)$/.test(name));
      return { stays: own.every(({ conditional }) => conditional), targets: conditionsEnteredBy([...own, ...others]) };
    });
  const leadsTo = (before: Step, after: Step): ((from: Step['options'][number], to: Condition) => boolean) => {
    return ({ rule, conditions }, to) => {
      const { stays, targets } = before.isEnd || after.followsGap ? ANYWHERE : movesOf(rule);
      return !targets || targets.has(to) || (stays && conditions.includes(to));
    };
  };

  const atStart = conditionsEnteredBy(outside);
  if (steps.length > 0 && atStart) keep(steps[0], (_, condition) => condition.index === 0 || atStart.has(condition));
  for (let at = 1; at < steps.length; at++) {
    const leads = leadsTo(steps[at - 1], steps[at]);
    keep(steps[at], (_, to) => steps[at - 1].options.some((from) => leads(from, to)));
  }
  for (let at = steps.length - 2; at >= 0; at--) {
    const leads = leadsTo(steps[at], steps[at + 1]);
    const following = steps[at + 1].options.flatMap(({ conditions }) => conditions);
    keep(steps[at], (rule, from) => following.some((to) => leads({ rule, conditions: [from] }, to)));
  }
}

function conditionsEnteredBy(changes: readonly Change[]): Set<Condition> | undefined {
  const targets = changes.map(({ effect }) => knownTarget(effect));
  return targets.every((target) => target !== undefined) ? new Set(targets) : undefined;
}

/** If nothing passes, code that we cannot see has changed the condition, and the step stays as it is. */
function keep(step: Step, passes: (rule: ObservedToken['rule'], condition: Condition) => boolean): void {
  if (step.options.length === 1 && step.options[0].conditions.length === 1) return;
  const options = step.options
    .map(({ rule, conditions }) => ({ rule, conditions: conditions.filter((condition) => passes(rule, condition)) }))
    .filter(({ conditions }) => conditions.length > 0);
  if (options.length > 0) step.options = options;
}
