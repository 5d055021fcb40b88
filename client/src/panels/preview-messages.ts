import type { Choice, Position, PreviewResult, Range, TokenExplanation } from '../../../server/src/protocol';
import type { TextChange } from '../samples/text-changes';

/** A revision names one state of the sample's text, so that a result is shown only on the text that it is for. */
export type ToPreview =
  | { type: 'sample'; revision: number; text: string; file?: { name: string; remarks: string[] } }
  /** The typed text was changed elsewhere. The page makes the change as an edit of its own, if it has this revision. */
  | { type: 'change'; revision: number; change: TextChange }
  | { type: 'result'; revision: number; result: PreviewResult; condition?: string; choiceCount: number }
  | { type: 'explanation'; preview: number; token: number; explanation: TokenExplanation }
  | { type: 'cursor'; position: Position }
  | { type: 'append'; text: string };

export type FromPreview =
  | { type: 'ready' | 'pick-file' | 'open-file' | 'type-instead' | 'clear-choices' | 'cover' | 'run' }
  /** The changes apply in order. */
  | { type: 'edit'; revision: number; changes: TextChange[] }
  | { type: 'condition'; name: string | undefined }
  | { type: 'explain'; preview: number; token: number }
  | { type: 'choose'; choice: Choice }
  | { type: 'reveal'; range: Range };
