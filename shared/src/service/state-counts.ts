import type { Analysis } from '../analysis';
import { measurePattern } from '../automata/counts';
import type { Span } from '../base/span';
import { plural } from '../base/wording';

/** A hint is not worth a long wait. */
const MAX_STATES = 20_000;

export interface StateCountHint {
  /** The end of a pattern. */
  offset: number;
  label: string;
}

export function stateCountHints({ spec, budget }: Analysis, { start, end }: Span): StateCountHint[] {
  const isInView = ({ node: { source } }: { node: { source: { end: number } } }): boolean =>
    start <= source.end && source.end <= end;
  const patterns = [
    ...[...spec.definitions.values()]
      .filter(isInView)
      .map((definition) => ({ node: definition.node, meaning: spec.meaningOf(definition) })),
    ...spec.soundRules.filter(isInView),
  ];
  return patterns.flatMap(({ node, meaning }) => {
    const count =
      meaning &&
      measurePattern(meaning.whole, { ...budget, maxStates: Math.min(MAX_STATES, budget.maxStates) }).counts
        .minimalStates;
    if (count === undefined) return [];
    const label = count === null ? 'many states' : plural(count, 'state');
    return { offset: node.source.end, label };
  });
}
