// Rules with trailing context that flex splits at the wrong place.
import { unlessTooLarge } from '../automata/budget';
import type { RuleRanking } from '../automata/rule-ranking';
import { startsOf, type ScannerDfa } from '../automata/scanner';
import { findSplitWitness, type SplitWitness } from '../automata/splits';
import { showExample } from '../base/bytes';
import { cached } from '../base/collections';
import type { Finding } from '../base/finding';
import { type Regex } from '../model/regex';
import type { SoundRule, Spec } from '../model/spec';
import type { CheckContext } from './context';

/** flex takes any choice or repetition for a varying length, even `(a|b)`. */
function variesForFlex(regex: Regex): boolean {
  return regex.kind === 'sequence'
    ? regex.parts.some(variesForFlex)
    : regex.kind === 'alternation' || regex.kind === 'repeat';
}

/** The rules whose head flex finds at run time, as the last place where the head alone matches. */
export function searchedByFlex(spec: Spec): SoundRule[] {
  if (spec.usesUnicode) return [];
  const afterBar = new Set(
    spec.tree.rules.filter((_, index) => index > 0 && spec.tree.rules[index - 1].action.kind === 'shared'),
  );
  const always = spec.options.isOn('lex-compat');
  return spec.soundRules.filter(
    ({ node, meaning: { head, tail } }) =>
      tail && (always || afterBar.has(node) || (variesForFlex(head) && variesForFlex(tail))),
  );
}

/** The searches for one automaton, which outlives edits to C code. */
const searches = new WeakMap<ScannerDfa, Map<string, SplitWitness | undefined>>();

export function splitWitness(
  { spec, budget }: CheckContext,
  ranking: RuleRanking,
  rule: SoundRule,
  fault: 'overlap' | 'empty-head',
): SplitWitness | undefined {
  if (!ranking.alive.has(rule)) return undefined;
  const { dfa } = ranking.scanner;
  const known = searches.get(ranking.scanner) ?? new Map<string, SplitWitness | undefined>();
  searches.set(ranking.scanner, known);
  // C code matters only through which of the earlier rules can REJECT.
  const key = `${fault} ${spec.soundRules.indexOf(rule)} ${ranking
    .rejectors()
    .filter((pattern) => spec.soundRules[pattern].number < rule.number)
    .join()}`;
  const race = {
    dfa,
    starts: startsOf(dfa, rule.conditions),
    wins: (state: number) => ranking.runningAt(state).includes(rule),
  };
  return cached(known, key, () => unlessTooLarge(() => findSplitWitness(rule.meaning, fault, race, budget)));
}

export function dangerousTrailingContext(context: CheckContext): Finding[] {
  const { spec, ranking } = context;
  return searchedByFlex(spec).flatMap((rule): Finding[] => {
    const found = ranking && splitWitness(context, ranking, rule, 'overlap');
    if (!found) return [];
    const { input, lastHead, head } = found;
    const [theirs, ours] = [lastHead, head].map((length) => showExample(input.slice(0, length)));
    const message = `The end of this pattern can overlap its trailing context, and flex then splits the match wrongly: for ${showExample(input)} it makes the token ${theirs}, not ${ours}. Lexwright's scanners split it right.`;
    return [{ code: 'dangerous-trailing-context', span: rule.node.source, message }];
  });
}
