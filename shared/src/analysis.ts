// The pipeline: text, spec, automaton, findings. Each stage runs when it is first needed.
import { DEFAULT_BUDGET, type Budget } from './automata/budget';
import type { Compiled } from './automata/compiled';
import { RuleRanking } from './automata/rule-ranking';
import { scannerAutomaton, type ScannerAutomaton } from './automata/scanner';
import { severityOf, type Finding } from './base/finding';
import { diagnose } from './checks/diagnose';
import { whatElseItIs } from './checks/not-lex';
import { Trials } from './evaluate/trials';
import { enteredConditions } from './model/entering';
import type { Neighbours } from './model/neighbours';
import type { OptionSetting } from './model/options';
import { readSpec, type Spec } from './model/spec';
import { verifiedFix } from './rewrite/verifier';

export interface AnalysisOptions {
  /** Options from the command line. */
  options?: readonly OptionSetting[];
  neighbours?: Neighbours;
  budget?: Budget;
  /** An analysis of earlier text. Its automaton and its trials are used again, as far as they hold. */
  previous?: Analysis;
}

export class Analysis implements Compiled {
  readonly spec: Spec;
  readonly budget: Budget;
  private readonly trials: Trials;
  private latestAutomaton: ScannerAutomaton | undefined;
  private automatonIsCurrent = false;
  private cachedRanking: RuleRanking | undefined;
  private cachedUnverified: Finding[] | undefined;
  private cachedFindings: Finding[] | undefined;

  constructor(text: string, { options, neighbours, budget = DEFAULT_BUDGET, previous }: AnalysisOptions = {}) {
    this.spec = readSpec(text, options, neighbours);
    this.budget = budget;
    this.latestAutomaton = previous?.latestAutomaton;
    this.trials = new Trials(this.spec, () => budget.checkpoint(), previous?.trials.results);
  }

  get automaton(): ScannerAutomaton {
    if (!this.latestAutomaton || !this.automatonIsCurrent)
      this.latestAutomaton = scannerAutomaton(this.spec, this.budget, this.latestAutomaton);
    this.automatonIsCurrent = true;
    return this.latestAutomaton;
  }

  /** Missing if the DFA is too large. */
  get ranking(): RuleRanking | undefined {
    const { built } = this.automaton;
    return (this.cachedRanking ??= built && new RuleRanking(this.spec, built));
  }

  /** Their fixes have passed the verifier. */
  get findings(): Finding[] {
    return (this.cachedFindings ??= this.unverifiedFindings.map((finding) => {
      const { fixes } = finding;
      return fixes ? { ...finding, fixes: () => fixes().flatMap((fix) => verifiedFix(this.spec, fix) ?? []) } : finding;
    }));
  }

  /** For those who verify many fixes at once. */
  get unverifiedFindings(): Finding[] {
    return (this.cachedUnverified ??= this.check());
  }

  private check(): Finding[] {
    const foreign = whatElseItIs(this.spec);
    if (foreign) return [foreign];
    const { spec, automaton, budget, trials } = this;
    const entered = enteredConditions(spec);
    const ranking =
      entered.size === spec.conditions.all.length
        ? this.ranking
        : automaton.built && new RuleRanking(spec, automaton.built, [...entered]);
    return diagnose({ spec, automaton, budget, ranking, entered, trials });
  }

  /** What keeps a scanner from being generated, whatever severities the user has chosen. */
  get errors(): Finding[] {
    return this.findings.filter((finding) => severityOf(finding) === 'error' || finding.code === 'not-lex');
  }

  /** The errors that also rule out simulation. A DFA that is too large does not: the NFA takes its place. */
  get errorsInRules(): Finding[] {
    const { overflow } = this.automaton;
    const culprit = overflow && this.spec.soundRules[overflow.culprit].node.source;
    return this.errors.filter(({ code, span }) => code !== 'too-large' || span !== culprit);
  }
}
