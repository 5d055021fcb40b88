import { parseInitializer, parseTypeName, qualifiedNameLength, startsTypeName } from './declarations';
import { UNDECIDED } from './directives';
import { literalBytes } from './literals';
import type { Reader } from './reader';
import type { Expression } from './tree';

/** From the loosest to the tightest. */
const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((operators, index) =>
    operators.split(' ').map((operator) => [operator, index + 1]),
  ),
);
const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>)?=$/;
/** flex's BEGIN is the start of an assignment, so it takes its operand with or without parentheses. */
const PREFIX = /^(?:[-+!~*&]|\+\+|--|BEGIN|sizeof|throw)$/;

export function parseExpression(reader: Reader): Expression {
  const from = reader.at;
  let left = parseAssignment(reader);
  while (reader.accept(','))
    left = { kind: 'binary', operator: ',', left, right: parseAssignment(reader), source: reader.since(from) };
  return left;
}

export function parseAssignment(reader: Reader): Expression {
  return reader.nested(() => {
    const from = reader.at;
    const left = parseConditional(reader);
    if (!ASSIGNMENT.test(reader.peek())) return left;
    return {
      kind: 'binary',
      operator: reader.take().text,
      left,
      right: parseAssignment(reader),
      source: reader.since(from),
    };
  });
}

export function parseConditional(reader: Reader): Expression {
  const from = reader.at;
  const condition = parseBinary(reader, 1);
  if (!reader.accept('?')) return condition;
  const then = reader.nested(() => parseExpression(reader));
  reader.expect(':');
  return { kind: 'conditional', condition, then, otherwise: parseAssignment(reader), source: reader.since(from) };
}

/** A longer chain would nest too deep to run. */
const MAX_CHAIN = 500;

function parseBinary(reader: Reader, loosest: number): Expression {
  const from = reader.at;
  let left = parsePrefix(reader);
  for (let count = 0; ; count++) {
    const precedence = PRECEDENCE.get(reader.peek()) ?? 0;
    if (precedence < loosest) return left;
    if (count > MAX_CHAIN) reader.fail();
    left = {
      kind: 'binary',
      operator: reader.take().text,
      left,
      right: parseBinary(reader, precedence + 1),
      source: reader.since(from),
    };
  }
}

function parsePrefix(reader: Reader): Expression {
  const from = reader.at;
  const isSize = reader.peek() === 'sizeof' && reader.peek(1) === '(';
  if (isSize || reader.peek() === '(') {
    reader.at += isSize ? 2 : 1;
    if (startsTypeName(reader)) {
      const type = parseTypeName(reader);
      reader.expect(')');
      if (isSize) return { kind: 'size', type, source: reader.since(from) };
      const operand = reader.nested(() => (reader.peek() === '{' ? parseInitializer(reader) : parsePrefix(reader)));
      return { kind: 'cast', type, operand, source: reader.since(from) };
    }
    reader.at = from;
  }
  if (reader.accept('new')) {
    const type = reader.tokens[reader.at];
    reader.at += qualifiedNameLength(reader, true) || reader.fail();
    const callee: Expression = { kind: 'name', name: `new ${type.text}`, source: reader.since(from) };
    return {
      kind: 'call',
      callee,
      operands: reader.peek() === '(' ? parseOperands(reader) : [],
      source: reader.since(from),
    };
  }
  if (!PREFIX.test(reader.peek())) return parsePostfix(reader);
  return {
    kind: 'prefix',
    operator: reader.take().text,
    operand: reader.nested(() => parsePrefix(reader)),
    source: reader.since(from),
  };
}

function parseOperands(reader: Reader): Expression[] {
  const operands: Expression[] = [];
  reader.expect('(');
  while (!reader.accept(')')) {
    operands.push(parseAssignment(reader));
    if (reader.peek() !== ')') reader.expect(',');
  }
  return operands;
}

function parsePostfix(reader: Reader): Expression {
  const from = reader.at;
  let operand = parsePrimary(reader);
  for (let count = 0; count < MAX_CHAIN; count++) {
    const operator = reader.peek();
    if (operator === '(')
      operand = { kind: 'call', callee: operand, operands: parseOperands(reader), source: reader.since(from) };
    else if (reader.accept('[')) {
      const index = parseExpression(reader);
      reader.expect(']');
      operand = { kind: 'index', array: operand, index, source: reader.since(from) };
    } else if (reader.accept('.') || reader.accept('->'))
      operand = {
        kind: 'member',
        object: operand,
        name: reader.take().text,
        isArrow: operator === '->',
        source: reader.since(from),
      };
    else if (reader.accept('++') || reader.accept('--'))
      operand = { kind: 'postfix', operator, operand, source: reader.since(from) };
    else break;
  }
  return operand;
}

function parsePrimary(reader: Reader): Expression {
  const from = reader.at;
  if (reader.accept('(')) {
    const inner = parseExpression(reader);
    reader.expect(')');
    return { ...inner, source: reader.since(from) };
  }
  if (reader.accept(UNDECIDED)) {
    reader.take();
    return { kind: 'undecided', source: reader.since(from + 1) };
  }
  if (reader.peek().startsWith('"')) {
    const bytes: number[] = [];
    while (reader.peek().startsWith('"')) for (const byte of literalBytes(reader.take().text)) bytes.push(byte);
    return { kind: 'string', bytes, source: reader.since(from) };
  }
  if (/^(?:static|const|reinterpret)_cast$/.test(reader.peek())) {
    reader.at += 2;
    const type = parseTypeName(reader);
    reader.expect('>');
    return { kind: 'cast', type, operand: parsePrimary(reader), source: reader.since(from) };
  }
  // In C++, a name with template arguments can only be told from a comparison by the call that follows it.
  const templated = qualifiedNameLength(reader, true);
  const length =
    reader.peek(templated) === '(' && reader.peek(1) === '::' ? templated : qualifiedNameLength(reader, false);
  if (length > 0) {
    const name = reader.tokens.slice(from, (reader.at += length)).map(({ text }) => text);
    return { kind: 'name', name: name.join('').replace(/^(?:std)?::/, ''), source: reader.since(from) };
  }
  const token = reader.take();
  return token.kind === 'number' || token.kind === 'string'
    ? { kind: 'literal', token, source: reader.since(from) }
    : reader.fail();
}
