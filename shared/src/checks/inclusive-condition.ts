// `%s` where `%x` was meant: the rules without a condition go on matching inside a comment or string.
import { startsOf } from '../automata/scanner';
import { Witnesses } from '../automata/witnesses';
import { showExample } from '../base/bytes';
import { lazy } from '../base/collections';
import type { Finding, Fix } from '../base/finding';
import { newlineOf, nextLineStart } from '../base/lines';
import { insert, replace, span } from '../base/span';
import { changesCondition, isSilent } from '../model/action-kinds';
import { removeDeclaration, type Condition } from '../model/conditions';
import { singleBytesOf } from '../model/regex-parts';
import { describeRule, type SoundRule, type Spec } from '../model/spec';
import { listedNames, type ConditionNode } from '../syntax/tree';
import type { DfaContext } from './context';
import { enclosures } from './delimited-conditions';
import { bestMatch, bytesOf, exampleIn, takesWhole } from './examples';

export function inclusiveConditions(context: DfaContext): Finding[] {
  const { spec, entered } = context;
  const enclosed = lazy(() => new Set(enclosures(context).map(({ condition }) => condition)));
  return [...entered].flatMap((condition): Finding[] => {
    const { name, node, exclusive } = condition;
    if (!node || exclusive) return [];
    const catchAll = ['~', 'a', ' ']
      .map((text) => bestMatch(context, condition, bytesOf(text)).rule)
      .find((rule) => rule && listedNames(rule.node).has(name) && takesAnyText(rule));
    // A catch-all that reports an error goes well with inherited rules.
    if (!catchAll || !(isSilent(spec, catchAll.action) || enclosed().has(condition))) return [];
    const intruder = intruderIn(context, condition);
    if (!intruder) return [];
    return [
      {
        code: 'inclusive-condition',
        span: node,
        message: `${name} is inclusive, so the rules without a condition match in it too: ${showExample(intruder.input, spec.usesUnicode)} goes to ${describeRule(spec, intruder.rule)}, and not to ${describeRule(spec, catchAll)}. With %x, only its own rules match.`,
        example: exampleIn(condition, intruder.input),
        fixes: () => (needsInheritedRule(context, condition) ? [] : [makeExclusive(spec, node)]),
      },
    ];
  });
}

function takesAnyText({ meaning }: SoundRule): boolean {
  const bytes = singleBytesOf(meaning.head);
  return bytes.has(32) && bytes.members.length > 240;
}

/** An inherited rule for newlines is often wanted, to count them, and so is one that leaves the condition. */
function intruderIn(context: DfaContext, condition: Condition): { rule: SoundRule; input: number[] } | undefined {
  const { spec, ranking } = context;
  const { dfa } = ranking.scanner;
  const witnesses = new Witnesses(dfa, startsOf(dfa, [condition]));
  const changes = changesCondition(spec);
  for (const state of witnesses.order) {
    const rule = ranking.runningAt(state).at(0);
    if (!rule || listedNames(rule.node).size > 0 || isSilent(spec, rule.action) || changes(rule.action)) continue;
    const input = witnesses.inputTo(state);
    if (!input.includes(10) && takesWhole(context, rule, condition, input)) return { rule, input };
  }
  return undefined;
}

function needsInheritedRule(context: DfaContext, condition: Condition): boolean {
  const { spec } = context;
  const [changes, entering] = [changesCondition(spec), spec.code().actionsLeadingTo([condition.name])];
  const { rule: forNewline } = bestMatch(context, condition, bytesOf('\n'));
  const isNeeded = (rule: SoundRule): boolean =>
    rule === forNewline || (changes(rule.action) && !entering.has(rule.action));
  return spec.soundRules.some((rule) => listedNames(rule.node).size === 0 && isNeeded(rule));
}

function makeExclusive({ text, tree }: Spec, node: ConditionNode): Fix {
  const { declaration } = node;
  const isAlone = tree.conditions.every((other) => other === node || other.declaration !== declaration);
  return {
    title: `Declare ${node.name} with %x`,
    confidence: 'likely',
    changes: { parts: ['conditions', 'rules'], within: span(0, text.length) },
    edits: isAlone
      ? [replace(span(declaration.start, node.start), '%x ')]
      : [removeDeclaration(tree, node), insert(nextLineStart(text, node.end), `%x ${node.name}${newlineOf(text)}`)],
  };
}
