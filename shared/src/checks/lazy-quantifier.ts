import { DEFAULT_BUDGET, unlessTooLarge } from '../automata/budget';
import { acceptsOf } from '../automata/dfa';
import { buildNfa } from '../automata/nfa';
import { subsetDfa } from '../automata/subset';
import { Witnesses } from '../automata/witnesses';
import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { replace, span, textOf } from '../base/span';
import type { Spec } from '../model/spec';
import type { PatternNode, PatternSource } from '../syntax/tree';

const SMALL = 2000;

/** Whether the repeat can run on over what follows it. If it cannot, lazy and greedy come to the same. */
function swallowsWhatFollows(
  spec: Spec,
  source: PatternSource,
  repeat: PatternNode,
  following: readonly PatternNode[],
): boolean {
  const [greedy, closer] = [spec.meaningOfParts([repeat], source), spec.meaningOfParts(following, source)];
  if (!greedy || !closer || greedy.size + closer.size > SMALL || closer.minLength === 0) return true;
  const dfa = unlessTooLarge(
    () => subsetDfa(buildNfa([greedy, closer]), [[0, 1]], { ...DEFAULT_BUDGET, maxStates: SMALL }, 'compact').dfa,
  );
  return !dfa || new Witnesses(dfa, dfa.starts).order.some((state) => acceptsOf(dfa, state).length === 2);
}

export function lazyQuantifier(
  spec: Spec,
  source: PatternSource,
  node: PatternNode,
  parent: PatternNode | undefined,
): Finding | undefined {
  const { text } = spec;
  // After an exact count, ? has its plain use: x{2}? is two or none.
  if (
    node.kind !== 'repeat' ||
    text[node.operator.start] !== '?' ||
    node.body.kind !== 'repeat' ||
    node.body.min === node.body.max
  )
    return undefined;
  const { min, max, operator } = node.body;
  const following = parent?.kind === 'sequence' ? parent.parts.slice(parent.parts.indexOf(node) + 1) : [];
  if (min === 0 && max === Infinity && !swallowsWhatFollows(spec, source, node, following)) return undefined;
  const where = span(operator.start, node.operator.end);
  const same = min > 1 ? undefined : max === Infinity ? '*' : max === 1 ? '?' : `{0,${max}}`;
  const meaning = same === undefined ? 'is an optional repeat' : `means the same as ${same}`;
  return {
    code: 'lazy-quantifier',
    span: where,
    message: `lex has no lazy quantifiers: ${textOf(text, where)} ${meaning}, and takes the longest match. To stop early, leave the closing character out of what repeats, as in [^"]*, or use a start condition.`,
    fixes:
      same === undefined
        ? undefined
        : fix('possible', `Write it as ${same}`, changing('patterns'), replace(where, same)),
  };
}
