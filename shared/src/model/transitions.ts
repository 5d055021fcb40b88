import { groupBy } from '../base/collections';
import type { CToken } from '../syntax/c-tokens';
import { CONDITION_CHANGERS, describeEffect, knownTarget, type Effect, type Outcome } from './effects';
import { outcomesOf } from './outcomes';
import type { EofRule, Rule, Spec } from './spec';

export interface Change {
  effect: Effect & { kind: 'begin' | 'push' | 'pop' };
  /** Whether C code decides if it happens. */
  conditional: boolean;
}

/** A rule's move to another start condition. */
export interface Transition extends Change {
  rule: Rule | EofRule;
}

/** A change that no rule makes, as in a function for the parser to call. */
export interface OutsideChange extends Change {
  /** The function or macro that makes it. */
  name: string;
  offset: number;
  code: readonly CToken[];
}

function isChange(effect: Effect): effect is Change['effect'] {
  return effect.kind === 'begin' || effect.kind === 'push' || effect.kind === 'pop';
}

/** The changes that outlast the code: the last one, and those that a push saves for a later pop. */
function lastingChanges(outcomes: readonly Outcome[]): Change[] {
  const ways = outcomes.map(({ effects }) =>
    effects.filter(isChange).filter((effect, index, all) => {
      const next = all.at(index + 1);
      return !next || (next.kind === 'push' && effect.kind !== 'pop');
    }),
  );
  return [...groupBy(ways.flat(), describeEffect)].map(([text, [effect]]) => ({
    effect,
    conditional: !ways.every((way) => way.some((each) => describeEffect(each) === text)),
  }));
}

export function transitionsOf(spec: Spec, wanted: (rule: Rule | EofRule) => boolean = () => true): Transition[] {
  const changing = spec.code().actionsLeadingTo(CONDITION_CHANGERS);
  return [...spec.rules, ...spec.eofRules]
    .filter((rule) => rule.action && changing.has(rule.action) && wanted(rule))
    .flatMap((rule) =>
      lastingChanges(outcomesOf(spec).ofAction(rule.action, rule.node.isEof)).map((change) => ({ ...change, rule })),
    );
}

/** From the code at the top of yylex(), flex's hook macros, and the functions that no action calls. */
export function outsideChanges(spec: Spec): OutsideChange[] {
  const code = spec.code();
  const usedByRules = spec.code().routinesCalledBy(spec.tree.rules.flatMap(({ action }) => code.tokensOf(action)));
  const routines = [...code.namesLeadingTo(CONDITION_CHANGERS)]
    .flatMap((name) => code.routines.get(name) ?? [])
    .filter(
      (routine) => !usedByRules.has(routine) && (routine.kind === 'function' || routine.name.text.startsWith('YY_')),
    )
    .map(({ name, body }) => ({ name: name.text, offset: name.start, code: body }));
  const prologues = spec.tree.code
    .filter(({ place }) => place === 'prologue')
    .map((node) => ({ name: 'yylex', offset: node.start, code: code.tokensOf(node) }));
  return [...prologues, ...routines].flatMap((source) => {
    // Such code may call yylex() between two changes, so every one counts.
    const effects = outcomesOf(spec)
      .ofCode(source.code)
      .flatMap((outcome) => outcome.effects.filter(isChange));
    return [...groupBy(effects, describeEffect).values()].map(([effect]) => ({ ...source, effect, conditional: true }));
  });
}

/** The name of the condition that it leads to, if that is known without running C. */
export function destination({ effect }: Transition): string | undefined {
  return knownTarget(effect)?.name;
}
