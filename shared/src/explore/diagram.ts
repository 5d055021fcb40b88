// Graphs as DOT, and as transition tables.
import { buildAlphabet, SetTable } from '../automata/alphabet';
import { ByteSet } from '../base/byte-set';
import { showText } from '../base/bytes';
import { indices } from '../base/collections';
import { abbreviate } from '../base/wording';
import { EPSILON, type Graph } from './graph';
import type { RuleLabel } from './rule-label';

export interface Table {
  caption: string;
  header: string[];
  rows: string[][];
}

/** Past these, a layout is slow and no longer readable. */
const MAX_DRAWN = { states: 90, edges: 160 };
const NEIGHBOURHOOD = 24;
const MAX_NAME = 24;

/** A DOT string that shows exactly this text. Graphviz reads both backslashes and HTML entities. */
export function dotString(...lines: string[]): string {
  const escape = (line: string): string =>
    line
      .replace(/[\p{Cc}\p{Cs}]/gu, (control) => showText(control))
      .replace(/["\\]/g, '\\$&')
      .replaceAll('&', '&amp;');
  return `"${lines.map(escape).join('\\n')}"`;
}

export function digraph(statements: readonly string[]): string {
  const font = 'fontname="Courier", fontsize=12';
  return `digraph {\n${['rankdir=LR', 'nodesep=0.25', 'ranksep=0.3', `node [${font}]`, `edge [${font}, arrowsize=0.7]`, ...statements].map((statement) => `  ${statement};\n`).join('')}}\n`;
}

export function fitsOnPage(graph: Graph): boolean {
  return (
    graph.stateCount <= MAX_DRAWN.states &&
    indices(graph.stateCount).flatMap((state) => graph.edgesFrom(state)).length <= MAX_DRAWN.edges
  );
}

/** A few of the states that lead to `focus`, and the nearest that follow it. */
export function neighbourhood(graph: Graph, focus: number): number[] {
  const after = new Set([focus]);
  const before = graph.statesBefore(focus).slice(0, 4);
  for (const state of after)
    for (const { to } of graph.edgesFrom(state)) if (after.size + before.length < NEIGHBOURHOOD) after.add(to);
  return [...new Set([...after, ...before])];
}

function stateLook(graph: Graph, state: number, labels: readonly RuleLabel[], isForPage: boolean): string {
  const [name, pattern] = [graph.nameOf(state), graph.accepts(state)];
  const winner = pattern === undefined ? undefined : labels.at(pattern);
  if (!winner)
    return `label=${dotString(name)}, shape=${pattern === undefined ? 'circle' : 'doublecircle'}, margin=0.02`;
  // A circle around a long name takes too much of a panel.
  return isForPage
    ? `label=${dotString(name, abbreviate(winner.name, MAX_NAME))}, shape=box, peripheries=2, margin="0.05,0.02", height=0.35`
    : `label=${dotString(name, winner.name, `line ${winner.line}`)}, shape=doublecircle, margin=0.02`;
}

/** Draws the given states. A dashed state has edges that are not drawn: on a page, their number is bounded. */
export function toDot(
  graph: Graph,
  states: readonly number[],
  labels: readonly RuleLabel[],
  isForPage: boolean,
): string {
  const shown = new Set(states);
  const [nodes, edges]: string[][] = [[], []];
  for (const state of states) {
    const all = graph.edgesFrom(state);
    const drawn = all
      .filter(({ to }) => shown.has(to))
      .slice(0, isForPage ? Math.max(0, MAX_DRAWN.edges - edges.length) : undefined);
    const look = stateLook(graph, state, labels, isForPage);
    nodes.push(
      `s${state} [id="state-${state}", ${look}, width=0.35${drawn.length < all.length ? ', style=dashed' : ''}]`,
    );
    for (const edge of drawn)
      edges.push(`s${state} -> s${edge.to} [label=${dotString(isForPage ? abbreviate(edge.label, 28) : edge.label)}]`);
  }
  const entry = shown.has(graph.start) ? ['entry [shape=point, style=invis]', `entry -> s${graph.start}`] : [];
  return digraph([...nodes, ...entry, ...edges]);
}

export function showStates(names: readonly (string | number)[], most: number = 60): string {
  return `{${names.slice(0, most).join(', ')}${names.length > most ? `, … ${names.length - most} more` : ''}}`;
}

export function transitionTable(graph: Graph, states: readonly number[], labels: readonly RuleLabel[]): Table {
  const edges = states.map((state) => graph.edgesFrom(state));
  const table = new SetTable();
  for (const { set } of edges.flat()) if (set) table.idOf(set);
  const { classOf, samples } = buildAlphabet(table.sets);
  const bytes = samples.filter((byte) => table.sets.some((set) => set.has(byte)));
  const hasEmpty = edges.some((list) => list.some(({ set }) => !set));
  const cell = (targets: { to: number }[]): string =>
    targets.length > 1
      ? showStates(targets.map(({ to }) => graph.nameOf(to)))
      : targets.length > 0
        ? graph.nameOf(targets[0].to)
        : '–';
  return {
    caption: 'Transitions (→ marks the start state)',
    header: [
      'State',
      ...bytes.map((byte) => graph.symbols.show(ByteSet.where((other) => classOf[other] === classOf[byte]))),
      ...(hasEmpty ? [EPSILON] : []),
      'Accepts',
    ],
    rows: states.map((state, index) => {
      const pattern = graph.accepts(state);
      const winner = pattern === undefined ? undefined : labels.at(pattern);
      return [
        (state === graph.start ? '→ ' : '') + graph.nameOf(state),
        ...bytes.map((byte) => cell(edges[index].filter(({ set }) => set?.has(byte)))),
        ...(hasEmpty ? [cell(edges[index].filter(({ set }) => !set))] : []),
        winner ? `${winner.name} on line ${winner.line}` : pattern === undefined ? '' : 'yes',
      ];
    }),
  };
}
