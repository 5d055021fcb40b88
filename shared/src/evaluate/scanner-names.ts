// The variables and constants that a scanner and the standard headers give to a spec's code.
import { BOOL, FOREIGN, INT, pointerTo, STRING, VOID, type CType } from '../c/types';
import { INPUT_SWITCHERS } from '../model/effects';
import { constant } from './expressions';
import { Block, constantString } from './block';
import { objectAt } from './objects';
import { OTHER_FILE, print, STANDARD_ERROR, STANDARD_INPUT, STANDARD_OUTPUT } from './output';
import { TERMINATION } from './returns';
import { notFollowed } from './scanner-calls';
import type { Code, Run, Scope } from './scope';
import { readString } from './strings';
import { Named, numberOf, UNKNOWN, type Pointer, type Value } from './values';
import { defaultFill, staticVariable } from './variables';

/** What the default yyterminate() returns. */
export const TERMINATION_NAME = '__lexwright_termination';
/** A typedef for the type of yyextra. */
export const EXTRA_TYPE_NAME = '__lexwright_extra_type';

const NUMBERS: Partial<Record<string, number>> = {
  NULL: 0,
  nullptr: 0,
  YY_NULL: 0,
  YY_END_OF_BUFFER_CHAR: 0,
  EOF: -1,
  EXIT_SUCCESS: 0,
  EXIT_FAILURE: 1,
  BUFSIZ: 8192,
  YY_BUF_SIZE: 16384,
  INT_MAX: 0x7fffffff,
  INT_MIN: -0x80000000,
  CHAR_MAX: 127,
  UCHAR_MAX: 255,
  CHAR_BIT: 8,
};
const STREAMS: Partial<Record<string, Pointer>> = {
  stdin: STANDARD_INPUT,
  stdout: STANDARD_OUTPUT,
  stderr: STANDARD_ERROR,
};
const CPP_STREAMS: Partial<Record<string, Pointer>> = {
  cin: STANDARD_INPUT,
  cout: STANDARD_OUTPUT,
  cerr: STANDARD_ERROR,
};

export function scannerName(name: string, scope: Scope): Code | undefined {
  const code = constantNamed(name, scope) ?? variableNamed(name, scope);
  if (code) scope.program.fileScope.declare(name, code);
  return code;
}

function constantNamed(name: string, { program }: Scope): Code | undefined {
  const condition = program.spec.conditions.find(name);
  const number = condition?.index ?? (Object.hasOwn(NUMBERS, name) ? NUMBERS[name] : undefined);
  if (number !== undefined)
    return constant(
      /null/i.test(name) && !condition && name !== 'YY_NULL' ? pointerTo(VOID) : INT,
      new Named(name, number),
    );
  if (/^(?:true|false|TRUE|FALSE)$/.test(name)) return constant(BOOL, new Named(name, Number(/^t/i.test(name))));
  if (Object.hasOwn(STREAMS, name)) return constant(pointerTo(FOREIGN), STREAMS[name] as Pointer);
  if (program.isCpp && Object.hasOwn(CPP_STREAMS, name)) return constant(FOREIGN, CPP_STREAMS[name] as Pointer);
  if (program.isCpp && name === 'endl') return constant(STRING, constantString([10]));
  if (name === 'YY_NUM_RULES') return constant(INT, program.spec.rules.length + 1);
  return name === TERMINATION_NAME ? constant(INT, TERMINATION) : undefined;
}

/** A pointer to an object of the caller, who is most often outside the spec. */
function pointerToShared(name: 'yylval' | 'yylloc', type: CType, scope: Scope): Code {
  const object = staticVariable(type, scope);
  return { type: pointerTo(type), value: (run) => run.bridged[name] ?? object.place?.(run) ?? UNKNOWN };
}

function holding(type: CType, scope: Scope, first: (run: Run) => Value): Code {
  return staticVariable(type, scope, () => (run, place) => run.memory.write(place, first(run)));
}

function variableNamed(name: string, scope: Scope): Code | undefined {
  const { program } = scope;
  const { options } = program.spec;
  const file = options.isOn('c++') ? FOREIGN : pointerTo(FOREIGN);
  switch (name) {
    case 'yytext':
      return objectAt(STRING, (run) => run.yytext.start);
    case 'yyleng':
      return objectAt(INT, (run) => run.yyleng.start);
    case 'yylineno':
      return objectAt(INT, (run) => run.yylineno.start);
    case 'yylocation':
      return options.isOn('locations')
        ? objectAt(program.fileScope.resolve({ kind: 'named', words: ['YYLOCATION'] }), (run) => run.yylocation.start)
        : undefined;
    case 'yy_start_stack_ptr':
      return { type: INT, value: (run) => run.path.stack?.depth ?? 0 };
    case 'yy_act':
      return { type: INT, value: (run) => run.ruleNumber };
    case 'YY_START':
    case 'YYSTATE':
      return { type: INT, value: (run) => run.path.condition };
    case 'yyin':
      return holding(file, program.fileScope, () => STANDARD_INPUT);
    case 'yyout':
      return holding(file, program.fileScope, () => STANDARD_OUTPUT);
    case 'yycolumn':
      return options.isOn('reentrant') ? holding(INT, program.fileScope, () => 0) : undefined;
    case 'yylval':
    case 'yylloc':
      return options.isOn('bison-bridge')
        ? pointerToShared(
            name,
            program.fileScope.resolve({ kind: 'named', words: [name === 'yylval' ? 'YYSTYPE' : 'YYLTYPE'] }),
            program.fileScope,
          )
        : undefined;
    case 'yyextra':
      return extraData(program.fileScope);
    case 'YY_CURRENT_BUFFER':
      return { type: pointerTo(FOREIGN), value: (run) => (run.path.hasBuffer ? OTHER_FILE : 0) };
    case 'ECHO':
      return echo(scope);
    default:
      return /^YY_/.test(name) && INPUT_SWITCHERS.includes(name)
        ? { type: VOID, value: (run) => notFollowed(run, name) }
        : undefined;
  }
}

export function named(name: string, { program }: Scope): Code {
  return (program.fileScope.find(name) ?? scannerName(name, program.fileScope)) as Code;
}

function echo(scope: Scope): Code {
  const yyout = named('yyout', scope);
  const value = (run: Run): Value => {
    run.note({ kind: 'echo' });
    const length = numberOf(run.yyleng.get(0));
    print(run, yyout.value(run), () =>
      length === undefined ? undefined : readString(run, run.yytext.get(0), length, true),
    );
    return UNKNOWN;
  };
  return { type: VOID, value };
}

/** Unless the spec's main() gives it one, it points to a struct as its caller is likely to have made it. */
function extraData(scope: Scope): Code {
  const type = scope.resolve({ kind: 'named', words: [EXTRA_TYPE_NAME] });
  if (type.kind === 'integer') return staticVariable(type, scope, () => undefined);
  const target = type.kind === 'pointer' ? type.to : FOREIGN;
  if (target.kind !== 'record' || !target.fields)
    return holding(type.kind === 'pointer' ? type : pointerTo(FOREIGN), scope, () => new Block(1, UNKNOWN).start);
  const object = staticVariable(target, scope, () => defaultFill(target, scope));
  return holding(type, scope, (run) => {
    if (run.isInAction)
      run.notes.add(
        'The struct behind yyextra is made in another file. Here its members start at 0, or at their default values.',
      );
    return object.value(run);
  });
}
