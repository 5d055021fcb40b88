import type { Changes, Proposal } from './changes';
import { replace, type Edit, type Span } from './span';
import { nearestName } from './wording';

export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Every diagnostic code, with its usual severity. */
export const CODES = {
  'bad-condition': 'error',
  'bad-definition': 'error',
  'bad-directive': 'error',
  'bad-option': 'error',
  'bad-pattern': 'error',
  'duplicate-condition': 'error',
  'duplicate-definition': 'error',
  'duplicate-eof': 'error',
  'misplaced-comment': 'error',
  'missing-separator': 'error',
  'recursive-definition': 'error',
  'stray-code': 'error',
  'too-large': 'error',
  'unclosed-action': 'error',
  'unclosed-block': 'error',
  'unclosed-scope': 'error',
  'undefined-condition': 'error',
  'undefined-definition': 'error',
  'unknown-option': 'error',
  'bare-dot': 'warning',
  'calling-convention': 'warning',
  'condition-as-token': 'warning',
  'dangerous-trailing-context': 'warning',
  'detached-action': 'warning',
  'double-counted-line': 'warning',
  'empty-match-loop': 'warning',
  'endless-eof': 'warning',
  'flex-rejects': 'warning',
  'foreign-escape': 'warning',
  'ignored-text': 'warning',
  'indented-rule': 'warning',
  'input-eof': 'warning',
  'lazy-quantifier': 'warning',
  'missing-action': 'warning',
  'missing-option': 'warning',
  'misspelled-name': 'warning',
  'multibyte-character': 'warning',
  'overlong-token': 'warning',
  'reserved-name': 'warning',
  'shadowed-rule': 'warning',
  'suspicious-class': 'warning',
  'swallowed-delimiter': 'warning',
  'typographic-character': 'warning',
  'unbraced-definition': 'warning',
  'ungrouped-definition': 'warning',
  'unknown-token': 'warning',
  'unreachable-rule': 'warning',
  'wrong-value-member': 'warning',
  'missing-yywrap': 'information',
  'not-lex': 'information',
  'stale-column': 'information',
  'uncopied-yytext': 'information',
  'uncounted-newline': 'information',
  'condition-without-eof': 'hint',
  'condition-without-exit': 'hint',
  'inclusive-condition': 'hint',
  'missing-carriage-return': 'hint',
  'needs-final-newline': 'hint',
  'negative-token': 'hint',
  'unmatched-input': 'hint',
  'unreturned-token': 'hint',
  'unused-condition': 'hint',
  'unused-definition': 'hint',
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof CODES;

export function isCode(name: string): name is Code {
  return Object.hasOwn(CODES, name);
}

export interface Fix extends Proposal {
  title: string;
  /** For a fix that edits nothing: the place to show. */
  reveal?: Span;
  /**
   * `safe`: keeps what a working spec does, or gives a broken one its only evident meaning. Applied in bulk.
   * `likely`: probably what the author meant, but it changes behaviour or is a guess.
   * `possible`: one choice among several.
   */
  confidence: 'safe' | 'likely' | 'possible';
}

interface Related {
  span: Span;
  message: string;
}

/** An input that shows a fault. */
export interface Example {
  /** Bytes that are not UTF-8 are held as `decodeBytes` describes. */
  input: string;
  /** The start condition to scan it in, unless that is INITIAL. */
  condition?: string;
}

export interface Finding {
  code: Code;
  span: Span;
  message: string;
  /** Where it differs from the code's usual severity. */
  severity?: Severity;
  related?: Related[];
  example?: Example;
  /** A function, because some fixes are costly to work out. They are proposals until they have been verified. */
  fixes?: () => Fix[];
  /** Findings inside this span are echoes of this one. They are dropped, and an error among them makes this one an error. */
  echoesIn?: Span;
}

export function severityOf(finding: Finding): Severity {
  return finding.severity ?? CODES[finding.code];
}

export function fix(confidence: Fix['confidence'], title: string, changes: Changes, ...edits: Edit[]): () => Fix[] {
  return () => [{ title, edits, changes, confidence }];
}

/** Adds "Did you mean…?" and its fix, if a known name is close to the one at `where`. */
export function withSuggestion(
  finding: Finding,
  name: string,
  where: Span | Span[],
  known: Iterable<string>,
  changes: Changes,
): Finding {
  const near = nearestName(name, known);
  if (near === undefined) return finding;
  return {
    ...finding,
    message: `${finding.message} Did you mean ${near}?`,
    fixes: fix('likely', `Change to ${near}`, changes, ...[where].flat().map((each) => replace(each, near))),
  };
}
