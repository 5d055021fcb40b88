import type { Analysis } from '../analysis';
import { indices } from '../base/collections';
import { conditionMap } from '../explore/condition-map';
import { constructionsOf, type ConstructionName } from '../explore/constructions';
import { neighbourhood, toDot } from '../explore/diagram';
import { subjectOf, type AutomatonTarget } from '../explore/subject';

/** `missing` says what was asked for and does not exist. */
export type DotResult = { dot: string } | { missing: string } | { isTooLarge: true };

/** A whole automaton for Graphviz, or the part that is near the state named `around`. */
export function dotOf(
  { spec, budget }: Analysis,
  target: AutomatonTarget,
  construction: ConstructionName,
  around?: string,
): DotResult {
  if (target.kind === 'map') return { dot: conditionMap(spec).dot };
  const subject = subjectOf(spec, target);
  if (typeof subject === 'string') return { missing: subject };
  const graph = constructionsOf(subject, budget)[construction]()?.graph;
  if (!graph) return { isTooLarge: true };
  const all = indices(graph.stateCount);
  const focus = all.find((state) => graph.nameOf(state) === around);
  if (around !== undefined && focus === undefined) return { missing: `there is no state ${around}` };
  return { dot: toDot(graph, focus === undefined ? all : neighbourhood(graph, focus), subject.labels, false) };
}
