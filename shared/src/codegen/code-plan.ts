// Decides which parts of an automaton become code, which a hash table, and which stay in the tables.
import { unlessTooLarge } from '../automata/budget';
import type { Compiled } from '../automata/compiled';
import type { Dfa } from '../automata/dfa';
import { hottestStates } from './hot-states';
import { foldKeywords, type Folding } from './keyword-folding';
import { keywordTable, type KeywordTable } from './keyword-table';
import type { RuntimeDfa } from './runtime-dfa';
import { codableStates } from './wide-states';

export interface CodePlan {
  /** The automaton that the code runs. It may lack the keywords. */
  dfa: RuntimeDfa;
  keywords?: Folding & { table: KeywordTable };
  /** Missing if all states are code. A token that leaves these is scanned again from the tables. */
  codedStates?: ReadonlySet<number>;
  /** Whether rules share the code that makes their tokens. */
  sharesCases?: boolean;
}

/** A C compiler takes several milliseconds for each state that is code, and more as they get more. */
const MAX_STATES_ALL_IN_CODE = 1000;
const CODED_STATES_OF_A_LARGE_SCANNER = 260;
/** The few keywords of a smaller scanner are found faster by branches. */
const MIN_STATES_TO_FOLD = 300;
/** With more start states, each would get too few coded states to gain from them. */
const MAX_STARTS = 64;

/** Nothing if tables alone are best. */
export function planCode(compiled: Compiled, scanner: Dfa, whole: RuntimeDfa): CodePlan | undefined {
  const inWhole = codableStates(whole);
  const size = inWhole?.size ?? whole.stateCount;
  const isLarge = size > MAX_STATES_ALL_IN_CODE;
  if (new Set(whole.starts).size > MAX_STARTS) return isLarge ? undefined : { dfa: whole, codedStates: inWhole };
  const folding = size < MIN_STATES_TO_FOLD ? undefined : unlessTooLarge(() => foldKeywords(compiled, scanner));
  const table = folding && folding.dfa.stateCount < whole.stateCount ? keywordTable(folding, whole) : undefined;
  const keywords = folding && table && { ...folding, table };
  const dfa = keywords?.dfa ?? whole;
  const codable = keywords ? codableStates(dfa) : inWhole;
  const allFit = !isLarge || (codable?.size ?? dfa.stateCount) <= CODED_STATES_OF_A_LARGE_SCANNER;
  const codedStates = allFit ? codable : hottestStates(dfa, CODED_STATES_OF_A_LARGE_SCANNER, codable);
  return { dfa, keywords, codedStates, sharesCases: keywords !== undefined || !allFit };
}
