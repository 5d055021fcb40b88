// The four automata of a subject, each with the working that a textbook shows for it.
import { unlessTooLarge, type Budget } from '../automata/budget';
import { winnersOnly } from '../automata/counts';
import { DEAD, rowOf, type Dfa } from '../automata/dfa';
import { computePositions, followposDfa, type NodeFacts } from '../automata/followpos';
import { minimize } from '../automata/minimize';
import { buildNfa, emptyClosure, NONE, stepNfa } from '../automata/nfa';
import { subsetDfa } from '../automata/subset';
import { ByteSet } from '../base/byte-set';
import { groupBy, indices, lazy } from '../base/collections';
import { MAX_NFA_STATES } from '../base/limits';
import { abbreviate } from '../base/wording';
import type { Regex } from '../model/regex';
import { showStates, type Table } from './diagram';
import { dfaGraph, EPSILON, letterName, nfaGraph, type Graph } from './graph';
import type { Subject } from './subject';
import type { Symbols } from './symbols';

export const CONSTRUCTIONS = ['nfa', 'subset', 'followpos', 'minimal'] as const;
export type ConstructionName = (typeof CONSTRUCTIONS)[number];

interface Construction {
  graph: Graph;
  /** For the states that are in view. */
  working(states: readonly number[]): Table[];
}

/** Each is built on first use, and is missing if it is past the limits. */
export type Constructions = Record<ConstructionName, () => Construction | undefined>;

const MAX_ROWS = 150;

function firstRows(caption: string, header: string[], rows: string[][], total: number): Table {
  return { caption: total > rows.length ? `${caption}: the first ${rows.length} of ${total}` : caption, header, rows };
}

/** `room` bounds the text, since a regex can be far larger than its spelling. */
function showRegex(regex: Regex, symbols: Symbols, room: number = 60): string {
  const inner = (part: Regex, left: number): string => {
    const isLoose = part.kind === 'alternation' || (regex.kind === 'repeat' && part.kind !== 'set');
    return isLoose ? `(${showRegex(part, symbols, left - 1)})` : showRegex(part, symbols, left);
  };
  if (room <= 0) return '…';
  if (regex.kind === 'empty') return EPSILON;
  if (regex.kind === 'set') return symbols.show(regex.set).replace(/^[|*+?(){}.]$/, '\\$&');
  if (regex.kind === 'repeat') {
    const { min, max } = regex;
    return (
      inner(regex.body, room) +
      (max === Infinity
        ? (['*', '+'].at(min) ?? `{${min},}`)
        : min === max
          ? `{${min}}`
          : max === 1
            ? '?'
            : `{${min},${max}}`)
    );
  }
  let text = '';
  for (const part of regex.parts)
    if (text.length <= room)
      text += (text !== '' && regex.kind === 'alternation' ? '|' : '') + inner(part, room - text.length);
  return text;
}

export function constructionsOf({ patterns, symbols }: Subject, budget: Budget): Constructions {
  const starts = [indices(patterns.length)];
  const nfa = lazy(() =>
    patterns.reduce((sum, { size }) => sum + size, 0) > MAX_NFA_STATES ? undefined : buildNfa(patterns),
  );
  const subset = lazy(() => {
    const source = nfa();
    return source && unlessTooLarge(() => ({ nfa: source, ...subsetDfa(source, starts, budget, 'textbook') }));
  });
  return {
    nfa: lazy(() => {
      const built = nfa();
      if (!built) return undefined;
      const graph = nfaGraph(built, symbols);
      const closure = (state: number): number[] =>
        state === graph.start ? graph.initial() : emptyClosure(built, [state]);
      const working = (states: readonly number[]): Table[] => [
        {
          caption: 'Where empty edges lead',
          header: ['State', 'ε-closure'],
          rows: states.map((state) => [
            graph.nameOf(state),
            showStates(closure(state).map((each) => graph.nameOf(each))),
          ]),
        },
      ];
      return { graph, working };
    }),
    subset: lazy(() => {
      const built = subset();
      if (!built) return undefined;
      const { dfa, positions } = built;
      const row = (state: number): string[] => {
        if (state === 0) return ['A', 'ε-closure of the start', showStates(emptyClosure(built.nfa, built.nfa.entries))];
        const edge = dfa.next.indexOf(state);
        const [from, byte] = [
          Math.floor(edge / dfa.alphabet.classCount),
          dfa.alphabet.samples[edge % dfa.alphabet.classCount],
        ];
        const members = stepNfa(
          built.nfa,
          [...positions.get(from)].filter((position) => position >= 0),
          byte,
        );
        return [
          letterName(state),
          `ε-closure(move(${letterName(from)}, ${symbols.show(ByteSet.of([byte]))}))`,
          showStates(members),
        ];
      };
      return {
        graph: dfaGraph(dfa, symbols),
        working: (states) => [
          {
            caption: 'The NFA states behind each DFA state',
            header: ['DFA state', 'Found as', 'NFA states'],
            rows: states.map(row),
          },
        ],
      };
    }),
    followpos: lazy(() => nfa() && unlessTooLarge(() => followposConstruction(patterns, symbols, budget))),
    minimal: lazy(() => {
      const built = subset();
      return built && minimalConstruction(winnersOnly(built.dfa), symbols, budget);
    }),
  };
}

function followposConstruction(patterns: readonly Regex[], symbols: Symbols, budget: Budget): Construction {
  const numbers = (list: Iterable<number>): string =>
    showStates([...new Set(list)].sort((a, b) => a - b).map((position) => position + 1));
  const nodes: [Regex, NodeFacts][] = [];
  let nodeCount = 0;
  const found = computePositions(patterns, (node, facts) => ++nodeCount <= MAX_ROWS && nodes.push([node, facts]));
  const { dfa, positions } = followposDfa(found, [indices(patterns.length)], budget);
  const working = (states: readonly number[]): Table[] => [
    firstRows(
      'The syntax tree, children first',
      ['Node', 'nullable', 'firstpos', 'lastpos'],
      nodes.map(([node, { nullable, first, last }]) => [
        abbreviate(showRegex(node, symbols), 60),
        String(nullable),
        numbers(first),
        numbers(last),
      ]),
      nodeCount,
    ),
    firstRows(
      'Positions (# marks the end)',
      ['Position', 'Symbol', 'followpos'],
      found.setOf
        .slice(0, MAX_ROWS)
        .map((set, position) => [
          String(position + 1),
          set === NONE ? '#' : symbols.show(found.sets[set]),
          numbers(found.follows[position].flat()),
        ]),
      found.setOf.length,
    ),
    {
      caption: 'The positions behind each DFA state',
      header: ['DFA state', 'Positions'],
      rows: states.map((state) => [letterName(state), numbers(positions.get(state))]),
    },
  ];
  return { graph: dfaGraph(dfa, symbols), working };
}

/** A state takes the name of the first subset state that it stands for. */
function minimalConstruction(subset: Dfa, symbols: Symbols, budget: Budget): Construction {
  const minimal = minimize(subset, budget);
  const imageOf = new Int32Array(subset.stateCount).fill(DEAD).fill(minimal.starts[0], 0, 1);
  // States are numbered as they are found, so each has its image before its successors need it.
  imageOf.forEach((image, state) => {
    if (image !== DEAD)
      rowOf(subset, state).forEach((to, symbol) => to !== DEAD && (imageOf[to] = rowOf(minimal, image)[symbol]));
  });
  const members = groupBy(indices(subset.stateCount), (state) => imageOf[state]);
  const names = (state: number): string[] => members.get(state)?.slice(0, 200).map(letterName) ?? [];
  const working = (states: readonly number[]): Table[] => [
    subset.stateCount <= MAX_ROWS
      ? partitionRounds(subset)
      : { caption: `The rounds of partitioning are shown for up to ${MAX_ROWS} subset states`, header: [], rows: [] },
    {
      caption: 'The subset states that each state merges',
      header: ['State', 'Merges'],
      rows: states.map((state) => [names(state)[0], showStates(names(state))]),
    },
  ];
  return { graph: dfaGraph(minimal, symbols, (state) => letterName(members.get(state)?.[0] ?? 0)), working };
}

/** The textbook's refinement, in which all groups split at once. It ends where Hopcroft's algorithm does. */
function partitionRounds(dfa: Dfa): Table {
  const states = indices(dfa.stateCount);
  const rows: string[][] = [];
  for (let groups = [...groupBy(states, (state) => dfa.acceptOf[state]).values()]; ;) {
    rows.push([String(rows.length), groups.map((group) => showStates(group.map(letterName))).join(' ')]);
    const groupOf = new Map(groups.flatMap((group, index) => group.map((state) => [state, index])));
    const finer = groups.flatMap((group) => [
      ...groupBy(group, (state) => Array.from(rowOf(dfa, state), (to) => groupOf.get(to)).join()).values(),
    ]);
    if (finer.length === groups.length)
      return {
        caption: 'Partitions of the subset DFA: first by what is accepted, then until no group splits',
        header: ['Round', 'Groups'],
        rows,
      };
    groups = finer;
  }
}
