// Hovers that need automata: on rules, definitions, start conditions and the first %%.
import type { Hover } from 'vscode-languageserver/node';
import { measurePattern } from '../../../../../shared/src/automata/counts';
import { shortestMatches } from '../../../../../shared/src/automata/witnesses';
import { showExample } from '../../../../../shared/src/base/bytes';
import { textOf, touches, type Span } from '../../../../../shared/src/base/span';
import { formatCount, listOf, plural } from '../../../../../shared/src/base/wording';
import type { Condition } from '../../../../../shared/src/model/conditions';
import type { Definition } from '../../../../../shared/src/model/definitions';
import { expandedText } from '../../../../../shared/src/model/expansion';
import type { Meaning } from '../../../../../shared/src/model/lowering';
import type { SoundRule } from '../../../../../shared/src/model/spec';
import { occurrenceAt } from '../../../../../shared/src/model/symbols';
import { measureConditions, measureScanner, type GroupCounts } from '../../../../../shared/src/statistics';
import type { PatternSource } from '../../../../../shared/src/syntax/tree';
import { Markup } from '../../markup';
import type { JobContext } from '../job';

export function hover(context: JobContext, offset: number): Hover | null {
  const out = new Markup(context.abilities.markdownHover);
  const span = describe(context, offset, out);
  return span ? { contents: out.content, range: context.snapshot.rangeOf(span) } : null;
}

/** Returns the span that it described. */
function describe(context: JobContext, offset: number, out: Markup): Span | undefined {
  const { spec } = context.analysis;
  const occurrence = occurrenceAt(spec, offset);
  const condition = occurrence?.kind === 'condition' ? spec.conditions.find(occurrence.name) : undefined;
  if (condition) {
    describeCondition(context, condition, out);
    return occurrence;
  }
  const separator = spec.tree.separators.at(0);
  if (separator && touches(separator, offset)) {
    const counts = measureScanner(context.analysis);
    out
      .add(`${out.bold('Scanner')}: ${plural(counts.rules, 'rule')}, ${plural(counts.conditions, 'start condition')}`)
      .add(groupCounts(counts));
    return separator;
  }
  const definition =
    occurrence?.kind === 'definition'
      ? spec.definitions.get(occurrence.name)
      : [...spec.definitions.values()].find(({ node }) => touches(node, offset));
  const rule = spec.soundRules.find(({ node }) => touches(node.source, offset));
  // A rule that is one reference is as much the rule as the definition.
  if (rule && (!definition || rule.node.source.pattern?.head.kind === 'reference')) {
    describeRule(context, rule, out);
    return rule.node.source;
  }
  if (!definition) return undefined;
  describeDefinition(context, definition, out);
  return occurrence ?? definition.node;
}

function states(count: number | null): string {
  return count === null ? 'too many' : formatCount(count);
}

function groupCounts({ nfaStates, dfaStates, minimalStates }: GroupCounts): string {
  return `States: NFA ${states(nfaStates)} · DFA ${states(dfaStates)} · minimal DFA ${states(minimalStates)}`;
}

function describePattern(
  { analysis: { spec, budget } }: JobContext,
  source: PatternSource,
  meaning: Meaning,
  out: Markup,
): void {
  const { counts, minimal } = measurePattern(meaning.whole, budget);
  out.block(expandedText(spec, source, 400));
  out.add(
    `States: NFA ${states(counts.nfaStates)} · DFA ${states(counts.dfaStates)} · minimal DFA ${states(counts.minimalStates)} (followpos DFA ${states(counts.directDfaStates)})`,
  );
  const matches = minimal ? shortestMatches(minimal, 4) : [];
  if (matches.length > 0)
    out.add(
      `Shortest matches${meaning.tail ? ', with trailing context' : ''}: ${matches.map((bytes) => out.code(showExample(bytes))).join(', ')}`,
    );
}

function describeRule(context: JobContext, rule: SoundRule, out: Markup): void {
  const { conditions } = context.analysis.spec;
  const names = rule.conditions.map(({ name }) => name);
  const where =
    conditions.all.length === 1
      ? ''
      : ` in ${names.length === conditions.all.length ? 'every start condition' : out.text(listOf(names, 'and', 6))}`;
  out.add(out.bold(`Rule ${rule.number}`) + where);
  describePattern(context, rule.node.source, rule.meaning, out);
}

function describeDefinition(context: JobContext, definition: Definition, out: Markup): void {
  const { spec } = context.analysis;
  const { source } = definition.node;
  const meaning = spec.meaningOf(definition);
  out.add(`${out.bold('Definition')} ${out.code(definition.name)}`);
  if (meaning) describePattern(context, source, meaning, out);
  else out.block(textOf(spec.text, source).slice(0, 400));
}

function describeCondition({ analysis }: JobContext, condition: Condition, out: Markup): void {
  const counts = measureConditions(analysis, [condition]);
  const kind = condition.index === 0 ? 'First' : condition.exclusive ? 'Exclusive' : 'Inclusive';
  out
    .add(`${out.bold(`${kind} start condition`)} ${out.code(condition.name)}: ${plural(counts.rules, 'rule')}`)
    .add(groupCounts(counts));
}
