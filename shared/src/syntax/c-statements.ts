// Just enough of C's statement structure to tell which calls always run. It takes any tokens.
import { closingIndex, textAt, type CToken } from './c-tokens';

export type Statement =
  | { kind: 'block'; body: Statement[] }
  | { kind: 'if'; condition: CToken[]; then: Statement; otherwise?: Statement }
  | { kind: 'loop'; condition: CToken[]; body: Statement; testsFirst: boolean; tokens: CToken[] }
  | { kind: 'switch'; subject: CToken[]; body: Statement[] }
  | { kind: 'case'; label: CToken[] }
  | { kind: 'jump'; word: string; operand: CToken[] }
  /** `opaque` is set if it nests too deep to take apart, so that nothing in it is known to run. */
  | { kind: 'expression'; tokens: CToken[]; opaque?: true };

const MAX_DEPTH = 200;
const STATEMENT_WORDS = /^(?:if|else|for|while|do|switch|case|return|break|continue|goto)$/;

export function parseStatements(tokens: readonly CToken[]): Statement[] {
  let at = 0;
  const next = (ahead: number = 0): string => textAt(tokens, at + ahead);
  const directive = (): string => textAt(tokens.at(at)?.parts ?? [], 0);

  const parenthesized = (): CToken[] => {
    if (next() !== '(') return [];
    const open = at;
    at = closingIndex(tokens, open) + 1;
    return tokens.slice(open + 1, at - 1);
  };

  /** A keyword also ends an expression, since a macro may stand for a whole statement. */
  const expression = (terminator: string = ';'): CToken[] => {
    const start = at;
    while (at < tokens.length && next() !== terminator && next() !== '}' && !STATEMENT_WORDS.test(next())) {
      if (next() === '{' && at > start && !/^[=,)\]]$/.test(next(-1)) && /^[A-Z_]+$/.test(next(-1))) break;
      at = next() === '(' || next() === '{' ? closingIndex(tokens, at) + 1 : at + 1;
    }
    const taken = tokens.slice(start, at);
    if (next() === terminator) at++;
    return taken;
  };

  const series = (depth: number, inDirective: boolean): Statement[] => {
    const body: Statement[] = [];
    while (at < tokens.length && next() !== '}' && !(inDirective && /^(?:else|elif|endif)$/.test(directive())))
      body.push(statement(depth));
    return body;
  };

  const conditionalDirective = (depth: number): Statement => {
    const { parts = [] } = tokens[at++];
    const then: Statement = { kind: 'block', body: series(depth + 1, true) };
    const condition = parts.slice(parts[0].text.endsWith('if') ? 1 : 0);
    if (parts[0].text === 'else') return then;
    const otherwise = /^el/.test(directive()) && depth < MAX_DEPTH ? conditionalDirective(depth + 1) : undefined;
    return { kind: 'if', condition, then, otherwise };
  };

  const statement = (depth: number): Statement => {
    const start = at;
    const word = next();
    if (depth > MAX_DEPTH)
      return { kind: 'expression', tokens: tokens.slice(start, (at = tokens.length)), opaque: true };
    if (directive().startsWith('if')) {
      const result = conditionalDirective(depth);
      if (directive() === 'endif') at++;
      return result;
    }
    if (word !== '{' && word !== '#' && !STATEMENT_WORDS.test(word)) {
      if (next(1) !== ':') return { kind: 'expression', tokens: expression() };
      at += 2;
      return word === 'default' ? { kind: 'case', label: [] } : { kind: 'block', body: [] };
    }
    at++;
    switch (word) {
      case '{': {
        const body = series(depth + 1, false);
        at++;
        return { kind: 'block', body };
      }
      case 'if': {
        const [condition, then] = [parenthesized(), statement(depth + 1)];
        if (next() !== 'else') return { kind: 'if', condition, then };
        at++;
        return { kind: 'if', condition, then, otherwise: statement(depth + 1) };
      }
      case 'for':
      case 'while':
        return {
          kind: 'loop',
          condition: parenthesized(),
          body: statement(depth + 1),
          testsFirst: true,
          tokens: tokens.slice(start, at),
        };
      case 'do': {
        const body = statement(depth + 1);
        if (next() === 'while') at++;
        const condition = parenthesized();
        if (next() === ';') at++;
        return { kind: 'loop', condition, body, testsFirst: false, tokens: tokens.slice(start, at) };
      }
      case 'switch': {
        const [subject, body] = [parenthesized(), statement(depth + 1)];
        return { kind: 'switch', subject, body: body.kind === 'block' ? body.body : [body] };
      }
      case 'case':
        return { kind: 'case', label: expression(':') };
      case '#':
      case 'else':
        return { kind: 'block', body: [] };
      default:
        return { kind: 'jump', word, operand: expression() };
    }
  };

  const statements: Statement[] = [];
  for (; at < tokens.length; at++) for (const each of series(0, false)) statements.push(each);
  return statements;
}

/** Each loop comes before those inside it. */
export function loopsIn(statements: readonly Statement[]): (Statement & { kind: 'loop' })[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'loop') return [statement, ...loopsIn([statement.body])];
    if (statement.kind === 'if')
      return loopsIn(statement.otherwise ? [statement.then, statement.otherwise] : [statement.then]);
    return statement.kind === 'block' || statement.kind === 'switch' ? loopsIn(statement.body) : [];
  });
}

/** Tokens as readable C. */
export function spell(tokens: readonly CToken[]): string {
  return tokens
    .map(
      (token, index) =>
        (index > 0 &&
        tokens[index - 1].end !== token.start &&
        !/^[([]$/.test(tokens[index - 1].text) &&
        !/^[)\],]$/.test(token.text)
          ? ' '
          : '') + token.text,
    )
    .join('');
}
