// Statements, and the declarations and functions of a file. What cannot be read is skipped by itself, so the C around a
// line of C++ is still known.
import { parseDeclaration, parseDeclarator, parseSpecifiers, skipStatement, startsDeclaration } from './declarations';
import { parseConditional, parseExpression } from './expressions';
import type { Reader } from './reader';
import type { Declaration, Expression, FunctionDefinition, Statement } from './tree';

export function parseStatementList(reader: Reader): Statement[] {
  const body: Statement[] = [];
  while (!reader.isAtEnd) body.push(parseStatement(reader));
  return body;
}

function parseStatement(reader: Reader): Statement {
  const from = reader.at;
  const statement = reader.attempt(() => reader.nested(() => parseKnownStatement(reader)));
  if (statement) return statement;
  skipStatement(reader);
  return { kind: 'unreadable', source: reader.since(from) };
}

/** Labels are statements of their own here, so a labelled statement is a block. */
function parseBody(reader: Reader): Statement {
  const from = reader.at;
  const body = [parseStatement(reader)];
  while (/^(?:case|label)$/.test(body[body.length - 1].kind)) body.push(parseStatement(reader));
  return body.length === 1 ? body[0] : { kind: 'block', body, source: reader.since(from) };
}

function parseTest(reader: Reader): Expression {
  reader.expect('(');
  const test = parseExpression(reader);
  reader.expect(')');
  return test;
}

function parseKnownStatement(reader: Reader): Statement {
  const from = reader.at;
  const ending = <Node>(terminator: string, node: Node): Node & Pick<Statement, 'source'> => {
    if (terminator !== '') reader.expect(terminator);
    return { ...node, source: reader.since(from) };
  };
  switch (reader.take().text) {
    case ';':
      return ending('', { kind: 'block' as const, body: [] });
    case '{': {
      const body: Statement[] = [];
      while (reader.peek() !== '}' && !reader.isAtEnd) body.push(parseStatement(reader));
      return ending('}', { kind: 'block' as const, body });
    }
    case 'if':
      return parseIf(reader, from);
    case 'while':
      return ending('', {
        kind: 'loop' as const,
        condition: parseTest(reader),
        body: parseBody(reader),
        testsFirst: true,
      });
    case 'do': {
      const body = parseBody(reader);
      reader.expect('while');
      return ending(';', { kind: 'loop' as const, body, condition: parseTest(reader), testsFirst: false });
    }
    case 'for':
      return parseFor(reader, from);
    case 'switch':
      return ending('', { kind: 'switch' as const, subject: parseTest(reader), body: parseBody(reader) });
    case 'case':
      return ending(':', {
        kind: 'case' as const,
        value: parseConditional(reader),
        last: reader.accept('...') ? parseConditional(reader) : undefined,
      });
    case 'default':
      return ending(':', { kind: 'case' as const });
    case 'goto':
      return ending(';', { kind: 'goto' as const, name: reader.take().text });
    case 'break':
      return ending(';', { kind: 'break' as const });
    case 'continue':
      return ending(';', { kind: 'continue' as const });
    case 'return':
      return ending(';', {
        kind: 'return' as const,
        value: reader.peek() === ';' ? undefined : parseExpression(reader),
      });
    case 'try':
      return parseTry(reader);
    default:
  }
  reader.at = from;
  if (reader.isName() && reader.peek(1) === ':')
    return ending(':', { kind: 'label' as const, name: reader.take().text });
  // flex's REJECT is a block, so it needs no semicolon. A macro from another file may be one too.
  const isBlockMacro = /^[A-Z][A-Z_\d]+$/.test(reader.peek()) && STATEMENT_START.test(reader.peek(1));
  if (!isBlockMacro && startsDeclaration(reader)) return ending('', parseDeclaration(reader));
  const expression = parseExpression(reader);
  return ending(STATEMENT_START.test(reader.peek()) ? '' : ';', { kind: 'expression' as const, expression });
}

const STATEMENT_START = /^(?:|\}|if|else|for|while|do|switch|case|return|break|continue|goto|BEGIN)$/;

/** A chain of `else if` is read in a loop, so that its length is no depth. */
function parseIf(reader: Reader, from: number): Statement {
  const arms = [{ from, condition: parseTest(reader), then: parseBody(reader) }];
  while (reader.peek() === 'else' && reader.peek(1) === 'if') {
    reader.at += 2;
    arms.push({ from: reader.at - 1, condition: parseTest(reader), then: parseBody(reader) });
  }
  const last = reader.accept('else') ? parseBody(reader) : undefined;
  const chain = arms.reduceRight<Statement | undefined>(
    (otherwise, { from: start, condition, then }) => ({
      kind: 'if',
      condition,
      then,
      otherwise,
      source: reader.since(start),
    }),
    last,
  );
  return chain as Statement;
}

function parseFor(reader: Reader, from: number): Statement {
  reader.expect('(');
  const start = parseKnownStatement(reader);
  const condition = reader.peek() === ';' ? undefined : parseExpression(reader);
  reader.expect(';');
  const step = reader.peek() === ')' ? undefined : parseExpression(reader);
  reader.expect(')');
  const body = parseBody(reader);
  const source = reader.since(from);
  return { kind: 'block', source, body: [start, { kind: 'loop', condition, step, body, testsFirst: true, source }] };
}

/** The handlers are for errors, which are taken not to happen. */
function parseTry(reader: Reader): Statement {
  const body = parseStatement(reader);
  while (reader.accept('catch')) {
    reader.skipBrackets();
    reader.skipBrackets();
  }
  return body;
}

export function parseFileScope(reader: Reader): (Declaration | FunctionDefinition)[] {
  const items: (Declaration | FunctionDefinition)[] = [];
  while (!reader.isAtEnd) {
    const opensNamespace =
      reader.peek() === 'namespace' || (reader.peek() === 'extern' && reader.peek(1).startsWith('"'));
    if (opensNamespace) {
      reader.at += reader.peek(1) === '{' ? 1 : 2;
      reader.accept('{');
    } else if (!reader.accept('}')) {
      const item = reader.attempt(() => parseFunction(reader)) ?? reader.attempt(() => parseDeclaration(reader));
      if (item) items.push(item);
      else skipStatement(reader);
    }
  }
  return items;
}

function parseFunction(reader: Reader): FunctionDefinition {
  const { name, type } = parseDeclarator(reader, parseSpecifiers(reader).base);
  if (type.kind !== 'function') reader.fail();
  let { parameters } = type;
  // Old C declares its parameters between their list and the body.
  while (reader.isName()) {
    const { declarators } = parseDeclaration(reader);
    if (!declarators.every((declared) => parameters.some((each) => each.name === declared.name))) reader.fail();
    parameters = parameters.map((each) => declarators.find((declared) => declared.name === each.name) ?? each);
  }
  if (reader.peek() !== '{') reader.fail();
  const start = reader.at;
  reader.skipBrackets();
  return { kind: 'function', name, result: type.result, parameters, body: reader.tokens.slice(start, reader.at) };
}
