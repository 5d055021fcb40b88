// One run of a spec's C on one input. Compiled code is shared between runs, and keeps all of its state here.
import type { Effect } from '../model/effects';
import { HEADROOM, InputBuffer } from './input-buffer';
import { Block } from './block';
import { FIRST_MARKS, type Locator } from './locations';
import { Memory } from './memory';
import type { Path } from './path';
import { UNKNOWN, type Value } from './values';

/** Why a program ends in the middle of an action. */
export type Halt = 'exit' | 'fatal' | 'underflow' | 'endless';

export class Halted extends Error {
  constructor(readonly reason: Halt) {
    super(reason);
  }
}

export interface Host {
  /** Called often during long work. It cancels the work by throwing. */
  checkpoint(): void;
  /** The index of the option that the user has chosen, if they have. */
  answer(id: string, options: readonly string[]): number | undefined;
  /** What a call of yylex() by the program's own code does. */
  scan(): Value;
  /** Whether yylex() has more to give. */
  canScan(): boolean;
  /** Called when input() finds nothing left. */
  onReadAtEnd?(): void;
  /** Called when a way is set aside at a test of an unknown. */
  onFork?(): void;
}

const STEPS_BETWEEN_CHECKPOINTS = 16_384;
const MAX_LISTED_EFFECTS = 12;

export class Execution {
  readonly memory = new Memory();
  readonly buffer: InputBuffer;
  /** The variables that outlive a call, by their slot. Each is made when it is first used. */
  readonly statics: (Block | undefined)[] = [];
  readonly yytext = new Block(1, 0);
  /** What yytext is under `%array`. */
  readonly textArray = new Block(8192, 0);
  readonly yyleng = new Block(1, 0);
  readonly yylineno = new Block(1, 1);
  readonly yylocation = new Block(4, UNKNOWN);
  /** The pointers that the spec's own call of yylex() has given it under `bison-bridge`. */
  bridged: Partial<Record<'yylval' | 'yylloc', Value>> = {};
  /** Present while locations are counted. */
  locator: Locator | undefined;
  readonly strtokRest = new Block(1, UNKNOWN);
  /** The functions of other files that have been called. */
  readonly foreignCalls = new Set<string>();
  foreignCallCount = 0;
  /** What the run could not follow, apart from its questions. */
  readonly notes = new Set<string>();
  path: Path = {
    condition: 0,
    stack: undefined,
    textStart: HEADROOM,
    cursor: HEADROOM,
    atLineStart: true,
    marks: FIRST_MARKS,
    wantsMore: false,
    hasBuffer: true,
    effects: [],
    questions: [],
    printed: '',
    alarms: 0,
    result: UNKNOWN,
    returns: [],
    continues: true,
  };
  /** The local variables of the running function. */
  frame: (Block | undefined)[] = [];
  frameBirth = 0;
  callDepth = 0;
  /** The label that a jump is on its way to. */
  seeking: unknown;
  /** False if the variables may have had any value since the program began. */
  startsAfresh = true;
  /** Once there is enough output, formatting more is a waste of time. */
  wantsOutput = true;
  /** Of the running action, as `yy_act` has it. */
  ruleNumber = 0;
  /** In an `<<EOF>>` action, to stop is the normal way. */
  isAtEof = false;
  furthestRead = 0;
  private stepsToCheckpoint = STEPS_BETWEEN_CHECKPOINTS;
  private stepsLeft = 0;

  constructor(
    readonly host: Host,
    readonly input: Uint8Array,
  ) {
    this.buffer = new InputBuffer(input);
  }

  allowSteps(count: number): void {
    this.stepsLeft = count;
  }

  step(count: number = 1): void {
    if ((this.stepsLeft -= count) < 0) throw new Halted('endless');
    if ((this.stepsToCheckpoint -= count) > 0) return;
    this.stepsToCheckpoint = STEPS_BETWEEN_CHECKPOINTS;
    this.host.checkpoint();
  }

  /** Reading the input is progress, however long it goes on. */
  refundSteps(count: number): void {
    this.stepsLeft += count;
  }

  /** A loop's effects are listed once. */
  note(effect: Effect): void {
    const { effects } = this.path;
    const repeats =
      (effect.kind === 'input' || effect.kind === 'unput' || effect.kind === 'echo') &&
      effects.some(({ kind }) => kind === effect.kind);
    if (!repeats && effects.length < MAX_LISTED_EFFECTS) this.path.effects = [...effects, effect];
  }

  /** Returns the index of the option to follow. A question that comes again in one action keeps its answer. */
  ask(id: string, prompt: string, options: readonly string[], assumed: number = 0): number {
    const earlier = this.path.questions.find((question) => question.id === id);
    if (earlier) return Math.min(earlier.chosen, options.length - 1);
    const answer = this.host.answer(id, options);
    const chosen = answer ?? assumed;
    this.path.questions = [...this.path.questions, { id, prompt, options, chosen, answered: answer !== undefined }];
    return chosen;
  }
}
