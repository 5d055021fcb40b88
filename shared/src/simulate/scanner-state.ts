// The scanner's state between tokens, and how the effects of actions change it.
import type { Condition } from '../model/conditions';
import { describeEffect, type Effect, type ConditionOperand } from '../model/effects';
import type { Spec } from '../model/spec';

/** Something that only running the C code would settle. */
export interface Question {
  /** Names the question within its token. */
  id: string;
  prompt: string;
  options: readonly string[];
  chosen: number;
  /** False if the option was assumed. */
  answered: boolean;
}

/** Asks about the current token, and returns the index of the option to follow. */
export type Ask = (id: string, prompt: string, options: readonly string[], assumed?: number) => number;

const NEWLINE = 10;

export class ScannerState {
  cursor = 0;
  condition: Condition;
  atLineStart: boolean;
  readonly stack: Condition[];
  /** Where the next token's text starts, after `yymore()`. */
  carriedStart: number | undefined;
  /** Why the scanner has stopped. */
  halt: 'terminated' | 'underflow' | undefined;
  private readonly variables = new Map<string, Condition>();

  constructor(
    private readonly spec: Spec,
    private readonly input: Uint8Array,
    start: { condition: Condition; stack: readonly Condition[]; atLineStart: boolean },
  ) {
    this.condition = start.condition;
    this.stack = [...start.stack];
    this.atLineStart = start.atLineStart;
  }

  /** Equal whenever the scanner, at one cursor, would do the same again. A growing stack counts as the same. */
  get fingerprint(): string {
    return `${this.cursor} ${this.condition.index} ${this.atLineStart} ${Math.min(this.stack.length, 1000)}`;
  }

  /** Takes the token that ends at `end`. */
  consume(start: number, end: number): void {
    this.cursor = end;
    this.carriedStart = undefined;
    if (end > start) this.atLineStart = this.input[end - 1] === NEWLINE;
  }

  /** Applies an action's effects to the token whose text starts at `start`. Returns where its text then ends. */
  run(effects: readonly Effect[], start: number, ask: Ask): number {
    let end = this.cursor;
    for (const effect of effects) {
      if (effect.kind === 'less') this.cursor = end = start + this.kept(effect, end - start, ask);
      else this.apply(effect, start, ask);
    }
    return end;
  }

  private apply(effect: Effect, start: number, ask: Ask): void {
    switch (effect.kind) {
      case 'begin':
        this.condition = this.resolve(effect.target, ask);
        break;
      case 'push': {
        const target = this.resolve(effect.target, ask);
        this.stack.push(this.condition);
        this.condition = target;
        break;
      }
      case 'pop':
        if (this.stack.length === 0) this.halt = 'underflow';
        this.condition = this.stack.pop() ?? this.condition;
        break;
      case 'remember':
        this.variables.set(effect.variable, this.resolve(effect.target, ask));
        break;
      case 'more':
        this.carriedStart = start;
        break;
      case 'line-start':
        this.atLineStart = effect.value;
        break;
      case 'stop':
        this.halt = 'terminated';
        break;
      case 'input':
        this.skipInput(ask);
        break;
      case 'unput': {
        const options = ['nothing of the sample', 'the last byte read', 'the last two bytes read', 'the whole token'];
        const chosen = ask('unput', 'unput() pushes back text that C code chooses. What is scanned again?', options);
        this.cursor = Math.max(start, [this.cursor, this.cursor - 1, this.cursor - 2, start][chosen]);
        break;
      }
      case 'unfollowed':
        ask(effect.text, `The action uses ${describeEffect(effect)}, which is not followed here.`, [
          'go on with the sample',
        ]);
        break;
      default:
    }
  }

  private resolve(target: ConditionOperand, ask: Ask): Condition {
    if ('name' in target) return target;
    if (target.dynamic === 'current') return this.condition;
    if (target.dynamic === 'top') return this.stack.at(-1) ?? this.condition;
    const { all } = this.spec.conditions;
    const assumed = this.variables.get(target.text) ?? this.condition;
    return all[
      ask(
        target.text,
        `The next start condition is the value of ${target.text}. Which is it?`,
        all.map(({ name }) => name),
        assumed.index,
      )
    ];
  }

  private kept(effect: Effect & { kind: 'less' }, length: number, ask: Ask): number {
    if (effect.keep !== undefined)
      return Math.max(0, Math.min(length, effect.fromEnd ? length - effect.keep : effect.keep));
    const options = Array.from({ length: Math.min(length, 200) + 1 }, (_, returned) =>
      returned === 0 ? 'all of it' : `all but the last ${returned}`,
    );
    return (
      length - ask('yyless', `yyless(${effect.text}) depends on C code. How many bytes of the token are kept?`, options)
    );
  }

  private skipInput(ask: Ask): void {
    const { input, cursor } = this;
    const through = (...closer: number[]): number => {
      let at = cursor;
      while (at < input.length && !closer.every((byte, index) => input[at + index] === byte)) at++;
      return Math.min(input.length, at + closer.length);
    };
    const reads: [string, () => number][] = [
      ['nothing', () => cursor],
      ['one byte', () => Math.min(input.length, cursor + 1)],
      ['through the end of the line', () => through(NEWLINE)],
      ['through */', () => through(0x2a, 0x2f)],
      ['through "', () => through(0x22)],
      ['through }', () => through(0x7d)],
      ['all that is left', () => input.length],
    ];
    this.cursor =
      reads[
        ask(
          'input',
          'input() reads on for as long as C code decides. How much does it take?',
          reads.map(([label]) => label),
        )
      ][1]();
    if (this.cursor > cursor) this.atLineStart = input[this.cursor - 1] === NEWLINE;
  }
}
