// C code that needs an option that the spec lacks, or that an option rules out.
import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import type { Mention } from '../model/code-index';
import { fileHas } from '../model/neighbours';
import type { Spec } from '../model/spec';
import { addOption } from '../rewrite/additions';
import { isChanged, isMember, textAt } from '../syntax/c-tokens';
import type { CheckContext } from './context';
import { searchedByFlex } from './trailing-context';

const STACK_FUNCTIONS = ['yy_push_state', 'yy_pop_state', 'yy_top_state'];
/** Each name, and the option whose `no` form removes it. */
const REMOVABLE = [
  ['REJECT', 'reject'],
  ['yymore', 'yymore'],
  ['unput', 'unput'],
  ['input', 'input'],
  ['yyinput', 'input'],
  ...STACK_FUNCTIONS.map((name) => [name, name]),
];

/** The first real use: not in a macro that nothing uses, not a member, and not a name that the spec defines itself. */
function firstUse(spec: Spec, name: string): Mention | undefined {
  const code = spec.code();
  if (code.routines.has(name)) return undefined;
  return code.mentions(name).find(({ passage: { tokens, macro, directive }, index }) => {
    const isLive = !macro || macro.name.text.startsWith('YY_') || code.mentions(macro.name.text).length > 1;
    return (
      isLive &&
      !isMember(tokens, index) &&
      (directive === undefined || macro !== undefined) &&
      (name === 'REJECT' || textAt(tokens, index + 1) === '(')
    );
  });
}

export function missingOptions({ spec }: CheckContext): Finding[] {
  const { options } = spec;
  const findings: Finding[] = [];
  // The C++ class always has the stack.
  const stackUse =
    options.isOn('stack') || options.isOn('c++')
      ? undefined
      : STACK_FUNCTIONS.flatMap((name) => firstUse(spec, name) ?? [])
          .sort((a, b) => a.token.start - b.token.start)
          .at(0);
  if (stackUse) {
    const message = `${stackUse.token.text}() exists only with %option stack, so the scanner will not compile.`;
    findings.push({
      code: 'missing-option',
      span: stackUse.token,
      message,
      fixes: fix('safe', 'Add %option stack', changing('options'), addOption(spec, 'stack')),
    });
  }
  for (const [name, option] of REMOVABLE) {
    const [use, off] = [options.isOff(option) ? firstUse(spec, name) : undefined, options.spanOf(option)];
    if (!use || !off) continue;
    const fixes = fix('likely', `Change no${option} to ${option}`, changing('options'), {
      start: off.start,
      end: off.start + 2,
      text: '',
    });
    findings.push({
      code: 'missing-option',
      span: use.token,
      message: `%option no${option} leaves ${name} out, so the scanner will not compile.`,
      related: [{ span: off, message: 'The option.' }],
      fixes,
    });
  }
  return [...findings, ...uncountedLines(spec), ...missingLocations(spec)];
}

function missingLocations(spec: Spec): Finding[] {
  const code = spec.code();
  const mentions = spec.options.isOn('locations') ? [] : code.mentions('yylocation');
  const readsMember = ({ passage: { tokens }, index }: Mention): boolean =>
    !isMember(tokens, index) &&
    textAt(tokens, index + 1) === '.' &&
    /^(?:first|last)_(?:line|column)$/.test(textAt(tokens, index + 2));
  // Anything else may be the declaration of the program's own variable, and so may a header.
  const mayBeElsewhere =
    spec.neighbours.missing.length > 0 || spec.neighbours.headers.some((file) => fileHas(file, 'yylocation'));
  if (mentions.length === 0 || !mentions.every(readsMember) || mayBeElsewhere) return [];
  return [
    {
      code: 'missing-option',
      span: mentions[0].token,
      message: 'yylocation exists only with %option locations, so the scanner will not compile.',
      fixes: fix('likely', 'Add %option locations', changing('options'), addOption(spec, 'locations')),
    },
  ];
}

function uncountedLines(spec: Spec): Finding[] {
  const mentions = spec.options.isOn('yylineno') ? [] : spec.code().mentions('yylineno');
  const mayChange = ({ passage: { tokens }, index }: Mention): boolean =>
    isChanged(tokens, index) || textAt(tokens, index - 1) === '&';
  const read = mentions.find(({ passage: { tokens }, index }) => textAt(tokens, index - 1) !== 'int');
  if (!read || mentions.some(mayChange) || spec.code().routines.has('yylineno') || spec.code().uses('yyset_lineno'))
    return [];
  const message = 'Nothing here counts lines, so yylineno stays 1. Add %option yylineno.';
  return [
    {
      code: 'missing-option',
      severity: 'information',
      span: read.token,
      message,
      fixes: fix('likely', 'Add %option yylineno', changing('options'), addOption(spec, 'yylineno')),
    },
  ];
}

/** flex's uncompressed tables cannot hold what these features need. */
export function fullTableConflicts({ spec }: CheckContext): Finding[] {
  const option = ['full', 'fast'].find((name) => spec.options.isOn(name));
  const where = option === undefined ? undefined : spec.options.spanOf(option);
  if (!where) return [];
  const reject = spec.options.isOff('reject') ? undefined : firstUse(spec, 'REJECT')?.token;
  const culprit = reject ?? searchedByFlex(spec).at(0)?.node.source;
  if (!culprit) return [];
  const message = `%option ${option ?? ''} cannot be used with ${reject ? 'REJECT' : 'trailing context of varying length'}. Remove the option: Lexwright's scanners are fast without it.`;
  return [{ code: 'bad-option', span: culprit, message, related: [{ span: where, message: 'The option.' }] }];
}
