import type { Compiled } from '../automata/compiled';
import type { RuleRanking } from '../automata/rule-ranking';
import type { Finding } from '../base/finding';
import type { Trials } from '../evaluate/trials';
import type { Condition } from '../model/conditions';

/** Its `ranking` counts only what happens in the conditions that are entered. */
export interface CheckContext extends Compiled {
  /** The conditions that the scanner may get into. */
  entered: ReadonlySet<Condition>;
  trials: Trials;
}

/** For the checks that cannot do without the DFA. */
export interface DfaContext extends CheckContext {
  ranking: RuleRanking;
}

export type Check<Context = CheckContext> = (context: Context) => Finding[];
