// Decides what each state that is code does. It knows nothing of C; direct.ts spells the result.
// No state takes a NUL. At a NUL, which may end the buffer, the run-time matches the token again from its tables.
import { ByteSet } from '../base/byte-set';
import { addIfNew, indices, pushTo } from '../base/collections';
import type { CodePlan } from './code-plan';
import type { Plan } from './plan';
import { transitionsFrom, type RuntimeDfa } from './runtime-dfa';

/** The target of an edge to a state that has no code. */
export const BY_TABLE = -1;

export interface Edge {
  bytes: ByteSet;
  target: number;
}

export interface PlannedState {
  number: number;
  isStart: boolean;
  /** The rule that it accepts. */
  rule?: number;
  /** It has no way out, so it need not look at the next byte. */
  isFinal: boolean;
  /** The bytes that lead back to it, and whether a run of them is worth skipping with vectors. */
  loop?: { bytes: ByteSet; isWide: boolean };
  /** Whether it must note its match, because a later state may fail and back up to it. */
  savesMatch: boolean;
  /** To other states, the narrowest first. */
  edges: Edge[];
  /** Those that only bytes beyond ASCII take, where one test for all of them spares ASCII the others. */
  wideEdges: Edge[];
  /** `table` is one indirect jump where the compiler has those, and otherwise a switch. */
  dispatch: 'tests' | 'switch' | 'table';
}

const FIRST_LEAD_BYTE = 0xc2;
const LEAD_BYTES = ByteSet.range(FIRST_LEAD_BYTE, 0xf4);
/** With more targets than this, a state jumps through a switch. */
const MAX_TESTS = 4;
/** Runs over a smaller set, such as digits or blanks, are usually too short to gain from vectors. */
const MIN_VECTOR_SET = 17;
/** With more start states than this, their jump tables would crowd the cache. */
const MAX_JUMP_TABLES = 12;

/** Depth first from the start states, so that the states of one keyword stand together. */
export function planStates({ dfa, codedStates, keywords }: CodePlan): PlannedState[] {
  const isCoded = (state: number): boolean => codedStates?.has(state) ?? true;
  const edges = indices(dfa.stateCount).map((state) =>
    isCoded(state) ? edgesOf(dfa, state, isCoded, keywords?.beforeWideLetters.has(state) === true) : [],
  );
  const starts = new Set(dfa.starts);
  const order = new Set<number>();
  const stack = [...starts].reverse();
  for (let state = stack.pop(); state !== undefined; state = stack.pop())
    if (state !== BY_TABLE && addIfNew(order, state)) stack.push(...edges[state].map(({ target }) => target).reverse());

  return [...order].map((number) => {
    const [isStart, rule] = [starts.has(number), dfa.accepts[number].at(0)];
    const loop = edges[number].find(({ target }) => target === number)?.bytes;
    const all = edges[number].filter(({ target }) => target !== number);
    const wide = all.filter(({ bytes }) => bytes.members[0] >= FIRST_LEAD_BYTE);
    const wideEdges = !isStart && (wide.length > 1 || wide[0]?.target === BY_TABLE) ? wide : [];
    const onward = all.filter((edge) => !wideEdges.includes(edge));
    const mayFail = (each: readonly Edge[]): boolean =>
      (isStart || rule !== undefined) &&
      each.some(({ target }) => target !== BY_TABLE && dfa.accepts[target].length === 0);
    const hasTable = isStart && starts.size <= MAX_JUMP_TABLES;
    return {
      number,
      isStart,
      rule,
      isFinal: number >= dfa.firstFinal,
      loop: loop && { bytes: loop, isWide: loop.members.length >= MIN_VECTOR_SET },
      savesMatch: mayFail(onward),
      wideEdges,
      edges: onward.sort((a, b) => a.bytes.members.length - b.bytes.members.length),
      dispatch: onward.length <= MAX_TESTS ? 'tests' : hasTable ? 'table' : 'switch',
    };
  });
}

/** The start states by `yylw_first`, where one jump by the condition and the first byte together is worth its table. */
export function startRows(
  { features }: Plan,
  { dfa }: CodePlan,
  states: readonly PlannedState[],
): PlannedState[] | undefined {
  const starts = states.filter(({ isStart }) => isStart);
  const rows = dfa.starts
    .filter((_, index) => features.bol || index % 2 === 0)
    .flatMap((start) => starts.filter(({ number }) => number === start));
  const isWorthIt = rows.length <= MAX_JUMP_TABLES && starts.filter(({ dispatch }) => dispatch === 'table').length > 1;
  return isWorthIt ? rows : undefined;
}

function edgesOf(
  dfa: RuntimeDfa,
  state: number,
  isCoded: (state: number) => boolean,
  isBeforeWideLetter: boolean,
): Edge[] {
  const row = transitionsFrom(dfa, state);
  // If the tables take some characters, they take all. That keeps the code small, and one test finds them.
  const leavesCharacters =
    isBeforeWideLetter ||
    LEAD_BYTES.members.some((byte) => row[dfa.classOf[byte]] !== 0 && !isCoded(row[dfa.classOf[byte]]));
  const bytes = new Map<number, number[]>();
  for (let byte = 1; byte < 256; byte++) {
    const target = row[dfa.classOf[byte]];
    if (byte >= FIRST_LEAD_BYTE && leavesCharacters) pushTo(bytes, BY_TABLE, byte);
    else if (target !== 0) pushTo(bytes, isCoded(target) ? target : BY_TABLE, byte);
  }
  return [...bytes].map(([target, members]) => ({ target, bytes: ByteSet.of(members) }));
}
