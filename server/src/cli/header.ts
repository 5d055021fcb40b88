import { encodeText, FLEX_LEXER_HEADER } from '../../../shared/src/service';
import { parseFlags, type Command } from './arguments';
import { writeOutputs } from './outputs';
import { EXIT, print, UsageError } from './terminal';

export const headerCommand: Command = {
  help: `Usage: lexwright header [-o FILE]

Prints FlexLexer.h, which C++ scanner classes include. Save it in a folder that the compiler searches (-I).

  -o, --outfile FILE     write it to FILE
`,
  run(args: string[]): number {
    const { values, positionals } = parseFlags(args, { outfile: { type: 'string', short: 'o' } });
    if (positionals.length > 0)
      throw new UsageError(`unexpected argument ${positionals[0]}; FlexLexer.h is the same for every spec`);
    if (values.outfile === undefined) print(FLEX_LEXER_HEADER);
    else writeOutputs([{ path: values.outfile, bytes: encodeText(FLEX_LEXER_HEADER) }], []);
    return EXIT.fine;
  },
};
