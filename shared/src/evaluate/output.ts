// Streams. Only standard output is kept, and nothing ever leaves the simulation.
import { FOREIGN } from '../c/types';
import { floatText } from './format';
import { constantString } from './block';
import { UNKNOWN_TEXT } from './path';
import type { Code, Run } from './scope';
import { readString } from './strings';
import { numberOf, UNKNOWN, type Value } from './values';

/** Each is an address that nothing else has. */
export const [STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, OTHER_FILE] = [0, 1, 2, 3].map(() => constantString([]));

const MAX_PRINTED_BY_ACTION = 1 << 20;

export function print(run: Run, stream: Value | undefined, text: () => string | undefined): Value {
  if (stream === STANDARD_ERROR) run.path.alarms++;
  if (stream === OTHER_FILE && run.wantsOutput)
    run.notes.add('The program writes to a file. The output here is only its standard output.');
  if (stream === STANDARD_OUTPUT && run.wantsOutput && run.path.printed.length < MAX_PRINTED_BY_ACTION) {
    const printed = text() ?? UNKNOWN_TEXT;
    run.path.printed += printed;
  }
  return UNKNOWN;
}

/** C++'s `<<`, where its left side is of a type from another file. */
export function streamInsertion(left: Code, right: Code): Code {
  const { type } = right;
  const textOf = (run: Run, value: Value): string | undefined => {
    const number = numberOf(value);
    if (number === undefined) return readString(run, value);
    if (type.kind === 'float') return floatText(Math.abs(number), 'g', 6)?.replace(/^/, number < 0 ? '-' : '');
    if (type.kind !== 'integer') return undefined;
    return type.size === 1 && !type.isBool ? String.fromCharCode(number & 0xff) : String(number);
  };
  const value = (run: Run): Value => {
    const [stream, inserted] = [left.value(run), right.value(run)];
    print(run, stream, () => textOf(run, inserted));
    return stream === STANDARD_OUTPUT || stream === STANDARD_ERROR ? stream : UNKNOWN;
  };
  return { type: FOREIGN, value };
}
