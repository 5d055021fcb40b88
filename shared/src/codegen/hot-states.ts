// Chooses the states that get code of their own, where a C compiler would take too long over all of them.
import { transitionsFrom, type RuntimeDfa } from './runtime-dfa';

/** A loop is where the time goes, so it and the way to it count as so many times nearer to the start. */
const WEIGHT_OF_A_LOOP = 4;

/** Each comes with a way to it from a start state. */
export function hottestStates(dfa: RuntimeDfa, limit: number, among?: ReadonlySet<number>): Set<number> {
  const depths = new Map(dfa.starts.map((state) => [state, 0]));
  const parents = new Map<number, number>();
  for (const [state, depth] of depths) {
    for (const target of transitionsFrom(dfa, state)) {
      if (target === 0 || depths.has(target) || among?.has(target) === false) continue;
      depths.set(target, depth + 1);
      parents.set(target, state);
    }
  }
  const distances = new Map(depths);
  const lower = (state: number, distance: number): void => {
    distances.set(state, Math.min(distance, distances.get(state) ?? Infinity));
  };
  for (const [state, depth] of depths) {
    const parent = parents.get(state);
    if (transitionsFrom(dfa, state).includes(state)) lower(state, depth / WEIGHT_OF_A_LOOP);
    // A loop is no use without the states that end its token.
    else if (parent !== undefined && depth > 1) lower(state, (distances.get(parent) ?? 0) + 1);
  }
  for (const [state, parent] of [...parents].reverse()) lower(parent, distances.get(state) ?? Infinity);
  const nearestFirst = [...distances].sort(([, a], [, b]) => a - b).map(([state]) => state);
  return new Set([...dfa.starts, ...nearestFirst.slice(0, limit)]);
}
