import { isRawByte, sequenceLength } from '../base/bytes';
import { cached } from '../base/collections';
import type { Place } from '../base/lines';
import { lastAtMost } from '../base/span';
import { describeEffect } from '../model/effects';
import type { Outcome } from '../model/outcomes';
import type { SoundRule, Spec } from '../model/spec';
import type { Run, Token } from './tokenize';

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

export function describeEnding({ ending: { reason, condition } }: Run): string {
  switch (reason) {
    case 'end':
      return `The input ends in ${condition.name}.`;
    case 'terminated':
      return 'Scanning stops at the last token, whose action calls yyterminate().';
    case 'underflow':
      return 'Scanning stops at the last token: its action pops an empty stack of start conditions, which is a fatal error.';
    case 'loop':
      return 'Scanning stops at the last token, because the scanner would match here again and again without moving on.';
  }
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
  const effects = outcome.effects.filter(({ kind }) => kind !== 'remember').map(describeEffect);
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
