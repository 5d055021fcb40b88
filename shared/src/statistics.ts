import type { Analysis } from './analysis';
import { measurePattern, winnersOnly, type StateCounts } from './automata/counts';
import { restricted } from './automata/dfa';
import { minimize } from './automata/minimize';
import { startsOf } from './automata/scanner';
import type { Condition } from './model/conditions';
import { ruleLine } from './model/spec';

/** Of several rules together. Their NFAs hang off one added start state. */
interface GroupCounts {
  rules: number;
  nfaStates: number;
  dfaStates: number | null;
  minimalStates: number | null;
}

export interface Statistics {
  rules: ({ rule: number; line: number } & StateCounts)[];
  definitions: ({ name: string; line: number } & StateCounts)[];
  conditions: ({ name: string; exclusive: boolean } & GroupCounts)[];
  scanner: GroupCounts & { conditions: number; byteClasses: number | null };
}

export function measureConditions(
  { spec, automaton, budget }: Analysis,
  conditions: readonly Condition[],
): GroupCounts {
  const wanted = new Set(conditions);
  const rules = spec.soundRules.filter((rule) => rule.conditions.some((condition) => wanted.has(condition)));
  const dfa = automaton.built && restricted(automaton.built.dfa, startsOf(automaton.built.dfa, conditions));
  return {
    rules: rules.length,
    nfaStates: rules.reduce((sum, { meaning }) => sum + meaning.whole.size, 1),
    dfaStates: dfa?.stateCount ?? null,
    minimalStates: dfa ? minimize(winnersOnly(dfa), budget).stateCount : null,
  };
}

export function measureScanner(analysis: Analysis): Statistics['scanner'] {
  const { all } = analysis.spec.conditions;
  return {
    ...measureConditions(analysis, all),
    conditions: all.length,
    byteClasses: analysis.automaton.built?.dfa.alphabet.classCount ?? null,
  };
}

export function statistics(analysis: Analysis): Statistics {
  const { spec, budget } = analysis;
  return {
    rules: spec.soundRules.map((rule) => ({
      rule: rule.number,
      line: ruleLine(spec, rule),
      ...measurePattern(rule.meaning.whole, budget).counts,
    })),
    definitions: [...spec.definitions.values()].flatMap((definition) => {
      const meaning = spec.meaningOf(definition);
      return meaning
        ? [
            {
              name: definition.name,
              line: spec.lines.lineAt(definition.node.start),
              ...measurePattern(meaning.whole, budget).counts,
            },
          ]
        : [];
    }),
    conditions: spec.conditions.all.map((condition) => ({
      name: condition.name,
      exclusive: condition.exclusive,
      ...measureConditions(analysis, [condition]),
    })),
    scanner: measureScanner(analysis),
  };
}
