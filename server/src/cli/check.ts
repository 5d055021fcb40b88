import {
  LanguageService,
  type Surroundings,
  CODES,
  isCode,
  SEVERITIES,
  type Levels,
  type Diagnostic,
  Lines,
  plural,
} from '../../../shared/src/service';
import { decode, encode, FileError, readBytes, type Encoding } from '../files/read';
import { writeAtomically } from '../files/write';
import {
  surroundingsOf,
  COMMON_FLAGS,
  COMMON_HELP,
  expectOperands,
  parseChoice,
  parseFlags,
  unknownName,
  wantsJson,
  type Command,
} from './arguments';
import { displayName, neighboursOf } from './load';
import { diagnosticAsJson, diagnosticAsText, type JsonDiagnostic } from './report';
import { EXIT, OutputError, print, printError, toJson, UsageError } from './terminal';

const FLAGS = {
  ...COMMON_FLAGS,
  fix: { type: 'boolean' },
  'unsafe-fixes': { type: 'boolean' },
  grammar: { type: 'string' },
  severity: { type: 'string', multiple: true },
  'fail-on': { type: 'string', default: 'error' },
} as const;

export const checkCommand: Command = {
  help: `Usage: lexwright check [options] SPEC...

Reports the mistakes in each spec. A SPEC of - is standard input.

  --fix                  apply the safe fixes, in place, and report what is left
  --unsafe-fixes         like --fix, and also apply the preferred fixes that change behaviour,
                         such as moving a shadowed rule
  --severity CODE=LEVEL  make a code an error, warning, information or hint, or turn it off
  --grammar FILE         the yacc or bison grammar, if it is not found by itself
  --fail-on LEVEL        exit with 1 for this severity or a higher one (default error)
${COMMON_HELP}
`,
  run(args: string[]): number {
    const { values, positionals } = parseFlags(args, FLAGS);
    expectOperands(positionals, Infinity);
    const json = wantsJson(values.format);
    const surroundings = { ...surroundingsOf(values), levels: levelsOf(values.severity ?? []) };
    const failing = SEVERITIES.slice(
      0,
      SEVERITIES.indexOf(parseChoice('--fail-on', values['fail-on'], SEVERITIES)) + 1,
    );
    const fixes = values['unsafe-fixes'] ? 'likely' : values.fix ? 'safe' : undefined;
    if (fixes && positionals.includes('-')) throw new UsageError('--fix needs a file, not standard input');
    const all: JsonDiagnostic[] = [];
    let hadFileError = false;
    for (const path of positionals) {
      try {
        const { service, encoding } = checkFile(path, surroundings, values.grammar, fixes);
        const [name, lines] = [displayName(path), new Lines(service.text)];
        const isUtf16Spec = encoding !== 'utf-8' && service.isLex();
        const diagnostics = [...(isUtf16Spec ? utf16Warning(surroundings.levels) : []), ...service.diagnostics()];
        for (const diagnostic of diagnostics) all.push(diagnosticAsJson(name, lines, diagnostic));
        if (!json) print(diagnostics.map((diagnostic) => diagnosticAsText(name, lines, diagnostic)).join(''));
      } catch (error) {
        if (!(error instanceof FileError) || error instanceof OutputError) throw error;
        printError(`lexwright: ${error.message}\n`);
        hadFileError = true;
      }
    }
    if (json) print(`${toJson(all, 2)}\n`);
    else if (!hadFileError) print(`${summary(all)}.\n`);
    return hadFileError
      ? EXIT.usage
      : all.some(({ severity }) => failing.includes(severity))
        ? EXIT.specErrors
        : EXIT.fine;
  },
};

function levelsOf(settings: readonly string[]): Levels {
  const levels: Levels = {};
  for (const setting of settings.flatMap((list) => list.split(','))) {
    const [code, level = ''] = setting.split('=');
    if (!isCode(code)) throw unknownName('diagnostic code', code, Object.keys(CODES));
    levels[code] = parseChoice(`--severity ${code}=`, level, [...SEVERITIES, 'off'] as const);
  }
  return levels;
}

function checkFile(
  path: string,
  given: Surroundings,
  grammarPath: string | undefined,
  fixes?: 'safe' | 'likely',
): { service: LanguageService; encoding: Encoding } {
  const { text, encoding } = decode(readBytes(path));
  // In UTF-16 the byte-order mark is needed, and no fix may take it away.
  const mark = encoding !== 'utf-8' && text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const surroundings = { ...given, neighbours: neighboursOf(path, text, grammarPath) };
  const service = new LanguageService(text.slice(mark.length), surroundings);
  const fixed = fixes && service.fixAll(fixes);
  if (!fixed || fixed.applied === 0) return { service, encoding };
  writeAtomically([{ path, bytes: encode({ text: mark + fixed.text, encoding }) }]);
  printError(`lexwright: fixed ${plural(fixed.applied, 'problem')} in ${path}\n`);
  if (!fixed.isComplete)
    printError(`lexwright: note: fixing stopped early in ${path}, where each fix uncovers another; run it again\n`);
  return { service: new LanguageService(fixed.text, surroundings, { previous: service }), encoding };
}

function utf16Warning({ 'flex-rejects': severity = 'warning' }: Levels): Diagnostic[] {
  const message = 'flex refuses a file in UTF-16; save it as UTF-8. Lexwright accepts it.';
  return severity === 'off' ? [] : [{ code: 'flex-rejects', severity, span: { start: 0, end: 0 }, message }];
}

function summary(diagnostics: readonly JsonDiagnostic[]): string {
  const counts = SEVERITIES.flatMap((wanted) => {
    const { length } = diagnostics.filter(({ severity }) => severity === wanted);
    return length > 0 ? plural(length, wanted === 'information' ? 'note' : wanted) : [];
  });
  return counts.join(', ') || 'No problems found';
}
