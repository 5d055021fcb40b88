import type { Spec } from '../model/spec';
import type { Budget } from './budget';
import type { RuleRanking } from './rule-ranking';
import type { ScannerAutomaton } from './scanner';

/** A spec with its automaton: what checks, simulation and code generation start from. */
export interface Compiled {
  readonly spec: Spec;
  readonly automaton: ScannerAutomaton;
  readonly budget: Budget;
  /** Missing if the DFA is too large. */
  readonly ranking: RuleRanking | undefined;
}
