// flex's command line. Most of its flags are other spellings of %option.
import { listOf, lookUpOption, OPTIONS, type OptionSetting } from '../../../shared/src/service';
import { unknownName } from './arguments';
import { FLEX_LONG_FLAGS } from './flex-long-flags';
import { UsageError } from './terminal';

export interface FlexFlags {
  options: OptionSetting[];
  /** The flags that are no option of a spec, by their long names. Those without a value have ''. */
  own: Map<string, string>;
  macros: string[];
  files: string[];
}

const SHORT: Partial<Record<string, string>> = {
  7: '7bit',
  8: '8bit',
  b: 'backup',
  B: 'batch',
  d: 'debug',
  f: 'full',
  F: 'fast',
  i: 'caseless',
  I: 'interactive',
  l: 'lex-compat',
  L: 'noline',
  o: 'outfile',
  p: 'perf-report',
  P: 'prefix',
  R: 'reentrant',
  s: 'nodefault',
  S: 'skel',
  t: 'stdout',
  T: 'trace',
  v: 'verbose',
  V: 'version',
  w: 'nowarn',
  X: 'posix-compat',
  h: 'help',
  '?': 'help',
  '+': 'c++',
  c: 'posix-no-op',
  n: 'posix-no-op',
};
const OWN_WITH_VALUE = ['backend', 'backup-file', 'max-states', 'preproc', 'skel'];
const OWN = [...OWN_WITH_VALUE, 'help', 'hex', 'posix-no-op', 'trace', 'unsafe-no-m4-sect3-escape', 'version'];
const OPTIONAL_VALUE = ['header-file', 'tables-file'];
const LONG = [
  ...OWN.filter((name) => name !== 'posix-no-op'),
  'wincompat',
  ...[...OPTIONS].flatMap(([name, { takesValue, alias }]) =>
    takesValue ? (alias ? [] : [name]) : [name, `no${name}`],
  ),
];

/** The letters of -C choose flex's table layout. Only their side effects matter to us. */
function compressionOptions(letters: string): OptionSetting[] {
  if (!/^[aefFmr]*$/.test(letters)) throw new UsageError(`-C takes the letters a, e, f, F, m and r, not ${letters}`);
  const has = (letter: string): boolean => letters.includes(letter);
  const layout = [
    has('f') && 'full',
    has('F') && 'fast',
    (has('f') || has('F')) && 'noread',
    has('r') && 'read',
    has('e') && 'ecs',
    has('m') && 'meta-ecs',
    has('a') && 'align',
  ];
  return layout.filter((name) => name !== false).map((name) => ({ name }));
}

/** A long flag can be shortened as long as it stays unique. flex's own flags are tried first. */
function completeName(given: string): string {
  if (LONG.includes(given)) return given;
  const inFlex = FLEX_LONG_FLAGS.filter((name) => name.startsWith(given));
  const matches = inFlex.length > 0 ? inFlex : LONG.filter((name) => name.startsWith(given));
  if (matches.length > 1)
    throw new UsageError(
      `--${given} could be ${listOf(
        matches.map((name) => `--${name}`),
        'or',
      )}`,
    );
  if (matches.length === 0)
    throw unknownName(
      'option',
      `--${given}`,
      LONG.map((name) => `--${name}`),
    );
  return matches[0];
}

export function parseFlexFlags(args: readonly string[]): FlexFlags {
  const flags: FlexFlags = { options: [], own: new Map(), macros: [], files: [] };
  const rest = [...args];
  let compression: string | undefined;
  const takesValue = (name: string): boolean =>
    OWN_WITH_VALUE.includes(name) || lookUpOption(name).info?.takesValue === true;
  const valueFor = (flag: string, attached: string | undefined): string => {
    const value = attached ?? rest.shift();
    if (value === undefined) throw new UsageError(`${flag} needs a value`);
    return value;
  };
  const set = (flag: string, name: string, attached: string | undefined): void => {
    if (attached !== undefined && !takesValue(name)) throw new UsageError(`${flag} takes no value`);
    const value = !takesValue(name)
      ? undefined
      : OPTIONAL_VALUE.includes(name)
        ? (attached ?? '')
        : valueFor(flag, attached);
    if (OWN.includes(name)) flags.own.set(name, value ?? '');
    // win_flex's flag also renames isatty and fileno, which our scanners do by themselves on Windows.
    else if (name === 'wincompat') flags.options.push({ name: 'nounistd' });
    else flags.options.push({ name, value });
  };
  const readLetters = (letters: string): void => {
    for (let at = 0; at < letters.length; at++) {
      const [letter, attached] = [letters[at], letters.slice(at + 1) || undefined];
      const name = SHORT[letter];
      if (letter === 'C') compression = (compression ?? '') + (attached ?? '');
      else if (letter === 'D') flags.macros.push(valueFor('-D', attached));
      else if (name === undefined) throw new UsageError(`unknown option -${letter}`);
      else set(`-${letter}`, name, takesValue(name) ? attached : undefined);
      if (name === undefined || takesValue(name)) return;
    }
  };
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const long = /^--([^=]+)(?:=([^]*))?$/.exec(arg);
    if (arg === '--') flags.files.push(...rest.splice(0));
    else if (long) set(`--${long[1]}`, completeName(long[1]), long.at(2));
    else if (/^-./.test(arg)) readLetters(arg.slice(1));
    else flags.files.push(arg);
  }
  if (flags.options.some(({ name, value = '' }) => name === 'prefix' && !/^[A-Za-z_]\w*$/.test(value)))
    throw new UsageError('a prefix starts C names, so it can hold only letters, digits and _');
  if (flags.macros.some((macro) => !/^[A-Za-z_]\w*(?:[(=][^\n]*)?$/.test(macro)))
    throw new UsageError('-D takes NAME or NAME=VALUE');
  if (compression !== undefined) flags.options.unshift(...compressionOptions(compression));
  if (flags.files.length === 0) flags.files.push('-');
  return flags;
}
