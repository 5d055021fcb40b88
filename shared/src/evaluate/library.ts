// The common functions of C's library, in the C locale. Given something unknown, each gives something unknown.
import { DOUBLE, FOREIGN, INT, LONG, pointerTo, SIZE, STRING, VOID, type CType } from '../c/types';
import { POSIX_CLASSES } from '../syntax/pattern-atoms';
import { Halted } from './execution';
import { format } from './format';
import { FunctionBlock } from './function-block';
import { copyCells, pointerIn } from './objects';
import { cellsIn, numberIn, sizeIn, type Call } from './operands';
import { OTHER_FILE, print, STANDARD_ERROR, STANDARD_INPUT, STANDARD_OUTPUT } from './output';
import { UNKNOWN_TEXT } from './path';
import { scanText, toDecimal, toInteger, toReal } from './reading-numbers';
import type { Run } from './scope';
import { byteAt, readString, withNul, writeBytes } from './strings';
import { numberOf, Pointer, truthOf, UNKNOWN, type Value } from './values';

const MEMORY = pointerTo(VOID);

function lowerCase(byte: number): number {
  return byte >= 65 && byte <= 90 ? byte + 32 : byte;
}

/** It reads no further than the first difference, which may come before an unknown byte. */
function comparison(
  isBounded: boolean,
  fold: (byte: number) => number = (byte) => byte,
  stopsAtNul: boolean = true,
): Call {
  return (run, operands) => {
    const a = operands[0];
    const b = operands[1];
    const most = isBounded ? sizeIn(operands[2]) : Infinity;
    if (!(a instanceof Pointer && b instanceof Pointer) || most === undefined) return undefined;
    for (let at = 0; at < most; at++) {
      const x = byteAt(a, at);
      const y = byteAt(b, at);
      if (x === undefined || y === undefined) return undefined;
      if (fold(x) !== fold(y) || (x === 0 && stopsAtNul)) return fold(x) - fold(y);
      if (at % 16 === 15) run.step();
    }
    return 0;
  };
}

/** `find` gives an index in the first string, or -1. */
function search(find: (text: string, wanted: string) => number, wantsByte: boolean): Call {
  return (run, [haystack, needle]) => {
    const [text, byte] = [withNul(readString(run, haystack)), numberIn(needle)];
    const wanted = wantsByte
      ? byte === undefined
        ? undefined
        : String.fromCharCode(byte & 0xff)
      : readString(run, needle);
    if (text === undefined || wanted === undefined) return undefined;
    const index = find(text, wanted);
    return index < 0 ? 0 : (haystack as Pointer).plus(index);
  };
}

function spanLength(text: string, set: string, isInside: boolean): number {
  let length = 0;
  while (length < text.length && set.includes(text[length]) === isInside) length++;
  return length;
}

function span(isInside: boolean): Call {
  return (run, [a, b]) => {
    const [text, set] = [readString(run, a), readString(run, b)];
    return text === undefined || set === undefined ? undefined : spanLength(text, set, isInside);
  };
}

function append(run: Run, target: Value | undefined, text: string | undefined): Value | undefined {
  const start = readString(run, target);
  writeBytes(
    run,
    start === undefined ? target : (target as Pointer).plus(start.length),
    start === undefined ? undefined : withNul(text),
  );
  return target;
}

function duplicate(run: Run, text: string | undefined): Value {
  return writeBytes(
    run,
    run.memory.allocate(text === undefined ? Infinity : text.length + 1, UNKNOWN).start,
    withNul(text),
  );
}

function boundedString(run: Run, source: Value | undefined, count: Value | undefined): string | undefined {
  const most = sizeIn(count);
  return most === undefined ? undefined : readString(run, source, most);
}

const copyMemory: Call = (run, [to, from, size], types) => {
  const count = cellsIn(size, types[0]);
  if (to instanceof Pointer && from instanceof Pointer && count !== undefined && count === cellsIn(size, types[1]))
    copyCells(run, to, from, count);
  else if (to instanceof Pointer) run.memory.forget(to.block, count === undefined ? 0 : to.index, count);
  return to;
};

const setMemory: Call = (run, [to, byte = UNKNOWN, size], types) => {
  const count = cellsIn(size, types[0]);
  if (!(to instanceof Pointer)) return to;
  const isBytes = count === sizeIn(size);
  const number = numberIn(byte);
  const value = number === 0 ? 0 : number !== undefined && isBytes ? (number << 24) >> 24 : UNKNOWN;
  if (count === undefined || Number.isNaN(to.index)) run.memory.forget(to.block);
  else if (to.index === 0 && count >= to.block.length) run.memory.reset(to.block, value);
  else {
    run.step(count >> 2);
    for (let at = 0; at < count; at++) run.memory.write(to.plus(at), value);
  }
  return to;
};

const reallocate: Call = (run, [old, size]) => {
  if (old !== undefined && !(old instanceof Pointer) && numberOf(old) !== 0) return undefined;
  const block = run.memory.allocate(sizeIn(size) ?? Infinity, UNKNOWN);
  if (old instanceof Pointer) copyCells(run, block.start, old, Math.min(old.block.extent, block.length));
  return block.start;
};

function onNumbers(compute: (...numbers: number[]) => number): Call {
  return (_, operands) => {
    const numbers = operands.map(numberIn);
    return numbers.length > 0 && numbers.every((number) => number !== undefined) ? compute(...numbers) : undefined;
  };
}

const binarySearch: Call = (run, [key = UNKNOWN, base, count, size, compare], types) => {
  const [stride, order] = [cellsIn(size, types[1]), pointerIn(compare ?? UNKNOWN)?.block];
  let [low, high] = [0, sizeIn(count) ?? NaN];
  if (!(base instanceof Pointer && order instanceof FunctionBlock) || !stride || !Number.isFinite(high))
    return undefined;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const sign = numberOf(order.call(run, [key, base.plus(middle * stride)]));
    if (sign === undefined || sign === 0) return sign === 0 ? base.plus(middle * stride) : undefined;
    [low, high] = sign < 0 ? [low, middle] : [middle + 1, high];
  }
  return 0;
};

const nextField: Call = (run, [given = UNKNOWN, separators]) => {
  const from = numberOf(given) === 0 ? run.strtokRest.get(0) : given;
  const [text, set] = [readString(run, from), readString(run, separators)];
  if (text === undefined || set === undefined || !(from instanceof Pointer)) {
    if (from instanceof Pointer) run.memory.forget(from.block);
    run.memory.write(run.strtokRest.start, UNKNOWN);
    return undefined;
  }
  const start = spanLength(text, set, true);
  const end = start + spanLength(text.slice(start), set, false);
  if (end < text.length) run.memory.write(from.plus(end), 0);
  run.memory.write(run.strtokRest.start, from.plus(Math.min(end + 1, text.length)));
  return start === end ? 0 : from.plus(start);
};

function formatInto(
  run: Run,
  target: Value | undefined,
  room: number | undefined,
  template: Value | undefined,
  operands: readonly (Value | undefined)[],
): Value | undefined {
  const text = format(run, template, operands as Value[]);
  if (room !== 0) writeBytes(run, target, room === undefined ? undefined : `${text.slice(0, room - 1)}\0`);
  return text.includes(UNKNOWN_TEXT) ? undefined : text.length;
}

function putByte(run: Run, byte: Value | undefined, stream: Value | undefined): Value | undefined {
  const number = numberIn(byte);
  print(run, stream, () => (number === undefined ? undefined : String.fromCharCode(number & 0xff)));
  return number === undefined ? undefined : number & 0xff;
}

const halt: Call = () => {
  throw new Halted('exit');
};

const FUNCTIONS: [names: string, type: CType, call: Call][] = [
  ['strlen', SIZE, (run, [text]) => readString(run, text)?.length],
  ['strcmp', INT, comparison(false)],
  ['strncmp', INT, comparison(true)],
  ['strcasecmp stricmp strcmpi', INT, comparison(false, lowerCase)],
  ['strncasecmp', INT, comparison(true, lowerCase)],
  [
    'memcmp',
    INT,
    (run, operands, types) =>
      cellsIn(operands[2], types[0]) === sizeIn(operands[2])
        ? comparison(true, undefined, false)(run, operands, types)
        : undefined,
  ],
  ['strchr index', STRING, search((text, wanted) => text.indexOf(wanted), true)],
  ['strrchr rindex', STRING, search((text, wanted) => text.lastIndexOf(wanted), true)],
  ['strstr', STRING, search((text, wanted) => text.indexOf(wanted), false)],
  ['strpbrk', STRING, search((text, set) => text.split('').findIndex((byte) => set.includes(byte)), false)],
  ['strnlen', SIZE, (run, [text, count]) => boundedString(run, text, count)?.length],
  ['strtok', STRING, nextField],
  ['bsearch', MEMORY, binarySearch],
  ['sscanf', INT, scanText],
  ['strspn', SIZE, span(true)],
  ['strcspn', SIZE, span(false)],
  ['strcpy', STRING, (run, [to, from]) => writeBytes(run, to, withNul(readString(run, from)))],
  [
    'strncpy',
    STRING,
    (run, [to, from, count]) =>
      writeBytes(run, to, boundedString(run, from, count)?.padEnd(Math.min(sizeIn(count) ?? 0, 1 << 20), '\0')),
  ],
  ['strcat', STRING, (run, [to, from]) => append(run, to, readString(run, from))],
  ['strncat', STRING, (run, [to, from, count]) => append(run, to, boundedString(run, from, count))],
  ['strdup', STRING, (run, [text]) => duplicate(run, readString(run, text))],
  ['strndup', STRING, (run, [text, count]) => duplicate(run, boundedString(run, text, count))],
  ['memcpy memmove', MEMORY, copyMemory],
  ['memset', MEMORY, setMemory],
  [
    'memchr',
    MEMORY,
    (run, [from, byte, count]) => {
      const [most, wanted] = [sizeIn(count), numberIn(byte)];
      const index =
        most === undefined || wanted === undefined
          ? undefined
          : readString(run, from, most, true)?.indexOf(String.fromCharCode(wanted & 0xff));
      return index === undefined ? undefined : index < 0 ? 0 : pointerIn(from as Value)?.plus(index);
    },
  ],
  ['malloc alloca yyalloc', MEMORY, (run, [size]) => run.memory.allocate(sizeIn(size) ?? Infinity, UNKNOWN).start],
  [
    'calloc',
    MEMORY,
    (run, [count, size]) => run.memory.allocate((sizeIn(count) ?? Infinity) * (sizeIn(size) ?? Infinity) || 0, 0).start,
  ],
  ['realloc yyrealloc', MEMORY, reallocate],
  ['free yyfree fflush fclose setbuf setvbuf clearerr ferror', INT, () => 0],
  [
    'atoi',
    INT,
    (run, operands, types) => {
      const number = numberIn(toDecimal(run, operands, types));
      return number === undefined ? undefined : number | 0;
    },
  ],
  ['atol atoll', LONG, toDecimal],
  ['strtol strtoll', LONG, toInteger],
  ['strtoul strtoull', SIZE, toInteger],
  ['atof strtod', DOUBLE, toReal],
  ['abs', INT, onNumbers(Math.abs)],
  ['labs', LONG, onNumbers(Math.abs)],
  ...(['pow', 'sqrt', 'floor', 'ceil'] as const).map((name): [string, CType, Call] => [
    name,
    DOUBLE,
    onNumbers((x, y) => Math[name](x, y)),
  ]),
  ['tolower', INT, onNumbers(lowerCase)],
  ['toupper', INT, onNumbers((byte) => (byte >= 97 && byte <= 122 ? byte - 32 : byte))],
  ['isascii', INT, onNumbers((byte) => Number(byte >= 0 && byte < 128))],
  ...Object.entries(POSIX_CLASSES).map(([name, members]): [string, CType, Call] => [
    `is${name}`,
    INT,
    onNumbers((byte) => Number(byte >= 0 && members.test(String.fromCharCode(byte)))),
  ]),
  ['exit _exit abort', VOID, halt],
  ['assert', VOID, (run, [test = UNKNOWN], types) => (truthOf(test) === false ? halt(run, [], types) : undefined)],
  ['__builtin_expect', LONG, (_, [value]) => value],
  [
    'printf',
    INT,
    (run, [template, ...operands]) => print(run, STANDARD_OUTPUT, () => format(run, template, operands as Value[])),
  ],
  [
    'fprintf',
    INT,
    (run, [stream, template, ...operands]) => print(run, stream, () => format(run, template, operands as Value[])),
  ],
  ['sprintf', INT, (run, [to, template, ...operands]) => formatInto(run, to, Infinity, template, operands)],
  ['snprintf', INT, (run, [to, room, template, ...operands]) => formatInto(run, to, sizeIn(room), template, operands)],
  ['vprintf', INT, (run) => print(run, STANDARD_OUTPUT, () => undefined)],
  ['vfprintf', INT, (run, [stream]) => print(run, stream, () => undefined)],
  ['puts', INT, (run, [text]) => print(run, STANDARD_OUTPUT, () => `${readString(run, text) ?? UNKNOWN_TEXT}\n`)],
  ['fputs', INT, (run, [text, stream]) => print(run, stream, () => readString(run, text))],
  ['putchar', INT, (run, [byte]) => putByte(run, byte, STANDARD_OUTPUT)],
  ['putc fputc', INT, (run, [byte, stream]) => putByte(run, byte, stream)],
  ['perror', VOID, (run) => print(run, STANDARD_ERROR, () => '')],
  [
    'fwrite',
    SIZE,
    (run, [from, size, count, stream]) => {
      const length = (sizeIn(size) ?? NaN) * (sizeIn(count) ?? NaN);
      print(run, stream, () => (Number.isFinite(length) ? readString(run, from, length, true) : undefined));
      return count;
    },
  ],
  // The file that a program opens for its scanner is the sample. Whether one that an action opens exists is not known.
  [
    'fopen',
    pointerTo(FOREIGN),
    (run, [, mode]) =>
      readString(run, mode)?.startsWith('r') === false ? OTHER_FILE : run.isInAction ? undefined : STANDARD_INPUT,
  ],
];

export const LIBRARY: ReadonlyMap<string, { type: CType; call: (...given: Parameters<Call>) => Value }> = new Map(
  FUNCTIONS.flatMap(([names, type, call]) =>
    names
      .split(' ')
      .map((name) => [name, { type, call: (run, operands, types): Value => call(run, operands, types) ?? UNKNOWN }]),
  ),
);
