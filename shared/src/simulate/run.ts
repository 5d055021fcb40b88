// What a simulated run consists of.
import type { Execution } from '../evaluate/execution';
import type { Location } from '../evaluate/locations';
import type { Question } from '../evaluate/path';
import type { Condition } from '../model/conditions';
import type { Outcome } from '../model/effects';
import type { EofRule, SoundRule } from '../model/spec';
import type { Choice } from './choices';
import type { TokenLog } from './token-log';

/** One run of an action. Offsets count bytes. */
export interface Token {
  /** Missing for the default rule. */
  rule: SoundRule | undefined;
  condition: Condition;
  /** `yytext` as the action first sees it, with what `yymore()` carried over. */
  offset: number;
  length: number;
  /** How much of that is left after `yyless()`. */
  keptLength: number;
  /** The rule's own match, with its trailing context. */
  matchOffset: number;
  matchLength: number;
  atLineStart: boolean;
  outcome: Outcome | undefined;
  rejected: boolean;
  questions: readonly Question[] | undefined;
  rewritten?: RewrittenText;
  /** Under the option `locations`: `yylocation` as the action first sees it. */
  location?: Location;
}

/** For a token whose text is not what the input has at its offset, since an action has written or pushed back some. */
export interface RewrittenText {
  /** From the start of `yytext`, as far as the scanner looked. */
  bytes: Uint8Array;
  /** How many of them take up no room in the input. */
  pushedCount: number;
}

export interface RunOptions {
  /** The start condition to begin in, whatever main() and YY_USER_INIT choose. */
  condition?: Condition;
  /** Goes on where another run ended, in place of starting afresh. */
  after?: Ending;
  /** More input may follow, so nothing runs that waits for its end. */
  isUnfinished?: boolean;
  choices?: readonly Choice[];
  checkpoint?: () => void;
  /** Takes each token as it is found. The run then keeps none. */
  onToken?: (token: Token) => void;
  /** How many bytes of what the program prints to keep. None by default. */
  outputLimit?: number;
}

export interface EofRun {
  rule: EofRule;
  condition: Condition;
  outcome: Outcome;
  questions: readonly Question[] | undefined;
  location?: Location;
}

export type EndReason =
  /** All of the input is scanned. */
  | 'end'
  | 'terminated'
  /** An action returns 0 before the input ends. */
  | 'zero'
  | 'exit'
  | 'fatal'
  | 'underflow'
  /** The scanner matches at one place again and again. */
  | 'loop'
  /** An action does not end. */
  | 'endless'
  /** An `<<EOF>>` action has no way out. */
  | 'eof-loop';

export interface Ending {
  reason: EndReason;
  condition: Condition;
  /** The scanner and the variables, for a run that goes on from here. */
  state: Execution;
}

export interface Run {
  tokens: TokenLog;
  eofRuns: EofRun[];
  ending: Ending;
  /** One character for each byte, and `UNKNOWN_TEXT` for each part that is not known. */
  output: string;
  /** What the run could not follow, apart from the questions on its tokens. */
  notes: string[];
}
