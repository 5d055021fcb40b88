import type { Edit } from '../base/span';

export type SuggestionKind =
  | 'keyword'
  | 'option'
  | 'condition'
  | 'definition'
  | 'class'
  | 'operator'
  | 'function'
  | 'variable'
  | 'snippet'
  | 'word';

export interface Suggestion {
  label: string;
  kind: SuggestionKind;
  summary: string;
  detail?: string;
  /** What is inserted, if that is not the label. */
  text?: string;
  /** The same with tab stops, for an editor that has them. */
  snippet?: string;
  /** What the typed text is compared with, if that is not the label. */
  matches?: string;
  /** It is the likeliest of those that start alike, and goes to the top of the list. */
  isCommon?: boolean;
  /** It is seldom wanted, and goes to the end of the list. */
  isRare?: boolean;
  /** Whether the start of its label, typed here, can mean nothing else. */
  completedByTab?: boolean;
  alsoEdits?: Edit[];
}
