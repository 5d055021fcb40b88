import { formatCount } from '../base/wording';
import { MAX_STEPS } from '../evaluate/actions';
import { UNKNOWN_TEXT } from '../evaluate/path';
import { decodeBytes, isRawByte, sequenceLength } from '../base/bytes';
import { cached } from '../base/collections';
import type { Place } from '../base/lines';
import { lastAtMost } from '../base/span';
import { describeEffect, type Outcome } from '../model/effects';
import type { SoundRule, Spec } from '../model/spec';
import type { Run, Token } from './run';

/** Makes the function from a byte offset to its line and column. It is quickest when asked in order. */
export function inputPlaces(input: Uint8Array): (offset: number) => Place {
  const starts = [0];
  for (let at = input.indexOf(10); at >= 0; at = input.indexOf(10, at + 1)) starts.push(at + 1);
  let known = { offset: 0, line: 1, column: 1 };
  return (offset) => {
    const line = lastAtMost(starts.length, (index) => starts[index], offset) + 1;
    if (line !== known.line || offset < known.offset) known = { offset: starts[line - 1], line, column: 1 };
    for (; known.offset < offset; known.column++) {
      const length = sequenceLength(input, known.offset) || 1;
      if (known.offset + length > offset) break;
      known.offset += length;
    }
    return { line, column: known.column };
  };
}

export function describeEnding({ ending: { reason, condition }, eofRuns }: Run): string {
  const last = eofRuns.length > 0 ? 'the <<EOF>> rule' : 'the last token';
  switch (reason) {
    case 'end':
      return `The input ends in ${condition.name}.`;
    case 'terminated':
      return 'Scanning stops at the last token, whose action calls yyterminate().';
    case 'zero':
      return 'Scanning stops at the last token: yylex() returns 0 there, which tells its caller that the input is done.';
    case 'exit':
      return `The program exits at ${last}.`;
    case 'fatal':
      return `The scanner stops with a fatal error at ${last}.`;
    case 'underflow':
      return `Scanning stops at ${last}: its action pops an empty stack of start conditions, which is a fatal error.`;
    case 'loop':
      return 'Scanning stops at the last token, because the scanner would match here again and again without moving on.';
    case 'endless':
      return `Scanning stops at ${last}: the code that runs there does not end within ${formatCount(MAX_STEPS)} steps, or takes too much memory.`;
    case 'eof-loop':
      return 'The <<EOF>> action never ends: it neither returns nor gives the scanner more input, so it runs again and again.';
  }
}

/** How much of the input a token takes up. */
export function lengthInInput({ rewritten }: Token, length: number): number {
  return Math.max(0, length - (rewritten?.pushedCount ?? 0));
}

/** With `‹?›` for each part that is not known. */
export function outputText({ output }: Run): string {
  return output
    .split(UNKNOWN_TEXT)
    .map((part) => decodeBytes(Uint8Array.from(part, (byte) => byte.charCodeAt(0))))
    .join('‹?›');
}

/** From byte offsets into a text's encoding to UTF-16 offsets into the text. */
interface TextOffsets {
  isBoundary(offset: number): boolean;
  floor(offset: number): number;
  ceiling(offset: number): number;
}

export function textOffsets(text: string, bytes: Uint8Array): TextOffsets {
  if (text.length === bytes.length)
    return { isBoundary: () => true, floor: (offset) => offset, ceiling: (offset) => offset };
  const floors = new Int32Array(bytes.length + 1).fill(text.length);
  for (let at = 0, offset = 0; at < text.length;) {
    const codePoint = text.codePointAt(at) ?? 0;
    const end =
      offset + (codePoint < 0x80 || isRawByte(codePoint) ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4);
    while (offset < end) floors[offset++] = at;
    at += codePoint > 0xffff ? 2 : 1;
  }
  const isBoundary = (offset: number): boolean => offset === 0 || floors[offset] !== floors[offset - 1];
  const ceiling = (offset: number): number => (isBoundary(offset) ? floors[offset] : ceiling(offset + 1));
  return { isBoundary, ceiling, floor: (offset) => floors[offset] };
}

/** What an action does, in a few words. */
export function describeAction(outcome: Outcome | undefined): string {
  if (!outcome) return '';
  const effects = outcome.effects.map(describeEffect);
  const returned =
    outcome.returns.length > 0
      ? [`${outcome.continues ? 'may return' : 'return'} ${outcome.returns.join(' or ')}`.trimEnd()]
      : [];
  return [...effects, ...returned].join('; ');
}

/** Makes the test for text that is thrown away: its action returns nothing and does not look at it. */
export function isSkipping(spec: Spec): (token: Token) => boolean {
  const known = new Map<SoundRule, boolean>();
  const isIdle = ({ action }: SoundRule): boolean => {
    const tokens = spec.code().tokensOf(action);
    const isCall = (index: number): boolean =>
      tokens.at(index + 1)?.text === '(' && !/^(?:if|while|for|BEGIN|yy_p\w+_state|yyless)$/.test(tokens[index].text);
    return !tokens.some(
      ({ kind, text }, index) => kind === 'name' && (/^(?:yytext|ECHO)$/.test(text) || isCall(index)),
    );
  };
  return ({ rule, outcome }) =>
    rule !== undefined && outcome?.returns.length === 0 && cached(known, rule, () => isIdle(rule));
}
