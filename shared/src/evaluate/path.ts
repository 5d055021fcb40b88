// All that one way through an action has done, apart from memory. It is copied at each branch, so its lists are immutable.
import type { Effect } from '../model/effects';
import type { Marks } from './locations';
import type { Value } from './values';

/** Something that only running the whole program would settle. */
export interface Question {
  /** Names the question within its token. */
  id: string;
  prompt: string;
  options: readonly string[];
  chosen: number;
  /** False if the option was assumed. */
  answered: boolean;
}

export interface Stack {
  condition: number;
  below: Stack | undefined;
  depth: number;
}

/** Offsets are those of the input buffer. */
export interface Path {
  condition: number;
  stack: Stack | undefined;
  textStart: number;
  /** The next byte to scan. */
  cursor: number;
  atLineStart: boolean;
  marks: Marks;
  wantsMore: boolean;
  /** False once the buffer has been popped. */
  hasBuffer: boolean;
  effects: readonly Effect[];
  questions: readonly Question[];
  /** One character for each byte. */
  printed: string;
  /** How often it has reported an error, by the look of it. */
  alarms: number;
  /** The value of the function or the branch that has just ended. */
  result: Value;
  /** What the action may return, by name. */
  returns: readonly string[];
  /** Whether the action may also end without returning. */
  continues: boolean;
}

/** Stands in the output for a part that is not known. */
export const UNKNOWN_TEXT = '\u0100';

export function scansAlike(a: Path, b: Path): boolean {
  let [x, y] = [a.stack, b.stack];
  while (x !== y && x?.condition === y?.condition) [x, y] = [x?.below, y?.below];
  return (
    x === y &&
    a.condition === b.condition &&
    a.cursor === b.cursor &&
    a.atLineStart === b.atLineStart &&
    a.wantsMore === b.wantsMore &&
    (!a.wantsMore || a.textStart === b.textStart)
  );
}

export function eitherText(a: string, b: string): string {
  if (a === b) return a;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const start = a.slice(0, same);
  return (
    (start.endsWith(UNKNOWN_TEXT) ? start : start + UNKNOWN_TEXT) + (a.endsWith('\n') && b.endsWith('\n') ? '\n' : '')
  );
}
