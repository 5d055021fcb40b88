// Runs a spec on an input as its program would: its own main() if it has one, and otherwise a loop around yylex().
import type { ScannerAutomaton } from '../automata/scanner';
import { unlessHalted } from '../evaluate/actions';
import { runMain } from '../evaluate/main-function';
import type { FunctionDefinition } from '../c/tree';
import { programOf, type SpecProgram } from '../evaluate/program';
import type { Spec } from '../model/spec';
import { caveats } from './caveats';
import { MatchFinder } from './match-finder';
import type { Run, RunOptions } from './run';
import { SimulatedScanner } from './scanner';

const COMMAND_LINES = [['sample'], [], ['sample', 'output']];

export function tokenize(spec: Spec, automaton: ScannerAutomaton, input: Uint8Array, options: RunOptions = {}): Run {
  const program = programOf(spec);
  const start = (hasCaller: boolean): SimulatedScanner =>
    new SimulatedScanner(program, new MatchFinder(automaton, spec), input, options, hasCaller);
  const main = options.after ? undefined : program.functions.get('main')?.[0];
  const scanner = (main && scannerAfterMain(program, main, () => start(true))) ?? start(false);
  if (main && !scanner.hasStarted)
    scanner.run.notes.add('main() does not reach yylex() here, so a plain loop calls it.');
  unlessHalted(() => {
    while (scanner.canScan()) scanner.scan();
  });
  const { tokens, eofRuns, output } = scanner;
  return {
    tokens,
    eofRuns,
    output,
    ending: scanner.ending(),
    notes: options.after ? [] : caveats(program, scanner.run),
  };
}

/** Missing if main() does not scan, whatever operands it is given. */
function scannerAfterMain(
  program: SpecProgram,
  main: FunctionDefinition,
  start: () => SimulatedScanner,
): SimulatedScanner | undefined {
  for (const operands of COMMAND_LINES) {
    const scanner = start();
    unlessHalted(() => runMain(scanner.run, program, main, operands));
    if (!scanner.hasStarted) continue;
    scanner.collectOutput();
    if (scanner.canScan()) {
      scanner.run.notes.add(
        `main() stops calling yylex() after token ${scanner.tokenCount}. Here the rest is scanned too.`,
      );
      scanner.run.wantsOutput = false;
    }
    return scanner;
  }
  return undefined;
}
