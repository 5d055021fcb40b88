import type { Analysis } from '../../../shared/src/analysis';
import { listOf, plural } from '../../../shared/src/base/wording';
import type { Spec } from '../../../shared/src/model/spec';
import { describeEnding } from '../../../shared/src/simulate/describe';
import { explainToken } from '../../../shared/src/simulate/explain';
import { tokenize, type Run, type Token } from '../../../shared/src/simulate/tokenize';
import { readBytes } from '../files/read';
import { sampleBytes } from '../files/sample';
import {
  analysisOptions,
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
    const analysis = loadSpec(specPath, analysisOptions(values));
    const { spec } = analysis;
    if (reportErrors(displayName(specPath), analysis, analysis.errorsInRules)) {
      if (json) print('[]\n');
      return EXIT.specErrors;
    }
    const condition = values.condition === undefined ? undefined : spec.conditions.find(values.condition);
    if (values.condition !== undefined && !condition)
      throw unknownName(
        'start condition',
        values.condition,
        spec.conditions.all.map(({ name }) => name),
      );
    const input = readInput(inputPath, spec, values.raw === true);
    const format = (json ? jsonFormat : textFormat)(spec, input);
    const out = new BufferedOutput();
    let unsure = 0;
    const onToken = (token: Token): void => {
      if (token.questions) unsure++;
      out.write(format.token(token, values.explain ? explainToken(spec, analysis.automaton, input, token) : undefined));
    };
    out.write(format.head);
    const run = tokenize(spec, analysis.automaton, input, { condition, onToken });
    out.write(format.tail(run));
    out.flush();
    printNotes(analysis, run, unsure);
    return EXIT.fine;
  },
};

function readInput(path: string, spec: Spec, raw: boolean): Uint8Array {
  const saved = readBytes(path);
  if (raw || path === '-') return saved;
  const { bytes, changes } = sampleBytes(saved, spec);
  if (changes.length > 0)
    printError(`lexwright: note: ${path} was ${listOf(changes)}; --raw shows what a scanner would read.\n`);
  return bytes;
}

function printNotes({ automaton }: Analysis, run: Run, unsure: number): void {
  const notes = [
    ...(automaton.overflow ? ['The DFA is too large, so the NFA was simulated.'] : []),
    ...(unsure > 0
      ? [`What follows ${plural(unsure, 'token')} depends on C code that is not run. Each says what was assumed.`]
      : []),
    ...run.notes,
    ...(run.ending.reason === 'end' ? [] : [describeEnding(run)]),
  ];
  for (const note of notes) printError(`lexwright: note: ${note}\n`);
}
