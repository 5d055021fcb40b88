// A start condition with the name of a token. Its macro hides the token.
import { showExample } from '../base/bytes';
import { fix, type Finding } from '../base/finding';
import { replace, span } from '../base/span';
import { returnedBy } from '../model/action-kinds';
import type { Mention } from '../model/code-index';
import type { Condition } from '../model/conditions';
import { CONDITION_CHANGERS } from '../model/effects';
import { grammarOf } from '../model/grammar';
import { headerFacts, PARSER_HEADER } from '../model/outside-code';
import type { Spec } from '../model/spec';
import { lexOccurrences } from '../model/symbols';
import { alternatives, isInAction, returnedAt, soleName } from '../model/token-uses';
import { operandIndex, textAt } from '../syntax/c-tokens';
import type { DfaContext } from './context';
import { exampleIn, inCondition, tokenOf } from './examples';
import { hasUndef, isAboveRules, isReturned } from './name-uses';

/** As the operand of a change of condition, or compared with the current one. */
function isUsedAsCondition({ passage: { tokens }, index }: Mention): boolean {
  const changes = [index - 1, index - 2].some(
    (at) => CONDITION_CHANGERS.includes(textAt(tokens, at)) && operandIndex(tokens, at) === index,
  );
  return changes || [index - 2, index + 2].some((at) => /^YY_?STA(?:RT|TE)$/.test(textAt(tokens, at)));
}

export function conditionsAsTokens(context: DfaContext): Finding[] {
  const { spec } = context;
  const code = spec.code();
  return spec.conditions.all.flatMap((condition): Finding[] => {
    const { name, index } = condition;
    const uses = code.mentions(name).filter((each) => isInAction(each) && !isUsedAsCondition(each));
    if (uses.length === 0 || hasUndef(spec, name)) return [];
    for (const use of uses) {
      const rule = spec.soundRules.find(({ action }) => action === use.passage.owner);
      const mayReturnIt =
        isReturned(use) ||
        (rule !== undefined && returnedBy(spec, rule.action).length > 0 && isDeclaredAsToken(spec, name));
      if (!mayReturnIt) continue;
      const token = rule && tokenOf(context, rule);
      const setting = token && { condition: token.conditions[0], text: token.text, rest: token.rest };
      const isShown = setting && context.trials.ofAction(rule.action, setting).returns.includes(name);
      if (!(isShown ?? false) && !isReturned(use)) continue;
      if (!isDeclaredAsToken(spec, name) && !returnsOtherNames(spec)) break;
      const example = isShown && textAt(use.passage.tokens, use.index - 1) !== '::' ? setting : undefined;
      const isQualified = textAt(use.passage.tokens, use.index - 1) === '::';
      const result = isQualified
        ? 'the name of the token does not compile.'
        : `yylex() returns ${index}${index === 0 ? ', which ends the input,' : ''} and not the token ${name}.`;
      return [
        {
          code: 'condition-as-token',
          span: use.token,
          message: `${name} is a start condition, and so a macro for ${index}. ${example ? inCondition(example.condition, `For ${showExample(example.text, spec.usesUnicode)}, ${result}`) : `Here ${result}`}`,
          related: condition.node && [{ span: condition.node, message: 'The start condition.' }],
          example: example && exampleIn(example.condition, [...example.text, ...example.rest]),
          fixes: renameCondition(spec, condition),
        },
      ];
    }
    return [];
  });
}

function isDeclaredAsToken(spec: Spec, name: string): boolean {
  const isDeclared = (mention: Mention): boolean =>
    isAboveRules(mention) && (mention.passage.macro?.name === mention.token || !spec.code().routineAround(mention));
  return (
    spec.code().mentions(name).some(isDeclared) ||
    grammarOf(spec)?.byCName.has(name) === true ||
    headerFacts(spec, name).some(({ defined }) => defined.has(name))
  );
}

/** Whether the scanner's results are named tokens at all. */
function returnsOtherNames(spec: Spec): boolean {
  if (spec.code().includes.some((header) => PARSER_HEADER.test(header))) return true;
  return spec
    .code()
    .mentions('return')
    .filter(isInAction)
    .flatMap(({ passage, index }) => alternatives(returnedAt(passage.tokens, index)))
    .some((value) => /^(?!YY|EOF$)[A-Z]/.test(soleName(value)?.text ?? '') && !spec.conditions.find(value[0].text));
}

/** Only where each use in C is clearly the condition or clearly the token. */
function renameCondition(spec: Spec, { name, node }: Condition): Finding['fixes'] {
  const newName = `IN_${name}`;
  const mentions = spec.code().mentions(name);
  const isClear = (each: Mention): boolean =>
    isUsedAsCondition(each) ||
    isReturned(each) ||
    (isAboveRules(each) && !spec.code().routineAround(each)) ||
    each.passage.macro?.name === each.token;
  if (!node || spec.text.includes(newName) || !mentions.every(isClear)) return undefined;
  const places = [
    ...lexOccurrences(spec.tree, (each) => each.name === name).filter(({ kind }) => kind === 'condition'),
    ...mentions.filter(isUsedAsCondition).map(({ token }) => token),
  ];
  return fix(
    'likely',
    `Rename the start condition to ${newName}`,
    { parts: ['conditions', 'rules', 'code'], within: span(0, spec.text.length) },
    ...places.map((place) => replace(place, newName)),
  );
}
