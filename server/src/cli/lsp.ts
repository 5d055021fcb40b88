import { createRequire } from 'node:module';
import type { Command } from './arguments';
import { EXIT, UsageError } from './terminal';

export const lspCommand: Command = {
  help: `Usage: lexwright lsp --stdio

Runs the language server on standard input and output. Its language id is lex.
`,
  run(args: string[]): number {
    const unknown = args.find((arg) => !/^(?:--stdio|--clientProcessId(?:=\d+)?|\d+)$/.test(arg));
    if (unknown !== undefined) throw new UsageError(`unexpected argument ${unknown}`);
    if (!args.includes('--stdio')) process.argv.push('--stdio');
    // The server is a bundle of its own, so that the other commands start without loading it.
    createRequire(__filename)('./server.js');
    return EXIT.fine;
  },
};
