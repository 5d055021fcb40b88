// What single calls in an action do to the scanner.
import { spell } from '../syntax/c-statements';
import { closingIndex, textAt, type CToken } from '../syntax/c-tokens';
import type { Condition, Conditions } from './conditions';

/** A start condition as C names it. */
export type ConditionOperand = Condition | { dynamic: 'current' | 'top' | 'unknown'; text: string };

export type Effect =
  | { kind: 'begin' | 'push'; target: ConditionOperand }
  | { kind: 'less'; text: string }
  | { kind: 'line-start'; value: boolean }
  | { kind: 'pop' | 'more' | 'input' | 'unput' | 'echo' | 'reject' | 'stop' }
  | { kind: 'unfollowed'; text: string };

/** One way in which an action runs. */
export interface Outcome {
  effects: readonly Effect[];
  /** What it may return. */
  returns: readonly string[];
  /** Whether it may go on scanning without returning. */
  continues: boolean;
}

/** The effects that change how scanning goes on. */
export function scanningEffects(effects: readonly Effect[]): Effect[] {
  return effects.filter(({ kind }) => kind !== 'echo');
}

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

export const EFFECT_NAMES = [
  ...CONDITION_CHANGERS,
  ...INPUT_SWITCHERS,
  ...['yymore', 'input', 'yyinput', 'unput', 'yyunput', 'yyterminate'],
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

/** What a name of the run-time may do to the start condition, or to end an action. `argument` is its first, if it is called. */
export function effectsOf(name: string, argument: readonly CToken[] | undefined, conditions: Conditions): Effect[] {
  if (name === 'REJECT') return [{ kind: 'reject' }];
  if (!argument) return [];
  if (name === 'yy_pop_state') return [{ kind: 'pop' }];
  if (name === 'yyterminate') return [{ kind: 'stop' }];
  if (name !== 'BEGIN' && name !== 'yy_push_state') return [];
  return conditionOperands(argument, conditions).map((target) => ({
    kind: name === 'BEGIN' ? 'begin' : 'push',
    target,
  }));
}

export function describeEffect(effect: Effect): string {
  const nameOf = (target: ConditionOperand): string => ('name' in target ? target.name : target.text);
  switch (effect.kind) {
    case 'begin':
      return `BEGIN(${nameOf(effect.target)})`;
    case 'push':
      return `yy_push_state(${nameOf(effect.target)})`;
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
