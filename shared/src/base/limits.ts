export const MAX_SPEC_LENGTH = 8 * 1024 * 1024;
export const MAX_NESTING = 500;
export const MAX_NFA_STATES = 2_000_000;
export const DEFAULT_MAX_DFA_STATES = 250_000;
/** Recovering from an error can take a search of the whole text, so the parser gives up after this many. */
export const MAX_SYNTAX_ERRORS = 1000;
