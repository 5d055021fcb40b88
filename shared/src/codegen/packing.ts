// Compresses a transition table. Most states differ in a few entries from one of a small set of full rows.
import { IntList } from '../automata/int-list';
import { transitionsFrom, type RuntimeDfa } from './runtime-dfa';

/** The step from state s on class c is `targets[i]` if `owners[i]` is s, with i = `bases[s] + c`; else `rows[rowStarts[s] + c]`. */
interface PackedTable {
  rows: number[];
  rowStarts: Int32Array;
  bases: Int32Array;
  owners: Int32Array;
  targets: Int32Array;
}

const RECENT_ROWS = 24;
const PROBES = 400;

export function packTable(runtimeDfa: RuntimeDfa): PackedTable {
  const { stateCount, classCount } = runtimeDfa;
  const rows = new Array<number>(classCount).fill(0);
  const rowStarts = new Int32Array(stateCount);
  const bases = new Int32Array(stateCount);
  const [owners, targets] = [new IntList(2 * classCount), new IntList(2 * classCount)];
  /** For each state, the full row of the first state that leads to it, and of the last that mostly does. */
  const [ofParent, ofSibling] = [new Int32Array(stateCount), new Int32Array(stateCount)];

  const differences = (row: Int32Array, start: number): number[] => {
    const symbols: number[] = [];
    for (let symbol = 0; symbol < classCount; symbol++) if (row[symbol] !== rows[start + symbol]) symbols.push(symbol);
    return symbols;
  };

  for (let state = 1; state < stateCount; state++) {
    const row = transitionsFrom(runtimeDfa, state);
    const usual = commonestTarget(row);
    const candidates = new Set([0, ofParent[state], ofSibling[usual], rowStarts[usual]]);
    for (let start = Math.max(0, rows.length - RECENT_ROWS * classCount); start < rows.length; start += classCount)
      candidates.add(start);
    let symbols: number[] | undefined;
    for (const start of candidates) {
      const found = differences(row, start);
      if (!symbols || found.length < symbols.length) [symbols, rowStarts[state]] = [found, start];
    }
    if (!symbols || symbols.length > classCount / 4) {
      rowStarts[state] = rows.length;
      rows.push(...row);
    } else if (symbols.length > 0) {
      let base = Math.max(0, owners.length - PROBES);
      for (const list of [owners, targets]) list.reserve(2 * classCount);
      while (symbols.some((symbol) => owners.data[base + symbol] !== 0)) base++;
      for (const symbol of symbols) [owners.data[base + symbol], targets.data[base + symbol]] = [state, row[symbol]];
      owners.length = targets.length = Math.max(owners.length, base + symbols[symbols.length - 1] + 1);
      bases[state] = base;
    }
    ofSibling[usual] = rowStarts[state];
    for (const target of row) ofParent[target] ||= rowStarts[state];
  }
  for (const list of [owners, targets]) {
    list.reserve(classCount);
    list.length += classCount;
  }
  return { rows, rowStarts, bases, owners: owners.toArray(), targets: targets.toArray() };
}

function commonestTarget(row: Int32Array): number {
  const counts = new Map<number, number>();
  let [commonest, most] = [0, 0];
  for (const target of row) {
    if (target === 0) continue;
    const count = (counts.get(target) ?? 0) + 1;
    counts.set(target, count);
    if (count > most) [commonest, most] = [target, count];
  }
  return commonest;
}
