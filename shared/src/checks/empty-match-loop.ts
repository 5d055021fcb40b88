// Rules after which the scanner is just where it was, and so matches them again.
import { showExample } from '../base/bytes';
import type { Finding } from '../base/finding';
import { returnedBy, STOPPERS } from '../model/action-kinds';
import type { Condition } from '../model/conditions';
import { CONDITION_CHANGERS, INPUT_SWITCHERS } from '../model/effects';
import type { SoundRule, Spec } from '../model/spec';
import { conditionChangers, neighbourChangingCondition } from '../model/neighbour-changes';
import { indicesOf, operandIndex, textAt, type CToken } from '../syntax/c-tokens';
import type { DfaContext } from './context';
import { bestMatch, conditionsTaking, exampleIn, inCondition, textOfBytes, tokenOf, type Bytes } from './examples';
import { splitWitness } from './trailing-context';

const GIVERS = ['yyless', 'unput', 'yyunput'];
const WAYS_OUT = [...INPUT_SWITCHERS, ...STOPPERS, 'REJECT', 'input', 'yyinput', 'yy_set_bol'];

export function emptyMatchLoops(context: DfaContext): Finding[] {
  const { spec, ranking } = context;
  const rescanning = spec.code().actionsLeadingTo(GIVERS);
  return spec.soundRules.flatMap((rule): Finding[] => {
    if (!ranking.alive.has(rule)) return [];
    const finding =
      (rescanning.has(rule.action) ? tokenPutBack(context, rule) : undefined) ?? emptyToken(context, rule);
    return finding ? [{ code: 'empty-match-loop', span: rule.node.source, ...finding }] : [];
  });
}

type Fault = Pick<Finding, 'message' | 'example'>;

function emptyToken(context: DfaContext, rule: SoundRule): Fault | undefined {
  const { spec, ranking } = context;
  if (!rule.meaning.tail || rule.meaning.head.minLength > 0) return undefined;
  if (mayEscape(spec, rule, [...WAYS_OUT, ...conditionChangers(spec), 'unput', 'yyunput'])) return undefined;
  const input = splitWitness(context, ranking, rule, 'empty-head')?.input;
  if (!input) return undefined;
  const condition = conditionsTaking(context, rule, input).at(0);
  return {
    message: `Before ${showExample(input, context.spec.usesUnicode)} this rule matches an empty token, and then does so again for ever. Make the part before the trailing context match at least one character.`,
    example: condition && exampleIn(condition, input),
  };
}

function tokenPutBack(context: DfaContext, rule: SoundRule): Fault | undefined {
  const { spec, trials } = context;
  const staying = conditionsKeptBy(spec, rule);
  if (staying.length === 0 || returnedBy(spec, rule.action).length > 0) return undefined;
  const token = tokenOf(context, rule);
  const condition = token?.conditions.find((each) => staying.includes(each));
  if (!token || !condition) return undefined;
  const { text, rest } = token;
  const input = [...text, ...rest];
  // The second match is at the start of a line only if the first ended one.
  if (bestMatch(context, condition, [text.at(-1) ?? 0, ...input], 1).rule !== rule) return undefined;
  const tokens = spec.code().tokensOf(rule.action);
  if (!mayGiveAllBack(tokens, text) || mayEscape(spec, rule, WAYS_OUT)) return undefined;
  const trial = trials.ofAction(rule.action, { condition, text, rest });
  const isAsBefore = trial.advance === 0 && trial.leavesInput && trial.condition === condition.index;
  if (!isAsBefore || trial.end !== 'continues' || trial.returns.length > 0 || !trial.isWhole) return undefined;
  // A function of another file may change the condition, unless it only answers a test, and yymore() makes the next token longer.
  const isOnlyTested = (name: string): boolean =>
    indicesOf(tokens, name).length > 0 && indicesOf(tokens, name).every((index) => textAt(tokens, index - 2) === 'if');
  if (!trial.foreignCalls.every(isOnlyTested) || spec.code().actionsLeadingTo(['yymore']).has(rule.action))
    return undefined;
  return {
    message: inCondition(
      condition,
      `For ${showExample(input, context.spec.usesUnicode)}, the action puts the whole token back and stays in the same start condition, so this rule matches it again for ever.`,
    ),
    example: exampleIn(condition, input),
  };
}

/** Most actions that use unput() push back a few other characters, and need not be evaluated. */
function mayGiveAllBack(tokens: readonly CToken[], text: Bytes): boolean {
  const calls = indicesOf(tokens, 'unput');
  if (calls.length === 0 || tokens.some((token) => /^(?:for|while|yyless)$/.test(token.text))) return true;
  const characters = calls.map((index) => /^'([^\\])'$/.exec(textAt(tokens, index + 2))?.[1]);
  if (characters.includes(undefined)) return calls.length >= text.length;
  // Calls in a row, five tokens apart, push back one text.
  const pushed = characters.map((each, at) => (calls[at] - calls[at - 1] === 5 ? '' : '\n') + (each ?? ''));
  return pushed.join('').split('\n').includes(textOfBytes(text.toReversed()));
}

/** Those of the rule's conditions that its action may fail to leave, by the look of it. */
function conditionsKeptBy(spec: Spec, { action, conditions }: SoundRule): readonly Condition[] {
  const changers = spec.code().namesLeadingTo(conditionChangers(spec));
  const tokens = spec.code().tokensOf(action);
  if (tokens.some(({ text }) => text !== 'BEGIN' && changers.has(text))) return [];
  const targets = indicesOf(tokens, 'BEGIN').map((index) => textAt(tokens, operandIndex(tokens, index)));
  return conditions.filter(({ name, index }) => targets.every((target) => target === name || target === String(index)));
}

/** Whether the action may do something that breaks a loop. A macro from elsewhere could do anything. */
function mayEscape(spec: Spec, { action }: SoundRule, waysOut: readonly string[]): boolean {
  const code = spec.code();
  const escapes = code.namesLeadingTo(waysOut);
  const tokens = code.tokensOf(action);
  const isForeignMacro = (text: string, index: number): boolean =>
    /^[A-Z][A-Z_\d]+$/.test(text) &&
    !/^(?:ECHO|BEGIN)$/.test(text) &&
    !code.routines.has(text) &&
    (textAt(tokens, index + 1) === '(' ||
      (textAt(tokens, index + 1) === ';' && /^[;{})]?$/.test(textAt(tokens, index - 1))));
  const callerCanChange = (): boolean =>
    neighbourChangingCondition(spec) !== undefined ||
    spec.tree.code.some((node) => code.tokensOf(node).some(({ text }) => CONDITION_CHANGERS.includes(text)));
  const stops = (index: number): boolean =>
    callerCanChange() ||
    /^\(?(?:0|YY_NULL|-1|EOF)\)?;/.test(
      tokens
        .slice(index + 1, index + 6)
        .map(({ text }) => text)
        .join(''),
    );
  return (
    escapes.has('YY_USER_ACTION') ||
    tokens.some(
      ({ text }, index) => escapes.has(text) || isForeignMacro(text, index) || (text === 'return' && stops(index)),
    )
  );
}
