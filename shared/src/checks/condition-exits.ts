import { changing } from '../base/changes';
import type { Finding } from '../base/finding';
import type { Condition } from '../model/conditions';
import type { Spec } from '../model/spec';
import { conditionChangers, neighbourChangingCondition } from '../model/neighbour-changes';
import { addRule } from '../rewrite/additions';
import { operandIndex, textAt } from '../syntax/c-tokens';
import type { CheckContext } from './context';

export function conditionExits({ spec, entered }: CheckContext): Finding[] {
  const withExit = conditionsWithExit(spec);
  const withEof = new Set(spec.eofRules.flatMap(({ conditions }) => conditions));
  return [...entered].flatMap((condition): Finding[] => {
    const { name, node, exclusive } = condition;
    if (!node || !exclusive) return [];
    if (!withExit.has(condition)) {
      return [
        {
          code: 'condition-without-exit',
          span: node,
          message: `No rule leaves ${name}, so the scanner stays in it to the end of the input. BEGIN(INITIAL) goes back.`,
        },
      ];
    }
    if (withEof.has(condition)) return [];
    const fixes: Finding['fixes'] = () => {
      const edit = addRule(spec, `<${name}><<EOF>>  yyterminate();`);
      return edit
        ? [
            {
              title: `Add an <<EOF>> rule for ${name}`,
              confidence: 'possible',
              changes: changing('rules'),
              edits: [edit],
            },
          ]
        : [];
    };
    return [
      {
        code: 'condition-without-eof',
        span: node,
        message: `${name} has no <<EOF>> rule, so input that ends inside it, such as an unclosed string or comment, goes unnoticed.`,
        fixes,
      },
    ];
  });
}

/** When in doubt, a condition has a way out. */
function conditionsWithExit(spec: Spec): Set<Condition> {
  const code = spec.code();
  const changers = code.namesLeadingTo(conditionChangers(spec));
  const changing = code.actionsLeadingTo(conditionChangers(spec));
  const callerCanChange =
    neighbourChangingCondition(spec) !== undefined ||
    spec.tree.code.some((node) => code.tokensOf(node).some(({ text }) => changers.has(text)));
  const found = new Set<Condition>();
  for (const { action, conditions } of [...spec.rules, ...spec.eofRules]) {
    if (!action || !(changing.has(action) || callerCanChange)) continue;
    const tokens = code.tokensOf(action);
    const only = conditions.length === 1 ? conditions[0].name : undefined;
    const leaves = (text: string, index: number): boolean =>
      text === 'return'
        ? callerCanChange
        : changers.has(text) && !(text === 'BEGIN' && textAt(tokens, operandIndex(tokens, index)) === only);
    if (conditions.every((condition) => found.has(condition)) || !tokens.some(({ text }, index) => leaves(text, index)))
      continue;
    for (const condition of conditions) found.add(condition);
  }
  return found;
}
