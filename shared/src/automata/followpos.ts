// The direct construction: a DFA from nullable, firstpos, lastpos and followpos, with no NFA.
import type { ByteSet } from '../base/byte-set';
import { copiesOf, type Regex } from '../model/regex';
import { SetTable } from './alphabet';
import { TooLarge, type Budget } from './budget';
import { determinize, type Determinized } from './determinize';
import { sortPrefix, type IntList } from './int-list';
import { NONE } from './nfa';

export interface NodeFacts {
  nullable: boolean;
  first: readonly number[];
  last: readonly number[];
}

export interface Positions {
  sets: ByteSet[];
  /** For each position its set, or NONE for the end marker of a pattern. */
  setOf: number[];
  /** followpos of each position, as lists to unite. Lists are shared, which keeps wide alternations linear. */
  follows: (readonly number[])[][];
  /** firstpos of each pattern with its end marker. */
  firsts: (readonly number[])[];
}

const MAX_EFFORT = 20_000_000;

/** `onNode` sees every node of the syntax trees, children first. */
export function computePositions(
  patterns: readonly Regex[],
  onNode?: (node: Regex, facts: NodeFacts) => void,
): Positions {
  const table = new SetTable();
  const positions: Positions = { sets: table.sets, setOf: [], follows: [], firsts: [] };
  let effort = 0;
  const spend = (amount: number): void => {
    if ((effort += amount) > MAX_EFFORT) throw new TooLarge('effort');
  };
  const leaf = (set: number): NodeFacts => {
    const only = [positions.setOf.push(set) - 1];
    positions.follows.push([]);
    return { nullable: false, first: only, last: only };
  };
  const connect = (from: readonly number[], to: readonly number[]): void => {
    spend(from.length);
    for (const position of from) positions.follows[position].push(to);
  };
  /** From part `optionalFrom` on, the series may stop before any part. */
  const series = (parts: readonly NodeFacts[], optionalFrom: number = parts.length): NodeFacts => {
    const first: (readonly number[])[] = [];
    const stops: (readonly number[])[] = [];
    let last: readonly number[] = [];
    let nullable = true;
    let stopsEmpty = false;
    for (const [index, part] of parts.entries()) {
      if (index >= optionalFrom) {
        stops.push(last);
        stopsEmpty ||= nullable;
      }
      connect(last, part.first);
      if (nullable) first.push(part.first);
      last = part.nullable ? [...last, ...part.last] : part.last;
      nullable &&= part.nullable;
    }
    return {
      nullable: nullable || stopsEmpty,
      first: first.flat(),
      last: stops.length === 0 ? last : [...new Set([...stops.flat(), ...last])],
    };
  };
  const combine = (node: Regex, parts: NodeFacts[]): NodeFacts => {
    switch (node.kind) {
      case 'empty':
      case 'sequence':
        return series(parts);
      case 'set':
        return leaf(table.idOf(node.set));
      case 'alternation':
        return {
          nullable: parts.some(({ nullable }) => nullable),
          first: parts.flatMap(({ first }) => first),
          last: parts.flatMap(({ last }) => last),
        };
      case 'repeat':
        if (node.max === Infinity) connect(parts[parts.length - 1].last, parts[parts.length - 1].first);
        return series(parts, node.min);
    }
  };

  for (const pattern of patterns) {
    const done: NodeFacts[] = [];
    const stack = [{ node: pattern, entered: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const child = childAt(top.node, top.entered);
      if (child) {
        top.entered++;
        stack.push({ node: child, entered: 0 });
        continue;
      }
      const facts = combine(top.node, done.splice(done.length - top.entered));
      spend(4 + facts.first.length + facts.last.length);
      onNode?.(top.node, facts);
      done.push(facts);
      stack.pop();
    }
    positions.firsts.push(series([done[0], leaf(NONE)]).first);
  }
  return positions;
}

/** A repeat has one child for each copy of its body. */
function childAt(node: Regex, index: number): Regex | undefined {
  if (node.kind !== 'repeat') return 'parts' in node ? node.parts.at(index) : undefined;
  const { required, optional, loops } = copiesOf(node.min, node.max);
  return index < required + optional + Number(loops) ? node.body : undefined;
}

export function followposDfa(
  positions: Positions,
  startPatterns: readonly (readonly number[])[],
  budget: Budget,
): Determinized {
  const { sets, setOf, follows, firsts } = positions;
  const visited = new Int32Array(setOf.length);
  let round = 0;
  const follow = (moved: Int32Array, start: number, end: number, out: IntList): number => {
    round++;
    let effort = 0;
    for (let at = start; at < end; at++) {
      for (const list of follows[moved[at]]) {
        effort += 4 * list.length;
        for (const position of list) {
          if (visited[position] !== round) out.push(position);
          visited[position] = round;
        }
      }
    }
    sortPrefix(out.data, out.length);
    return effort;
  };
  let pattern = 0;
  const accepts = Int32Array.from(setOf, (set) => (set === NONE ? pattern++ : NONE));
  const starts = startPatterns.map((patterns) => Int32Array.from(patterns.flatMap((index) => firsts[index])).sort());
  return determinize({ sets, setOf: Int32Array.from(setOf), accepts, starts, follow }, budget);
}
