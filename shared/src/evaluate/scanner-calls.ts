// What the scanner's own functions and macros do to it.
import type { Expression } from '../c/tree';
import { FOREIGN, INT, VOID } from '../c/types';
import type { Condition } from '../model/conditions';
import { INPUT_SWITCHERS } from '../model/effects';
import { Halted } from './execution';
import { constant } from './expressions';
import { HEADROOM } from './input-buffer';
import { storeFor } from './objects';
import { named } from './scanner-names';
import type { Code, Program, Run, Scope } from './scope';
import { Named, numberOf, Pointer, truthOf, UNKNOWN, Unknown, type Value } from './values';

const NEWLINE = 10;
/** Each byte that input() reads pays for the round of the loop that reads it. */
const STEPS_FOR_A_BYTE = 100;
const MAX_YYLESS_OPTIONS = 200;

function conditionFor(run: Run, value: Value, text: string, { spec }: Program): Condition {
  const { all } = spec.conditions;
  const known = (each: Value | undefined): Condition | undefined =>
    all[(each === undefined ? undefined : numberOf(each)) ?? -1];
  const certain = known(value);
  if (certain) return certain;
  const likely = value instanceof Unknown ? (known(value.formerly) ?? known(value.among?.[0])) : undefined;
  const prompt = `The next start condition is the value of ${text}. Which is it?`;
  return all[
    run.ask(
      text,
      prompt,
      all.map(({ name }) => name),
      likely?.index ?? run.path.condition,
    )
  ];
}

export function begin(operand: Code, text: string, program: Program): Code {
  const bareText = text.replace(/^\(([^()]*)\)$/, '$1');
  const value = (run: Run): Value => {
    const target = conditionFor(run, operand.value(run), bareText, program);
    run.path.condition = target.index;
    run.note({ kind: 'begin', target });
    return 1 + 2 * target.index;
  };
  return { type: INT, value };
}

function push(run: Run, target: Condition): void {
  const { path } = run;
  path.stack = { condition: path.condition, below: path.stack, depth: (path.stack?.depth ?? 0) + 1 };
  path.condition = target.index;
  run.note({ kind: 'push', target });
}

function pop(run: Run): void {
  run.note({ kind: 'pop' });
  const { path } = run;
  if (!path.stack) throw new Halted('underflow');
  path.condition = path.stack.condition;
  path.stack = path.stack.below;
}

export function countLines(run: Run, from: number, to: number, sign: 1 | -1): void {
  let count = 0;
  for (let at = from; at < to; at++) if (run.buffer.bytes[at] === NEWLINE) count++;
  const line = numberOf(run.yylineno.get(0));
  if (count > 0 && line !== undefined) run.memory.write(run.yylineno.start, line + sign * count);
}

/** Makes the text from the token's start to the cursor yytext. `isFinal` spares the journal, for a change that stays. */
export function takeText(run: Run, isArray: boolean, isFinal: boolean = false): void {
  const { path, buffer, memory } = run;
  const length = path.cursor - path.textStart;
  buffer.terminator = path.cursor;
  if (isFinal && !isArray) {
    run.yyleng.put(0, length);
    return run.yytext.put(0, new Pointer(buffer, path.textStart));
  }
  memory.write(run.yyleng.start, length);
  if (!isArray) return memory.write(run.yytext.start, new Pointer(buffer, path.textStart));
  for (let at = 0; at <= length; at++) memory.write(run.textArray.start.plus(at), buffer.get(path.textStart + at));
  memory.write(run.yytext.start, run.textArray.start);
}

function giveBack(run: Run, count: Value, text: string, { spec: { options } }: Program): void {
  const { textStart, cursor } = run.path;
  let kept = numberOf(count);
  if (kept === undefined) {
    const choices = Array.from({ length: Math.min(cursor - textStart, MAX_YYLESS_OPTIONS) + 1 }, (_, returned) =>
      returned === 0 ? 'all of it' : `all but the last ${returned}`,
    );
    kept =
      cursor -
      textStart -
      run.ask('yyless', `yyless(${text}) is not known here. How many bytes of the token are kept?`, choices);
  }
  run.note({ kind: 'less', text: numberOf(count) === undefined ? text : String(kept) });
  if (textStart + kept < 0 || textStart + kept > run.buffer.bytes.length) throw new Halted('fatal');
  if (options.isOn('yylineno')) countLines(run, textStart + kept, cursor, -1);
  run.locator?.locateKept(kept);
  run.path.cursor = textStart + kept;
  run.path.textStart = Math.min(textStart, run.path.cursor);
  takeText(run, options.isOn('array'));
}

function readByte(run: Run, { spec }: Program): Value {
  run.note({ kind: 'input' });
  const { path, buffer } = run;
  if (path.cursor >= buffer.bytes.length) {
    run.host.onReadAtEnd?.();
    return 0;
  }
  const byte = buffer.bytes[path.cursor];
  if (spec.options.isOn('yylineno')) countLines(run, path.cursor, path.cursor + 1, 1);
  run.locator?.noteRead();
  // As in a real scanner, a NUL stays behind.
  run.memory.write(new Pointer(buffer, path.cursor++), 0);
  path.atLineStart = byte === NEWLINE;
  if (path.cursor > run.furthestRead) run.refundSteps(STEPS_FOR_A_BYTE);
  run.furthestRead = Math.max(run.furthestRead, path.cursor);
  return byte;
}

function pushBack(run: Run, value: Value, { spec }: Program): void {
  run.note({ kind: 'unput' });
  const options = ['nothing of the sample', 'the last byte read'];
  if (
    numberOf(value) === undefined &&
    run.ask('unput', 'unput() pushes back a byte that is not known. What is scanned again?', options) === 0
  )
    return;
  const { path, buffer } = run;
  if (path.cursor === 0) throw new Halted('endless');
  path.cursor--;
  run.memory.write(new Pointer(buffer, path.cursor), numberOf(value) ?? run.input[Math.max(0, path.cursor - HEADROOM)]);
  run.locator?.notePushed();
  if (path.cursor < buffer.terminator) buffer.terminator = -1;
  if (spec.options.isOn('yylineno')) countLines(run, path.cursor, path.cursor + 1, -1);
}

export function notFollowed(run: Run, name: string): Value {
  if (run.isInAction) {
    run.note({ kind: 'unfollowed', text: name });
    run.ask(name, `The action uses ${name}, which is not followed here.`, ['go on with the sample']);
  } else if (name.startsWith('yy_scan'))
    run.notes.add(`The program scans text of its own, with ${name}(). Here the sample takes its place.`);
  return UNKNOWN;
}

function scanWith(run: Run, operands: readonly Code[], { spec }: Program): Value {
  const pointerAt = (index: number, option: string): Value | undefined => {
    const value = spec.options.isOn(option) ? operands.at(index)?.value(run) : undefined;
    return value instanceof Pointer ? value : undefined;
  };
  // YY_DECL may put the parameters in any order.
  if (!spec.code().routines.has('YY_DECL'))
    run.bridged = { yylval: pointerAt(0, 'bison-bridge'), yylloc: pointerAt(1, 'bison-locations') };
  return run.host.scan();
}

/** `texts` are the operands as they are written. */
export function scannerCall(
  name: string,
  operands: readonly Code[],
  texts: readonly string[],
  program: Program,
): Code | undefined {
  const [first = constant(INT, UNKNOWN)] = operands;
  const statement = (perform: (run: Run, value: Value) => unknown): Code => ({
    type: VOID,
    value: (run) => (perform(run, first.value(run)), UNKNOWN),
  });
  const accessor = /^yy(get|set)_(text|leng|lineno|column|in|out|extra|location)$/.exec(
    name
      .replace(/^YYText$/, 'yyget_text')
      .replace(/^YYLeng$/, 'yyget_leng')
      .replace(/^lineno$/, program.spec.options.isOn('c++') ? 'yyget_lineno' : name),
  );
  const variable = accessor && (named(`yy${accessor[2]}`, program.fileScope) as Code | undefined);
  if (variable && accessor[1] === 'get') return { type: variable.type, value: variable.value };
  if (variable) return statement((run, value) => storeFor(variable.type, program)(run, variable.place?.(run), value));
  switch (name) {
    case 'yy_push_state':
      return statement((run, value) => push(run, conditionFor(run, value, texts[0], program)));
    case 'yy_pop_state':
      return statement(pop);
    case 'yy_top_state':
      return { type: INT, value: ({ path }) => path.stack?.condition ?? path.condition };
    case 'yyless':
      return statement((run, value) => giveBack(run, value, texts[0], program));
    case 'yymore':
      return statement((run) => {
        run.path.wantsMore = true;
        run.note({ kind: 'more' });
      });
    case 'input':
    case 'yyinput':
      return { type: INT, value: (run) => readByte(run, program) };
    case 'unput':
    case 'yyunput':
      return statement((run, value) => pushBack(run, value, program));
    case 'YY_AT_BOL':
      return { type: INT, value: ({ path }) => Number(path.atLineStart) };
    case 'yy_set_bol':
      return statement((run, value) => {
        const isAtStart =
          truthOf(value) ??
          run.ask('yy_set_bol', `yy_set_bol(${texts[0]}) is not known here. What is it?`, ['0', '1']) === 1;
        run.path.atLineStart = isAtStart;
        run.note({ kind: 'line-start', value: isAtStart });
      });
    case 'YY_FATAL_ERROR':
    case 'yy_fatal_error':
    case 'LexerError':
      return statement(() => {
        throw new Halted('fatal');
      });
    case 'yypop_buffer_state':
      // Since no push is followed, this is the last buffer.
      return statement(
        (run) => ((run.path.hasBuffer = false), run.path.cursor < run.buffer.bytes.length && notFollowed(run, name)),
      );
    case 'yylex':
      return {
        type: INT,
        value: (run) => (run.isInAction ? notFollowed(run, name) : scanWith(run, operands, program)),
      };
    case 'yyparse':
      return {
        type: INT,
        value: (run) => {
          while (!run.isInAction && run.host.canScan()) run.host.scan();
          run.foreignCalls.add(name);
          return UNKNOWN;
        },
      };
    case 'yylex_init_extra': {
      const extra = named('yyextra', program.fileScope);
      return {
        type: INT,
        value: (run) => (storeFor(extra.type, program)(run, extra.place?.(run), first.value(run)), 0),
      };
    }
    case 'yylex_init':
    case 'yylex_destroy':
    case 'yy_set_interactive':
    case 'yy_delete_buffer':
      return constant(INT, 0);
    default:
      return INPUT_SWITCHERS.includes(name)
        ? { type: FOREIGN, value: (run) => (first.value(run), notFollowed(run, name)) }
        : undefined;
  }
}

/** A macro from another file that is given a start condition may well begin it. */
export function foreignMacroCall(
  name: string,
  node: Expression,
  operands: readonly Code[],
  call: Code,
  { program }: Scope,
): Code {
  const first = operands.at(0)?.constant;
  const target =
    first instanceof Named && /^[A-Z][A-Z_\d]+$/.test(name) ? program.spec.conditions.find(first.name) : undefined;
  if (!target) return call;
  const entering = begin(operands[0], target.name, program);
  const site = { ...program.siteOf(node.source, [node.source]), text: () => `${name} does that` };
  return {
    type: FOREIGN,
    value: (run) => (run.branch(site, (holds) => (holds && entering.value(run), 'normal')), call.value(run)),
  };
}
