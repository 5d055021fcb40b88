import type { Analysis } from '../analysis';
import { encodeText } from '../base/bytes';
import { indices } from '../base/collections';
import { touches } from '../base/span';
import { plural } from '../base/wording';
import { mapForPage } from '../explore/condition-map';
import { CONSTRUCTIONS, constructionsOf, type ConstructionName, type Constructions } from '../explore/constructions';
import { fitsOnPage, neighbourhood, toDot, transitionTable, type Table } from '../explore/diagram';
import { automatonTargets, subjectOf, type AutomatonTarget, type Subject } from '../explore/subject';
import { trace, type Step } from '../explore/trace';
import type { Spec } from '../model/spec';
import { occurrenceAt } from '../model/symbols';

export interface AutomatonQuery {
  /** An offset stands for what is written there. */
  target: AutomatonTarget | number;
  construction: ConstructionName;
  /** In a graph too large to draw, the state to draw around: by name, or by number. */
  focus?: string;
  focusState?: number;
  input?: string;
}

export interface Drawing {
  dot: string;
  /** The names of the states in view, by number. State n has the id `state-n` in the DOT. */
  names: Record<number, string>;
  /** Present if only the neighbourhood of this state is drawn. */
  focus?: string;
  /** Present if only a part of the map is drawn: every start condition, each of which can be the `focus`. */
  conditions?: string[];
  transitions: Table;
  working: Table[];
  /** Each byte of the input as text, or each character where the automaton is over those. */
  input: string[];
  steps: Step[];
}

export interface AutomatonView {
  target: AutomatonTarget;
  targets: { target: AutomatonTarget; label: string }[];
  message: string;
  /** Null for an automaton that is past the limit. */
  counts?: Partial<Record<ConstructionName, number | null>>;
  drawing?: Drawing;
}

const MAX_INPUT = 200;

/** The automata last asked for, since stepping and focusing ask for them again. */
const latest = new WeakMap<Analysis, { key: string; constructions: Constructions }>();

function targetAt(spec: Spec, offset: number): AutomatonTarget {
  const symbol = occurrenceAt(spec, offset);
  const rule = spec.soundRules.find(({ node }) => touches(node, offset));
  const definition = spec.tree.definitions.find((node) => touches(node, offset));
  if (rule && symbol?.kind !== 'condition') return { kind: 'rule', number: rule.number };
  if (symbol) return { kind: symbol.kind, name: symbol.name };
  return definition ? { kind: 'definition', name: definition.name.name } : { kind: 'condition', name: 'INITIAL' };
}

export function automatonView(analysis: Analysis, params: AutomatonQuery): AutomatonView {
  const { spec, budget } = analysis;
  const target = typeof params.target === 'number' ? targetAt(spec, params.target) : params.target;
  const common = { target, targets: automatonTargets(spec) };
  if (target.kind === 'map') return { ...common, ...drawMap(spec, params.focus) };
  const subject = subjectOf(spec, target);
  if (typeof subject === 'string') return { ...common, message: subject };
  const key = JSON.stringify(target);
  const known = latest.get(analysis);
  const constructions = known?.key === key ? known.constructions : constructionsOf(subject, budget);
  latest.set(analysis, { key, constructions });
  const counts = Object.fromEntries(
    CONSTRUCTIONS.map((name) => [name, constructions[name]()?.graph.stateCount ?? null]),
  );
  return { ...common, counts, ...draw(analysis, subject, constructions, params) };
}

function drawMap(spec: Spec, around: string | undefined): { drawing: Drawing; message: string } {
  const { all } = spec.conditions;
  const { dot, table, focus, isPartial, message } = mapForPage(spec, around);
  const names = Object.fromEntries(all.map(({ index, name }) => [index, name]));
  const conditions = isPartial ? all.map(({ name }) => name) : undefined;
  return {
    message,
    drawing: { dot, names, focus: focus?.name, conditions, transitions: table, working: [], input: [], steps: [] },
  };
}

function draw(
  { budget }: Analysis,
  { title, labels }: Subject,
  constructions: Constructions,
  params: AutomatonQuery,
): { drawing?: Drawing; message: string } {
  const construction = constructions[params.construction]();
  if (!construction)
    return { message: 'This automaton is past the limit, so it was not built. The NFA may be small enough to show.' };
  const { graph } = construction;
  if (graph.stateCount === 0) return { message: 'The pattern matches nothing, so its minimal DFA has no states.' };
  const all = indices(graph.stateCount);
  const wanted = params.focus?.toLowerCase();
  const chosen =
    params.focusState ?? (wanted ? all.find((state) => graph.nameOf(state).toLowerCase() === wanted) : undefined);
  const focus = fitsOnPage(graph)
    ? undefined
    : chosen !== undefined && chosen >= 0 && chosen < graph.stateCount
      ? chosen
      : graph.start;
  const states = focus === undefined ? all : neighbourhood(graph, focus);
  const inOrder = states.toSorted((a, b) => Number(b === graph.start) - Number(a === graph.start) || a - b);
  const input = graph.symbols.cellsOf(encodeText((params.input ?? '').slice(0, 2 * MAX_INPUT))).slice(0, MAX_INPUT);
  const missing = wanted && chosen === undefined ? `There is no state ${params.focus ?? ''}. ` : '';
  return {
    message:
      focus === undefined
        ? title
        : `${missing}${plural(graph.stateCount, 'state')} are too many to draw. These are the ${states.length} around ${graph.nameOf(focus)}; a dashed one has more edges. Choose a state to go on from there.`,
    drawing: {
      dot: toDot(graph, states, labels, true),
      names: Object.fromEntries(states.map((state) => [state, graph.nameOf(state)])),
      focus: focus === undefined ? undefined : graph.nameOf(focus),
      transitions: transitionTable(graph, inOrder, labels),
      working: construction.working(inOrder),
      input: input.map(({ text }) => text),
      steps: trace(graph, labels, input, () => budget.checkpoint()),
    },
  };
}
