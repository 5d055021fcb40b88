// Which rules match the same strings, and which of them win.
import { lazy, pushTo } from '../base/collections';
import type { Condition } from '../model/conditions';
import { rejectionTest } from '../model/rejection';
import type { SoundRule, Spec } from '../model/spec';
import { acceptsOf } from './dfa';
import type { ScannerDfa } from './scanner';
import type { Witnesses } from './witnesses';

/** The rules that match some non-empty string together, in order, and the nearest state where they do. */
interface Tie {
  rules: SoundRule[];
  state: number;
}

/** Another rule, and the shortest string that it and the rule in question both match. */
export interface Overlap {
  rule: SoundRule;
  example: number[];
}

export class RuleRanking {
  readonly mayReject: (rule: SoundRule) => boolean;
  readonly witnesses: Witnesses;
  readonly alive: ReadonlySet<SoundRule>;
  /** The patterns whose rules can REJECT. */
  readonly rejectors = lazy(() =>
    this.spec.soundRules.flatMap((rule, pattern) => (this.mayReject(rule) ? pattern : [])),
  );
  private readonly ties: Tie[];
  private readonly tiesOf = new Map<SoundRule, Tie[]>();

  /** With `conditions`, only what happens in those counts. */
  constructor(
    private readonly spec: Spec,
    readonly scanner: ScannerDfa,
    conditions?: readonly Condition[],
  ) {
    this.witnesses = scanner.witnesses(conditions);
    this.mayReject = rejectionTest(spec);
    this.ties = this.witnesses.acceptingStates().map((state) => ({ state, rules: this.rulesAt(state) }));
    for (const tie of this.ties) for (const rule of tie.rules) pushTo(this.tiesOf, rule, tie);
    this.alive = new Set(this.ties.flatMap(({ rules }) => this.running(rules)));
  }

  /** The rules whose actions can run for a string that ends in this state. */
  runningAt(state: number): SoundRule[] {
    return this.running(this.rulesAt(state));
  }

  /** The shortest input for which the rule is the first choice. */
  inputFor(rule: SoundRule): number[] | undefined {
    const tie = this.tiesOf.get(rule)?.find(({ rules }) => rules[0] === rule);
    return tie && this.witnesses.inputTo(tie.state);
  }

  /** The earlier rules that take strings of this one. */
  takersFrom(rule: SoundRule): Overlap[] {
    return this.overlaps(rule, (tie) => {
      const running = this.running(tie.rules);
      return running.includes(rule) ? [] : running.slice(-1);
    });
  }

  /** The later rules that lose strings to this one. */
  losersTo(rule: SoundRule): Overlap[] {
    return this.overlaps(rule, ({ rules }) =>
      this.running(rules).at(-1) === rule && !this.mayReject(rule) ? rules.slice(rules.indexOf(rule) + 1) : [],
    );
  }

  /** The rules that would be alive if `moved` stood just above the rule numbered `above`. */
  aliveAfterMove(moved: SoundRule, above: number): Set<SoundRule> {
    const rank = (rule: SoundRule): number => (rule === moved ? above - 0.5 : rule.number);
    return new Set(this.ties.flatMap(({ rules }) => this.running(rules.toSorted((a, b) => rank(a) - rank(b)))));
  }

  private rulesAt(state: number): SoundRule[] {
    return acceptsOf(this.scanner.dfa, state).map((pattern) => this.spec.soundRules[pattern]);
  }

  /** Up to the first rule that cannot REJECT. */
  private running(rules: SoundRule[]): SoundRule[] {
    const last = rules.findIndex((rule) => !this.mayReject(rule));
    return last < 0 ? rules : rules.slice(0, last + 1);
  }

  private overlaps(rule: SoundRule, othersIn: (tie: Tie) => SoundRule[]): Overlap[] {
    const nearest = new Map<SoundRule, number>();
    for (const tie of this.tiesOf.get(rule) ?? [])
      for (const other of othersIn(tie)) if (!nearest.has(other)) nearest.set(other, tie.state);
    return [...nearest]
      .sort(([a], [b]) => a.number - b.number)
      .map(([other, state]) => ({ rule: other, example: this.witnesses.inputTo(state) }));
  }
}
