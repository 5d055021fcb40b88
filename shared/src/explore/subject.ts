// What the explorer shows the automata of: a rule, a definition or a start condition.
import { abbreviate } from '../base/wording';
import type { Regex } from '../model/regex';
import { describeRule, type Spec } from '../model/spec';
import { ruleLabel, type RuleLabel } from './rule-label';
import { overSymbols, type Symbols } from './symbols';

export type AutomatonTarget =
  { kind: 'rule'; number: number } | { kind: 'definition' | 'condition'; name: string } | { kind: 'map' };

export interface Subject {
  title: string;
  patterns: Regex[];
  symbols: Symbols;
  /** What to call each pattern, where there are several. */
  labels: RuleLabel[];
}

export function automatonTargets(spec: Spec): { target: AutomatonTarget; label: string }[] {
  return [
    { target: { kind: 'map' }, label: 'Map of the start conditions' },
    ...spec.conditions.all.map(({ name }) => ({
      target: { kind: 'condition', name } as const,
      label: `Start condition ${name}`,
    })),
    ...[...spec.definitions.keys()].map((name) => ({
      target: { kind: 'definition', name } as const,
      label: `Definition ${abbreviate(name)}`,
    })),
    ...spec.soundRules.map((rule) => ({
      target: { kind: 'rule', number: rule.number } as const,
      label: `Rule ${describeRule(spec, rule)}`,
    })),
  ];
}

type PatternTarget = Exclude<AutomatonTarget, { kind: 'map' }>;

/** The subject, or why there is none. */
export function subjectOf(spec: Spec, target: PatternTarget): Subject | string {
  const found = patternsOf(spec, target);
  if (typeof found === 'string') return found;
  const { patterns, symbols } = overSymbols(spec, found.patterns);
  return { ...found, patterns, symbols, title: found.title + (symbols.unit === 'byte' ? '' : ', over characters') };
}

function patternsOf(spec: Spec, target: PatternTarget): Omit<Subject, 'symbols'> | string {
  if (target.kind === 'rule') {
    const rule = spec.soundRules.find(({ number }) => number === target.number);
    return rule
      ? { title: `Rule ${describeRule(spec, rule)}`, patterns: [rule.meaning.whole], labels: [] }
      : `There is no rule ${target.number} without errors.`;
  }
  if (target.kind === 'definition') {
    const definition = spec.definitions.get(target.name);
    const meaning = definition && spec.meaningOf(definition);
    return meaning
      ? { title: `Definition ${target.name}`, patterns: [meaning.whole], labels: [] }
      : `There is no definition ${target.name} without errors.`;
  }
  const condition = spec.conditions.find(target.name);
  const rules = spec.soundRules.filter(({ conditions }) => conditions.some((each) => each === condition));
  if (rules.length === 0)
    return condition ? `No rule is active in ${target.name}.` : `There is no start condition ${target.name}.`;
  const title = `Start condition ${target.name}${rules.some(({ meaning }) => meaning.anchored) ? ', at the start of a line' : ''}`;
  return {
    title,
    patterns: rules.map(({ meaning }) => meaning.whole),
    labels: rules.map((rule) => ruleLabel(spec, rule)),
  };
}
