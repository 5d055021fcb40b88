// Compiles an expression into a function. Closures run several times as fast as a walk over the tree would.
import { literalBytes, numberLiteral } from '../c/literals';
import type { Token } from '../c/tokens';
import type { Expression } from '../c/tree';
import { cellCountOf, CHAR, FOREIGN, INT, SIZE, sizeOf, targetOf, type CType } from '../c/types';
import { compileCall, functionAddress } from './calls';
import { constantString } from './block';
import { converterFor, isAggregate, objectAt, pointerIn } from './objects';
import { compileBinary, compileConditional, compilePrefix, compileStep } from './operators';
import { named, scannerName } from './scanner-names';
import type { Code, Run, Scope } from './scope';
import { Named, numberOf, UNKNOWN, type Pointer, type Value } from './values';
import { compileFill, staticVariable } from './variables';

export function constant(type: CType, value: Value): Code {
  return { type, constant: value, value: () => value };
}

export function compileExpression(node: Expression, scope: Scope): Code {
  switch (node.kind) {
    case 'literal':
      return literal(node.token);
    case 'string':
      return constant({ kind: 'array', of: CHAR, length: node.bytes.length + 1 }, constantString(node.bytes));
    case 'name':
      return (
        scope.find(node.name) ??
        scannerName(node.name, scope) ??
        functionAddress(node.name, scope) ??
        foreignName(node.name, scope)
      );
    case 'undecided':
      return { type: INT, value: () => UNKNOWN };
    case 'size':
      return constant(SIZE, sizeOf(scope.resolve(node.type)) ?? UNKNOWN);
    case 'cast':
      return cast(node, scope);
    case 'index':
      return element(compileExpression(node.array, scope), compileExpression(node.index, scope));
    case 'member':
      if (node.name === 'yy_start_stack_ptr') return named(node.name, scope);
      return member(compileExpression(node.object, scope), node.name, node.isArrow);
    case 'call':
      return compileCall(node, scope);
    case 'prefix':
      return compilePrefix(node, scope);
    case 'postfix':
      return compileStep(compileExpression(node.operand, scope), node.operator, scope, 'old');
    case 'binary':
      return compileBinary(node, scope);
    case 'conditional':
      return compileConditional(node, scope);
  }
}

function literal({ text, name }: Token): Code {
  if (!text.startsWith("'")) {
    const { type, value } = numberLiteral(text.replace(/^-/, ''));
    const number = value !== undefined && text.startsWith('-') ? 0 - value : value;
    return constant(type, name === undefined ? (number ?? UNKNOWN) : new Named(name, number));
  }
  const bytes = literalBytes(text);
  return constant(INT, new Named(name ?? text, bytes.length === 1 ? (bytes[0] << 24) >> 24 : undefined));
}

/** By custom, a name in capitals is a constant. Any other is a variable that another file may change. */
function foreignName(name: string, { program }: Scope): Code {
  const isConstant =
    name.includes('::') || (/^[^a-z]+$|^[A-Za-z]+_[A-Z_\d]+$/.test(name) && program.isNeverChanged(name));
  const code = isConstant ? constant(FOREIGN, new Named(name)) : staticVariable(FOREIGN, program.fileScope);
  program.fileScope.declare(name, code);
  return code;
}

function cast({ type: node, operand }: Expression & { kind: 'cast' }, scope: Scope): Code {
  const type = scope.resolve(node);
  if (operand.kind === 'list') {
    const fill = compileFill(type, operand, scope);
    return objectAt(type, (run) => {
      const { start } = run.memory.allocate(cellCountOf(type), 0);
      fill(run, start);
      return start;
    });
  }
  const [inner, convert] = [compileExpression(operand, scope), converterFor(type, scope.program)];
  return inner.constant === undefined
    ? { type, value: (run) => convert(inner.value(run)) }
    : constant(type, convert(inner.constant));
}

export function element(array: Code, index: Code): Code {
  if (targetOf(index.type) && !targetOf(array.type)) return element(index, array);
  const type = targetOf(array.type) ?? FOREIGN;
  const stride = cellCountOf(type);
  return objectAt(type, (run) => {
    const start = pointerIn(array.value(run));
    const count = numberOf(index.value(run)) ?? NaN;
    return start?.plus(count * stride);
  });
}

function member(object: Code, name: string, isArrow: boolean): Code {
  const type = isArrow ? targetOf(object.type) : object.type;
  const field = type?.kind === 'record' ? type.fields?.find((each) => each.name === name) : undefined;
  if (field) return objectAt(field.type, (run) => pointerIn(object.value(run))?.plus(field.offset));
  const holder = (run: Run): Pointer | undefined => {
    if (!object.place)
      return isArrow || isAggregate(object.type) ? pointerIn(object.value(run)) : void object.value(run);
    const place = object.place(run);
    if (!place || !isArrow || isAggregate(object.type)) return place;
    // A pointer from another file is not known, but what is written through it can be read back.
    return pointerIn(place.block.get(place.index)) ?? (place.block.isShared ? place : undefined);
  };
  return objectAt(FOREIGN, (run) => {
    const place = holder(run);
    if (place && Number.isNaN(place.index)) run.memory.forgetMembers(place.block);
    return place && !Number.isNaN(place.index) && !place.block.isReadOnly
      ? place.block.member(`${place.index}.${name}`).start
      : undefined;
  });
}
