// Why a token is what it is.
import { startIndex, type ScannerAutomaton } from '../automata/scanner';
import type { Location } from '../evaluate/locations';
import { characterStart, decodeBytes, sequenceLength, showExample } from '../base/bytes';
import { abbreviate, listOf, plural } from '../base/wording';
import { describeEffect, scanningEffects } from '../model/effects';
import { describeRule, patternText, ruleLine, type SoundRule, type Spec } from '../model/spec';
import { matcherFor } from './matcher';
import type { Token } from './run';

interface Candidate {
  rule: number;
  line: number;
  pattern: string;
  /** Of its longest match here, with trailing context. */
  length: number;
  /** The same in characters, where patterns are over those. */
  characters?: number;
  text: string;
  result: 'wins' | 'shorter' | 'later' | 'rejected';
}

export interface Explanation {
  /** Every rule that matches here, best first. */
  candidates: Candidate[];
  /** How many bytes the scanner read, with the one that stopped it. */
  lookedAt: number;
  /** How many bytes it had taken past the match, and gave up. */
  backedUp: number;
  trailingContext: number;
  sentences: string[];
}

export function explainToken(spec: Spec, automaton: ScannerAutomaton, input: Uint8Array, token: Token): Explanation {
  const { matchOffset, matchLength, rule, rewritten } = token;
  if (rewritten) {
    const own = { ...token, offset: 0, matchOffset: matchOffset - token.offset, rewritten: undefined };
    const explanation = explainToken(spec, automaton, rewritten.bytes, own);
    const origin = 'An action has pushed this text back or written over it, so it is not in the sample as it stands.';
    return { ...explanation, sentences: [...explanation.sentences, origin] };
  }
  const {
    lengths,
    patterns,
    scanned: scannedBytes,
  } = matcherFor(automaton)(input, matchOffset, startIndex(token.condition, token.atLineStart));
  const { usesUnicode } = spec;
  const show = (from: number, to: number): string =>
    showExample(input.subarray(matchOffset + from, matchOffset + to), usesUnicode);
  const charactersIn = (from: number, to: number): number =>
    Array.from(decodeBytes(input.subarray(matchOffset + from, matchOffset + to))).length;
  // Over characters, the automaton stops at a whole one, whichever of its bytes does not fit.
  const wholeEnd = usesUnicode ? characterStart(input, matchOffset + scannedBytes) - matchOffset : scannedBytes;
  const scanned = Math.max(wholeEnd, rule ? matchLength : 0);
  const stopLength = usesUnicode ? Math.max(1, sequenceLength(input, matchOffset + scanned)) : 1;
  const longest = new Map<SoundRule, number>();
  lengths.forEach((length, index) => {
    for (const pattern of patterns[index]) longest.set(spec.soundRules[pattern], length);
  });
  if (rule) longest.set(rule, matchLength);
  const ranked = [...longest].sort(([a, first], [b, second]) => second - first || a.number - b.number);
  const resultOf = (other: SoundRule, length: number): Candidate['result'] => {
    if (other === rule) return token.rejected ? 'rejected' : 'wins';
    if (length > matchLength || !rule) return 'rejected';
    return length < matchLength ? 'shorter' : other.number < rule.number ? 'rejected' : 'later';
  };
  const candidates = ranked.map(([other, length]) => ({
    rule: other.number,
    line: ruleLine(spec, other),
    pattern: abbreviate(patternText(spec, other)),
    length,
    characters: usesUnicode ? charactersIn(0, length) : undefined,
    text: show(0, length),
    result: resultOf(other, length),
  }));

  const atEnd = matchOffset + scanned === input.length;
  const lookedAt = atEnd ? scanned : scanned + stopLength;
  const backedUp = Math.max(0, scanned - matchLength);
  const headLength = token.offset + token.length - matchOffset;
  const stop = atEnd ? 'the input ends' : `no rule can go on with ${show(scanned, scanned + stopLength)}`;
  const lengthBackedUp = usesUnicode
    ? plural(charactersIn(matchLength, scanned), 'character')
    : plural(backedUp, 'byte');
  const effects = scanningEffects(token.outcome?.effects ?? []).map(describeEffect);
  const sentences = [
    rule ? verdict(describeRule(spec, rule), candidates) : noMatch(spec, token, candidates),
    scanned > 0 && `The scanner read ${show(0, scanned)}, and then ${stop}.`,
    backedUp > 0 && `It backed up over ${show(matchLength, scanned)} (${lengthBackedUp}) to the end of this match.`,
    headLength < matchLength &&
      `The trailing context ${show(headLength, matchLength)} counts toward the length, but is scanned again.`,
    token.offset < matchOffset && `yymore() carried ${show(token.offset - matchOffset, 0)} over from the token before.`,
    effects.length > 0 && `The action runs ${listOf(effects, 'and', 8)}.`,
    token.keptLength < token.length &&
      `It gives ${show(token.offset - matchOffset + token.keptLength, headLength)} back, to be scanned again.`,
    token.location !== undefined && `Its action finds ${describeLocation(token.location)} in yylocation.`,
  ];
  return {
    candidates,
    lookedAt,
    backedUp,
    trailingContext: matchLength - headLength,
    sentences: sentences.filter((sentence) => sentence !== false),
  };
}

export function describeLocation({ firstLine, firstColumn, lastLine, lastColumn }: Location): string {
  return `line ${firstLine}, column ${firstColumn} to ${lastLine === firstLine ? '' : `line ${lastLine}, `}column ${lastColumn}`;
}

function verdict(winner: string, candidates: readonly Candidate[]): string {
  const lines = (result: Candidate['result']): string[] =>
    candidates.filter((each) => each.result === result).map(({ pattern, line }) => `${pattern} on line ${line}`);
  if (lines('later').length > 0)
    return `${winner} wins because it is earlier: it ties in length with ${listOf(lines('later'))}.`;
  if (lines('shorter').length > 0)
    return `${winner} wins because its match is longer than that of ${listOf(lines('shorter'))}.`;
  return candidates.length > 1
    ? `${winner} is the best rule that has not used REJECT here.`
    : `${winner} is the only rule that matches here.`;
}

function noMatch(spec: Spec, { condition }: Token, candidates: readonly Candidate[]): string {
  const reason =
    candidates.length > 0
      ? 'Every rule that matches here used REJECT'
      : `No rule that is active in ${condition.name} matches here`;
  return `${reason}. ${spec.options.isOff('default') ? 'Under nodefault, the real scanner stops with an error.' : `The default rule copies ${spec.tree.unicode ? 'one character, or one malformed byte,' : 'one byte'} to the output.`}`;
}
