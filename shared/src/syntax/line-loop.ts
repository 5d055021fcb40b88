import { severityOf } from '../base/finding';
import { MAX_SYNTAX_ERRORS } from '../base/limits';
import { restOfLine } from '../base/lines';
import { formatCount } from '../base/wording';
import type { SpecTree } from './tree';

/** Calls `readLine`, which returns where to go on, until `isDone`, the end of the text, or too many errors. */
export function readLines(
  tree: SpecTree,
  start: number,
  isDone: (at: number) => boolean,
  readLine: (at: number) => number,
): number {
  const { text, findings, rules } = tree;
  let [at, errors] = [start, 0];
  while (at < text.length && !isDone(at)) {
    if (errors >= MAX_SYNTAX_ERRORS) {
      const message = `After ${formatCount(MAX_SYNTAX_ERRORS)} errors, the rest of the file is not read.`;
      findings.push({
        code: 'too-large',
        span: restOfLine(text, at),
        message,
        echoesIn: { start: at, end: text.length + 1 },
      });
      return text.length;
    }
    const [findingCount, ruleCount] = [findings.length, rules.length];
    at = readLine(at);
    const isFaulty = findings.length > findingCount && severityOf(findings[findingCount]) === 'error';
    if (isFaulty || rules.at(ruleCount)?.source.fault) errors++;
  }
  return at;
}
