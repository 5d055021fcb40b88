// Writes a planned scanner: the run-time's template asks for each generated part by name, where it needs it.
import { unlessTooLarge } from '../automata/budget';
import type { Compiled } from '../automata/compiled';
import { originOf, type Origin } from '../base/lines';
import { MACRO_OPTIONS } from '../model/option-table';
import type { CodeNode } from '../syntax/tree';
import { callSpellingMacros } from './call-spellings';
import { memberAccess, memberReferences } from './class-spelling';
import { directCode } from './direct';
import { failureCodes, failureMessages } from './failures';
import { accessorFunctions, lexDeclaration, renamings } from './interface';
import { declaresInt, returnsAreItsOwn } from './lex-function';
import { m4Macros } from './m4-macros';
import { prefixOf, SIGNATURE } from './outputs';
import { planScanner, type Backend, type Plan, type Shape } from './plan';
import { refusalOf, type Refusal } from './refusals';
import { writeRuleCases } from './rule-cases';
import { spellingOf } from './spelling';
import { writeTables } from './tables';
import { render, type Bindings } from './template';
import { cComment, Writer } from './writer';

export interface GenerateOptions {
  /** File names as #line directives give them. */
  specName: string;
  outputName: string;
  /** For a spec that is made of several files. */
  origin?: Origin;
  /** Asks for a header too. */
  headerName?: string;
  backend?: Backend;
  /** Each is `NAME` or `NAME=value`. */
  macros?: readonly string[];
  /** Whether the last section may use flex's m4 macros. */
  usesM4?: boolean;
  /** For Run Scanner: the scanner writes what it does to the file that LEXWRIGHT_RECORDING names. */
  recording?: { firstCondition?: string };
}

export interface Generated {
  scanner: string;
  header?: string;
  plan: Plan;
}

const HOOK_OPTIONS = [...MACRO_OPTIONS, ['yylmax', 'YYLMAX']];

/** The spec must have no errors. */
export function generate(compiled: Compiled, options: GenerateOptions): Generated | { refusal: Refusal } {
  const {
    spec,
    automaton: { built },
  } = compiled;
  const refusal = refusalOf(spec);
  if (refusal) return { refusal };
  const m4 = options.usesM4 ? m4Macros(spec) : [];
  if (!Array.isArray(m4)) return { refusal: m4 };
  const macros = [...(options.macros ?? []), ...m4];
  const records = options.recording !== undefined;
  // Direct code passes over some tokens without stopping. Tables also compile sooner.
  const backend = records ? 'table' : options.backend;
  const plan = built && unlessTooLarge(() => planScanner(compiled, built.dfa, backend, records));
  if (!plan)
    return {
      refusal: {
        message: 'The automaton that finds where trailing context starts has more states than the limit allows.',
      },
    };
  const write = (file: 'scanner' | 'header', output: string): string => {
    const out = new Writer(
      spec,
      spec.options.isOff('line') && !records
        ? undefined
        : { origin: options.origin ?? originOf(options.specName), output },
    );
    render(file, bindingsFor(plan, { ...options, macros }, out, file === 'header'));
    return out.toString();
  };
  return {
    plan,
    scanner: write('scanner', options.outputName),
    header: options.headerName === undefined ? undefined : write('header', options.headerName),
  };
}

function bindingsFor(plan: Plan, options: GenerateOptions, out: Writer, isHeader: boolean): Bindings {
  const bindings = shapeBindings(plan, options, out, isHeader);
  const direct = plan.code && !isHeader ? directCode(plan, plan.code) : undefined;
  return {
    ...bindings,
    inserts: {
      ...bindings.inserts,
      tables: () => writeTables(out, plan),
      rules: () => writeRuleCases(out, plan, bindings.spell, direct?.enteredRules ?? new Set()),
      'byte-tests': () => direct?.tests.write(out),
      states: () => direct?.lines.forEach((line) => bindings.emit(bindings.spell(line))),
    },
  };
}

/** All that the run-time asks for, but the automaton and the rules. */
export function shapeBindings(
  plan: Shape,
  { specName, macros = [], recording }: Omit<GenerateOptions, 'outputName'>,
  out: Pick<Writer, 'line' | 'specCode'>,
  isHeader: boolean,
): Bindings {
  const { spec, features } = plan;
  const { options } = spec;
  const renamed = renamings(plan);
  // A header spells its names out, so that several can be included together.
  const emit = (line: string): void => {
    out.line(isHeader ? line.replace(/\byy\w+/g, (name) => renamed.get(name) ?? name) : line);
  };
  const emitAll = (lines: readonly string[]): void => {
    for (const line of lines) emit(line);
  };
  const copy = (wanted: CodeNode['place']) => (): void => {
    for (const { place, code } of spec.tree.code) if (place === wanted) out.specCode(code);
  };
  const spell = spellingOf(plan.form);
  const accessors = accessorFunctions(plan);
  return {
    emit,
    spell,
    features,
    words: {
      defaultRule: spec.rules.length + 1,
      headerGuard: `${prefixOf(spec)}HEADER_H`,
      wrapName: `${prefixOf(spec)}wrap`,
      className: `${prefixOf(spec)}FlexLexer`,
      actionClass: options.value('yyclass') ?? 'yyFlexLexer',
      lexDeclaration: lexDeclaration(plan),
      extraType: options.value('extra-type') ?? 'void *',
      bufferSize: options.value('bufsize') ?? 16384,
      isCatchAll:
        spec.soundRules
          .flatMap(({ meaning, number }) => (meaning.takesMalformed ? `(yylw_rule) == ${number}` : []))
          .join(' || ') || 0,
      debugAtStart: Number(features.debug),
      alwaysInteractive: Number(options.isOn('always-interactive')),
      ...(recording && {
        firstCondition: spec.conditions.find(recording.firstCondition ?? '')?.index ?? 0,
        hasOwnReturns: Number(returnsAreItsOwn(spec)),
        declaresInt: Number(declaresInt(spec)),
      }),
    },
    inserts: {
      'top-code': copy('top'),
      'declarations-code': copy('declarations'),
      'prologue-code': copy('prologue'),
      'user-code': copy('user'),
      banner: () => {
        out.line(cComment(`${SIGNATURE} from ${specName.replace(/.*[\\/]/, '')}. Edit that file, not this one.`));
      },
      'macros-from-flags': () => {
        emitAll(macros.map((macro) => `#define ${macro.includes('=') ? macro.replace('=', ' ') : `${macro} 1`}`));
      },
      'prefix-macros': () => {
        emitAll([
          '',
          ...[...renamed].map(([name, prefixed]) => `#ifndef ${name}\n#define ${name} ${prefixed}\n#endif`),
        ]);
      },
      conditions: () => {
        for (const { name, index } of spec.conditions.all) out.line(`#define ${name} ${index}`);
      },
      'hooks-from-options': () => {
        emitAll(
          HOOK_OPTIONS.flatMap(([option, macro]) =>
            options.isOn(option)
              ? `#define ${macro === 'yyterminate' ? 'yyterminate()' : macro} ${options.value(option) ?? ''}`
              : [],
          ),
        );
      },
      'early-call-spellings': () => emitAll(callSpellingMacros(spec, 'early')),
      'late-call-spellings': () => emitAll(callSpellingMacros(spec, 'late')),
      'member-access': () => emitAll(memberAccess()),
      'member-references': () => emitAll(memberReferences()),
      'failure-codes': () => emitAll(failureCodes()),
      'failure-messages': () => emitAll(failureMessages()),
      'accessor-prototypes': () => {
        emitAll(accessors.map(({ signature }) => spell(`${signature};`)));
      },
      accessors: () => {
        emitAll(
          accessors.map(({ signature, body }) =>
            spell(['', signature, '{', ...['YYLW_GUTS;', ...body].map((line) => `    ${line}`), '}'].join('\n')),
          ),
        );
      },
    },
  };
}
