// Types and declarations. Most type names come from headers that we do not have, so they are told by their place.
import { parseAssignment, parseConditional } from './expressions';
import type { Reader } from './reader';
import type { Declaration, Declarator, Initializer, TypeNode } from './tree';

const BASIC = /^(?:void|char|short|int|long|float|double|signed|unsigned|auto)$/;
const QUALIFIER =
  /^(?:const|volatile|register|restrict|inline|constexpr|mutable|typename|noexcept|_Noreturn|__(?:const|restrict|inline|extension)(?:__)?)$/;
const STORAGE = /^(?:static|extern|typedef)$/;
const TAG = /^(?:struct|union|enum|class)$/;
const NO_TYPE = /^(?:return|goto|else|case|sizeof|new|delete|throw|using|namespace|BEGIN|REJECT)$/;

/** How many tokens the name here takes, with its namespaces and template arguments. */
export function qualifiedNameLength(reader: Reader, withTemplates: boolean): number {
  let length = Number(reader.peek() === '::');
  while (reader.isName(length)) {
    length++;
    if (withTemplates && reader.peek(length) === '<') length += templateLength(reader, length);
    if (reader.peek(length) !== '::' || !reader.isName(length + 1)) return length;
    length++;
  }
  return 0;
}

function templateLength(reader: Reader, start: number): number {
  let depth = 0;
  for (let at = start; /^(?:\w+|::|[<>,*&]|>>)$/.test(reader.peek(at)); at++) {
    depth += { '<': 1, '>': -1, '>>': -2 }[reader.peek(at)] ?? 0;
    if (depth <= 0) return depth === 0 ? at + 1 - start : 0;
  }
  return 0;
}

function startsWithTypeWord(reader: Reader): boolean {
  const word = reader.peek();
  if ([BASIC, QUALIFIER, STORAGE, TAG].some((words) => words.test(word))) return true;
  return reader.typeNames.has(word) && !/^(?:::|[(.=]|->)$/.test(reader.peek(1));
}

export function startsDeclaration(reader: Reader): boolean {
  if (startsWithTypeWord(reader)) return true;
  let at = NO_TYPE.test(reader.peek()) ? 0 : qualifiedNameLength(reader, true);
  if (at === 0) return false;
  if (reader.isName(at)) return true;
  while (/^(?:[*&]|const)$/.test(reader.peek(at))) at++;
  return reader.isName(at) && /^[=;,[]$/.test(reader.peek(at + 1));
}

/** Whether a cast's type follows. The reader is just after the opening parenthesis. */
export function startsTypeName(reader: Reader): boolean {
  if (startsWithTypeWord(reader)) return true;
  const length = qualifiedNameLength(reader, true);
  let at = length;
  while (at > 0 && reader.peek(at) === '*') at++;
  if (at === 0 || reader.peek(at) !== ')') return false;
  return at > length || /^(?:\w|["'{])/.test(reader.peek(at + 1));
}

function skipAttributes(reader: Reader): void {
  for (;;) {
    if (QUALIFIER.test(reader.peek())) reader.at++;
    else if (reader.peek() === '[' && reader.peek(1) === '[') reader.skipBrackets();
    else if (/^(?:__attribute__|__declspec|__asm__)$/.test(reader.peek()) && reader.peek(1) === '(') {
      reader.at++;
      reader.skipBrackets();
    } else return;
  }
}

/** Without any, the type is int, as in old C. */
export function parseSpecifiers(reader: Reader): Pick<Declaration, 'storage' | 'base'> {
  const words: string[] = [];
  let storage: Declaration['storage'];
  let base: TypeNode | undefined;
  for (;;) {
    skipAttributes(reader);
    const word = reader.peek();
    const length = base || words.length > 0 ? 0 : qualifiedNameLength(reader, true);
    if (STORAGE.test(word)) storage = reader.take().text as Declaration['storage'];
    else if (BASIC.test(word)) words.push(reader.take().text);
    else if (TAG.test(word)) base = reader.nested(() => (word === 'enum' ? parseEnum(reader) : parseRecord(reader)));
    else if (length > 0 && (reader.typeNames.has(word) || /^(?:\w+|[*&)>]|&&)$/.test(reader.peek(length)))) {
      const name = reader.tokens.slice(reader.at, (reader.at += length)).map(({ text }) => text);
      base = { kind: 'named', words: [name.join('').replace(/^std::(?=\w+_t$)/, '')] };
    } else return { storage, base: words.length > 0 || !base ? { kind: 'named', words } : base };
  }
}

function parseTag(reader: Reader): string | undefined {
  skipAttributes(reader);
  const tag = reader.isName() ? reader.take().text : undefined;
  // The bases of a class, or the size of an enum.
  if (reader.peek() === ':') while (!/^[{;]?$/.test(reader.peek())) reader.at++;
  return tag;
}

function parseEnum(reader: Reader): TypeNode {
  reader.at += TAG.test(reader.peek(1)) ? 2 : 1;
  const tag = parseTag(reader);
  if (!reader.accept('{')) return { kind: 'enum', tag };
  const constants: (TypeNode & { kind: 'enum' })['constants'] = [];
  while (!reader.accept('}')) {
    constants.push({ name: reader.take().text, value: reader.accept('=') ? parseConditional(reader) : undefined });
    if (reader.peek() !== '}') reader.expect(',');
  }
  return { kind: 'enum', tag, constants };
}

/** Methods, and members that cannot be read, are left out. */
function parseRecord(reader: Reader): TypeNode {
  const isUnion = reader.take().text === 'union';
  const tag = parseTag(reader);
  if (!reader.accept('{')) return { kind: 'record', isUnion, tag };
  const members: Declarator[] = [];
  while (!reader.accept('}')) {
    if (reader.isAtEnd) reader.fail();
    if (/^(?:public|private|protected)$/.test(reader.peek())) reader.at += 2;
    else {
      const declaration = reader.attempt(() => parseDeclaration(reader));
      if (!declaration) skipStatement(reader);
      else if (declaration.declarators.length === 0) members.push({ name: '', type: declaration.base });
      else if (!declaration.storage)
        members.push(...declaration.declarators.filter(({ type }) => type.kind !== 'function'));
    }
  }
  return { kind: 'record', isUnion, tag, members };
}

/** To just after the next `;` or block. It always moves on. */
export function skipStatement(reader: Reader): void {
  const start = reader.at;
  while (!reader.isAtEnd && !reader.accept(';') && (reader.peek() !== '}' || reader.at === start)) {
    const isBlock = reader.peek() === '{';
    if (/^[{([]$/.test(reader.peek())) reader.skipBrackets();
    else reader.at++;
    if (isBlock && !/^(?:[;,)(.]|else|catch)$/.test(reader.peek())) return;
  }
}

export function parseDeclarator(reader: Reader, base: TypeNode): Declarator {
  let type = base;
  skipAttributes(reader);
  while (/^(?:[*&]|&&)$/.test(reader.peek())) {
    type = { kind: reader.take().text === '*' ? 'pointer' : 'reference', to: type };
    skipAttributes(reader);
  }
  if (reader.peek() === '(' && reader.peek(1) === '*') {
    // What follows the parentheses applies first.
    const inner = reader.at + 1;
    reader.skipBrackets();
    const outer = parseSuffixes(reader, type);
    const end = reader.at;
    reader.at = inner;
    const declarator = reader.nested(() => parseDeclarator(reader, outer));
    reader.at = end;
    return declarator;
  }
  const length = qualifiedNameLength(reader, false);
  reader.at += length;
  return { name: length > 0 ? reader.peek(-1) : '', type: parseSuffixes(reader, type) };
}

function parseSuffixes(reader: Reader, type: TypeNode): TypeNode {
  if (reader.peek(1) !== '[' && reader.accept('[')) {
    const length = reader.peek() === ']' ? undefined : parseAssignment(reader);
    reader.expect(']');
    return { kind: 'array', length, of: reader.nested(() => parseSuffixes(reader, type)) };
  }
  if (!reader.accept('(')) return type;
  const parameters: Declarator[] = [];
  if (reader.peek() === 'void' && reader.peek(1) === ')') reader.at++;
  while (!reader.accept(')')) {
    const isBareName = reader.isName() && /^[,)]$/.test(reader.peek(1)) && !startsWithTypeWord(reader);
    if (isBareName) parameters.push({ name: reader.take().text, type: { kind: 'named', words: [] } });
    else if (!reader.accept('...')) {
      if (!reader.isName()) reader.fail();
      const parameter = reader.nested(() => parseDeclarator(reader, parseSpecifiers(reader).base));
      parameters.push({ ...parameter, initializer: reader.accept('=') ? parseAssignment(reader) : undefined });
    }
    if (reader.peek() !== ')') reader.expect(',');
  }
  skipAttributes(reader);
  return { kind: 'function', result: type, parameters };
}

export function parseTypeName(reader: Reader): TypeNode {
  return parseDeclarator(reader, parseSpecifiers(reader).base).type;
}

export function parseInitializer(reader: Reader): Initializer {
  if (!reader.accept('{')) return parseAssignment(reader);
  const items: (Initializer & { kind: 'list' })['items'] = [];
  while (!reader.accept('}')) {
    const designator = reader.accept('.')
      ? reader.take().text
      : reader.accept('[')
        ? parseConditional(reader)
        : undefined;
    if (typeof designator === 'object') reader.expect(']');
    if (designator !== undefined) reader.expect('=');
    items.push({ designator, value: reader.nested(() => parseInitializer(reader)) });
    if (reader.peek() !== '}') reader.expect(',');
  }
  return { kind: 'list', items };
}

/** With its semicolon. */
export function parseDeclaration(reader: Reader): Declaration {
  const { storage, base } = parseSpecifiers(reader);
  const declarators: Declarator[] = [];
  while (!reader.accept(';')) {
    const declarator = parseDeclarator(reader, base);
    if (reader.accept(':')) declarator.isBitField = Boolean(parseConditional(reader));
    else if (declarator.name === '') reader.fail();
    // A macro from a header, such as UNUSED.
    if (/^[A-Z_][A-Z_\d]+$/.test(reader.peek())) {
      reader.at++;
      if (reader.peek() === '(') reader.skipBrackets();
    }
    skipAttributes(reader);
    if (reader.accept('=') || (reader.peek() === '{' && declarator.type.kind !== 'function'))
      declarator.initializer = parseInitializer(reader);
    if (storage === 'typedef') reader.typeNames.add(declarator.name);
    declarators.push(declarator);
    if (reader.peek() !== ';') reader.expect(',');
  }
  return { kind: 'declaration', storage, base, declarators };
}
