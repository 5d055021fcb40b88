import type { Analysis } from '../../../shared/src/analysis';
import { decodeBytes, quoteBytes } from '../../../shared/src/base/bytes';
import { abbreviate, listOf, plural } from '../../../shared/src/base/wording';
import { patternText, ruleLine, type Spec } from '../../../shared/src/model/spec';
import { describeEnding, inputPlaces } from '../../../shared/src/simulate/describe';
import { explainToken, type Explanation } from '../../../shared/src/simulate/explain';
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
import { EXIT, print, printEach, printError, showRawBytes, toJson, UsageError } from './terminal';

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
    const run = tokenize(spec, analysis.automaton, input, { condition });
    const explain = (token: Token): Explanation | undefined =>
      values.explain ? explainToken(spec, analysis.automaton, input, token) : undefined;
    printEach((json ? asJson : asText)(spec, input, run, explain));
    printNotes(analysis, run);
    return EXIT.fine;
  },
};

type Explainer = (token: Token) => Explanation | undefined;

function readInput(path: string, spec: Spec, raw: boolean): Uint8Array {
  const saved = readBytes(path);
  if (raw || path === '-') return saved;
  const { bytes, changes } = sampleBytes(saved, spec);
  if (changes.length > 0)
    printError(`lexwright: note: ${path} was ${listOf(changes)}; --raw shows what a scanner would read.\n`);
  return bytes;
}

function printNotes({ automaton }: Analysis, run: Run): void {
  const unsure = run.tokens.filter(({ questions }) => questions).length;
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

function bytesOf(input: Uint8Array, { offset, length }: Token): Uint8Array {
  return input.subarray(offset, offset + length);
}

function* asJson(spec: Spec, input: Uint8Array, { tokens }: Run, explain: Explainer): Iterable<string> {
  let separator = '\n';
  yield '[';
  for (const token of tokens) {
    const { rule, offset, length, condition, rejected, questions, outcome } = token;
    const exact = decodeBytes(bytesOf(input, token));
    const text = showRawBytes(exact);
    const fields = {
      rule: rule?.number ?? null,
      ruleLine: rule ? ruleLine(spec, rule) : null,
      text,
      offset,
      length,
      condition: condition.name,
      bytes: text === exact ? undefined : [...bytesOf(input, token)],
      explanation: explain(token),
      rejected: rejected || undefined,
      returns: outcome?.returns.length ? outcome.returns.map(showRawBytes) : undefined,
      assumptions: questions?.map(({ prompt, options, chosen }) => ({
        question: showRawBytes(prompt),
        assumed: showRawBytes(options[chosen]),
      })),
    };
    yield `${separator}  ${fields.explanation ? toJson(fields) : JSON.stringify(fields)}`;
    separator = ',\n';
  }
  yield '\n]\n';
}

function* asText(spec: Spec, input: Uint8Array, { tokens, eofRuns }: Run, explain: Explainer): Iterable<string> {
  const placeAt = inputPlaces(input);
  const width = Math.max(9, ...spec.conditions.all.map(({ name }) => name.length));
  const row = (place: string, condition: string, text: string, rule: string): string =>
    `${place.padEnd(8)} ${condition.padEnd(width)}  ${text.padEnd(20)} ${showRawBytes(rule)}\n`;
  const returning = (values: readonly string[] = []): string =>
    values.length > 0 ? `  returns ${values.join(' or ')}` : '';
  yield row('At', 'Condition', 'Text', 'Rule');
  for (const token of tokens) {
    const { line, column } = placeAt(token.offset);
    const rule = token.rule
      ? `line ${ruleLine(spec, token.rule)}: ${abbreviate(patternText(spec, token.rule))}`
      : 'no rule matches';
    yield row(
      `${line}:${column}`,
      token.condition.name,
      quoteBytes(bytesOf(input, token)),
      rule + (token.rejected ? '  rejected' : returning(token.outcome?.returns)),
    );
    const explanation = explain(token);
    for (const sentence of explanation?.sentences ?? []) yield `           ${showRawBytes(sentence)}\n`;
    for (const { line, pattern, text, result } of explanation?.candidates ?? [])
      yield `           - line ${line}: ${showRawBytes(pattern)} matches ${text} (${result})\n`;
    for (const { prompt, options, chosen } of token.questions ?? [])
      yield `         ? ${showRawBytes(`${prompt} Assumed: ${options[chosen]}`)}\n`;
  }
  for (const { rule, condition, outcome } of eofRuns)
    yield row('end', condition.name, '', `line ${ruleLine(spec, rule)}: <<EOF>>${returning(outcome.returns)}`);
}
