// What an edit says that it changes. The verifier holds it to that.
import type { Edit, Span } from './span';

/**
 * `definitions` and `rules` may come and go. `patterns` may change their meaning, in the rules and definitions that stay.
 * `code` is the C, inside actions and outside.
 */
export const PARTS = ['options', 'conditions', 'definitions', 'rules', 'patterns', 'code'] as const;
export type Part = (typeof PARTS)[number];

export interface Changes {
  /** What may differ on the lines that are edited. Everything else must stay as it is. */
  parts?: readonly Part[];
  /** More text in which those parts may differ, because the edit changes how it is read. */
  within?: Span;
  /** Although options change, every pattern must still mean what it did. */
  keepsMeanings?: true;
  /** The rules of the result, by their old numbers. */
  ruleOrder?: readonly number[];
  rename?: { from: string; to: string };
}

export interface Proposal {
  edits: Edit[];
  changes: Changes;
}

export const NOTHING: Changes = {};

/** Where a pattern is at fault, it is only a guess where the pattern ends and its action starts. */
export const FAULTY_PATTERN: Changes = { parts: ['definitions', 'rules', 'patterns'] };

export function changing(...parts: Part[]): Changes {
  return { parts };
}

/** For an edit that moves a border: of a section, a block, a comment or an action. */
export function rereading(within: Span): Changes {
  return { parts: PARTS, within };
}
