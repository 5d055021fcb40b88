import { encodeText, LanguageService, listOf } from '../../../shared/src/service';
import { asUtf8, FileError, readBytes } from '../files/read';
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
import { jsonFormat, OUTPUT_FORMAT, textFormat } from './token-formats';

export const tokensCommand: Command = {
  help: `Usage: lexwright tokens [options] SPEC [INPUT]

Shows how the spec splits INPUT, or standard input, into tokens.
The actions are evaluated, without a compiler and with no effect outside.

  --explain              say for each token which rules matched, why one won, and how far the scanner looked
  --output               print what the program would print, in place of the tokens
  --condition NAME       the start condition to begin in
  --trace FILE           show the tokens of a real run: FILE is the standard error of a scanner built with -d.
                         INPUT is then optional, and gives the tokens their places
  --raw                  take the bytes of INPUT as they are: no decoding of UTF-16, byte-order mark or CR LF
${COMMON_HELP}
`,
  run(args: string[]): number {
    const { values, positionals } = parseFlags(args, {
      ...COMMON_FLAGS,
      condition: { type: 'string' },
      trace: { type: 'string' },
      raw: { type: 'boolean' },
      explain: { type: 'boolean' },
      output: { type: 'boolean' },
    });
    expectOperands(positionals, 2);
    const json = wantsJson(values.format);
    const { condition, trace, explain: explains } = values;
    const [specPath] = positionals;
    const inputPath = positionals.at(1) ?? (trace === undefined ? '-' : undefined);
    const piped = Object.entries({ 'the spec': specPath, 'the input': inputPath, 'the trace': trace })
      .filter(([, path]) => path === '-')
      .map(([name]) => name);
    if (piped.length > 1) throw new UsageError(`${piped[0]} and ${piped[1]} cannot both be standard input`);
    if (trace !== undefined && condition !== undefined)
      throw new UsageError('--condition does not go with --trace, which shows a run that has already happened');
    if (values.output && (json || explains || trace !== undefined))
      throw new UsageError('--output prints no tokens, so it does not go with --format json, --explain or --trace');
    const service = loadSpec(specPath, surroundingsOf(values));
    if (reportErrors(displayName(specPath), service, service.errorsInRules())) {
      if (json) print('[]\n');
      return EXIT.specErrors;
    }
    if (trace !== undefined) {
      const input = inputPath === undefined ? undefined : readBytes(inputPath);
      printTrace(service, trace, { input, explains, json });
      return EXIT.fine;
    }
    const conditions = service.conditionNames();
    if (condition !== undefined && !conditions.includes(condition))
      throw unknownName('start condition', condition, conditions);
    const input = readInput(inputPath ?? '-', service, values.raw === true);
    const format = values.output ? OUTPUT_FORMAT : json ? jsonFormat(input) : textFormat(input, service);
    const out = new BufferedOutput();
    out.write(format.head);
    const end = service.scan(input, { condition, explains, wantsOutput: values.output }, (token) =>
      out.write(format.token(token)),
    );
    out.write(format.tail(end));
    out.flush();
    for (const note of end.notes) printError(`lexwright: note: ${note}\n`);
    return EXIT.fine;
  },
};

function printTrace(
  service: LanguageService,
  path: string,
  options: { input?: Uint8Array; explains?: boolean; json: boolean },
): void {
  const traced = service.tracedTokens(asUtf8(readBytes(path)), options);
  if ('problem' in traced) throw new FileError(`cannot use ${displayName(path)} as a trace. ${traced.problem}`);
  const input = encodeText(traced.input);
  const format = options.json ? jsonFormat(input) : textFormat(input, service);
  const out = new BufferedOutput();
  out.write(format.head);
  for (const token of traced.tokens) out.write(format.token(token));
  out.write(format.tail(traced));
  out.flush();
  for (const warning of traced.warnings) printError(`lexwright: warning: ${warning}\n`);
  for (const note of traced.notes) printError(`lexwright: note: ${note}\n`);
}

function readInput(path: string, service: LanguageService, raw: boolean): Uint8Array {
  const saved = readBytes(path);
  if (raw || path === '-') return saved;
  const { bytes, changes } = sampleBytes(saved, service);
  if (changes.length > 0)
    printError(`lexwright: note: ${path} was ${listOf(changes)}; --raw shows what a scanner would read.\n`);
  return bytes;
}
