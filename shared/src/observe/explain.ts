// Why an observed token is what it is.
import type { Compiled } from '../automata/compiled';
import { startIndex } from '../automata/scanner';
import { plural } from '../base/wording';
import { describeRule, ruleLine } from '../model/spec';
import { explainToken, type Explanation } from '../simulate/explain';
import { matcherFor } from '../simulate/matcher';
import { patternRule, type ObservedRun, type ObservedToken } from './observed';

export function explainObserved(compiled: Compiled, run: ObservedRun, index: number): Explanation {
  const token = run.tokens[index];
  if (token.rule?.node.isEof) {
    const sentence = `The input ends in ${token.conditions[0].name}, so the <<EOF>> rule on line ${ruleLine(compiled.spec, token.rule)} runs.`;
    return { candidates: [], lookedAt: 0, backedUp: 0, trailingContext: 0, sentences: [sentence] };
  }
  const followsReject = index > 0 && run.tokens[index - 1].rejected;
  const explanation = (token.isInInput && inPlace(compiled, run, token, followsReject)) || byItself(compiled, token);
  const { bytesTaken, bytesPutBack, doubts } = token;
  explanation.sentences.push(
    ...(bytesTaken > 0 ? [`The action takes ${plural(bytesTaken, 'more byte')} with input().`] : []),
    ...(bytesPutBack > 0 ? [`The action puts ${plural(bytesPutBack, 'byte')} back with unput().`] : []),
    ...doubts,
  );
  return explanation;
}

/** Nothing if the input at its place would have given another token: the scanner then saw other text after it. */
function inPlace(
  compiled: Compiled,
  run: ObservedRun,
  token: ObservedToken,
  followsReject: boolean,
): Explanation | undefined {
  // A trace does not tell whether the scanner took itself to be at the start of a line.
  for (const atLineStart of run.kind === 'trace' ? [token.atLineStart, !token.atLineStart] : [token.atLineStart]) {
    const placed = { ...token, atLineStart };
    const matchLength = token.matchLength ?? fullLength(compiled, run.input, placed);
    if (matchLength === undefined) continue;
    const explanation = explainAt(compiled, run.input, placed, matchLength);
    const [best] = explanation.candidates;
    if (followsReject || explanation.candidates.length === 0 || best.rule === patternRule(token)?.number)
      return explanation;
  }
  return undefined;
}

/** The length of the rule's match here, with trailing context. Nothing if it has no match that gives this token. */
function fullLength({ spec, automaton }: Compiled, input: Uint8Array, token: ObservedToken): number | undefined {
  const rule = patternRule(token);
  const ownLength = token.text.length - token.carried;
  if (!rule) return ownLength;
  const start = startIndex(token.conditions[0], token.atLineStart);
  const { lengths, patterns } = matcherFor(automaton)(input, token.offset + token.carried, start);
  const longest = lengths.findLast((_, at) => patterns[at].some((pattern) => spec.soundRules[pattern] === rule));
  if (longest === undefined || longest < ownLength) return undefined;
  return rule.meaning.tail ? longest : longest === ownLength || token.rejected ? ownLength : undefined;
}

function byItself(compiled: Compiled, token: ObservedToken): Explanation {
  const ownLength = token.text.length - token.carried;
  const { candidates } = explainAt(compiled, token.text, { ...token, offset: 0 }, ownLength);
  const rule = token.rule ? describeRule(compiled.spec, token.rule) : 'The default rule';
  return {
    candidates: candidates.filter((each) => each.result !== 'rejected' || each.rule === patternRule(token)?.number),
    lookedAt: ownLength,
    backedUp: 0,
    trailingContext: 0,
    sentences: [
      `${rule} takes this text.`,
      'What the scanner saw after it is not known, so only this text is compared.',
    ],
  };
}

function explainAt(
  { spec, automaton }: Compiled,
  input: Uint8Array,
  token: ObservedToken,
  matchLength: number,
): Explanation {
  const { offset, text, carried, keptLength, atLineStart, rejected } = token;
  return explainToken(spec, automaton, input, {
    rule: patternRule(token),
    condition: token.conditions[0],
    offset,
    length: text.length,
    keptLength,
    matchOffset: offset + carried,
    matchLength,
    atLineStart,
    rejected,
    outcome: undefined,
    questions: undefined,
  });
}
