// What an action returns, by its name where it has one.
import { showByte } from '../base/bytes';
import type { Code, Run } from './scope';
import { Named, numberOf, Unknown, type Value } from './values';

/** What yyterminate() returns. */
export const TERMINATION = new Named('0', 0);

/** Names that speak of an error. A way that calls or returns one is not the normal way. */
export const ALARMING = /err|fatal|fail|panic|warn|abort|invalid|illegal|(?:\b|_)(?:die|bad|oom|bug)(?:\b|_)|nomem/i;
/** The token for the end of the input may well be 0. */
const MAY_BE_ZERO = /EOF|END|EOI|NULL|NONE|FALSE/i;

function nameOf(value: number | Named, run: Run, isChar: boolean): string {
  if (value instanceof Named) return value.name;
  const isTokenByte =
    value > 0 &&
    value === run.buffer.get(run.path.textStart) &&
    run.yyleng.get(0) === 1 &&
    !/\d/.test(String.fromCharCode(value));
  return (isChar || isTokenByte) && value !== 0 ? `'${showByte(value & 0xff, "'")}'` : String(value);
}

/** Makes the function that records one return statement of an action. `text` stands for a value that is not known. */
export function noteReturn(text: string, code?: Code): (run: Run, value: Value) => void {
  const isChar = code?.type.kind === 'integer' && code.type.size === 1 && !code.type.isBool;
  let last: { value: Value; result: Value; returns: string[]; isAlarming: boolean } | undefined;
  return (run, value) => {
    if (last?.value !== value || (typeof value === 'number' && code?.constant === undefined)) {
      const known =
        value instanceof Unknown
          ? value.among
          : typeof value === 'number' || value instanceof Named
            ? [value]
            : undefined;
      const isLiteral = typeof code?.constant === 'number';
      const returns =
        value === TERMINATION ? [] : !known || isLiteral ? [text] : known.map((each) => nameOf(each, run, isChar));
      const isToken = value instanceof Named && value.value === undefined && !MAY_BE_ZERO.test(value.name);
      const isAlarming = (numberOf(value) ?? 0) < 0 || returns.every((name) => ALARMING.test(name));
      last = { value, returns, isAlarming, result: isToken ? new Named(value.name, undefined, true) : value };
    }
    if (value === TERMINATION) run.note({ kind: 'stop' });
    const { path } = run;
    path.result = last.result;
    path.returns = last.returns;
    path.continues = false;
    path.alarms += Number(last.isAlarming);
  };
}
