import type { Finding } from '../base/finding';
import { listOf } from '../base/wording';
import type { SoundRule } from '../model/spec';
import { removeRule } from '../rewrite/rule-moves';
import type { CheckContext } from './context';

export function whyUnreachable(context: CheckContext, { meaning, conditions }: SoundRule): string | undefined {
  if (meaning.whole.minLength === Infinity) return 'its pattern needs a character class that is empty';
  if (meaning.whole.maxLength === 0)
    return 'its pattern matches only the empty string, and a token has at least one character';
  if (conditions.some((condition) => context.entered.has(condition))) return undefined;
  const names = conditions.map(({ name }) => name);
  return `nothing enters ${listOf(names, 'or')}. Some C code must call BEGIN(${names[0]})`;
}

export function unreachableRules(context: CheckContext): Finding[] {
  const { spec } = context;
  return spec.soundRules.flatMap((rule): Finding[] => {
    const reason = whyUnreachable(context, rule);
    if (reason === undefined) return [];
    const fixes: Finding['fixes'] = () => {
      const removal = removeRule(spec, rule);
      return removal ? [{ title: 'Remove this rule', ...removal, confidence: 'possible' }] : [];
    };
    return [
      { code: 'unreachable-rule', span: rule.node.source, message: `This rule can never match: ${reason}.`, fixes },
    ];
  });
}
