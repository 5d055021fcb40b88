import { CONDITION_CHANGERS, describeEffect, knownTarget, type Effect } from './effects';
import { outcomesOf } from './outcomes';
import type { EofRule, Rule, Spec } from './spec';

/** A rule's move to another start condition. */
export interface Transition {
  rule: Rule | EofRule;
  effect: Effect & { kind: 'begin' | 'push' | 'pop' };
  /** Whether C code decides if it happens. */
  conditional: boolean;
}

export function transitionsOf(spec: Spec, wanted: (rule: Rule | EofRule) => boolean = () => true): Transition[] {
  const changing = spec.code().actionsLeadingTo(CONDITION_CHANGERS);
  return [...spec.rules, ...spec.eofRules]
    .filter((rule) => rule.action && changing.has(rule.action) && wanted(rule))
    .flatMap((rule) => {
      const lasts = outcomesOf(spec)
        .ofAction(rule.action, rule.node.isEof)
        .map(({ effects }) => effects.findLast(({ kind }) => kind === 'begin' || kind === 'push' || kind === 'pop'));
      const distinct = new Map(lasts.map((effect) => [effect && describeEffect(effect), effect]));
      return [...distinct.values()].flatMap((effect) =>
        effect ? { rule, effect: effect as Transition['effect'], conditional: distinct.size > 1 } : [],
      );
    });
}

/** The name of the condition that it leads to, if that is known without running C. */
export function destination({ effect }: Transition): string | undefined {
  return knownTarget(effect)?.name;
}
