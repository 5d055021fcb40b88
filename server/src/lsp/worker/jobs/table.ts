import { automaton } from './automaton';
import { codeActions } from './code-actions';
import { diagnostics, hover, stateCountHints } from './editing';
import { generate, program } from './scanner-files';
import { coverRules, explainToken, observe, preview } from './preview';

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
  observe,
  explainToken,
  coverRules,
};
