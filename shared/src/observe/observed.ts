// What a real scanner did, as a recording or a trace tells it. Offsets count bytes.
import type { Condition } from '../model/conditions';
import type { EofRule, SoundRule } from '../model/spec';

export interface ObservedToken {
  /** Missing for the default rule. */
  rule: SoundRule | EofRule | undefined;
  /** More than one if a trace does not tell which. */
  conditions: readonly Condition[];
  /** `yytext` as the action first sees it. Its first `carried` bytes come from `yymore()`. */
  text: Uint8Array;
  carried: number;
  offset: number;
  /** False if the run's input has other bytes at the offset, as after `unput()`. */
  isInInput: boolean;
  /** How much of the text is left after `yyless()`. */
  keptLength: number;
  /** The rule's own match, with its trailing context. A trace does not tell it. */
  matchLength?: number;
  atLineStart: boolean;
  rejected: boolean;
  /** How often the action called `input()` and `unput()`. */
  bytesTaken: number;
  bytesPutBack: number;
  /** What a recording saw it return. */
  returned?: { expression?: string; value?: number };
  /** What is uncertain about it, in sentences. */
  doubts: string[];
}

export interface ObservedRun {
  kind: 'recording' | 'trace';
  /** What the offsets refer to: the input that was given, if the scanner read that. */
  input: Uint8Array;
  readsGivenInput: boolean;
  /** Whether the scanner may have gone on after the last token. */
  isCutShort: boolean;
  tokens: ObservedToken[];
  notes: string[];
  /** Notes that put the whole result in doubt. */
  warnings: string[];
}

export function observedToken(fields: Pick<ObservedToken, 'rule' | 'conditions' | 'text'>): ObservedToken {
  return {
    rule: fields.rule,
    conditions: fields.conditions,
    text: fields.text,
    carried: 0,
    offset: 0,
    isInInput: true,
    keptLength: fields.text.length,
    atLineStart: false,
    rejected: false,
    bytesTaken: 0,
    bytesPutBack: 0,
    doubts: [],
  };
}

export function isEofRule(rule: ObservedToken['rule']): boolean {
  return rule?.node.isEof === true;
}

/** The rule of a token that matched a pattern. */
export function patternRule({ rule }: Pick<ObservedToken, 'rule'>): SoundRule | undefined {
  return rule && 'number' in rule ? rule : undefined;
}

export function hasBytesAt(input: Uint8Array, offset: number, bytes: Uint8Array): boolean {
  return offset >= 0 && offset + bytes.length <= input.length && bytes.every((byte, at) => input[offset + at] === byte);
}
