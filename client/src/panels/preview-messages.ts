import type { Choice, Position, PreviewResult, Range, TokenExplanation } from '../../../server/src/protocol';

export interface SampleChange {
  from: number;
  to: number;
  insert: string;
}

/** A revision names one state of the sample's text, so that a result is shown only on the text that it is for. */
export type ToPreview =
  | { type: 'sample'; revision: number; text: string; file?: { name: string; changes: string[] }; condition?: string }
  | { type: 'result'; revision: number; result: PreviewResult; choiceCount: number }
  | { type: 'explanation'; preview: number; token: number; explanation: TokenExplanation }
  | { type: 'cursor'; position: Position }
  | { type: 'append'; text: string };

export type FromPreview =
  | { type: 'ready' | 'pick-file' | 'open-file' | 'type-instead' | 'clear-choices' | 'cover' | 'run' }
  /** The changes apply in order. */
  | { type: 'edit'; revision: number; changes: SampleChange[] }
  | { type: 'condition'; name: string | undefined }
  | { type: 'explain'; preview: number; token: number }
  | { type: 'choose'; choice: Choice }
  | { type: 'reveal'; range: Range };
