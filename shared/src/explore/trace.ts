// Steps an automaton through an input as a scanner would: on to the end, then back to the last match.
import { showExample } from '../base/bytes';
import { plural } from '../base/wording';
import { showStates } from './diagram';
import type { Graph } from './graph';
import type { RuleLabel } from './rule-label';
import type { Cell } from './symbols';

/** Offsets count the cells of the input. */
export interface Step {
  /** Where the current token starts, and how far the automaton has read. */
  start: number;
  at: number;
  active: number[];
  /** The last accepting state, and where its match ends. */
  accepted?: { state: number; end: number };
  note: string;
}

const MAX_STEPS = 1000;
const MAX_ACTIVE = 500;

export function trace(
  graph: Graph,
  labels: readonly RuleLabel[],
  input: readonly Cell[],
  checkpoint: () => void,
): Step[] {
  const steps: Step[] = [];
  const { unit } = graph.symbols;
  const show = (from: number, to: number): string =>
    showExample(
      input.slice(from, to).flatMap(({ bytes }) => bytes),
      unit === 'character',
    );
  const names = (states: number[]): string =>
    states.length === 1
      ? graph.nameOf(states[0])
      : showStates(
          states.map((state) => graph.nameOf(state)),
          16,
        );
  for (let start = 0; start < input.length && steps.length < MAX_STEPS;) {
    let [at, active] = [start, graph.initial()];
    let accepted: Step['accepted'];
    const record = (note: string): void =>
      void steps.push({ start, at, accepted, note, active: active.slice(0, MAX_ACTIVE) });
    record(`Start in ${names(active)}.`);
    while (at < input.length && active.length > 0) {
      checkpoint();
      active = graph.step(active, input[at++].symbol);
      const state = active.find((each) => graph.accepts(each) !== undefined);
      if (state !== undefined) accepted = { state, end: at };
      record(
        active.length === 0
          ? `No edge takes ${show(at - 1, at)}.`
          : `Read ${show(at - 1, at)}: now in ${names(active)}.${state === undefined ? '' : ` ${graph.nameOf(state)} accepts.`}`,
      );
    }
    const end = accepted?.end ?? start + 1;
    const returned = at > end ? `Back up ${plural(at - end, unit)}. ` : '';
    const winner = accepted && labels.at(graph.accepts(accepted.state) ?? 0);
    [at, active] = [end, accepted ? [accepted.state] : []];
    record(
      accepted
        ? `${returned}The last accepting state was ${graph.nameOf(accepted.state)}, so the match is ${show(start, end)}${winner === undefined ? '' : `, by the rule on line ${winner.line} (${winner.name})`}.`
        : `${returned}No state accepted, so ${show(start, end)} is not matched.`,
    );
    start = end;
  }
  return steps;
}
