import { Analysis, type AnalysisOptions } from '../../../shared/src/analysis';
import { CODES, isCode, SEVERITIES, type Finding } from '../../../shared/src/base/finding';
import { plural } from '../../../shared/src/base/wording';
import { withLevels, type Levels } from '../../../shared/src/checks/levels';
import { fixAll } from '../../../shared/src/fix-all';
import { decode, encode, FileError, readBytes, type Encoding } from '../files/read';
import { writeAtomically } from '../files/write';
import {
  analysisOptions,
  COMMON_FLAGS,
  COMMON_HELP,
  expectOperands,
  oneOf,
  parseFlags,
  unknownName,
  wantsJson,
  type Command,
} from './arguments';
import { displayName } from './load';
import { findingAsJson, findingAsText, type JsonFinding } from './report';
import { EXIT, OutputError, print, printError, toJson, UsageError } from './terminal';

const FLAGS = {
  ...COMMON_FLAGS,
  fix: { type: 'boolean' },
  'unsafe-fixes': { type: 'boolean' },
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
  --fail-on LEVEL        exit with 1 for this severity or a higher one (default error)
${COMMON_HELP}
`,
  run(args: string[]): number {
    const { values, positionals } = parseFlags(args, FLAGS);
    expectOperands(positionals, Infinity);
    const [json, options, levels] = [
      wantsJson(values.format),
      analysisOptions(values),
      levelsOf(values.severity ?? []),
    ];
    const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(oneOf('--fail-on', values['fail-on'], SEVERITIES)) + 1);
    const fixes = values['unsafe-fixes'] ? 'likely' : values.fix ? 'safe' : undefined;
    if (fixes && positionals.includes('-')) throw new UsageError('--fix needs a file, not standard input');
    const all: JsonFinding[] = [];
    let hadFileError = false;
    for (const path of positionals) {
      try {
        const { analysis, encoding } = checkFile(path, options, levels, fixes);
        const { spec } = analysis;
        const findings = withLevels(
          encoding === 'utf-8' ? analysis.findings : withUtf16Warning(analysis.findings),
          levels,
        );
        for (const finding of findings) all.push(findingAsJson(displayName(path), spec, finding));
        if (!json) print(findings.map((finding) => findingAsText(displayName(path), spec, finding)).join(''));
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
    levels[code] = oneOf(`--severity ${code}=`, level, [...SEVERITIES, 'off'] as const);
  }
  return levels;
}

function checkFile(
  path: string,
  options: AnalysisOptions,
  levels: Levels,
  fixes?: 'safe' | 'likely',
): { analysis: Analysis; encoding: Encoding } {
  const { text, encoding } = decode(readBytes(path));
  // In UTF-16 the byte-order mark is needed, and no fix may take it away.
  const mark = encoding !== 'utf-8' && text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const original = new Analysis(text.slice(mark.length), options);
  const { analysis, applied, isComplete } = fixes
    ? fixAll(original, levels, fixes)
    : { analysis: original, applied: 0, isComplete: true };
  if (applied > 0) {
    writeAtomically([{ path, bytes: encode({ text: mark + analysis.spec.text, encoding }) }]);
    printError(`lexwright: fixed ${plural(applied, 'problem')} in ${path}\n`);
  }
  if (!isComplete)
    printError(`lexwright: note: fixing stopped early in ${path}, where each fix uncovers another; run it again\n`);
  return { analysis, encoding };
}

function withUtf16Warning(findings: Finding[]): Finding[] {
  if (findings.some(({ code }) => code === 'not-lex')) return findings;
  return [
    {
      code: 'flex-rejects',
      span: { start: 0, end: 0 },
      message: 'flex refuses a file in UTF-16; save it as UTF-8. Lexwright accepts it.',
    },
    ...findings,
  ];
}

function summary(findings: readonly JsonFinding[]): string {
  const counts = SEVERITIES.flatMap((wanted) => {
    const { length } = findings.filter(({ severity }) => severity === wanted);
    return length > 0 ? plural(length, wanted === 'information' ? 'note' : wanted) : [];
  });
  return counts.join(', ') || 'No problems found';
}
