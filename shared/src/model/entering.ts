import { addIfNew } from '../base/collections';
import {
  C_KEYWORDS,
  closingIndex,
  isChanged,
  operandIndex,
  startsStatement,
  textAt,
  type CToken,
} from '../syntax/c-tokens';
import { splitArguments, type Mention } from './code-index';
import type { Condition } from './conditions';
import { armsOf, EFFECT_NAMES } from './effects';
import { includesUnreadHeader, PARSER_HEADER } from './outside-code';
import type { Spec } from './spec';
import { neighbourEntering } from './neighbour-changes';
import { returnedAt } from './token-uses';

/** The conditions that C code begins by number, not by name. */
export function begunNumbers(spec: Spec): number[] {
  const code = spec.code();
  const targets = ['BEGIN', 'yy_push_state']
    .flatMap((name) => code.mentions(name))
    .map(({ passage: { tokens }, index }) => textAt(tokens, operandIndex(tokens, index)));
  return targets.filter((text) => /^\d+$/.test(text)).map(Number);
}

/** Makes the test for a name that a macro may put together with `##`. */
export function pastingTest(spec: Spec): (name: string) => boolean {
  const pieces = [...spec.code().routines.values()]
    .flat()
    .flatMap(({ body, parameters = [] }) =>
      body.flatMap(({ text }, index) =>
        text === '##'
          ? [
              [textAt(body, index - 1), textAt(body, index + 1)].map((piece) =>
                parameters.includes(piece) ? '' : piece,
              ),
            ]
          : [],
      ),
    );
  return (name) => pieces.some(([start, end]) => start + end !== '' && name.startsWith(start) && name.endsWith(end));
}

/**
 * The conditions that the scanner may get into: INITIAL, and those that C code names or numbers, in the spec or beside it.
 * Where code works a condition out, or may do so unseen, that is all of them.
 */
export function enteredConditions(spec: Spec): Set<Condition> {
  const { all } = spec.conditions;
  const unnamed = all.filter(({ index, name }) => index > 0 && !spec.code().uses(name));
  if (unnamed.length === 0 || mayUseUnreadMacro(spec) || computesCondition(spec)) return new Set(all);
  const [numbers, mayBePasted] = [begunNumbers(spec), pastingTest(spec)];
  const isEntered = ({ index, name }: Condition): boolean =>
    numbers.includes(index) || mayBePasted(name) || neighbourEntering(spec, name) !== undefined;
  return new Set(all.filter((condition) => !unnamed.includes(condition) || isEntered(condition)));
}

/** Whether the operand of a change may come from arithmetic, a number in a variable, or another file. */
function computesCondition(spec: Spec): boolean {
  const code = spec.code();
  const isArithmetic = (tokens: readonly CToken[]): boolean =>
    tokens.some(({ text }) => /^(?:[-+/%|^]|\+\+|--)$/.test(text));
  const getsNumber = ({ passage: { tokens }, index }: Mention): boolean => {
    if (!isChanged(tokens, index)) return false;
    const value = returnedAt(tokens, index + 1);
    return textAt(tokens, index + 1) !== '=' || isArithmetic(value) || /^[1-9]/.test(textAt(value, 0));
  };
  const followed = new Set<string>();
  const isComputed = (change: Mention, operand: readonly CToken[]): boolean => {
    const last = operand.at(-1);
    if (!last || spec.conditions.find(last.text)) return isArithmetic(operand);
    if (isArithmetic(operand)) return true;
    if (last.text === ')')
      return operand[0].kind === 'name' && !code.routines.has(operand[0].text) && !operand[0].text.startsWith('yy');
    const routine = code.routineAround(change);
    // Only another file can call a function that this one does not.
    if (routine?.kind === 'function' && routine.parameters?.includes(last.text))
      return code.mentions(routine.name.text).length < 2;
    return last.kind === 'name' && addIfNew(followed, last.text) && code.mentions(last.text).some(getsNumber);
  };
  return ['BEGIN', 'yy_push_state']
    .flatMap((name) => code.mentions(name))
    .some((change) => armsOf(firstOperand(change.passage.tokens, change.index)).some((arm) => isComputed(change, arm)));
}

function firstOperand(tokens: readonly CToken[], index: number): readonly CToken[] {
  if (textAt(tokens, index + 1) !== '(') return returnedAt(tokens, index);
  return splitArguments(tokens.slice(index + 2, closingIndex(tokens, index + 1))).at(0) ?? [];
}

/** A parser's header has only tokens. Any other that was not read may have a macro that begins a condition. */
function mayUseUnreadMacro(spec: Spec): boolean {
  const code = spec.code();
  const isForeign = (name: string): boolean =>
    !code.routines.has(name) && !C_KEYWORDS.has(name) && !EFFECT_NAMES.includes(name) && !NO_MACROS.test(name);
  const isForeignCall = ({ kind, text }: CToken, index: number, tokens: readonly CToken[]): boolean =>
    kind === 'name' && startsStatement(tokens, index) && /^[(;}]?$/.test(textAt(tokens, index + 1)) && isForeign(text);
  return (
    includesUnreadHeader(spec, PARSER_HEADER) &&
    spec.tree.rules.some(({ action }) => code.tokensOf(action).some(isForeignCall))
  );
}

const NO_MACROS = /^(?:yy\w*|YY\w*|f?printf|f?puts|putchar|exit|free|str\w+|mem\w+)$/;
