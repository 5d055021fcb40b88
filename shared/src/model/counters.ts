// The variables that C code counts with. Each goes by its last name: `line` for `extra->at.line`.
import { parseStatements, type Statement } from '../syntax/c-statements';
import { isDotOrArrow, textAt, type CToken } from '../syntax/c-tokens';
import type { CodeIndex } from './code-index';

/** The name that is raised at this index, by `++`, by `+=`, or as in `n = n + 1`. */
function raisedAt(tokens: readonly CToken[], index: number): CToken | undefined {
  const before = (): CToken | undefined => tokens[index - (textAt(tokens, index - 1) === ')' ? 2 : 1)];
  const named = (token: CToken | undefined): CToken | undefined => (token?.kind === 'name' ? token : undefined);
  switch (tokens[index].text) {
    case '+=':
      return named(before());
    case '++': {
      if (/^[;,)]?$/.test(textAt(tokens, index + 1))) return named(before());
      let last = index + 1;
      while (/^[(*]$/.test(textAt(tokens, last))) last++;
      while (isDotOrArrow(tokens, last + 1)) last += 2;
      return named(tokens.at(last));
    }
    case '=': {
      const end = tokens.findIndex(({ text }, at) => at > index && text === ';');
      const value = tokens.slice(index + 1, end < 0 ? undefined : end).map(({ text }) => text);
      return value.includes('+') && value.includes(before()?.text ?? '') ? named(before()) : undefined;
    }
    default:
      return undefined;
  }
}

export function raisedIn(tokens: readonly CToken[]): CToken[] {
  return tokens.flatMap((_, index) => raisedAt(tokens, index) ?? []);
}

/** The names that some code raises each time that it runs, also through the spec's macros and functions. */
export function alwaysRaised(code: CodeIndex, tokens: readonly CToken[], depth: number = 0): string[] {
  const inStatement = (statement: Statement): string[] => {
    if (statement.kind === 'block') return statement.body.flatMap(inStatement);
    if (statement.kind === 'loop') return statement.testsFirst ? [] : inStatement(statement.body);
    if (statement.kind !== 'expression') return [];
    const called = depth < 3 ? statement.tokens.flatMap(({ text }) => code.routines.get(text) ?? []) : [];
    return [
      ...raisedIn(statement.tokens).map(({ text }) => text),
      ...called.flatMap(({ body }) => alwaysRaised(code, body, depth + 1)),
    ];
  };
  return parseStatements(tokens).flatMap(inStatement);
}
