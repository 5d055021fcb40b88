// What single calls in an action do to the scanner.
import { spell } from '../syntax/c-statements';
import { closingIndex, textAt, type CToken } from '../syntax/c-tokens';
import type { Condition, Conditions } from './conditions';

/** A start condition as C names it. */
export type ConditionOperand = Condition | { dynamic: 'current' | 'top' | 'unknown'; text: string };

export type Effect =
  | { kind: 'begin' | 'push'; target: ConditionOperand }
  /** `variable = YY_START`: a hint for a later `BEGIN(variable)`. */
  | { kind: 'remember'; variable: string; target: ConditionOperand }
  /** `keep` counts from the token's end if `fromEnd`, and is missing if it is not a constant. */
  | { kind: 'less'; keep?: number; fromEnd: boolean; text: string }
  | { kind: 'line-start'; value: boolean }
  | { kind: 'pop' | 'more' | 'input' | 'unput' | 'echo' | 'reject' | 'stop' }
  | { kind: 'unfollowed'; text: string };

/** The condition that an effect names, if that is known without running C. */
export function knownTarget(effect: Effect): Condition | undefined {
  return 'target' in effect && 'name' in effect.target ? effect.target : undefined;
}

export const CONDITION_CHANGERS = ['BEGIN', 'yy_push_state', 'yy_pop_state'];
export const INPUT_SWITCHERS = [
  'yy_switch_to_buffer',
  'yypush_buffer_state',
  'yypop_buffer_state',
  'yyrestart',
  'yy_scan_string',
  'yy_scan_bytes',
  'yy_scan_buffer',
  'yy_flush_buffer',
  'YY_FLUSH_BUFFER',
  'YY_NEW_FILE',
];

const PLAIN_EFFECTS = new Map<string, Effect>([
  ['yy_pop_state', { kind: 'pop' }],
  ['yymore', { kind: 'more' }],
  ['input', { kind: 'input' }],
  ['yyinput', { kind: 'input' }],
  ['unput', { kind: 'unput' }],
  ['yyunput', { kind: 'unput' }],
  ['yyterminate', { kind: 'stop' }],
]);

export const EFFECT_NAMES = [
  ...CONDITION_CHANGERS,
  ...INPUT_SWITCHERS,
  ...PLAIN_EFFECTS.keys(),
  'yyless',
  'yy_set_bol',
  'REJECT',
  'ECHO',
];

function withoutParentheses(tokens: readonly CToken[]): readonly CToken[] {
  for (;;) {
    if (textAt(tokens, 0) === '(' && closingIndex(tokens, 0) === tokens.length - 1) tokens = tokens.slice(1, -1);
    else if (/^\((?:int|size_t|yy_size_t)\)$/.test(spell(tokens.slice(0, 3)))) tokens = tokens.slice(3);
    else return tokens;
  }
}

/** What an expression may come to: itself, or both arms of its `?:`. */
export function armsOf(expression: readonly CToken[]): (readonly CToken[])[] {
  const tokens = withoutParentheses(expression);
  const question = tokens.findIndex((token) => token.text === '?');
  const colon = tokens.findIndex((token) => token.text === ':');
  if (question > 0 && colon > question && tokens.length < 200)
    return [tokens.slice(question + 1, colon), tokens.slice(colon + 1)].flatMap(armsOf);
  return [tokens];
}

/** Every condition that an expression may give. */
export function conditionOperands(expression: readonly CToken[], conditions: Conditions): ConditionOperand[] {
  return armsOf(expression).map((arm) => {
    const text = spell(arm);
    const known = /^\d+$/.test(text) ? conditions.all.at(Number(text)) : conditions.find(text);
    return (
      known ?? {
        dynamic: /^YY_?STA(?:RT|TE)$/.test(text) ? 'current' : /^yy_top_state ?\(\w*\)$/.test(text) ? 'top' : 'unknown',
        text,
      }
    );
  });
}

function lessEffect(argument: readonly CToken[]): Effect {
  const text = spell(withoutParentheses(argument));
  const match = /^(?:(0|[1-9]\d*)|yyleng(?:-(0|[1-9]\d*))?)$/.exec(
    text.replace(/\(int\)|\s/g, '').replace(/\((\w+)\)/g, '$1'),
  );
  return {
    kind: 'less',
    text,
    keep: match ? Number(match.at(1) ?? match.at(2) ?? 0) : undefined,
    fromEnd: match?.at(1) === undefined,
  };
}

/** The alternative effects of a run-time name. `argument` is its first, or missing if it is not called. */
export function effectsOf(name: string, argument: readonly CToken[] | undefined, conditions: Conditions): Effect[] {
  if (name === 'REJECT') return [{ kind: 'reject' }];
  if (name === 'ECHO') return [{ kind: 'echo' }];
  if (INPUT_SWITCHERS.includes(name)) return [{ kind: 'unfollowed', text: name }];
  if (!argument) return [];
  if (name === 'BEGIN' || name === 'yy_push_state')
    return conditionOperands(argument, conditions).map((target) => ({
      kind: name === 'BEGIN' ? 'begin' : 'push',
      target,
    }));
  if (name === 'yyless') return [lessEffect(argument)];
  if (name === 'yy_set_bol')
    return (
      /^(?:0|false)$/.test(spell(argument)) ? [false] : /^(?:1|true)$/.test(spell(argument)) ? [true] : [false, true]
    ).map((value) => ({ kind: 'line-start', value }));
  const plain = PLAIN_EFFECTS.get(name);
  return plain ? [plain] : [];
}

export function describeEffect(effect: Effect): string {
  const nameOf = (target: ConditionOperand): string => ('name' in target ? target.name : target.text);
  switch (effect.kind) {
    case 'begin':
      return `BEGIN(${nameOf(effect.target)})`;
    case 'push':
      return `yy_push_state(${nameOf(effect.target)})`;
    case 'remember':
      return `${effect.variable} = ${nameOf(effect.target)}`;
    case 'less':
      return `yyless(${effect.text})`;
    case 'line-start':
      return `yy_set_bol(${Number(effect.value)})`;
    case 'unfollowed':
      return effect.text;
    default:
      return {
        pop: 'yy_pop_state()',
        more: 'yymore()',
        input: 'input()',
        unput: 'unput()',
        echo: 'ECHO',
        reject: 'REJECT',
        stop: 'yyterminate()',
      }[effect.kind];
  }
}
