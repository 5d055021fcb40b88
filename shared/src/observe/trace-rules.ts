// Gives each entry of a trace its rule: one that stands at the entry's line, and can have matched its text.
import type { Compiled } from '../automata/compiled';
import { encodeText } from '../base/bytes';
import type { Condition } from '../model/conditions';
import type { SoundRule } from '../model/spec';
import type { FactsOf } from './action-facts';
import { numberings, type Numbering } from './rule-lines';
import type { RuleTest } from './rule-test';
import type { MatchEntry } from './trace-entries';

export interface Fit {
  text: string;
  /** How many bytes of it `yymore()` carried over. */
  carried: number;
  /** Nearly always one. A missing rule is the default rule. */
  rules: { rule: SoundRule | undefined; conditions: readonly Condition[] }[];
  isCutAtNul: boolean;
}

/** Enough entries to tell the numberings apart. */
const ENTRIES_TO_JUDGE_BY = 20_000;

export class RuleFinder {
  constructor(
    private readonly compiled: Compiled,
    private readonly test: RuleTest,
    private readonly factsOf: FactsOf,
    private readonly inputHasNul: boolean,
  ) {}

  /** An entry that fits no rule is left out. */
  fitAll(entries: readonly MatchEntry[]): { fits: Map<MatchEntry, Fit>; numbering: Numbering } {
    const step = Math.ceil(entries.length / ENTRIES_TO_JUDGE_BY);
    // In runs, since yymore() ties an entry to the one before.
    const judged = entries.filter((_, index) => Math.floor(index / 100) % step === 0);
    const scored = numberings(this.compiled.spec).map((numbering) => {
      const fitting = [...this.fitBy(numbering, judged).keys()];
      return { numbering, lines: new Set(fitting.map(({ ruleLine }) => ruleLine)).size, entries: fitting.length };
    });
    const [{ numbering }] = scored.sort((a, b) => b.lines - a.lines || b.entries - a.entries);
    return { fits: withoutAccidents(entries, this.fitBy(numbering, entries)), numbering };
  }

  private fitBy(numbering: Numbering, entries: readonly MatchEntry[]): Map<MatchEntry, Fit> {
    const fits = new Map<MatchEntry, Fit>();
    let previous: Fit | undefined;
    entries.forEach((entry, index) => {
      this.compiled.budget.checkpoint();
      const candidates = entry.ruleLine === undefined ? [undefined] : numbering.rulesAt(entry.ruleLine);
      const fit = this.fit(entry, candidates, previous, entries.at(index + 1));
      if (fit) fits.set(entry, (previous = fit));
    });
    return fits;
  }

  private fit(
    entry: MatchEntry,
    candidates: readonly (SoundRule | undefined)[],
    previous?: Fit,
    next?: MatchEntry,
  ): Fit | undefined {
    if (candidates.length === 0) return undefined;
    for (const printed of entry.readings) {
      for (const carried of this.carriedLengths(previous, printed)) {
        const fitting = candidates.flatMap((rule) => {
          const reading = this.test.reading(rule, printed.slice(carried), next?.readings.at(-1));
          return reading ? { rule, ...reading } : [];
        });
        if (fitting.length === 0) continue;
        const before = printed.slice(0, carried);
        return {
          text: before + fitting[0].text,
          carried: carried && encodeText(before).length,
          rules: fitting.filter(({ text }) => text === fitting[0].text),
          isCutAtNul: false,
        };
      }
    }
    const text = entry.readings[entry.readings.length - 1];
    if (text !== '' && !entry.followsNul && !this.inputHasNul) return undefined;
    const rules = candidates
      .filter((rule) => (rule ? this.test.canGoOnWithNul(rule, text) : text === ''))
      .map((rule) => ({ rule, conditions: rule?.conditions ?? this.compiled.spec.conditions.all }));
    return rules.length > 0 ? { text, carried: 0, rules, isCutAtNul: true } : undefined;
  }

  /** How much of the text may come from the token before, the likeliest first. */
  private carriedLengths(previous: Fit | undefined, text: string): number[] {
    if (!previous) return [0];
    const { usesMore, usesLess } = this.factsOf(previous.rules[0].rule?.action);
    if (!usesMore) return [0];
    let shared = 0;
    while (shared < previous.text.length && previous.text[shared] === text[shared]) shared++;
    if (usesLess) return Array.from({ length: shared + 1 }, (_, fewer) => shared - fewer);
    return shared === previous.text.length ? [shared, 0] : [0];
  }
}

/** Another scanner's entry can fit by chance. It then stands among entries that do not, some with its own line number. */
function withoutAccidents(entries: readonly MatchEntry[], fits: Map<MatchEntry, Fit>): Map<MatchEntry, Fit> {
  const foreignLines = new Set(entries.filter((entry) => !fits.has(entry)).map(({ ruleLine }) => ruleLine));
  if (foreignLines.size === 0) return fits;
  // The default rule has the same entry in every scanner.
  foreignLines.add(undefined);
  const kept = new Map<MatchEntry, Fit>();
  let run: [MatchEntry, Fit][] = [];
  const endRun = (): void => {
    if (run.some(([{ ruleLine }]) => !foreignLines.has(ruleLine))) for (const [entry, fit] of run) kept.set(entry, fit);
    run = [];
  };
  for (const entry of entries) {
    const fit = fits.get(entry);
    if (fit) run.push([entry, fit]);
    else endRun();
  }
  endRun();
  return kept;
}
