import { BYTES_BY_READABILITY } from '../automata/alphabet';
import { DEAD, stepDfa } from '../automata/dfa';
import type { RuleRanking } from '../automata/rule-ranking';
import { startIndex } from '../automata/scanner';
import { showExample } from '../base/bytes';
import { changing } from '../base/changes';
import { cached } from '../base/collections';
import type { Finding } from '../base/finding';
import { programOf } from '../evaluate/program';
import { tryOut } from '../evaluate/trial';
import type { Condition } from '../model/conditions';
import type { SoundRule } from '../model/spec';
import { addRule } from '../rewrite/additions';
import type { CheckContext } from './context';

export function unmatchedInput(context: CheckContext): Finding[] {
  const { spec, ranking, entered } = context;
  const separator = spec.tree.separators.at(0);
  if (!ranking || !separator) return [];
  const isFatal = spec.options.isOff('default');
  return [...entered].flatMap((condition): Finding[] => {
    const gap = gapIn(context, ranking, condition);
    if (gap === undefined) return [];
    const where = spec.conditions.all.length > 1 ? `In ${condition.name}, no` : 'No';
    const losesLines = spec.options.isOn('yylineno') && gapIn(context, ranking, condition, [10]) !== undefined;
    const fallback = `The default rule copies it to the output.${losesLines ? ' Newlines go there too, and yylineno does not count those.' : ''}`;
    const fixes: Finding['fixes'] = () => {
      const edit = addRule(spec, `${spec.conditions.all.length > 1 ? `<${condition.name}>` : ''}.|\\n  ECHO;`);
      return edit
        ? [
            {
              title: 'Add a rule for all other input',
              confidence: 'possible',
              changes: changing('rules'),
              edits: [edit],
            },
          ]
        : [];
    };
    return [
      {
        code: 'unmatched-input',
        severity: isFatal ? 'warning' : 'hint',
        span: condition.node ?? (isFatal ? spec.options.spanOf('default') : undefined) ?? separator,
        message: `${where} rule matches ${gap}. ${isFatal ? 'Under nodefault, that stops the scanner with an error.' : fallback}`,
        fixes,
      },
    ];
  });
}

/** The shortest input with no match is always one byte. One that no match even starts with is the better example. */
function gapIn(
  { spec, budget }: CheckContext,
  ranking: RuleRanking,
  condition: Condition,
  among?: readonly number[],
): string | undefined {
  const { dfa } = ranking.scanner;
  const alwaysRejects = (rule: SoundRule): boolean => {
    if (!ranking.mayReject(rule)) return false;
    const [program, setting] = [programOf(spec), { condition, length: 1, checkpoint: () => budget.checkpoint() }];
    return tryOut(program, program.stepOf(rule.action, false), setting).end === 'rejects';
  };
  const bytes =
    among ?? (spec.options.sevenBit ? BYTES_BY_READABILITY.filter((byte) => byte < 128) : dfa.alphabet.samples);
  for (const atLineStart of [true, false]) {
    const start = dfa.starts[startIndex(condition, atLineStart)];
    const isGap = new Map<number, boolean>();
    const after = (byte: number): number => (start === DEAD ? DEAD : stepDfa(dfa, start, byte));
    const hopeless = bytes.find((byte) => after(byte) === DEAD);
    const byte =
      hopeless ??
      bytes.find((each) => cached(isGap, after(each), () => ranking.runningAt(after(each)).every(alwaysRejects)));
    if (byte !== undefined)
      return (
        showExample([byte]) +
        (hopeless === undefined ? ' on its own' : '') +
        (atLineStart ? '' : ' in the middle of a line')
      );
  }
  return undefined;
}
