import { Analysis } from '../../../shared/src/analysis';
import { encodeText } from '../../../shared/src/base/bytes';
import { severityOf } from '../../../shared/src/base/finding';
import { generate } from '../../../shared/src/codegen/generate';
import { defaultOutputName, prefixOf } from '../../../shared/src/codegen/outputs';
import type { Spec } from '../../../shared/src/model/spec';
import { decode, readBytes } from '../files/read';
import { checkOutputs, writeAtomically } from '../files/write';
import { budgetOf, oneOf, type Command } from './arguments';
import { parseFlexFlags, type FlexFlags } from './flex-flags';
import { displayName } from './load';
import { findingAsText, placeOf } from './report';
import { EXIT, print, printError, UsageError } from './terminal';

export const generateCommand: Command = {
  help: `Usage: lexwright generate [options] [SPEC...]

Writes a C scanner, to lex.yy.c unless an option says otherwise. It takes flex's flags. Without SPEC, it reads standard input.

  -o, --outfile FILE     write the scanner to FILE
  -t, --stdout           write the scanner to standard output
  --header-file=FILE     also write a header
  -P, --prefix NAME      start public names with NAME, not yy
  -i                     ignore the case of letters
  -R, --reentrant        keep all state in a yyscan_t
  -s, --nodefault        make unmatched input a fatal error
  -d, --debug            make the scanner report each match
  -L, --noline           write no #line directives
  -w, --nowarn           print no warnings
  -D NAME[=VALUE]        define a macro in the scanner
  --NAME, --noNAME       as %option NAME or noNAME
  --max-states N         the most states a DFA may have (default 250000)
`,
  run(args: string[]): number {
    const flags = parseFlexFlags(args);
    if (flags.own.has('help')) {
      print(this.help);
      return EXIT.fine;
    }
    if (flags.own.has('skel'))
      throw new UsageError('Lexwright has its own run-time, and cannot use a skeleton file (-S)');
    if (process.env.POSIXLY_CORRECT !== undefined) flags.options.unshift({ name: 'posix-compat' });
    const paths = flags.files.length > 0 ? flags.files : ['-'];
    const text = paths.map((path) => decode(readBytes(path)).text).join('');
    const analysis = new Analysis(text, { options: flags.options, budget: budgetOf(flags.own.get('max-states')) });
    return reportFindings(displayName(paths[0]), analysis) ? write(analysis, flags, paths) : EXIT.specErrors;
  },
};

/** Returns whether generation can go on. */
function reportFindings(file: string, { spec, findings, errors }: Analysis): boolean {
  const warns = !spec.options.isOff('warn');
  for (const finding of findings) {
    if (errors.includes(finding) || (warns && severityOf(finding) === 'warning'))
      printError(findingAsText(file, spec, finding));
  }
  if (errors.length > 0) printError(`lexwright: ${file} has errors, so no scanner was written\n`);
  return errors.length === 0;
}

/** A file named on the command line wins over one named in the spec, since the caller will look for it there. */
function outputName(spec: Spec, flags: FlexFlags, option: 'outfile' | 'header-file'): string | undefined {
  const given = flags.options.findLast(({ name }) => name === option)?.value;
  const own = spec.options.spanOf(option) && spec.options.value(option);
  if (given && own && given !== own)
    printError(
      `lexwright: note: writing ${given}, as the command line says, and not ${own}, as %option ${option} does\n`,
    );
  return given === '' ? (own ?? `lex.${prefixOf(spec)}.h`) : (given ?? own);
}

function write(analysis: Analysis, flags: FlexFlags, paths: string[]): number {
  const { spec } = analysis;
  const specName = displayName(paths[0]);
  const toStdout = spec.options.isOn('stdout');
  const output = outputName(spec, flags, 'outfile') ?? (toStdout ? '<stdout>' : defaultOutputName(spec));
  const headerName = outputName(spec, flags, 'header-file');
  const wanted = flags.own.get('backend');
  const backend = wanted === undefined ? undefined : oneOf('--backend', wanted, ['table']);
  const result = generate(analysis, { specName, outputName: output, headerName, backend, macros: flags.macros });
  if ('refusal' in result) {
    const { span, message } = result.refusal;
    printError(`${span ? placeOf(specName, spec, span) : 'lexwright'}: error: ${message}\n`);
    return span ? EXIT.specErrors : EXIT.usage;
  }
  const files = [
    ...(toStdout ? [] : [{ path: output, bytes: encodeText(result.scanner) }]),
    ...(headerName === undefined ? [] : [{ path: headerName, bytes: encodeText(result.header ?? '') }]),
  ];
  checkOutputs(
    files.map(({ path }) => path),
    paths.filter((path) => path !== '-'),
  );
  writeAtomically(files);
  if (toStdout) print(result.scanner);
  return EXIT.fine;
}
