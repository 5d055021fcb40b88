// Calls: of the spec's own functions, of the library and the scanner, and of functions that other files have.
import { Reader } from '../c/reader';
import { parseStatementList } from '../c/statements';
import type { Expression, FunctionDefinition } from '../c/tree';
import { FOREIGN, pointerTo, targetOf } from '../c/types';
import type { Completion } from './branching';
import { Halted } from './execution';
import { compileExpression, constant } from './expressions';
import { foreignCall } from './foreign-calls';
import { FunctionBlock, type Callable } from './function-block';
import { LIBRARY } from './library';
import { isAggregate, pointerIn, storeFor } from './objects';
import { ALARMING } from './returns';
import { foreignMacroCall, scannerCall } from './scanner-calls';
import type { Code, Program, Routine, Run, Scope } from './scope';
import { withShortcuts } from './shortcuts';
import { compileStatement, sequence, type Step } from './statements';
import { Pointer, UNKNOWN, type Value } from './values';
import { localVariable, reference } from './variables';

const MAX_CALL_DEPTH = 300;
/** A jump back under an unknown test is a loop that cannot be summed up. */
const MAX_UNSURE_JUMPS = 50;

const functionBlocks = new WeakMap<FunctionDefinition, FunctionBlock>();

function blockOf(definition: FunctionDefinition, program: Program): FunctionBlock {
  let compiled: Callable | undefined;
  const block =
    functionBlocks.get(definition) ??
    new FunctionBlock((run, operands) => (compiled ??= compileFunction(definition, program))(run, operands));
  functionBlocks.set(definition, block);
  return block;
}

export function callableOf(definition: FunctionDefinition, program: Program): Callable {
  return blockOf(definition, program).call;
}

export function functionAddress(name: string, { program }: Scope): Code | undefined {
  const definitions = program.functions.get(name);
  if (definitions?.length !== 1) return undefined;
  return constant(
    pointerTo({ kind: 'function', result: program.fileScope.resolve(definitions[0].result) }),
    blockOf(definitions[0], program).start,
  );
}

/** Runs a function's body through all of its jumps. `find` gives the code that has a label. */
export function runWithJumps(run: Run, body: Step, find: (label: unknown) => Step | undefined): Completion {
  const since = run.departures.length;
  let completion = body.run(run);
  for (let unsureJumps = 0; ;) {
    run.step();
    if (completion !== 'goto') {
      if (run.departures.length === since) return completion;
      const waiting = run.departures.findIndex((each, index) => index >= since && each.completion === 'goto');
      if (waiting < 0) return completion;
      const [departure] = run.departures.splice(waiting, 1);
      if (++unsureJumps > MAX_UNSURE_JUMPS) run.requireDecision(departure, ['goto', '']);
      run.swapWith(departure, completion === 'normal' && run.callDepth > 0 ? 'return' : completion);
    }
    const target = find(run.seeking);
    if (target) completion = target.run(run);
    else {
      const text = `goto ${String(run.seeking)}`;
      run.seeking = undefined;
      run.note({ kind: 'unfollowed', text });
      run.ask(text, `The action uses ${text}, which is not followed here.`, ['go on with the sample']);
      completion = 'normal';
    }
  }
}

function compileFunction(definition: FunctionDefinition, program: Program): Callable {
  const { result, parameters, body } = definition;
  const routine: Routine = { localCount: 0, isAction: false, result: program.fileScope.resolve(result) };
  const scope = program.fileScope.inner(routine);
  const binders = parameters.map(({ name, type: node }) => {
    const declared = scope.resolve(node);
    const type = declared.kind === 'array' ? pointerTo(declared.of) : declared;
    if (node.kind === 'reference') {
      const alias = reference(type, routine);
      scope.declare(name, alias);
      return (run: Run, value: Value): void => alias.bind(run, pointerIn(value));
    }
    const [variable, store] = [localVariable(type, routine), storeFor(type, program)];
    scope.declare(name, variable);
    return (run: Run, value: Value): void => void store(run, variable.place(run), value);
  });
  const step = sequence(
    parseStatementList(new Reader(body, program.typeNames)).map((each) => compileStatement(each, scope)),
  );
  const find = (label: unknown): Step | undefined => (step.labels.includes(label as string) ? step : undefined);
  const call: Callable = (run, operands) => {
    const { frame, frameBirth } = run;
    if (++run.callDepth > MAX_CALL_DEPTH) throw new Halted('endless');
    run.step();
    run.frame = [];
    run.frameBirth = run.memory.now;
    for (let index = 0; index < binders.length; index++) binders[index](run, operands[index] ?? UNKNOWN);
    const since = run.departures.length;
    const completion = runWithJumps(run, step, find);
    if (completion !== 'return') run.path.result = UNKNOWN;
    if (run.departures.length > since) run.rejoin(since, 'return', 'return');
    run.frame = frame;
    run.frameBirth = frameBirth;
    run.callDepth--;
    return run.path.result;
  };
  return withShortcuts(call, definition, program);
}

export function compileCall(node: Expression & { kind: 'call' }, scope: Scope): Code {
  const { program } = scope;
  const operands = node.operands.map((each) => compileExpression(each, scope));
  const name = node.callee.kind === 'name' && !scope.find(node.callee.name)?.place ? node.callee.name : undefined;
  const isScannersMethod =
    node.callee.kind === 'member' && node.callee.name === 'yylex' && program.spec.options.isOn('c++');
  if (isScannersMethod) return scannerCall('yylex', [], [], program) as Code;
  if (name === undefined) return indirectCall(node.callee, operands, scope);
  const definitions = program.functions.get(name) ?? [];
  const fitting = definitions.filter(
    ({ parameters }) => definitions.length === 1 || parameters.length === operands.length,
  );
  if (fitting.length === 1) return ownCall(fitting[0], operands, scope);
  const texts = node.operands.map(({ source }) => program.textOf(source));
  const scanners = scannerCall(name, operands, texts, program);
  if (scanners) return scanners;
  const library = LIBRARY.get(name);
  if (library) {
    // A cast to void * hides the type that tells how many cells a size in bytes is.
    const types = node.operands.map(
      (each, index) =>
        (each.kind === 'cast' && each.operand.kind !== 'list'
          ? compileExpression(each.operand, scope)
          : operands[index]
        ).type,
    );
    return { type: library.type, value: (run) => library.call(run, valuesOf(operands, run), types) };
  }
  const foreign = foreignCall(name, operands);
  if (definitions.length === 0 || !program.affectsScanning(node.callee.source))
    return foreignMacroCall(name, node, operands, foreign, scope);
  const prompt = `There are several functions named ${name}, and it is not known which one is called.`;
  return { type: FOREIGN, value: (run) => (run.ask(name, prompt, ['go on with the sample']), foreign.value(run)) };
}

function valuesOf(operands: readonly Code[], run: Run): Value[] {
  const values: Value[] = [];
  for (const { value } of operands) values.push(value(run));
  return values;
}

function ownCall(definition: FunctionDefinition, given: readonly Code[], scope: Scope): Code {
  const { program } = scope;
  const defaults = definition.parameters
    .slice(given.length)
    .flatMap(({ initializer }) =>
      initializer && initializer.kind !== 'list' ? compileExpression(initializer, program.fileScope) : [],
    );
  const operands = [...given, ...defaults].map((operand, index): Code => {
    if (definition.parameters.at(index)?.type.kind !== 'reference') return operand;
    const temporary = (run: Run): Pointer =>
      run.memory.allocate(1, isAggregate(operand.type) ? UNKNOWN : operand.value(run)).start;
    return {
      type: pointerTo(operand.type),
      value: (run) => (operand.place ? (operand.place(run) ?? UNKNOWN) : temporary(run)),
    };
  });
  const [call, alarms] = [callableOf(definition, program), Number(ALARMING.test(definition.name))];
  const type = definition.result.kind === 'reference' ? FOREIGN : program.fileScope.resolve(definition.result);
  return { type, value: (run) => ((run.path.alarms += alarms), call(run, valuesOf(operands, run))) };
}

/** Through a pointer, or of a C++ method. */
function indirectCall(callee: Expression, operands: readonly Code[], scope: Scope): Code {
  const code = compileExpression(callee, scope);
  const pointee = targetOf(code.type);
  const object = callee.kind === 'member' && !pointee ? compileExpression(callee.object, scope) : undefined;
  const isOwnObject = object !== undefined && (targetOf(object.type) ?? object.type).kind === 'record';
  const foreign = foreignCall(
    callee.kind === 'member' ? callee.name : scope.program.textOf(callee.source),
    isOwnObject ? [...operands, object] : operands,
  );
  const value = (run: Run): Value => {
    const block = pointerIn(code.value(run))?.block;
    return block instanceof FunctionBlock ? block.call(run, valuesOf(operands, run)) : foreign.value(run);
  };
  return { type: pointee?.kind === 'function' ? pointee.result : FOREIGN, value };
}
