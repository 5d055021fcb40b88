// A trace has texts but no places. They are found in the input if there is one, and else the texts are put in a row.
import { rejectionTest } from '../model/rejection';
import type { Spec } from '../model/spec';
import type { FactsOf } from './action-facts';
import { hasBytesAt, isEofRule, patternRule, type ObservedToken } from './observed';
import type { RuleTest } from './rule-test';

export class Placer {
  private readonly mayReject: ReturnType<typeof rejectionTest>;

  constructor(
    spec: Spec,
    private readonly test: RuleTest,
    private readonly factsOf: FactsOf,
  ) {
    this.mayReject = rejectionTest(spec);
  }

  /** A token that the input does not have stays where the one before it ended. */
  placeIn(input: Uint8Array, tokens: readonly ObservedToken[]): void {
    let previous: ObservedToken | undefined;
    for (const token of tokens) {
      const own = token.text.subarray(token.carried);
      const end = previous ? previous.offset + previous.text.length : 0;
      const starts = previous && !isEofRule(token.rule) ? this.startsAfter(previous, token, input) : [end];
      const start = starts.find((at) => hasBytesAt(input, at, own));
      token.isInInput = start !== undefined && hasBytesAt(input, start - token.carried, token.text);
      token.offset = start === undefined ? end : Math.max(0, start - token.carried);
      if (start === undefined) continue;
      this.restoreNuls(token, input, start);
      this.settle(previous, token, input, start);
      previous = token;
    }
  }

  /** Text that an action gave back is there once if the action's own text tells how much, and else twice. */
  rebuildInput(tokens: readonly ObservedToken[]): Uint8Array {
    const input = new Uint8Array(tokens.reduce((sum, { text }) => sum + text.length, 0));
    let length = 0;
    let previous: ObservedToken | undefined;
    for (const token of tokens) {
      const own = token.text.subarray(token.carried);
      const end = previous ? previous.offset + previous.text.length : 0;
      const starts = previous && own.length > 0 ? [...this.statedStarts(previous, token), end] : [end];
      const start = starts.find((at) => hasBytesAt(input, at, own.subarray(0, length - at))) ?? length;
      input.set(own, start);
      length = Math.max(length, start + own.length);
      token.offset = Math.max(0, start - token.carried);
      token.isInInput = hasBytesAt(input, token.offset, token.text);
      this.settle(previous, token, input, start);
      previous = token;
    }
    return input.subarray(0, length);
  }

  /** Where the next match can begin, the likeliest first. */
  private startsAfter(previous: ObservedToken, token: ObservedToken, input: Uint8Array): number[] {
    const { branches, usesLess, usesInput } = this.factsOf(previous.rule?.action);
    const end = previous.offset + previous.text.length;
    const stated = this.statedStarts(previous, token);
    const starts = branches ? [end, ...stated] : [...stated, end];
    if (usesLess) for (let at = end - 1; at >= previous.offset; at--) starts.push(at);
    if (!usesInput) return starts;
    const own = token.text.subarray(token.carried);
    let later = end + 1;
    while (later < input.length && !hasBytesAt(input, later, own)) later++;
    return [...starts, later];
  }

  /** The places that a REJECT or a plain yyless() in the action leads back to. */
  private statedStarts(previous: ObservedToken, token: ObservedToken): number[] {
    const { offset, text, carried } = previous;
    const afterLess = this.factsOf(previous.rule?.action)
      .keeps.map((kept) => (kept < 0 ? text.length + kept : kept))
      .filter((kept) => kept >= 0 && kept < text.length)
      .map((kept) => offset + kept);
    return this.canFollowReject(previous, token) ? [offset + carried, ...afterLess] : afterLess;
  }

  private canFollowReject(previous: ObservedToken, token: ObservedToken): boolean {
    const [rejecting, next] = [patternRule(previous), patternRule(token)];
    if (!rejecting || !this.mayReject(rejecting)) return false;
    if (!next || rejecting.meaning.tail || next.meaning.tail) return next !== rejecting;
    const shorterBy = previous.text.length - token.text.length;
    return shorterBy > 0 || (shorterBy === 0 && next.number > rejecting.number);
  }

  /** Where a match begins tells what became of the token before it. */
  private settle(previous: ObservedToken | undefined, token: ObservedToken, input: Uint8Array, start: number): void {
    token.atLineStart = start === 0 || input[start - 1] === 10;
    if (!previous) return;
    previous.rejected = start === previous.offset + previous.carried && this.canFollowReject(previous, token);
    const kept = Math.max(0, Math.min(previous.text.length, start - previous.offset));
    previous.keptLength = previous.rejected ? previous.text.length : kept;
  }

  private restoreNuls(token: ObservedToken, input: Uint8Array, start: number): void {
    const rule = patternRule(token);
    if (isEofRule(token.rule) || !token.isInInput || input[token.offset + token.text.length] !== 0) return;
    const end = start + (rule ? this.test.longestHead(rule, input, start) : 1);
    if (end <= token.offset + token.text.length) return;
    token.text = input.subarray(token.offset, end);
    token.keptLength = token.text.length;
  }
}
