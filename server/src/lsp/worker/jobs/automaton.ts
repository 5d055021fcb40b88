import type { Analysis } from '../../../../../shared/src/analysis';
import { encodeText, showByte } from '../../../../../shared/src/base/bytes';
import { indices } from '../../../../../shared/src/base/collections';
import { touches } from '../../../../../shared/src/base/span';
import { plural } from '../../../../../shared/src/base/wording';
import { mapForPage } from '../../../../../shared/src/explore/condition-map';
import { CONSTRUCTIONS, constructionsOf, type Constructions } from '../../../../../shared/src/explore/constructions';
import { fitsOnPage, neighbourhood, toDot, transitionTable } from '../../../../../shared/src/explore/diagram';
import { subjectOf, targetsOf, type Subject, type Target } from '../../../../../shared/src/explore/subject';
import { trace } from '../../../../../shared/src/explore/trace';
import type { Spec } from '../../../../../shared/src/model/spec';
import { occurrenceAt } from '../../../../../shared/src/model/symbols';
import type { AutomatonParams, AutomatonView, Drawing } from '../../../protocol';
import type { JobContext } from '../job';

const MAX_INPUT = 200;

/** The automata last asked for, since stepping and focusing ask for them again. */
const latest = new WeakMap<Analysis, { key: string; constructions: Constructions }>();

function targetAt(spec: Spec, offset: number): Target {
  const symbol = occurrenceAt(spec, offset);
  const rule = spec.soundRules.find(({ node }) => touches(node, offset));
  const definition = spec.tree.definitions.find((node) => touches(node, offset));
  if (rule && symbol?.kind !== 'condition') return { kind: 'rule', number: rule.number };
  if (symbol) return { kind: symbol.kind, name: symbol.name };
  return definition ? { kind: 'definition', name: definition.name.name } : { kind: 'condition', name: 'INITIAL' };
}

export function automaton({ analysis, snapshot }: JobContext, params: AutomatonParams): AutomatonView {
  const { spec, budget } = analysis;
  const target = 'line' in params.target ? targetAt(spec, snapshot.offsetAt(params.target)) : params.target;
  const common = { target, targets: targetsOf(spec) };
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
  params: AutomatonParams,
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
  const input = encodeText(params.input ?? '').subarray(0, MAX_INPUT);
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
      input: [...input].map((byte) => showByte(byte, '')),
      steps: trace(graph, labels, input, () => budget.checkpoint()),
    },
  };
}
