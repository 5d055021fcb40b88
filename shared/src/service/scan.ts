// Tokens one by one, as they are found, so that a large input takes little memory.
import type { Analysis } from '../analysis';
import { cached } from '../base/collections';
import { abbreviate, plural } from '../base/wording';
import { patternText, ruleLine, type SoundRule } from '../model/spec';
import { decodeBytes } from '../base/bytes';
import { describeEnding, outputText } from '../simulate/describe';
import { explainToken, type Explanation } from '../simulate/explain';
import type { Location } from '../evaluate/locations';
import type { Question } from '../evaluate/path';
import type { Token } from '../simulate/run';
import { tokenize } from '../simulate/tokenize';

export interface ScanOptions {
  /** The start condition to begin in. */
  condition?: string;
  explains?: boolean;
  /** Whether to collect what the program prints. */
  wantsOutput?: boolean;
}

interface ScannedRule {
  number: number;
  line: number;
  pattern: string;
}

export interface ScannedToken {
  /** Missing for the default rule. */
  rule?: ScannedRule;
  /** In bytes. */
  offset: number;
  length: number;
  /** Present if the input does not have it at the offset, as when an action has pushed it back. */
  text?: string;
  /** Under the option `locations`. */
  location?: Location;
  condition: string;
  rejected: boolean;
  /** What the action may return. */
  returns: readonly string[];
  questions?: readonly Question[];
  /** Whether an earlier token has a question. */
  dependsOnAssumption?: boolean;
  explanation?: Explanation;
}

export interface ScanEnd {
  /** The `<<EOF>>` rules that run. */
  eofRules: { line: number; condition: string; returns: readonly string[] }[];
  notes: string[];
  /** `‹?›` stands for an unknown part. */
  output?: string;
}

const MAX_OUTPUT = 1 << 26;

export function scan(
  { spec, automaton }: Analysis,
  input: Uint8Array,
  options: ScanOptions,
  take: (token: ScannedToken) => void,
): ScanEnd {
  const rules = new Map<SoundRule, ScannedRule>();
  const plainRule = (rule: SoundRule): ScannedRule =>
    cached(rules, rule, () => ({
      number: rule.number,
      line: ruleLine(spec, rule),
      pattern: abbreviate(patternText(spec, rule)),
    }));
  let unsure = 0;
  const onToken = (token: Token): void => {
    const { rule, offset, length, condition, rejected, outcome, questions, rewritten, location } = token;
    take({
      rule: rule && plainRule(rule),
      offset,
      length,
      text: rewritten && decodeBytes(rewritten.bytes.subarray(0, length)),
      location,
      condition: condition.name,
      rejected,
      returns: outcome?.returns ?? [],
      questions,
      dependsOnAssumption: unsure > 0,
      explanation: options.explains ? explainToken(spec, automaton, input, token) : undefined,
    });
    if (questions) unsure++;
  };
  const run = tokenize(spec, automaton, input, {
    condition: spec.conditions.find(options.condition ?? ''),
    onToken,
    outputLimit: options.wantsOutput ? MAX_OUTPUT : 0,
  });
  return {
    output: outputText(run),
    eofRules: run.eofRuns.map(({ rule, condition, outcome }) => ({
      line: ruleLine(spec, rule),
      condition: condition.name,
      returns: outcome.returns,
    })),
    notes: [
      ...(automaton.overflow ? ['The DFA is too large, so the NFA was simulated.'] : []),
      ...(unsure > 0
        ? [
            `What follows ${plural(unsure, 'token')} depends on C code that is not known here. Each says what was assumed.`,
          ]
        : []),
      ...run.notes,
      ...(run.ending.reason === 'end' ? [] : [describeEnding(run)]),
    ],
  };
}
