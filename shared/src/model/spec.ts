// The resolved spec: options, definitions, conditions and rules.
import { lazy } from '../base/collections';
import { severityOf, type Finding } from '../base/finding';
import { MAX_NFA_STATES } from '../base/limits';
import { Lines, wholeLines } from '../base/lines';
import { lastAtMost, replace, span, textOf } from '../base/span';
import { abbreviate, formatCount, listOf } from '../base/wording';
import { liftComment } from '../syntax/directives';
import { parseSpec } from '../syntax/parse';
import type { ActionNode, RuleNode, SpecTree } from '../syntax/tree';
import { CodeIndex } from './code-index';
import { Conditions, type Condition } from './conditions';
import { resolveDefinitions, type Definition, type Definitions } from './definitions';
import { Lowering, type Meaning } from './lowering';
import { Options, type OptionSetting } from './options';

interface RuleBase {
  node: RuleNode;
  /** Where it is active. Empty if its conditions are at fault. */
  conditions: readonly Condition[];
  /** The action that runs, after following `|`. None if the spec ends in `|`. */
  action: ActionNode | undefined;
}

export interface Rule extends RuleBase {
  /** From 1, as `yy_act` counts. */
  number: number;
  /** Missing if the rule has an error, and is left out. */
  meaning?: Meaning;
}

export type SoundRule = Required<Rule>;
export type EofRule = RuleBase;

export interface Spec {
  text: string;
  tree: SpecTree;
  lines: Lines;
  options: Options;
  outsideOptions: readonly OptionSetting[];
  definitions: Definitions;
  meaningOf(definition: Definition): Meaning | undefined;
  meaningOfParts: Lowering['fragment'];
  conditions: Conditions;
  /** Rule n is at index n - 1. */
  rules: Rule[];
  soundRules: SoundRule[];
  eofRules: EofRule[];
  /** The C code, tokenized on first use. */
  code(): CodeIndex;
  findings: Finding[];
}

export function readSpec(text: string, outsideOptions: readonly OptionSetting[] = []): Spec {
  const tree = parseSpec(
    text,
    outsideOptions.some(({ name }) => name === 'lex-compat' || name === 'posix-compat'),
  );
  const findings = [...tree.findings];
  const options = new Options(outsideOptions, tree.options, findings);
  const definitions = resolveDefinitions(tree, options.isOn('lex-compat'), findings);
  const conditions = new Conditions(tree, findings);
  const lowering = new Lowering(tree, definitions, options);
  const spec: Spec = {
    text,
    tree,
    options,
    outsideOptions,
    definitions,
    conditions,
    findings,
    lines: new Lines(text),
    rules: [],
    soundRules: [],
    eofRules: [],
    code: lazy(() => new CodeIndex(tree)),
    meaningOfParts: (nodes, source) => lowering.fragment(nodes, source),
    meaningOf(definition: Definition): Meaning | undefined {
      const result = lowering.definition(definition);
      return result && 'head' in result ? result : undefined;
    },
  };
  const reportFault = faultReporter(spec);
  resolveRules(spec, lowering, reportFault);
  // A definition that rules expand has been judged there, under the flags of each use.
  for (const definition of definitions.values()) {
    if (definition.used && definition.expandable) continue;
    const result = lowering.definition(definition);
    if (result && !('head' in result)) reportFault(result);
  }
  return spec;
}

/** Reports each fault once, where it is written. */
function faultReporter({ tree, text, definitions, findings }: Spec): (fault: Finding) => void {
  const reported = new Set<number>();
  return (fault) => {
    const { start } = fault.span;
    const node =
      start < (tree.separators.at(0)?.start ?? Infinity)
        ? tree.definitions[lastAtMost(tree.definitions.length, (index) => tree.definitions[index].start, start)]
        : undefined;
    if (reported.has(node?.start ?? start)) return;
    reported.add(node?.start ?? start);
    // A spliced definition can end a token in another text than it began.
    const where = span(start, Math.max(start, Math.min(fault.span.end, node?.end ?? text.length)));
    if (!node) return void findings.push({ ...fault, span: where });
    const severity = definitions.get(node.name.name)?.used ? severityOf(fault) : 'warning';
    const finding: Finding = {
      ...fault,
      span: where,
      severity,
      code: fault.code === 'bad-pattern' ? 'bad-definition' : fault.code,
    };
    if (fault.code === 'misplaced-comment' && /^\/\/|\*\/$/.test(textOf(text, where))) {
      finding.fixes = () => [
        { title: 'Move the comment above the definition', confidence: 'safe', edits: liftComment(text, where) },
      ];
    }
    findings.push(finding);
  };
}

function resolveRules(spec: Spec, lowering: Lowering, reportFault: (fault: Finding) => void): void {
  const { tree, conditions } = spec;
  const actions = sharedActions(tree.rules);
  const eofOwners = new Map<Condition, EofRule>();
  let nfaStates = 0;
  tree.rules.forEach((node, index) => {
    const named = conditions.namedBy(node);
    const action = actions[index];
    if (node.isEof) {
      addEofRule(spec, { node, action, conditions: [] }, named, eofOwners);
      return;
    }
    const rule: Rule = {
      number: spec.rules.length + 1,
      node,
      action,
      conditions: named ? conditions.activeFor(named) : [],
      meaning: undefined,
    };
    spec.rules.push(rule);
    const result = lowering.rule(node.source);
    if (result && !('head' in result)) reportFault(result);
    else if (result && nfaStates + result.whole.size > MAX_NFA_STATES) {
      const message = `With its counts and definitions written out, this rule takes the scanner past the limit of ${formatCount(MAX_NFA_STATES)} NFA states.`;
      reportFault({ code: 'too-large', span: node.source, message });
    } else if (result && named && !node.action.broken) {
      nfaStates += result.whole.size;
      rule.meaning = result;
      spec.soundRules.push(rule as SoundRule);
    }
  });
}

function sharedActions(rules: readonly RuleNode[]): (ActionNode | undefined)[] {
  let next: ActionNode | undefined;
  return rules
    .toReversed()
    .map(({ action }) => (next = action.kind === 'shared' ? next : action))
    .reverse();
}

function addEofRule(spec: Spec, rule: EofRule, named: Condition[] | undefined, owners: Map<Condition, EofRule>): void {
  spec.eofRules.push(rule);
  if (!named) return;
  const wanted = named.length > 0 ? named : spec.conditions.all;
  rule.conditions = wanted.filter((condition) => !owners.has(condition));
  const taken = wanted.filter((condition) => owners.has(condition));
  for (const condition of rule.conditions) owners.set(condition, rule);
  if (taken.length === 0 || (named.length === 0 && rule.conditions.length > 0)) return;
  const earlier = [...new Set(taken.map((condition) => owners.get(condition) as EofRule))];
  const { node } = rule;
  const standsAlone =
    rule.conditions.length === 0 &&
    node.action.kind !== 'shared' &&
    spec.tree.rules[spec.tree.rules.indexOf(node) - 1].action.kind !== 'shared';
  spec.findings.push({
    code: 'duplicate-eof',
    severity: named.length > 0 ? 'error' : 'warning',
    span: span(node.start, node.source.end),
    message:
      named.length > 0
        ? `${listOf(taken.map(({ name }) => name))} already ${taken.length > 1 ? 'have' : 'has'} an <<EOF>> rule, on line ${spec.lines.lineAt(earlier[0].node.start)}.${earlier[0].node.conditions || earlier[0].node.scope ? '' : ' An <<EOF>> rule without conditions takes all that are left, so it must come last.'}`
        : 'Every start condition already has an <<EOF>> rule, so this one never runs.',
    related: earlier.map((other) => ({ span: other.node.source, message: 'The earlier <<EOF>> rule.' })),
    fixes: () =>
      standsAlone
        ? [{ title: 'Remove this rule', confidence: 'possible', edits: [replace(wholeLines(spec.text, node), '')] }]
        : [],
  });
}

export function ruleLine(spec: Spec, rule: RuleBase): number {
  return spec.lines.lineAt(rule.node.source.start);
}

export function patternText(spec: Spec, rule: RuleBase): string {
  return textOf(spec.text, rule.node.source);
}

export function describeRule(spec: Spec, rule: RuleBase): string {
  return `${abbreviate(patternText(spec, rule))} on line ${ruleLine(spec, rule)}`;
}

/** The rule whose text, from its conditions to the end of its action, holds the offset. */
export function ruleNodeAt(tree: SpecTree, offset: number): RuleNode | undefined {
  const index = lastAtMost(tree.rules.length, (at) => tree.rules[at].start, offset);
  return index >= 0 && offset <= tree.rules[index].end ? tree.rules[index] : undefined;
}
