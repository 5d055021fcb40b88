import {
  contentStart,
  DEFAULT_MAX_DFA_STATES,
  encodeText,
  LanguageService,
  Lines,
  originIn,
  type Origin,
  type OutputOptions,
} from '../../../shared/src/service';
import { decode, readBytes } from '../files/read';
import { maxStatesOf, parseChoice, type Command } from './arguments';
import { parseFlexFlags, type FlexFlags } from './flex-flags';
import { flexVersionLine } from './flex-version';
import { displayName } from './load';
import { writeOutputs } from './outputs';
import { diagnosticAsText, placeOf } from './report';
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
  -+, --c++              write a C++ class, to lex.yy.cc; lexwright header prints its FlexLexer.h
  -s, --nodefault        make unmatched input a fatal error
  -d, --debug            make the scanner report each match
  -L, --noline           write no #line directives
  -w, --nowarn           print no warnings
  -v, -p, -b             report the scanner's size, what slows it down, and where it backs up (to lex.backup)
  -D NAME[=VALUE]        define a macro in the scanner
  --NAME, --noNAME       as %option NAME or noNAME
  --backend direct|table all states as code, or all as tables
                         (default: code for the busiest, a hash for many keywords, tables for the rest)
  --max-states N         the most states a DFA may have (default ${DEFAULT_MAX_DFA_STATES})
  -V, --version          print the version of flex that this stands in for
`,
  run(args: string[]): number {
    const flags = parseFlexFlags(args);
    if (flags.own.has('help') || flags.own.has('version')) {
      print(flags.own.has('help') ? this.help : flexVersionLine());
      return EXIT.fine;
    }
    if (flags.own.has('trace'))
      printError('lexwright: note: -T traces flex itself, and has no effect here; see lexwright graph\n');
    if (flags.own.has('skel'))
      throw new UsageError('Lexwright has its own run-time, and cannot use a skeleton file (-S)');
    if (process.env.POSIXLY_CORRECT !== undefined) flags.options.unshift({ name: 'posix-compat' });
    const files = flags.files.map((path) => ({ name: displayName(path), text: decode(readBytes(path)).text }));
    const text = files.map((file, index) => file.text.slice(index > 0 ? contentStart(file.text) : 0)).join('');
    const service = new LanguageService(text, {
      options: flags.options,
      maxDfaStates: maxStatesOf(flags.own.get('max-states')),
    });
    const origin = originIn(files);
    return reportDiagnostics(origin, service) ? write(service, flags, origin) : EXIT.specErrors;
  },
};

/** Returns whether generation can go on. */
function reportDiagnostics(origin: Origin, service: LanguageService): boolean {
  const { warns } = service.outputOptions();
  const lines = new Lines(service.text);
  for (const diagnostic of service.diagnostics()) {
    const { code, severity } = diagnostic;
    if (severity === 'error' || code === 'not-lex' || (warns && severity === 'warning'))
      printError(diagnosticAsText(origin, lines, diagnostic));
  }
  const isSound = service.errors().length === 0;
  if (!isSound) printError(`lexwright: ${origin(1).file} has errors, so no scanner was written\n`);
  return isSound;
}

/** A file named on the command line wins over one named in the spec, since the caller will look for it there. */
function outputName(asked: OutputOptions, flags: FlexFlags, option: 'outfile' | 'header-file'): string | undefined {
  const given = flags.options.findLast(({ name }) => name === option)?.value;
  const own = asked.namedInSpec[option];
  if (given && own && given !== own)
    printError(
      `lexwright: note: writing ${given}, as the command line says, and not ${own}, as %option ${option} does\n`,
    );
  return given === '' && option === 'header-file' ? (own ?? asked.defaultHeaderName) : (given ?? own);
}

function write(service: LanguageService, flags: FlexFlags, origin: Origin): number {
  const asked = service.outputOptions();
  const specName = origin(1).file;
  const toStdout = asked.toStandardOutput;
  const output = outputName(asked, flags, 'outfile') ?? (toStdout ? '<stdout>' : asked.scannerName);
  const headerName = outputName(asked, flags, 'header-file');
  const wanted = flags.own.get('backend');
  const backend = wanted === undefined ? undefined : parseChoice('--backend', wanted, ['direct', 'table'] as const);
  const result = service.generate({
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
    printError(`${span ? placeOf(origin, new Lines(service.text), span) : 'lexwright'}: error: ${message}\n`);
    return span ? EXIT.specErrors : EXIT.usage;
  }
  const files = [
    ...(toStdout ? [] : [{ path: output, bytes: encodeText(result.scanner) }]),
    ...(headerName === undefined ? [] : [{ path: headerName, bytes: encodeText(result.header ?? '') }]),
    ...(asked.wantsBackUpReport || flags.own.has('backup-file')
      ? [{ path: flags.own.get('backup-file') ?? 'lex.backup', bytes: encodeText(service.backUpReport()) }]
      : []),
  ];
  writeOutputs(files, flags.files);
  if (toStdout) print(result.scanner);
  printError(result.reports);
  return EXIT.fine;
}
