import { plural } from '../base/wording';
import type { Markup } from '../editor/markup';
import type { Condition } from '../model/conditions';
import { describeEffect } from '../model/effects';
import { ruleNodeAt } from '../model/spec';
import { codeOccurrences } from '../model/symbols';
import { destination, transitionsOf, type Transition } from '../model/transitions';
import { measureConditions, measureScanner } from '../statistics';
import { backUpsIn } from './back-ups';
import { automatonLink, ruleInMarkup, stateCounts, type HoverContext } from './hover-patterns';

export function writeScanner(context: HoverContext, out: Markup): void {
  const counts = measureScanner(context.analysis);
  const link =
    counts.conditions > 1
      ? automatonLink(context, { kind: 'map' }, 'Show the map')
      : automatonLink(context, { kind: 'condition', name: 'INITIAL' });
  out
    .add(
      `${out.bold('Scanner')}: ${plural(counts.rules, 'rule')}, ${plural(counts.conditions, 'start condition')}${link}`,
    )
    .add(stateCounts(counts));
}

export function writeCondition(context: HoverContext, condition: Condition, out: Markup): void {
  const { analysis } = context;
  const { spec } = analysis;
  const { name } = condition;
  const counts = measureConditions(analysis, [condition]);
  const kind = condition.index === 0 ? 'First' : condition.exclusive ? 'Exclusive' : 'Inclusive';
  out
    .add(
      `${out.bold(`${kind} start condition`)} ${out.code(name)}: ${plural(counts.rules, 'rule')}${automatonLink(context, { kind: 'condition', name })}`,
    )
    .add(stateCounts(counts));

  const naming = spec.code().actionsLeadingTo([name, ...(condition.index === 0 ? ['BEGIN'] : [])]);
  const transitions = transitionsOf(
    spec,
    ({ action, conditions }) => (action !== undefined && naming.has(action)) || conditions.includes(condition),
  );
  const show = ({ rule, effect, conditional }: Transition): string =>
    `${ruleInMarkup(spec, rule, out)}: ${out.code(describeEffect(effect))}${conditional ? ', sometimes' : ''}`;
  const entries = transitions.filter(
    (transition) => destination(transition) === name && transition.rule.conditions.some((from) => from !== condition),
  );
  const exits = transitions.filter(
    (transition) => destination(transition) !== name && transition.rule.conditions.includes(condition),
  );
  const elsewhere = codeOccurrences(spec.code(), name).filter((use) => !ruleNodeAt(spec.tree, use.start));
  out.list('Entered by:', [
    ...entries.map(show),
    ...elsewhere.map(({ start }) => `perhaps the C code on line ${spec.lines.lineAt(start)}`),
  ]);
  out.list('Left by:', exits.map(show));
  const places = backUpsIn(context.analysis, condition, 3);
  if (!places) return;
  const { count, examples } = places;
  if (count === 0) out.add('The scanner never has to back up here.');
  out.list(
    `The scanner must back up if a match fails in ${count === 1 ? 'one state' : `one of ${plural(count, 'state')}`}, as it does:`,
    examples.map(({ read, kept }) => `after ${out.code(read)}, to ${out.code(kept)}`),
  );
}
