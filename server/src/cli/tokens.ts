import { LanguageService, listOf } from '../../../shared/src/service';
import { readBytes } from '../files/read';
import { sampleBytes } from '../files/sample';
import {
  surroundingsOf,
  COMMON_FLAGS,
  COMMON_HELP,
  expectOperands,
  parseFlags,
  unknownName,
  wantsJson,
  type Command,
} from './arguments';
import { displayName, loadSpec } from './load';
import { reportErrors } from './report';
import { BufferedOutput, EXIT, print, printError, UsageError } from './terminal';
import { jsonFormat, textFormat } from './token-formats';

export const tokensCommand: Command = {
  help: `Usage: lexwright tokens [options] SPEC [INPUT]

Shows how the spec splits INPUT, or standard input, into tokens. No C code is run.

  --explain              say for each token which rules matched, why one won, and how far the scanner looked
  --condition NAME       the start condition to begin in
  --raw                  take the bytes of INPUT as they are: no decoding of UTF-16, byte-order mark or CR LF
${COMMON_HELP}
`,
  run(args: string[]): number {
    const { values, positionals } = parseFlags(args, {
      ...COMMON_FLAGS,
      condition: { type: 'string' },
      raw: { type: 'boolean' },
      explain: { type: 'boolean' },
    });
    expectOperands(positionals, 2);
    const json = wantsJson(values.format);
    const [specPath, inputPath = '-'] = positionals;
    if (specPath === '-' && inputPath === '-')
      throw new UsageError('the spec and the input cannot both be standard input');
    const service = loadSpec(specPath, surroundingsOf(values));
    if (reportErrors(displayName(specPath), service, service.errorsInRules())) {
      if (json) print('[]\n');
      return EXIT.specErrors;
    }
    const { condition, explain: explains } = values;
    const conditions = service.conditionNames();
    if (condition !== undefined && !conditions.includes(condition))
      throw unknownName('start condition', condition, conditions);
    const input = readInput(inputPath, service, values.raw === true);
    const format = json ? jsonFormat(input) : textFormat(input, conditions);
    const out = new BufferedOutput();
    out.write(format.head);
    const end = service.scan(input, { condition, explains }, (token) => out.write(format.token(token)));
    out.write(format.tail(end));
    out.flush();
    for (const note of end.notes) printError(`lexwright: note: ${note}\n`);
    return EXIT.fine;
  },
};

function readInput(path: string, service: LanguageService, raw: boolean): Uint8Array {
  const saved = readBytes(path);
  if (raw || path === '-') return saved;
  const { bytes, changes } = sampleBytes(saved, service);
  if (changes.length > 0)
    printError(`lexwright: note: ${path} was ${listOf(changes)}; --raw shows what a scanner would read.\n`);
  return bytes;
}
