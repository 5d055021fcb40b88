// Names that a spec gives to its tokens and variables, and that the scanner has already taken.
import { BYTES_BY_READABILITY, showExample } from '../base/bytes';
import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { wholeLines } from '../base/lines';
import { replace, span, textOf } from '../base/span';
import { returnedBy } from '../model/action-kinds';
import type { Mention } from '../model/code-index';
import type { Condition } from '../model/conditions';
import { CONDITION_CHANGERS } from '../model/effects';
import { grammarOf } from '../model/grammar';
import { isCpp } from '../model/language';
import { headerFacts } from '../model/outside-code';
import type { Spec } from '../model/spec';
import { lexOccurrences } from '../model/symbols';
import { alternatives, isConditional, isInAction, returnedAt, soleName } from '../model/token-uses';
import { operandIndex, textAt } from '../syntax/c-tokens';
import type { CheckContext, DfaContext } from './context';
import { bestMatch, exampleIn, inCondition, tokenOf } from './examples';

const MACROS = {
  BEGIN: 'begins a start condition',
  ECHO: 'copies a token to the output',
  REJECT: 'goes on to the next best match',
};

function isUndefined(spec: Spec, name: string): boolean {
  return spec
    .code()
    .mentions(name)
    .some(({ passage }) => passage.directive === 'undef');
}

function isReturned({ passage: { tokens }, token, index }: Mention): boolean {
  const keyword = tokens.findLastIndex(({ text }, at) => at < index && /^(?:return|[;{}])$/.test(text));
  return (
    textAt(tokens, keyword) === 'return' &&
    alternatives(returnedAt(tokens, keyword)).some((value) => soleName(value) === token)
  );
}

/** As the operand of a change of condition, or compared with the current one. */
function isUsedAsCondition({ passage: { tokens }, index }: Mention): boolean {
  const changes = [index - 1, index - 2].some(
    (at) => CONDITION_CHANGERS.includes(textAt(tokens, at)) && operandIndex(tokens, at) === index,
  );
  return changes || [index - 2, index + 2].some((at) => /^YY_?STA(?:RT|TE)$/.test(textAt(tokens, at)));
}

function isAboveRules({ passage: { owner } }: Mention): boolean {
  return 'place' in owner && (owner.place === 'top' || owner.place === 'declarations');
}

export function conditionsAsTokens(context: DfaContext): Finding[] {
  const { spec } = context;
  const code = spec.code();
  return spec.conditions.all.flatMap((condition): Finding[] => {
    const { name, index } = condition;
    const uses = code.mentions(name).filter((each) => isInAction(each) && !isUsedAsCondition(each));
    if (uses.length === 0 || isUndefined(spec, name)) return [];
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
      const example = isShown ? setting : undefined;
      const result = `yylex() returns ${index}${index === 0 ? ', which ends the input,' : ''} and not the token ${name}.`;
      return [
        {
          code: 'condition-as-token',
          span: use.token,
          message: `${name} is a start condition, and so a macro for ${index}. ${example ? inCondition(example.condition, `For ${showExample(example.text)}, ${result}`) : `Here ${result}`}`,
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
  const isClear = (each: Mention): boolean => isUsedAsCondition(each) || isReturned(each) || isAboveRules(each);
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

export function reservedTokens(context: DfaContext): Finding[] {
  const { spec } = context;
  const code = spec.code();
  return Object.entries(MACROS).flatMap(([name, purpose]): Finding[] => {
    const isListed = (mention: Mention): boolean => {
      const { passage, index } = mention;
      const isInList =
        /^[{,]$/.test(textAt(passage.tokens, index - 1)) && /^[=,}]$/.test(textAt(passage.tokens, index + 1));
      // ECHO becomes a macro only after the first section.
      return isInList && name !== 'ECHO' && isAboveRules(mention) && !code.routineAround(mention);
    };
    const use = code
      .mentions(name)
      .find((each) => textAt(each.passage.tokens, each.index + 1) !== '(' && (isReturned(each) || isListed(each)));
    if (!use || isUndefined(spec, name) || isConditional(use)) return [];
    const isRedefined = code.routines.has(name) || headerFacts(spec, name).some(({ defined }) => defined.has(name));
    // As a number, ECHO works. It is then the default rule that does not.
    const [initial] = spec.conditions.all;
    const lost =
      name === 'ECHO' && isRedefined
        ? BYTES_BY_READABILITY.find((byte) => !bestMatch(context, initial, [byte]).rule)
        : undefined;
    if (name === 'ECHO' && isRedefined && (lost === undefined || spec.options.isOff('default'))) return [];
    const result =
      lost !== undefined
        ? `As a token it copies nothing, so ${showExample([lost])}, which no rule matches, is lost without a word`
        : isRedefined
          ? 'The token redefines it'
          : 'As a token it does not compile';
    return [
      {
        code: 'reserved-name',
        span: use.token,
        message: `${name} is the scanner's macro that ${purpose}. ${result}. Give the token another name, such as T_${name}.`,
      },
    ];
  });
}

/** In C, a plain `int yylineno;` only declares the scanner's variable again. */
export function redefinedYylineno({ spec }: CheckContext): Finding[] {
  const code = spec.code();
  if (spec.options.isOn('c++') || isUndefined(spec, 'yylineno') || code.routines.has('yylineno')) return [];
  return code.mentions('yylineno').flatMap((mention): Finding[] => {
    const {
      passage: { tokens, owner },
      index,
      token,
    } = mention;
    if (!('place' in owner) || !/^(?:declarations|user)$/.test(owner.place)) return [];
    const first = tokens.findLastIndex(({ text }, at) => at < index && /^[;{}#(]$/.test(text)) + 1;
    const words = tokens.slice(first, index).map(({ text }) => text);
    const isDeclared =
      words.some((word) => /^(?:int|long|unsigned|short)$/.test(word)) && /^(?:\w+|,)$/.test(words.at(-1) ?? '');
    const depth = tokens
      .slice(0, index)
      .reduce((sum, { text }) => sum + Number(/^[{(]$/.test(text)) - Number(/^[})]$/.test(text)), 0);
    if (!isDeclared || depth !== 0 || mention.passage.macro || isConditional(mention)) return [];
    const hasValue = textAt(tokens, index + 1) === '=';
    if (!hasValue && (words.includes('extern') || !(words.includes('static') || isCpp(spec)))) return [];
    const statement = span(
      tokens[first].start,
      tokens.find(({ text }, at) => at > index && text === ';')?.end ?? token.end,
    );
    const isPlain = /^(?:static\s+)?int\s+yylineno\s*(?:=\s*1\s*)?;$/.test(textOf(spec.text, statement));
    const lines = wholeLines(spec.text, statement);
    const removed = textOf(spec.text, lines).trim() === textOf(spec.text, statement) ? lines : statement;
    return [
      {
        code: 'reserved-name',
        span: token,
        message: 'The scanner defines yylineno itself, starting at 1, so this second definition does not compile.',
        fixes: isPlain ? fix('likely', 'Remove this definition', changing('code'), replace(removed, '')) : undefined,
      },
    ];
  });
}
