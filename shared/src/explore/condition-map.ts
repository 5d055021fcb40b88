// Draws the start conditions and the moves between them: all of them, or as much as a panel can show.
import { groupBy } from '../base/collections';
import { abbreviate, plural } from '../base/wording';
import type { Condition } from '../model/conditions';
import { describeEffect } from '../model/effects';
import type { Spec } from '../model/spec';
import { digraph, dotString, type Table } from './diagram';
import { ANY, movesOf, OUTSIDE, type Move } from './moves';

interface ConditionMap {
  dot: string;
  table: Table;
}

interface PageMap extends ConditionMap {
  message: string;
  isPartial: boolean;
  /** The condition whose neighbours are shown. */
  focus?: Condition;
}

/** The moves that have both ends in common. */
type Arrow = Move[];

/** Past these, a map that is fitted to a panel cannot be read. */
const MAX_WHOLE = { conditions: 24, arrows: 40 };
const MAX_LABELLED_ARROWS = 24;
const MAX_ARROWS_A_SIDE = 12;
const OVERVIEW_SIZE = 24;
const MAX_ROWS = 2000;
const DASHES = 'A dashed arrow is a move that C code decides on.';

export function conditionMap(spec: Spec): ConditionMap {
  const moves = movesOf(spec);
  return { dot: draw(spec, namesOf(spec), arrowsOf(moves), 3), table: tableOf(moves) };
}

/** A map that is too large shows the neighbours of the condition `around`, or else an overview. */
export function mapForPage(spec: Spec, around: string = ''): PageMap {
  const { all } = spec.conditions;
  const moves = movesOf(spec);
  const arrows = arrowsOf(moves.filter(({ isInherited }) => !isInherited));
  if (all.length <= MAX_WHOLE.conditions && arrows.length <= MAX_WHOLE.arrows) {
    const inherited = moves.some(({ isInherited }) => isInherited)
      ? ' A rule that names no condition is drawn from INITIAL only, but works in every inclusive one.'
      : '';
    const dot = draw(spec, namesOf(spec), arrows, arrows.length > MAX_LABELLED_ARROWS ? 1 : 3);
    return { dot, table: tableOf(moves), isPartial: false, message: DASHES + inherited };
  }
  const focus = spec.conditions.find(around);
  if (focus) return neighbours(spec, moves, focus);
  const map = overview(spec, moves);
  return around === '' ? map : { ...map, message: `There is no start condition ${around}. ${map.message}` };
}

function neighbours(spec: Spec, moves: readonly Move[], focus: Condition): PageMap {
  const leaving = moves.filter(({ from }) => from === focus.name);
  const entering = moves.filter(({ from, to }) => from !== focus.name && to === focus.name);
  const everywhere = moves.filter(({ from, to }) => from === ANY && to !== focus.name);
  const sides = [arrowsOf(leaving), arrowsOf(entering)];
  const drawn = sides.flatMap((arrows) => arrows.sort((a, b) => b.length - a.length).slice(0, MAX_ARROWS_A_SIDE));
  const total = sides.flat().length;
  const isCrowded = drawn.length > MAX_ARROWS_A_SIDE;
  const notes = [
    total === 0 ? `No move of its own leads to or from ${focus.name}.` : `The moves to and from ${focus.name}.`,
    drawn.length < total && `Of ${total} arrows, the ${drawn.length} with the most rules are drawn.`,
    (isCrowded || drawn.length < total || everywhere.length > 0) && 'The table has every rule.',
    total > 0 && DASHES,
  ];
  return {
    dot: draw(spec, [focus.name], drawn, isCrowded ? 0 : 2),
    table: tableOf([...leaving, ...entering, ...everywhere]),
    isPartial: true,
    focus,
    message: notes.filter(Boolean).join(' '),
  };
}

/** A tree that grows from where scanning starts, always by the condition that has the most arrows. */
function overview(spec: Spec, moves: readonly Move[]): PageMap {
  const arrows = arrowsOf(moves.filter(({ from, to }) => from !== to && spec.conditions.find(to)));
  const ends = groupBy(
    arrows.flatMap(([{ from, to }]) => [from, to]),
    (name) => name,
  );
  const arrowCount = (name: string): number => ends.get(name)?.length ?? 0;
  const busiestFirst = namesOf(spec).sort((a, b) => arrowCount(b) - arrowCount(a));
  const arrowsInto = groupBy(arrows, ([{ to }]) => to);
  const shown = ['INITIAL'];
  const tree: Arrow[] = [];
  // The earliest condition that has an arrow keeps the tree shallow.
  const wayInto = (name: string): Arrow | undefined =>
    ['INITIAL', OUTSIDE, ...shown, ANY]
      .map((source) => arrowsInto.get(name)?.find(([{ from }]) => from === source))
      .find((arrow) => arrow !== undefined);
  while (shown.length < Math.min(OVERVIEW_SIZE, busiestFirst.length)) {
    const left = busiestFirst.filter((name) => !shown.includes(name));
    const next = left.find(wayInto) ?? left[0];
    const arrow = wayInto(next);
    if (arrow) tree.push(arrow);
    shown.push(next);
  }
  const which =
    shown.length < busiestFirst.length
      ? `${shown.length} of ${plural(busiestFirst.length, 'start condition')}, the busiest first`
      : `All ${plural(shown.length, 'start condition')}`;
  const message = `${which}, with one way into each. Choose a condition to see its moves.`;
  return { dot: draw(spec, shown, tree, 0), table: tableOf(moves), isPartial: true, message };
}

function namesOf(spec: Spec): string[] {
  return spec.conditions.all.map(({ name }) => name);
}

function arrowsOf(moves: readonly Move[]): Arrow[] {
  return [...groupBy(moves, ({ from, to }) => `${from} ${to}`).values()];
}

/** Draws the named conditions, and the arrows with their ends. An arrow names at most `mostCauses` of its rules. */
function draw(spec: Spec, names: readonly string[], arrows: readonly Arrow[], mostCauses: number): string {
  const nodes = [...new Set([...names, ...arrows.flatMap(([{ from, to }]) => [from, to])])].map((name) => {
    const index = spec.conditions.find(name)?.index;
    const look = index === undefined ? 'shape=plaintext' : `id="state-${index}", shape=box, style=rounded`;
    return `${dotString(name)} [${look}, height=0.25${index === 0 ? ', peripheries=2' : ''}]`;
  });
  const edges = arrows.map((arrow) => {
    const causes = new Set(
      arrow.map(({ cause, effect }) => abbreviate(cause, 24) + (effect.kind === 'push' ? ' (push)' : '')),
    );
    const lines = [...causes].slice(0, mostCauses);
    if (mostCauses > 0 && causes.size > mostCauses) lines.push(`and ${causes.size - mostCauses} more`);
    const style = arrow.every(({ conditional }) => conditional) ? ', style=dashed' : '';
    return `${dotString(arrow[0].from)} -> ${dotString(arrow[0].to)} [label=${dotString(...lines)}${style}]`;
  });
  return digraph([...nodes, ...edges]);
}

function tableOf(moves: readonly Move[]): Table {
  return {
    caption: `Rules that change the start condition${moves.length > MAX_ROWS ? `: the first ${MAX_ROWS}` : ''}`,
    header: ['From', 'To', 'Pattern', 'Line', 'By', 'When'],
    rows: moves
      .slice(0, MAX_ROWS)
      .map(({ from, to, cause, line, effect, conditional }) => [
        from,
        to,
        cause,
        String(line),
        describeEffect(effect),
        conditional ? 'sometimes' : 'always',
      ]),
  };
}
