// Finds the first token at which the simulation and a real run part.
import { encodeText, showExample } from '../base/bytes';
import { formatCount } from '../base/wording';
import type { ObservedRun } from '../observe/observed';
import type { SamplePreview } from './preview';

export interface Comparison {
  agrees: boolean;
  message: string;
  /** The observed token to look at. Missing if they agree, or if there is none. */
  token?: number;
}

export function compareRuns(
  run: ObservedRun,
  text: string,
  observed: SamplePreview,
  simulated: SamplePreview,
): Comparison {
  const count = observed.tokens.length;
  const differing = observed.tokens.findIndex((_, index) => !isSameToken(run, observed, simulated, index));
  if (differing < 0 && (count === simulated.tokens.length || run.isCutShort))
    return {
      agrees: true,
      message: `The simulation agrees${count < simulated.tokens.length ? ', as far as this goes' : ''}.`,
    };
  const index = differing < 0 ? count : differing;
  const describe = ({ tokens, rules, conditions, partialTexts }: SamplePreview): string => {
    const token = tokens.at(index);
    if (!token) return 'has stopped';
    const shown =
      index in partialTexts ? `"${partialTexts[index]}"` : showExample(encodeText(text.slice(token.start, token.end)));
    const rule = token.rule < 0 ? 'the default rule' : `${rules[token.rule].pattern} on line ${rules[token.rule].line}`;
    return `${token.fate === 'rejected' ? 'rejects' : 'takes'} ${shown} by ${rule} in ${conditions[token.condition]}`;
  };
  const [real, guessed] = [describe(observed), describe(simulated)];
  const { firstAssumed = Infinity } = simulated;
  return {
    agrees: false,
    token: count > 0 ? Math.min(index, count - 1) : undefined,
    message:
      `The simulation differs at token ${formatCount(index + 1)}: it ${guessed}, and the scanner ` +
      (real === guessed ? 'does so at another place.' : `${real}.`) +
      (firstAssumed <= index
        ? ` It made its first assumption about C code at token ${formatCount(firstAssumed + 1)}.`
        : ''),
  };
}

function isSameToken(run: ObservedRun, observed: SamplePreview, simulated: SamplePreview, index: number): boolean {
  const [real, guessed] = [observed.tokens[index], simulated.tokens.at(index)];
  const { conditions, isInInput, bytesTaken, bytesPutBack } = run.tokens[index];
  if (guessed?.rule !== real.rule || !conditions.some((condition) => condition.index === guessed.condition))
    return false;
  if ((guessed.fate === 'rejected') !== (real.fate === 'rejected')) return false;
  // Text that was put back has no place of its own, and the start of the next token tells where input() stopped.
  if (!isInInput || run.tokens[index].rule?.node.isEof) return true;
  return guessed.start === real.start && (guessed.end === real.end || bytesTaken + bytesPutBack > 0);
}
