import { automaton } from './automaton';
import { codeActions } from './code-actions';
import { diagnostics } from './diagnostics';
import { generate, program } from './generate';
import { stateCountHints } from './hints';
import { hover } from './hover';
import { coverRules, explainToken, preview } from './preview';

/** Everything that needs automata, and so runs in the worker. */
export const JOBS = {
  diagnostics,
  codeActions,
  hover,
  stateCountHints,
  generate,
  program,
  automaton,
  preview,
  explainToken,
  coverRules,
};
