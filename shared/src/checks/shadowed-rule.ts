import type { Overlap, RuleRanking } from '../automata/rule-ranking';
import { showExample } from '../base/bytes';
import { NOTHING } from '../base/changes';
import type { Finding, Fix } from '../base/finding';
import { listOf } from '../base/wording';
import { describeRule, ruleLine, type SoundRule, type Spec } from '../model/spec';
import { moveRule, removeRule } from '../rewrite/rule-moves';
import type { CheckContext } from './context';
import { enteredFor, exampleIn } from './examples';
import { whyUnreachable } from './unreachable-rule';

export function shadowedRules(context: CheckContext): Finding[] {
  const { spec, ranking } = context;
  if (!ranking) return [];
  return spec.soundRules
    .filter((rule) => !ranking.alive.has(rule) && !whyUnreachable(context, rule))
    .map((rule) => {
      const takers = ranking.takersFrom(rule);
      const shortestFirst = takers.toSorted((a, b) => a.example.length - b.example.length);
      const clauses = shortestFirst.map(
        ({ rule: taker, example }, index) =>
          `${showExample(example, spec.usesUnicode)} ${index === 0 ? 'always goes ' : ''}to ${describeRule(spec, taker)}`,
      );
      return {
        code: 'shadowed-rule',
        span: rule.node.source,
        message: `This rule can never match: ${listOf(clauses)}.`,
        related: takers.map(({ rule: taker, example }) => ({
          span: taker.node.source,
          message: `This earlier rule takes ${showExample(example, spec.usesUnicode)}.`,
        })),
        example: exampleIn(enteredFor(context, rule)[0], shortestFirst[0].example),
        fixes: () => fixesFor(spec, ranking, rule, takers),
      };
    });
}

function fixesFor(spec: Spec, ranking: RuleRanking, rule: SoundRule, takers: Overlap[]): Fix[] {
  const keepsAllAlive = (above: number): boolean => {
    const alive = ranking.aliveAfterMove(rule, above);
    return alive.has(rule) && [...ranking.alive].every((living) => alive.has(living));
  };
  const fixes: Fix[] = [];
  // Above the first taker if possible; else above the first one that survives it.
  for (const { rule: taker } of takers.slice(0, 20)) {
    const move = moveRule(spec, rule, taker, keepsAllAlive);
    if (!move) continue;
    fixes.push({ title: `Move above ${describeRule(spec, taker)}`, ...move, confidence: 'likely' });
    break;
  }
  const removal = removeRule(spec, rule);
  if (removal) fixes.push({ title: 'Remove this rule', ...removal, confidence: 'possible' });
  const twin = takers[0].rule;
  if (takers.length === 1 && !ranking.aliveAfterMove(rule, twin.number).has(twin)) {
    fixes.push({
      title: `Go to the equal rule on line ${ruleLine(spec, twin)}`,
      edits: [],
      changes: NOTHING,
      reveal: twin.node.source,
      confidence: 'possible',
    });
  }
  return fixes;
}
