// Checks prove a fault by scanning a short input with the spec's own automaton.
import { DEAD, stepDfa } from '../automata/dfa';
import { startIndex } from '../automata/scanner';
import { decodeBytes, encodeText } from '../base/bytes';
import type { Example } from '../base/finding';
import type { Condition } from '../model/conditions';
import type { RuleBase } from '../model/rules';
import type { SoundRule } from '../model/spec';
import type { CheckContext, DfaContext } from './context';

export type Bytes = readonly number[];

export interface Match {
  /** Missing for the default rule. */
  rule: SoundRule | undefined;
  /** With its trailing context. */
  length: number;
}

export function bytesOf(text: string): number[] {
  // The encoder is slow to start.
  return /^[\n -~]*$/.test(text) ? text.split('').map((character) => character.charCodeAt(0)) : [...encodeText(text)];
}

export function textOfBytes(bytes: Bytes): string {
  return bytes.length < 100 && bytes.every((byte) => byte < 128)
    ? String.fromCharCode(...bytes)
    : decodeBytes(Uint8Array.from(bytes));
}

export function exampleIn({ index, name }: Condition, input: Bytes): Example {
  return { input: textOfBytes(input), condition: index === 0 ? undefined : name };
}

/** Starts a sentence about an example. */
export function inCondition({ index, name }: Condition, sentence: string): string {
  return index === 0 ? sentence : `In ${name}, ${sentence.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`;
}

export function enteredFor({ entered }: CheckContext, { conditions }: RuleBase): Condition[] {
  return conditions.filter((condition) => entered.has(condition));
}

/** The scanner's first choice at an offset. */
export function bestMatch({ ranking }: DfaContext, condition: Condition, input: Bytes, offset: number = 0): Match {
  const { dfa } = ranking.scanner;
  let [accepting, length] = [DEAD, 1];
  let state = dfa.starts[startIndex(condition, offset === 0 || input[offset - 1] === 10)];
  for (let at = offset; state !== DEAD && at < input.length; at++) {
    state = stepDfa(dfa, state, input[at]);
    if (state !== DEAD && dfa.acceptOf[state] !== 0) [accepting, length] = [state, at + 1 - offset];
  }
  return { rule: accepting === DEAD ? undefined : ranking.runningAt(accepting)[0], length };
}

export function takesWhole(context: DfaContext, rule: SoundRule, condition: Condition, input: Bytes): boolean {
  const match = bestMatch(context, condition, input);
  return match.rule === rule && match.length === input.length;
}

/** The conditions in which the rule takes all of the input. */
export function conditionsTaking(context: DfaContext, rule: SoundRule, input: Bytes): Condition[] {
  return enteredFor(context, rule).filter((condition) => takesWhole(context, rule, condition, input));
}

/** A shortest token of the rule, its trailing context, and where it is one. */
export function tokenOf(
  context: DfaContext,
  rule: SoundRule,
): { text: Bytes; rest: Bytes; conditions: Condition[] } | undefined {
  const input = context.ranking.inputFor(rule);
  const { head, tail } = rule.meaning;
  const conditions = input ? conditionsTaking(context, rule, input) : [];
  if (!input || conditions.length === 0) return undefined;
  const isFixed = ({ minLength, maxLength }: typeof head): boolean => minLength === maxLength;
  if (tail && !isFixed(head) && !isFixed(tail)) return undefined;
  const length = !tail ? input.length : isFixed(head) ? head.minLength : input.length - tail.minLength;
  return { text: input.slice(0, length), rest: input.slice(length), conditions };
}

/** Whether the rule takes the text, and then the scanner surely is in the condition, right after it. */
export function entersWith(context: DfaContext, rule: SoundRule, from: Condition, text: Bytes, to: Condition): boolean {
  if (rule.meaning.tail || !takesWhole(context, rule, from, text)) return false;
  const { end, condition, advance } = context.trials.ofAction(rule.action, { condition: from, text });
  return (end === 'continues' || end === 'returns') && condition === to.index && advance === text.length;
}
