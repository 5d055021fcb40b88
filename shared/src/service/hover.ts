// Hovers that need automata: on rules, definitions, start conditions and the first %%.
import { bareSpan, touches, type Span } from '../base/span';
import { Markup, type Hover } from '../editor/markup';
import { occurrenceAt } from '../model/symbols';
import { writeCondition, writeScanner } from './hover-conditions';
import { writeClassAt, writeDefinition, writeRule, type HoverContext } from './hover-patterns';

export function automatonHover(context: HoverContext, offset: number): Hover | undefined {
  const out = new Markup(context.style.isMarkdown);
  const span = describe(context, offset, out);
  return span && { span: bareSpan(span), text: out.toString() };
}

/** Describes what is at the offset from the inside out, and returns the span of the innermost. */
function describe(context: HoverContext, offset: number, out: Markup): Span | undefined {
  const { spec } = context.analysis;
  const occurrence = occurrenceAt(spec, offset);
  const condition = occurrence?.kind === 'condition' ? spec.conditions.find(occurrence.name) : undefined;
  if (condition) {
    writeCondition(context, condition, out);
    return occurrence;
  }
  const separator = spec.tree.separators.at(0);
  if (separator && touches(separator, offset)) {
    writeScanner(context, out);
    return separator;
  }
  const rule = spec.soundRules.find(({ node }) => touches(node.source, offset));
  const around = [...spec.definitions.values()].find(({ node }) => touches(node, offset));
  const definition = occurrence?.kind === 'definition' ? spec.definitions.get(occurrence.name) : around;
  const pattern = (rule ?? around)?.node.source.pattern;
  const classSpan = pattern && writeClassAt(spec, pattern, offset, out);
  // A rule that is one reference has the same automaton as its definition.
  if (definition && !(rule && pattern?.head.kind === 'reference' && !rule.meaning.tail))
    writeDefinition(context, definition, out.section());
  if (rule) writeRule(context, rule, out.section());
  return classSpan ?? (definition && occurrence) ?? rule?.node.source ?? definition?.node;
}
