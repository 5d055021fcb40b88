import type { InlayHint, Range } from 'vscode-languageserver/node';
import { measurePattern } from '../../../../../shared/src/automata/counts';
import { plural } from '../../../../../shared/src/base/wording';
import type { JobContext } from '../job';

/** A hint is not worth a long wait. */
const MAX_STATES = 20_000;

export function stateCountHints({ analysis: { spec, budget }, snapshot }: JobContext, range: Range): InlayHint[] {
  const { start, end } = snapshot.spanOf(range);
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
    return {
      position: snapshot.rangeOf(node.source).end,
      label,
      paddingLeft: true,
      tooltip: 'The size of the minimal DFA of this pattern.',
    };
  });
}
