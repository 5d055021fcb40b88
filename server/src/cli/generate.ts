import { Analysis } from '../../../shared/src/analysis';
import { encodeText } from '../../../shared/src/base/bytes';
import { severityOf } from '../../../shared/src/base/finding';
import { DEFAULT_MAX_DFA_STATES } from '../../../shared/src/base/limits';
import { contentStart, originIn, type Origin } from '../../../shared/src/base/lines';
import { generate } from '../../../shared/src/codegen/generate';
import { defaultOutputName, prefixOf } from '../../../shared/src/codegen/outputs';
import type { Spec } from '../../../shared/src/model/spec';
import { decode, readBytes } from '../files/read';
import { checkOutputs, writeAtomically } from '../files/write';
import { VERSION } from '../version';
import { budgetOf, oneOf, type Command } from './arguments';
import { parseFlexFlags, type FlexFlags } from './flex-flags';
import { backUpReport, performanceReport, sizeReport } from './generate-reports';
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
  -v, -p, -b             report the scanner's size, what slows it down, and where it backs up (to lex.backup)
  -D NAME[=VALUE]        define a macro in the scanner
  --NAME, --noNAME       as %option NAME or noNAME
  --backend direct|table states as code, which is faster, or as tables, which compile faster
                         (default: direct, except for very large scanners)
  --max-states N         the most states a DFA may have (default ${DEFAULT_MAX_DFA_STATES})
`,
  run(args: string[]): number {
    const flags = parseFlexFlags(args);
    if (flags.own.has('help') || flags.own.has('version')) {
      // Build systems read the version after the program's name, and expect it to be flex's.
      print(flags.own.has('help') ? this.help : `lexwright-flex 2.6.4 (Lexwright ${VERSION})\n`);
      return EXIT.fine;
    }
    if (flags.own.has('trace'))
      printError('lexwright: note: -T traces flex itself, and has no effect here; see lexwright graph\n');
    if (flags.own.has('skel'))
      throw new UsageError('Lexwright has its own run-time, and cannot use a skeleton file (-S)');
    if (process.env.POSIXLY_CORRECT !== undefined) flags.options.unshift({ name: 'posix-compat' });
    const files = flags.files.map((path) => ({ name: displayName(path), text: decode(readBytes(path)).text }));
    const text = files.map((file, index) => file.text.slice(index > 0 ? contentStart(file.text) : 0)).join('');
    const analysis = new Analysis(text, { options: flags.options, budget: budgetOf(flags.own.get('max-states')) });
    const origin = originIn(files);
    return reportFindings(origin, analysis) ? write(analysis, flags, origin) : EXIT.specErrors;
  },
};

/** Returns whether generation can go on. */
function reportFindings(origin: Origin, { spec, findings, errors }: Analysis): boolean {
  const warns = !spec.options.isOff('warn');
  for (const finding of findings) {
    if (errors.includes(finding) || (warns && severityOf(finding) === 'warning'))
      printError(findingAsText(origin, spec, finding));
  }
  if (errors.length > 0) printError(`lexwright: ${origin(1).file} has errors, so no scanner was written\n`);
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
  return given === '' && option === 'header-file' ? (own ?? `lex.${prefixOf(spec)}.h`) : (given ?? own);
}

function write(analysis: Analysis, flags: FlexFlags, origin: Origin): number {
  const { spec } = analysis;
  const specName = origin(1).file;
  const toStdout = spec.options.isOn('stdout');
  const output = outputName(spec, flags, 'outfile') ?? (toStdout ? '<stdout>' : defaultOutputName(spec));
  const headerName = outputName(spec, flags, 'header-file');
  const wanted = flags.own.get('backend');
  const backend = wanted === undefined ? undefined : oneOf('--backend', wanted, ['direct', 'table'] as const);
  const result = generate(analysis, {
    specName,
    origin,
    outputName: output,
    headerName,
    backend,
    macros: flags.macros,
    usesM4: flags.own.has('unsafe-no-m4-sect3-escape'),
  });
  if ('refusal' in result) {
    const { span, message } = result.refusal;
    printError(`${span ? placeOf(origin, spec, span) : 'lexwright'}: error: ${message}\n`);
    return span ? EXIT.specErrors : EXIT.usage;
  }
  const files = [
    ...(toStdout ? [] : [{ path: output, bytes: encodeText(result.scanner) }]),
    ...(headerName === undefined ? [] : [{ path: headerName, bytes: encodeText(result.header ?? '') }]),
    ...(spec.options.isOn('backup') || flags.own.has('backup-file')
      ? [{ path: flags.own.get('backup-file') ?? 'lex.backup', bytes: encodeText(backUpReport(analysis)) }]
      : []),
  ];
  checkOutputs(
    files.map(({ path }) => path),
    flags.files,
  );
  writeAtomically(files);
  if (toStdout) print(result.scanner);
  if (spec.options.isOn('verbose')) printError(sizeReport(result.plan));
  if (spec.options.isOn('perf-report')) printError(performanceReport(result.plan));
  return EXIT.fine;
}
