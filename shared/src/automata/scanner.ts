// The automaton of a whole spec. Its pattern numbers are indices into the spec's sound rules.
import { cached, oncePer } from '../base/collections';
import { lastAtMost, textOf } from '../base/span';
import type { Condition } from '../model/conditions';
import type { Spec } from '../model/spec';
import { TooLarge, type Budget } from './budget';
import type { Dfa } from './dfa';
import { buildNfa, type Nfa } from './nfa';
import { subsetDfa } from './subset';
import { Witnesses } from './witnesses';

export interface ScannerDfa {
  dfa: Dfa;
  /** From the start states of these conditions together, or else from all. */
  witnesses(conditions?: readonly Condition[]): Witnesses;
}

interface Overflow {
  limit: TooLarge['limit'];
  /** The pattern that contributes most states. */
  culprit: number;
}

export interface ScannerAutomaton {
  /** Equal for specs that differ only in C code and layout. */
  key: string;
  nfa: Nfa;
  /** The patterns of each start state, by `startIndex`. */
  startPatterns: number[][];
  /** Exactly one of these is present. */
  built?: ScannerDfa;
  overflow?: Overflow;
}

export function startIndex(condition: Condition, atLineStart: boolean): number {
  return 2 * condition.index + Number(atLineStart);
}

export function startsOf(dfa: Dfa, conditions: readonly Condition[]): number[] {
  return conditions.flatMap((condition) => [
    dfa.starts[startIndex(condition, false)],
    dfa.starts[startIndex(condition, true)],
  ]);
}

function startPatternsOf(spec: Spec): number[][] {
  const starts = spec.conditions.all.flatMap((): number[][] => [[], []]);
  spec.soundRules.forEach(({ conditions, meaning }, pattern) => {
    for (const condition of conditions) {
      starts[startIndex(condition, true)].push(pattern);
      if (!meaning.anchored) starts[startIndex(condition, false)].push(pattern);
    }
  });
  return starts;
}

/** Builds the automaton, unless `previous` already is it. */
export function scannerAutomaton(spec: Spec, budget: Budget, previous?: ScannerAutomaton): ScannerAutomaton {
  const { text, options } = spec;
  const numbersOf = oncePer((conditions: readonly Condition[]) => conditions.map(({ index }) => index).join());
  const key = JSON.stringify([
    budget.maxStates,
    options.isOn('caseless'),
    options.isOn('lex-compat'),
    spec.tree.posix,
    spec.tree.unicode,
    spec.conditions.all.length,
    [...spec.definitions.values()].map(({ name, node }) => name + ' ' + textOf(text, node.source)),
    spec.soundRules.map(({ node, conditions }) => `${numbersOf(conditions)} ${textOf(text, node.source)}`),
  ]);
  if (previous?.key === key) return previous;
  const startPatterns = startPatternsOf(spec);
  const nfa = buildNfa(spec.soundRules.map(({ meaning }) => meaning.whole));
  try {
    const { dfa } = subsetDfa(nfa, startPatterns, budget, 'compact');
    return { key, nfa, startPatterns, built: withWitnesses(dfa) };
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    return { key, nfa, startPatterns, overflow: { limit: error.limit, culprit: mostVaried(nfa, error.samples) } };
  }
}

function withWitnesses(dfa: Dfa): ScannerDfa {
  const known = new Map<string, Witnesses>();
  const witnesses = (conditions?: readonly Condition[]): Witnesses => {
    const starts = conditions && 2 * conditions.length < dfa.starts.length ? startsOf(dfa, conditions) : dfa.starts;
    return cached(known, starts.join(), () => new Witnesses(dfa, starts));
  };
  return { dfa, witnesses };
}

/** The pattern whose own part differs among the most of the sampled states. */
function mostVaried({ entries }: Nfa, samples: readonly Int32Array[]): number {
  const variety = entries.map(() => new Set<number>());
  for (const positions of samples) {
    for (let at = 0; at < positions.length;) {
      const pattern = lastAtMost(entries.length, (index) => entries[index], positions[at]);
      const end = entries.at(pattern + 1) ?? Infinity;
      let hash = 0;
      for (; at < positions.length && positions[at] < end; at++) hash = Math.imul(hash, 0x2c1b3c6d) + positions[at] + 1;
      variety[pattern].add(hash);
    }
  }
  return variety.reduce((best, { size }, pattern) => (size > variety[best].size ? pattern : best), 0);
}
