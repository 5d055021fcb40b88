import type { Expression } from '../c/tree';
import {
  cellCountOf,
  commonType,
  FOREIGN,
  INT,
  LONG,
  pointerTo,
  promoted,
  SIZE,
  sizeOf,
  targetOf,
  VOID,
  type CType,
} from '../c/types';
import { arithmetic, converter, isComparison } from './arithmetic';
import type { Site } from './branching';
import { Halted } from './execution';
import { compileExpression, constant, element } from './expressions';
import { storeFor } from './objects';
import { streamInsertion } from './output';
import { begin } from './scanner-calls';
import type { Code, Run, Scope } from './scope';
import { areEqual, numberOf, Pointer, truthOf, UNKNOWN, type Value } from './values';

interface Operator {
  type: CType;
  apply: (a: Value, b: Value) => Value;
}

function asValue(truth: boolean | undefined): Value {
  return truth === undefined ? UNKNOWN : Number(truth);
}

function negated(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

function binaryOperator(operator: string, left: CType, right: CType): Operator {
  const type = operator === '<<' || operator === '>>' ? promoted(left) : commonType(left, right);
  if (operator === '==' || operator === '!=') {
    const convert = converter(type);
    const test = (a: Value, b: Value): boolean | undefined => areEqual(convert(a), convert(b));
    return {
      type: INT,
      apply: operator === '==' ? (a, b) => asValue(test(a, b)) : (a, b) => asValue(negated(test(a, b))),
    };
  }
  const target = targetOf(left) ?? targetOf(right);
  const compute = arithmetic(operator, target ? LONG : type);
  if (!target) return { type: isComparison(operator) ? INT : type, apply: compute };
  const isBetweenPointers = isComparison(operator) || (targetOf(left) !== undefined && targetOf(right) !== undefined);
  const apply = (a: Value, b: Value): Value => {
    if (a instanceof Pointer && b instanceof Pointer) {
      const distance = (a.index - b.index) / cellCountOf(target);
      return a.block === b.block && !Number.isNaN(distance) ? compute(distance, 0) : UNKNOWN;
    }
    const [pointer, count] = a instanceof Pointer ? [a, b] : [b, a];
    if (isBetweenPointers || !(pointer instanceof Pointer)) return UNKNOWN;
    return pointer.plus((operator === '-' ? -1 : 1) * (numberOf(count) ?? NaN) * cellCountOf(target));
  };
  return { apply, type: isComparison(operator) ? INT : isBetweenPointers ? LONG : pointerTo(target) };
}

function combined({ type, apply }: Operator, left: Code, right: Code): Code {
  if (left.constant !== undefined && right.constant !== undefined)
    return constant(type, apply(left.constant, right.constant));
  const [first, second] = [left.value, right.value];
  return { type, value: (run) => apply(first(run), second(run)) };
}

export function compileBinary(node: Expression & { kind: 'binary' }, scope: Scope): Code {
  const { operator } = node;
  const [left, right] = [compileExpression(node.left, scope), compileExpression(node.right, scope)];
  if (operator === ',') return { type: right.type, value: (run) => (left.value(run), right.value(run)) };
  if (operator === '&&' || operator === '||') {
    const second: Code = { type: INT, value: (run) => asValue(truthOf(right.value(run))) };
    if (right.constant !== undefined) second.constant = asValue(truthOf(right.constant));
    const [ways, sources] = [
      [second, constant(INT, Number(operator === '||'))],
      [node.right.source, undefined],
    ];
    if (operator === '||') [ways, sources].forEach((pair) => pair.reverse());
    return choice(INT, left, ways[0], ways[1], scope.program.siteOf(node.left.source, sources));
  }
  if (operator === '=') {
    const store = storeFor(left.type, scope.program);
    return {
      type: left.type,
      value: (run) => {
        const value = right.value(run);
        return store(run, left.place?.(run), value);
      },
    };
  }
  if (/^(?:[-+*/%&|^]|<<|>>)=$/.test(operator)) return update(left, operator.slice(0, -1), right, scope, 'new');
  if (operator === '<<' && left.type === FOREIGN && scope.program.isCpp) return streamInsertion(left, right);
  return combined(binaryOperator(operator, left.type, right.type), left, right);
}

function update(target: Code, operator: string, operand: Code, scope: Scope, gives: 'old' | 'new'): Code {
  const [{ apply }, store] = [
    binaryOperator(operator, target.type, operand.type),
    storeFor(target.type, scope.program),
  ];
  const read = converter(target.type);
  const value = (run: Run): Value => {
    const amount = operand.value(run);
    const place = target.place?.(run);
    const old = place ? read(place.block.get(place.index)) : UNKNOWN;
    const result = store(run, place, apply(old, amount));
    return gives === 'old' ? old : result;
  };
  return { type: target.type, value };
}

/** `++` or `--`. */
export function compileStep(target: Code, operator: string, scope: Scope, gives: 'old' | 'new'): Code {
  return update(target, operator[0], constant(INT, 1), scope, gives);
}

export function compileConditional(node: Expression & { kind: 'conditional' }, scope: Scope): Code {
  const [test, then, otherwise] = [node.condition, node.then, node.otherwise].map((each) =>
    compileExpression(each, scope),
  );
  const target = targetOf(then.type) ?? targetOf(otherwise.type);
  const type = target
    ? pointerTo(target)
    : then.type.kind === 'record'
      ? then.type
      : commonType(then.type, otherwise.type);
  const convert = converter(type);
  const chosen = choice(
    type,
    test,
    then,
    otherwise,
    scope.program.siteOf(node.condition.source, [node.then.source, node.otherwise.source]),
  );
  return chosen.constant === undefined
    ? { type, value: (run) => convert(chosen.value(run)) }
    : constant(type, convert(chosen.constant));
}

function choice(type: CType, test: Code, then: Code, otherwise: Code, site: Site): Code {
  const fixed = test.constant === undefined ? undefined : truthOf(test.constant);
  if (fixed !== undefined) return { ...(fixed ? then : otherwise), type, place: undefined };
  const value = (run: Run): Value => {
    const truth = truthOf(test.value(run));
    if (truth !== undefined) return (truth ? then : otherwise).value(run);
    run.branch(site, (holds) => {
      const result = (holds ? then : otherwise).value(run);
      run.path.result = result;
      return 'normal';
    });
    return run.path.result;
  };
  return { type, value };
}

export function compilePrefix(
  { operator, operand: node }: Expression & { kind: 'prefix' | 'postfix' },
  scope: Scope,
): Code {
  const operand = compileExpression(node, scope);
  const zero = constant(INT, 0);
  switch (operator) {
    case 'sizeof':
      return constant(SIZE, sizeOf(operand.type) ?? UNKNOWN);
    case '++':
    case '--':
      return compileStep(operand, operator, scope, 'new');
    case '*':
      return targetOf(operand.type)?.kind === 'function' ? operand : element(operand, zero);
    case '&':
      return {
        type: pointerTo(operand.type),
        value: (run) => (operand.place ? (operand.place(run) ?? UNKNOWN) : pointerOrUnknown(operand.value(run))),
      };
    case '!':
      return combined({ type: INT, apply: (value) => asValue(negated(truthOf(value))) }, operand, zero);
    case '~':
      return combined(binaryOperator('^', operand.type, INT), operand, constant(INT, -1));
    case 'BEGIN':
      return begin(operand, scope.program.textOf(node.source), scope.program);
    case 'throw':
      return {
        type: VOID,
        value: () => {
          throw new Halted('exit');
        },
      };
    default:
      return combined(binaryOperator(operator, INT, operand.type), zero, operand);
  }
}

function pointerOrUnknown(value: Value): Value {
  return value instanceof Pointer ? value : UNKNOWN;
}
