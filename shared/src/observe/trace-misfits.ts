// What the entries that fit no rule say about a trace: that it has other scanners in it, or is not of this spec.
import { encodeText, showExample } from '../base/bytes';
import { groupBy } from '../base/collections';
import { formatCount, plural } from '../base/wording';
import { ruleLine, type Spec } from '../model/spec';
import type { RuleTest } from './rule-test';
import type { MatchEntry } from './trace-entries';

/** Fewer lines than this agree on a shift by chance. */
const LEAST_EVIDENCE = 3;
const LINES_TO_JUDGE_BY = 60;
const TEXTS_TO_JUDGE_BY = 5;

export function judgeMisfits(
  spec: Spec,
  test: RuleTest,
  entries: readonly MatchEntry[],
  fits: (entry: MatchEntry) => boolean,
  excess: number,
): { problem: string } | { warnings: string[] } {
  const misfits = entries.filter((entry) => !fits(entry));
  if (misfits.length === 0) return { warnings: [] };
  const [{ traceLine, ruleLine: line, readings }] = misfits;
  const rule = line === undefined ? 'the default rule' : `a rule at line ${line}`;
  const first = `on line ${traceLine} of the trace, has ${rule} match ${showExample(encodeText(readings.at(-1) ?? ''))}`;
  const shift = commonShift(spec, test, misfits, excess);
  const moved = `rules that are now ${plural(Math.abs(shift ?? 0), 'line')} further ${(shift ?? 0) > 0 ? 'down' : 'up'}`;
  const linesOf = (some: readonly MatchEntry[]): number => new Set(some.flatMap((each) => each.ruleLine ?? [])).size;
  const fittingLines = linesOf(entries.filter(fits));
  if (fittingLines < Math.min(LEAST_EVIDENCE, Math.max(1, linesOf(misfits))) || fittingLines * 10 < linesOf(misfits)) {
    const cause =
      shift === undefined
        ? 'The trace is of another spec, or of another version of this one.'
        : `The trace is of another version of this spec: it fits ${moved}.`;
    return {
      problem: `${cause} ${formatCount(misfits.length)} of its ${formatCount(entries.length)} matches fit no rule. The first, ${first}.`,
    };
  }
  const cause =
    shift === undefined
      ? 'They are of another scanner, or of another version of this spec.'
      : `The trace seems to be of another version of this spec, since they fit ${moved}. The rules shown may be wrong too.`;
  return {
    warnings: [
      `Left out, since no rule fits: ${formatCount(misfits.length)} of the trace's ${formatCount(entries.length)} matches. ${cause} The first, ${first}.`,
    ],
  };
}

/** The distance at which most of these entries have a rule that fits, as after lines were added to the spec. */
function commonShift(spec: Spec, test: RuleTest, misfits: readonly MatchEntry[], excess: number): number | undefined {
  const groups = [...groupBy(misfits, (entry) => entry.ruleLine)].slice(0, LINES_TO_JUDGE_BY);
  const shifts = groups.flatMap(([line, group]) => {
    const texts = [...new Set(group.map(({ readings }) => readings[0]))].slice(0, TEXTS_TO_JUDGE_BY);
    if (line === undefined) return [];
    return spec.soundRules
      .filter((rule) => texts.every((text) => test.reading(rule, text) !== undefined))
      .map((rule) => ruleLine(spec, rule) - line + excess);
  });
  const best = [...groupBy(shifts, (shift) => shift).values()].sort((a, b) => b.length - a.length).at(0) ?? [];
  return best.length >= Math.max(LEAST_EVIDENCE, groups.length * 0.6) && best[0] !== 0 ? best[0] : undefined;
}
