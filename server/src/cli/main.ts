import { VERSION } from '../version';
import { unknownName, type Command } from './arguments';
import { checkCommand } from './check';
import { generateCommand } from './generate';
import { graphCommand } from './graph';
import { headerCommand } from './header';
import { lspCommand } from './lsp';
import { runProgram } from './run';
import { statsCommand } from './stats';
import { EXIT, print, printError } from './terminal';
import { tokensCommand } from './tokens';

const COMMANDS = new Map<string, Command>([
  ['check', checkCommand],
  ['tokens', tokensCommand],
  ['stats', statsCommand],
  ['graph', graphCommand],
  ['generate', generateCommand],
  ['header', headerCommand],
  ['lsp', lspCommand],
]);

const HELP = `Usage: lexwright COMMAND [options] ...

Checks, explains and compiles lex and flex specs.

  check SPEC...          report mistakes
  tokens SPEC [INPUT]    show how an input is split into tokens
  stats SPEC             count automaton states
  graph SPEC             print an automaton as DOT
  generate SPEC          write a C or C++ scanner; takes flex's flags
  header                 print FlexLexer.h, for C++ scanner classes
  lsp --stdio            run the language server

lexwright COMMAND --help describes a command; lexwright --version prints the version.
Exit status: 0 fine, 1 the spec has errors, 2 wrong usage or a file cannot be read or written.
`;

const [name = '', ...args] = process.argv.slice(2);
const command = COMMANDS.get(name);

runProgram(command ? `lexwright ${name}` : 'lexwright', () => {
  if (name === '') {
    printError(HELP);
    return EXIT.usage;
  }
  if (name === '--version' || name === '-V') print(`lexwright ${VERSION}\n`);
  else if (name === '--help' || name === '-h' || name === 'help') print(COMMANDS.get(args[0])?.help ?? HELP);
  else if (!command) throw unknownName('command', name, COMMANDS.keys());
  else if (args.includes('--help') || args.includes('-h')) print(command.help);
  else return command.run(args);
  return EXIT.fine;
});
