// The moves between start conditions: one for each place that a change can come from and lead to.
import { oncePer } from '../base/collections';
import { abbreviate } from '../base/wording';
import { destinationsOf, type Caller } from '../model/destinations';
import { patternText, ruleLine, type Spec } from '../model/spec';
import { outsideChanges, transitionsOf, type Change } from '../model/transitions';
import { listedNames } from '../syntax/tree';

export interface Move extends Change {
  /** The name of a condition, or a phrase in parentheses. */
  from: string;
  to: string;
  /** A rule's pattern, or a function's name. */
  cause: string;
  line: number;
  /** Whether it is from an inclusive condition, by a rule that names none. INITIAL then has the same move. */
  isInherited: boolean;
}

export const ANY = '(any)';
export const OUTSIDE = '(C code)';
const [POPPED, SAVED, COMPUTED] = ['(the one pushed)', '(the one saved)', '(chosen by C)'];

/** Kept because every step through a large map asks again. */
export const movesOf: (spec: Spec) => readonly Move[] = oncePer(findMoves);

function findMoves(spec: Spec): Move[] {
  const { all } = spec.conditions;
  const byRules = transitionsOf(spec).flatMap(({ rule, ...change }) => {
    const isEverywhere = rule.conditions.length === all.length && all.length > 2;
    const sources = isEverywhere ? [ANY] : rule.conditions.map(({ name }) => name);
    const isShared = !rule.node.isEof && !isEverywhere && listedNames(rule.node).size === 0;
    const origin = { cause: abbreviate(patternText(spec, rule)), line: ruleLine(spec, rule) };
    const pattern = 'meaning' in rule ? rule.meaning?.head : undefined;
    const ends = endsOf(spec, change, { code: spec.code().tokensOf(rule.action), pattern });
    return sources.flatMap((from) =>
      ends.map((end) => ({ ...end, ...origin, from, isInherited: isShared && from !== 'INITIAL' })),
    );
  });
  const byOtherCode = outsideChanges(spec).flatMap(({ name, offset, code, ...change }) =>
    endsOf(spec, change, { code })
      .filter(({ to }) => spec.conditions.find(to))
      .map((end) => ({
        ...end,
        from: OUTSIDE,
        cause: `${name}()`,
        line: spec.lines.lineAt(offset),
        isInherited: false,
      })),
  );
  return [...byRules, ...byOtherCode];
}

function endsOf(spec: Spec, change: Change, caller: Caller): (Change & { to: string })[] {
  const { effect } = change;
  if (!('target' in effect)) return [{ ...change, to: POPPED }];
  const { conditions, maybeSaved, maybeUnknown } = destinationsOf(spec, effect.target, caller);
  const names = [...conditions].map(({ name }) => name);
  if (maybeSaved) names.push(SAVED);
  if (maybeUnknown) names.push(COMPUTED);
  const conditional = change.conditional || names.length > 1 || (conditions.size > 0 && !('name' in effect.target));
  return names.map((to) => ({ effect, conditional, to }));
}
