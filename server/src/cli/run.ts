import { FileError } from '../files/read';
import { EXIT, printError, UsageError } from './terminal';

/** Sets the exit status, and turns expected failures into one line. */
export function runProgram(helpCommand: string, program: () => number): void {
  try {
    process.exitCode = program();
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof FileError)) throw error;
    printError(`lexwright: ${error.message}${error instanceof UsageError ? ` (see ${helpCommand} --help)` : ''}\n`);
    process.exitCode = EXIT.usage;
  }
}
