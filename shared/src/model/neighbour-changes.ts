// What a spec's headers and its grammar do to its start condition.
import { oncePer, pushTo, reachable } from '../base/collections';
import { closingIndex, textAt, type CToken } from '../syntax/c-tokens';
import { CONDITION_CHANGERS } from './effects';
import { perFile, tokensOfFile, type SourceFile } from './neighbours';
import type { Spec } from './spec';

interface ConditionChanges {
  /** The names in the operands of its changes. */
  targets: Set<string>;
  /** Whether code outside its macros makes a change. */
  hasOwnChange: boolean;
}

const mentionsChange = perFile(({ text }): boolean =>
  CONDITION_CHANGERS.some((name) => text.includes(name) && new RegExp(`\\b${name}\\b`).test(text)),
);

const changesIn = perFile((file): ConditionChanges => {
  const changes = { targets: new Set<string>(), hasOwnChange: false };
  if (!mentionsChange(file)) return changes;
  const read = (tokens: readonly CToken[], isInMacro: boolean): void => {
    tokens.forEach(({ text, parts }, index) => {
      if (parts) read(parts, true);
      const operand = CONDITION_CHANGERS.includes(text) ? operandAfter(tokens, index, isInMacro) : undefined;
      changes.hasOwnChange ||= operand !== undefined && !isInMacro;
      for (const token of operand ?? []) changes.targets.add(token.text);
    });
  };
  read(tokensOfFile(file), false);
  return changes;
});

/** A grammar may also have a token named BEGIN, which is no statement. */
function operandAfter(tokens: readonly CToken[], index: number, isInMacro: boolean): CToken[] | undefined {
  if (textAt(tokens, index + 1) === '(') return tokens.slice(index + 2, closingIndex(tokens, index + 1));
  const isStatement = /^[{;)]$/.test(textAt(tokens, index - 1)) && textAt(tokens, index + 2) === ';';
  return isInMacro || isStatement ? tokens.slice(index + 1, index + 2) : undefined;
}

/** For each name, the header's macros that use it. */
const macroUsers = perFile((file): Map<string, string[]> => {
  const users = new Map<string, string[]>();
  for (const { parts = [] } of tokensOfFile(file))
    if (textAt(parts, 0) === 'define') for (const { text } of parts.slice(2)) pushTo(users, text, parts[1].text);
  return users;
});

const filesWithChanges = oncePer(({ neighbours: { headers, grammar } }: Spec): SourceFile[] =>
  [...headers, ...(grammar ? [grammar] : [])].filter(
    (file) => changesIn(file).targets.size > 0 || changesIn(file).hasOwnChange,
  ),
);

/** The header or grammar that may begin a condition: it names it in a change, or in a macro beside one. */
export function neighbourEntering(spec: Spec, name: string): SourceFile | undefined {
  return filesWithChanges(spec).find((file) => changesIn(file).targets.has(name) || macroUsers(file).has(name));
}

/** The neighbour whose own code changes the condition, between two calls of yylex(). */
export function neighbourChangingCondition(spec: Spec): SourceFile | undefined {
  return filesWithChanges(spec).find((file) => changesIn(file).hasOwnChange);
}

/** The names of the run-time that change the condition, and the headers' macros that lead to one. */
export const conditionChangers = oncePer(({ neighbours: { headers } }: Spec): string[] => {
  if (!headers.some(mentionsChange)) return CONDITION_CHANGERS;
  return [...reachable(CONDITION_CHANGERS, (name) => headers.flatMap((file) => macroUsers(file).get(name) ?? []))];
});
