// Many actions only print. While no output is wanted, they need not run.
import { cached } from '../base/collections';
import { Reader } from '../c/reader';
import { parseStatementList } from '../c/statements';
import type { Expression, FunctionDefinition, Statement } from '../c/tree';
import type { Program } from './scope';

const PRINTERS = ['printf', 'puts', 'putchar'];

export class PrintOnly {
  private readonly functions = new Map<FunctionDefinition, boolean>();

  constructor(private readonly program: Program) {}

  holdsFor(statement: Statement): boolean {
    if (statement.kind === 'block') return statement.body.every((each) => this.holdsFor(each));
    if (statement.kind !== 'expression') return false;
    const call = statement.expression;
    if (call.kind !== 'call' || call.callee.kind !== 'name' || !call.operands.every(isPlainValue)) return false;
    const definitions = this.program.functions.get(call.callee.name);
    return definitions ? definitions.every((each) => this.holdsForFunction(each)) : PRINTERS.includes(call.callee.name);
  }

  private holdsForFunction(definition: FunctionDefinition): boolean {
    return cached(this.functions, definition, () => {
      // A function that calls itself does not end.
      this.functions.set(definition, false);
      return parseStatementList(new Reader(definition.body, this.program.typeNames)).every((each) =>
        this.holdsFor(each),
      );
    });
  }
}

function isPlainValue({ kind }: Expression): boolean {
  return kind === 'name' || kind === 'literal' || kind === 'string';
}
