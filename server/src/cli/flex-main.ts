// `lexwright generate` as a program of its own, for build systems that want one executable in flex's place.
import { generateCommand } from './generate';
import { runProgram } from './run';

runProgram('lexwright-flex', () => generateCommand.run(process.argv.slice(2)));
