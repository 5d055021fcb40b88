// The user's answers to what only C code could settle, and the rules that they belong to.
import { groupBy, pushTo } from '../base/collections';
import { textOf } from '../base/span';
import { patternText, type EofRule, type SoundRule, type Spec } from '../model/spec';
import type { RuleNode } from '../syntax/tree';

/** Answers a question for one match of a rule, or, without `offset`, for all. */
export interface Choice {
  /** The rule's number, which is 0 for every EOF rule. It counts only if there is no `ruleKey`. */
  rule: number;
  /** Names the rule wherever it stands in the spec. */
  ruleKey?: string;
  offset?: number;
  question: string;
  option: string;
}

type AnyRule = SoundRule | EofRule;

/** The names as written, so that declaring another condition changes nothing for `<*>` or for a rule without any. */
function writtenConditions(node: RuleNode): string[] {
  const lists = [node.conditions];
  for (let scope = node.scope; scope; scope = scope.parent) lists.push(scope.conditions);
  const names = lists.flatMap((list) => (list?.all ? ['*'] : (list?.names.map(({ name }) => name) ?? [])));
  return [...new Set(names)].sort();
}

/**
 * A key is the rule's conditions and pattern. Rules that share those differ by their actions, and failing that by
 * their order. Clients store keys, so the form of a key must never change.
 */
export function ruleKeys(spec: Spec): Map<AnyRule, string> {
  const headOf = (rule: AnyRule): string => `<${writtenConditions(rule.node).join(',')}>${patternText(spec, rule)}`;
  const actionOf = ({ action }: AnyRule): string => (action ? textOf(spec.text, action).replace(/\s+/g, '') : '');
  const keys = new Map<AnyRule, string>();
  for (const [head, rules] of groupBy<string, AnyRule>([...spec.soundRules, ...spec.eofRules], headOf)) {
    if (rules.length === 1) {
      keys.set(rules[0], head);
      continue;
    }
    for (const [action, twins] of groupBy(rules, actionOf))
      twins.forEach((rule, index) => keys.set(rule, `${head}\n${action}\n${index}`));
  }
  return keys;
}

function rulesNumbered(spec: Spec, number: number): AnyRule[] {
  return number === 0 ? spec.eofRules : spec.soundRules.filter((rule) => rule.number === number);
}

function choicesByRule(spec: Spec, choices: readonly Choice[]): Map<AnyRule, Choice[]> {
  const byRule = new Map<AnyRule, Choice[]>();
  if (choices.length === 0) return byRule;
  const keys = ruleKeys(spec);
  const rulesByKey = groupBy(keys.keys(), (rule) => keys.get(rule));
  for (const choice of choices) {
    const rules = choice.ruleKey === undefined ? rulesNumbered(spec, choice.rule) : rulesByKey.get(choice.ruleKey);
    for (const rule of rules ?? []) pushTo(byRule, rule, choice);
  }
  return byRule;
}

/** The choices, with keys for those that have only a number. Nothing if no key can be added. */
export function keyChoices(spec: Spec, choices: readonly Choice[]): Choice[] | undefined {
  const rulesToKey = choices.map(({ rule, ruleKey }) => (ruleKey === undefined ? rulesNumbered(spec, rule) : []));
  if (rulesToKey.every((rules) => rules.length === 0)) return undefined;
  const keys = ruleKeys(spec);
  return choices.flatMap((choice, index) => {
    const rules = rulesToKey[index];
    return rules.length === 0 ? [choice] : rules.map((rule) => ({ ...choice, ruleKey: keys.get(rule) }));
  });
}

/** The index of the option that a choice names. The choice of a branch may name all the tests on the way to it, or none. */
function optionFor({ question, option }: Choice, id: string, options: readonly string[]): number {
  if (question === id && options.includes(option)) return options.indexOf(option);
  if (question !== 'branch' || !id.startsWith('branch')) return -1;
  const split = (text: string): [steps: string, tests: string] => {
    const at = text.indexOf(', if ');
    return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + ', if '.length)];
  };
  const [steps, tests] = split(option);
  const byTest = options.findIndex((each) => ` && ${tests} && `.includes(` && ${split(each)[1]} && `));
  if (byTest >= 0) return byTest;
  const bySteps = options.filter((each) => split(each)[0] === steps);
  return bySteps.length === 1 && id === 'branch' ? options.indexOf(bySteps[0]) : -1;
}

export class Answers {
  private readonly byRule: Map<AnyRule, Choice[]>;

  constructor(
    spec: Spec,
    private readonly choices: readonly Choice[],
  ) {
    this.byRule = choicesByRule(spec, choices);
  }

  /** The index of the chosen option. A question that no rule asks is answered whichever rule it was shown with. */
  find(rule: AnyRule | undefined, offset: number, id: string, options: readonly string[]): number | undefined {
    const fitting = (rule ? this.byRule.get(rule) : this.choices)?.filter((each) => optionFor(each, id, options) >= 0);
    const choice =
      fitting?.findLast((each) => each.offset === offset) ?? fitting?.findLast((each) => each.offset === undefined);
    return choice && optionFor(choice, id, options);
  }
}
