// The start conditions, and the rules that move between them.
import { groupBy } from '../base/collections';
import { abbreviate } from '../base/wording';
import type { Condition } from '../model/conditions';
import { describeEffect } from '../model/effects';
import { patternText, ruleLine, type Spec } from '../model/spec';
import { destination, transitionsOf, type Transition } from '../model/transitions';
import { digraph, dotString, type Table } from './diagram';

interface Move extends Transition {
  from: string;
  to: string;
}

const [ANY, POPPED, COMPUTED] = ['(any)', '(the one pushed)', '(chosen by C)'];
const MAX_ARROWS = 60;
const MAX_ROWS = 400;

interface ConditionMap {
  dot: string;
  table: Table;
  /** The condition whose neighbours are shown, if the whole map is too large. */
  focus?: Condition;
}

/** With `around`, a map that is too large shows only the moves to and from that condition. */
export function conditionMap(spec: Spec, around?: Condition): ConditionMap {
  const { all } = spec.conditions;
  const moves = transitionsOf(spec).flatMap((transition): Move[] => {
    const to = destination(transition) ?? (transition.effect.kind === 'pop' ? POPPED : COMPUTED);
    const { conditions } = transition.rule;
    return (conditions.length === all.length && all.length > 2 ? [ANY] : conditions.map(({ name }) => name)).map(
      (from) => ({ ...transition, from, to }),
    );
  });
  const arrowsOf = (list: Move[]): Move[][] => [...groupBy(list, ({ from, to }) => `${from} ${to}`).values()];
  const focus = around && (arrowsOf(moves).length > MAX_ARROWS || all.length > MAX_ARROWS) ? around : undefined;
  const shown = focus ? moves.filter(({ from, to }) => from === focus.name || to === focus.name) : moves;
  const arrows = arrowsOf(shown).slice(0, around && MAX_ARROWS);
  const names = new Set([
    ...(focus ? [focus] : all).map(({ name }) => name),
    ...arrows.flatMap(([{ from, to }]) => [from, to]),
  ]);
  const nodes = [...names].map((name) => {
    const index = spec.conditions.find(name)?.index;
    return `${dotString(name)} [${index === undefined ? 'shape=plaintext' : `id="state-${index}", shape=box, style=rounded${index === 0 ? ', peripheries=2' : ''}`}]`;
  });
  const edges = arrows.map((group) => {
    const lines = group
      .slice(0, 3)
      .map(({ rule, effect }) => abbreviate(patternText(spec, rule), 24) + (effect.kind === 'push' ? ' (push)' : ''));
    const label = dotString(...lines, ...(group.length > 3 ? [`and ${group.length - 3} more`] : []));
    return `${dotString(group[0].from)} -> ${dotString(group[0].to)} [label=${label}${group.every(({ conditional }) => conditional) ? ', style=dashed' : ''}]`;
  });
  const rows = shown
    .slice(0, MAX_ROWS)
    .map(({ from, to, rule, effect, conditional }) => [
      from,
      to,
      abbreviate(patternText(spec, rule)),
      String(ruleLine(spec, rule)),
      describeEffect(effect),
      conditional ? 'sometimes' : 'always',
    ]);
  const caption = `Rules that change the start condition${shown.length > MAX_ROWS ? `: the first ${MAX_ROWS}` : ''}`;
  return {
    focus,
    dot: digraph([...nodes, ...edges]),
    table: { caption, header: ['From', 'To', 'Pattern', 'Line', 'By', 'When'], rows },
  };
}
