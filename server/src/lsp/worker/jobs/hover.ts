// Hovers that need automata: on rules, definitions, start conditions and the first %%.
import type { Hover } from 'vscode-languageserver/node';
import { touches, type Span } from '../../../../../shared/src/base/span';
import { occurrenceAt } from '../../../../../shared/src/model/symbols';
import { Markup } from '../../markup';
import type { JobContext } from '../job';
import { describeCondition, describeScanner } from './hover-conditions';
import { describeClassAt, describeDefinition, describeRule } from './hover-patterns';

export function hover(context: JobContext, offset: number): Hover | null {
  const out = new Markup(context.abilities.markdownHover);
  const span = describe(context, offset, out);
  return span ? { contents: out.content, range: context.snapshot.rangeOf(span) } : null;
}

/** Describes what is at the offset from the inside out, and returns the span of the innermost. */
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
    describeScanner(context, out);
    return separator;
  }
  const rule = spec.soundRules.find(({ node }) => touches(node.source, offset));
  const around = [...spec.definitions.values()].find(({ node }) => touches(node, offset));
  const definition = occurrence?.kind === 'definition' ? spec.definitions.get(occurrence.name) : around;
  const pattern = (rule ?? around)?.node.source.pattern;
  const classSpan = pattern && describeClassAt(spec, pattern, offset, out);
  // A rule that is one reference has the same automaton as its definition.
  if (definition && !(rule && pattern?.head.kind === 'reference' && !rule.meaning.tail))
    describeDefinition(context, definition, out.section());
  if (rule) describeRule(context, rule, out.section());
  return classSpan ?? (definition && occurrence) ?? rule?.node.source ?? definition?.node;
}
