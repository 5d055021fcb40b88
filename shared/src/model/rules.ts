// Each rule's number, conditions, action and meaning.
import { changing } from '../base/changes';
import { severityOf, type Finding } from '../base/finding';
import { MAX_NFA_STATES } from '../base/limits';
import { wholeLines, type Lines } from '../base/lines';
import { lastAtMost, replace, span, textOf } from '../base/span';
import { formatCount, listOf } from '../base/wording';
import { liftComment } from '../syntax/directives';
import type { ActionNode, RuleNode, SpecTree } from '../syntax/tree';
import type { Condition, Conditions } from './conditions';
import type { Definitions } from './definitions';
import type { Lowering, Meaning } from './lowering';

export interface RuleBase {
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

interface Parts {
  tree: SpecTree;
  lines: Lines;
  definitions: Definitions;
  conditions: Conditions;
  lowering: Lowering;
  findings: Finding[];
}

interface ResolvedRules {
  rules: Rule[];
  soundRules: SoundRule[];
  eofRules: EofRule[];
  findings: Finding[];
}

/** Reports each fault once, where it is written. */
function faultReporter({ tree, definitions, findings }: Parts): (fault: Finding) => void {
  const { text } = tree;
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
        {
          title: 'Move the comment above the definition',
          confidence: 'safe',
          changes: changing('definitions'),
          edits: liftComment(text, where),
        },
      ];
    }
    findings.push(finding);
  };
}

export function resolveRules(parts: Parts): ResolvedRules {
  const { tree, definitions, conditions, lowering, findings } = parts;
  const resolved: ResolvedRules = { rules: [], soundRules: [], eofRules: [], findings };
  const reportFault = faultReporter(parts);
  const actions = sharedActions(tree.rules);
  const eofOwners = new Map<Condition, EofRule>();
  let nfaStates = 0;
  tree.rules.forEach((node, index) => {
    const named = conditions.namedBy(node);
    const action = actions[index];
    if (node.isEof) {
      resolved.eofRules.push(claimEof(parts, { node, action, conditions: [] }, named, eofOwners));
      return;
    }
    const rule: Rule = {
      number: resolved.rules.length + 1,
      node,
      action,
      conditions: named ? conditions.activeFor(named) : [],
      meaning: undefined,
    };
    resolved.rules.push(rule);
    const result = lowering.rule(node.source);
    if (result && !('head' in result)) reportFault(result);
    else if (result && nfaStates + result.whole.size > MAX_NFA_STATES) {
      const message = `With its counts and definitions written out, this rule takes the scanner past the limit of ${formatCount(MAX_NFA_STATES)} NFA states.`;
      reportFault({ code: 'too-large', span: node.source, message });
    } else if (result && named && !node.action.broken) {
      nfaStates += result.whole.size;
      rule.meaning = result;
      resolved.soundRules.push(rule as SoundRule);
    }
  });
  // A definition that rules expand has been judged there, under the flags of each use.
  for (const definition of definitions.values()) {
    if (definition.used && definition.expandable) continue;
    const result = lowering.definition(definition);
    if (result && !('head' in result)) reportFault(result);
  }
  return resolved;
}

function sharedActions(rules: readonly RuleNode[]): (ActionNode | undefined)[] {
  let next: ActionNode | undefined;
  return rules
    .toReversed()
    .map(({ action }) => (next = action.kind === 'shared' ? next : action))
    .reverse();
}

/** Gives the rule those of its conditions that have no EOF rule yet. */
function claimEof(
  { tree, lines, conditions, findings }: Parts,
  rule: EofRule,
  named: Condition[] | undefined,
  owners: Map<Condition, EofRule>,
): EofRule {
  if (!named) return rule;
  const wanted = named.length > 0 ? named : conditions.all;
  rule.conditions = wanted.filter((condition) => !owners.has(condition));
  const taken = wanted.filter((condition) => owners.has(condition));
  for (const condition of rule.conditions) owners.set(condition, rule);
  if (taken.length === 0 || (named.length === 0 && rule.conditions.length > 0)) return rule;
  const earlier = [...new Set(taken.map((condition) => owners.get(condition) as EofRule))];
  const { node } = rule;
  const standsAlone =
    rule.conditions.length === 0 &&
    node.action.kind !== 'shared' &&
    tree.rules[tree.rules.indexOf(node) - 1].action.kind !== 'shared';
  findings.push({
    code: 'duplicate-eof',
    severity: named.length > 0 ? 'error' : 'warning',
    span: span(node.start, node.source.end),
    message:
      named.length > 0
        ? `${listOf(taken.map(({ name }) => name))} already ${taken.length > 1 ? 'have' : 'has'} an <<EOF>> rule, on line ${lines.lineAt(earlier[0].node.start)}.${earlier[0].node.conditions || earlier[0].node.scope ? '' : ' An <<EOF>> rule without conditions takes all that are left, so it must come last.'}`
        : 'Every start condition already has an <<EOF>> rule, so this one never runs.',
    related: earlier.map((other) => ({ span: other.node.source, message: 'The earlier <<EOF>> rule.' })),
    fixes: () =>
      standsAlone
        ? [
            {
              title: 'Remove this rule',
              confidence: 'possible',
              changes: changing('rules'),
              edits: [replace(wholeLines(tree.text, node), '')],
            },
          ]
        : [],
  });
  return rule;
}
