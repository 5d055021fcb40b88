// Decides everything about a scanner before any of it is written.
import type { Compiled } from '../automata/compiled';
import type { Dfa } from '../automata/dfa';
import { minimize } from '../automata/minimize';
import { buildNfa } from '../automata/nfa';
import { subsetDfa } from '../automata/subset';
import { fixedLength, reversed } from '../model/regex';
import { usesReject } from '../model/rejection';
import type { SoundRule, Spec } from '../model/spec';
import { planCode, type CodePlan } from './code-plan';
import { formOf, prefixOf } from './outputs';
import { buildRuntimeDfa, type RuntimeDfa } from './runtime-dfa';
import type { ScannerForm } from './spelling';

/** Without one, the choice is made for each part of the automaton. */
export type Backend = 'table' | 'direct';

/** Automata for the rules whose head and trailing context both vary. Rule n's starts are at 2n and 2n + 1. */
export interface Splits {
  rules: SoundRule[];
  dfa: Dfa;
}

export interface Plan {
  spec: Spec;
  runtimeDfa: RuntimeDfa;
  form: ScannerForm;
  /** Missing if the tables do all of the work. */
  code: CodePlan | undefined;
  splits: Splits | undefined;
  features: ReturnType<typeof featuresOf>;
}

/** The part of a plan that decides what a scanner declares. It needs no automaton. */
export type Shape = Pick<Plan, 'spec' | 'form' | 'features'>;

export function shapeOf(spec: Spec): Shape {
  return { spec, form: formOf(spec), features: featuresOf(spec, undefined, false, false) };
}

/** As code, more than this are slow to compile. */
const MANY_STATES = 240;

const ON_UNLESS_OFF = [
  'yywrap',
  'unistd',
  'unput',
  'input',
  'yyalloc',
  'yyrealloc',
  'yyfree',
  'yy_push_state',
  'yy_pop_state',
  'yy_top_state',
  'yy_scan_buffer',
  'yy_scan_bytes',
  'yy_scan_string',
] as const;

export function planScanner(compiled: Compiled, dfa: Dfa, wanted: Backend | undefined, records: boolean = false): Plan {
  const { spec, budget } = compiled;
  const numbers = spec.soundRules.map(({ number }) => number);
  const runtimeDfa = buildRuntimeDfa(spec, dfa, numbers, usesReject(spec), budget);
  const code =
    wanted === undefined ? planCode(compiled, dfa, runtimeDfa) : wanted === 'direct' ? { dfa: runtimeDfa } : undefined;
  const rules = spec.soundRules.filter(
    ({ meaning: { head, tail } }) => tail && fixedLength(head) === undefined && fixedLength(tail) === undefined,
  );
  const halves = rules.flatMap(({ meaning: { head, tail } }) => (tail ? [head, reversed(tail)] : []));
  const splits =
    rules.length > 0
      ? {
          rules,
          dfa: minimize(
            subsetDfa(
              buildNfa(halves),
              halves.map((_, index) => [index]),
              budget,
              'compact',
            ).dfa,
            budget,
          ),
        }
      : undefined;
  return {
    spec,
    runtimeDfa,
    form: formOf(spec),
    code,
    splits,
    features: featuresOf(spec, code, splits !== undefined, records),
  };
}

type Features = Record<
  | (typeof ON_UNLESS_OFF)[number]
  | ScannerForm
  | 'reject'
  | 'yymore'
  | 'array'
  | 'direct'
  | 'mixed'
  | 'debug'
  | 'records'
  | 'bol'
  | 'lineno'
  | 'unicode'
  | 'locations'
  | 'bisonBridge'
  | 'bisonLocations',
  boolean
>;

/** The names that `//% if` lines in the run-time test. */
function featuresOf(
  spec: Spec,
  coded: CodePlan | undefined,
  splits: boolean,
  records: boolean,
): Features & Record<string, boolean> {
  const { options } = spec;
  const code = spec.code();
  const form = formOf(spec);
  const isClass = form === 'class';
  const interactive = !options.isOff('interactive') && !options.isOn('full') && !options.isOn('fast');
  const defaults = Object.fromEntries(ON_UNLESS_OFF.map((name) => [name, !options.isOff(name)])) as Record<
    (typeof ON_UNLESS_OFF)[number],
    boolean
  >;
  return {
    ...defaults,
    global: form === 'global',
    reentrant: form === 'reentrant',
    class: isClass,
    // The class has the members that <FlexLexer.h> declares, whatever the options say.
    ...(isClass && { yy_scan_buffer: false, yy_scan_bytes: false, yy_scan_string: false, input: true }),
    stack: isClass || options.isOn('stack'),
    array: !isClass && options.isOn('array'),
    read: !isClass && options.isOn('read'),
    yyclass: options.isOn('yyclass'),
    prefixed: prefixOf(spec) !== 'yy',
    interactive,
    alwaysInteractive: options.isOn('always-interactive'),
    main: options.isOn('main'),
    stdinit: options.isOn('stdinit'),
    debug: options.isOn('debug'),
    lineno: options.isOn('yylineno'),
    unicode: spec.tree.unicode,
    characters: spec.usesUnicode,
    locations: options.isOn('locations'),
    lexCompat: options.isOn('lex-compat'),
    bisonBridge: options.isOn('bison-bridge'),
    bisonLocations: options.isOn('bison-locations'),
    asksTerminal:
      (interactive || !isClass) && !options.isOn('always-interactive') && !options.isOn('never-interactive'),
    reject: usesReject(spec),
    yymore: options.isOn('yymore') || (!options.isOff('yymore') && code.uses('yymore')),
    bol: spec.soundRules.some(({ meaning }) => meaning.anchored) || code.uses('YY_AT_BOL') || code.uses('yy_at_bol'),
    direct: coded !== undefined,
    mixed: coded?.keywords !== undefined || coded?.codedStates !== undefined,
    manyLabels: (coded?.codedStates?.size ?? coded?.dfa.stateCount ?? 0) > MANY_STATES,
    keywords: coded?.keywords !== undefined,
    keywordGaps: coded?.keywords?.table.hasGaps === true,
    caselessKeywords: coded?.keywords?.table.ignoresCase === true,
    records,
    splits,
  };
}
