import type {
  Choice,
  Observation,
  Position,
  PreviewResult,
  Range,
  TokenExplanation,
} from '../../../server/src/protocol';
import type { TextChange } from '../samples/text-changes';

export interface ShownRun {
  observation: Observation;
  origin: string;
  output?: string;
}

export interface ResultMessage {
  type: 'result';
  revision: number;
  result: PreviewResult;
  condition?: string;
  choiceCount: number;
  /** What was assumed at the preview's `firstAssumed`. */
  assumption?: string;
  /** Present if the tokens are those of a real run. */
  run?: ShownRun;
  /** Why the simulation has taken the place of a real run. */
  whyRunEnded?: string;
}

/** A revision names one state of the sample's text, so that a result is shown only on the text that it is for. */
export type ToPreview =
  /** `example` is the id of the example that has taken the sample's place. */
  | { type: 'sample'; revision: number; text: string; file?: { name: string; remarks: string[] }; example?: number }
  /** What a real scanner read, in place of the sample. */
  | { type: 'run-input'; revision: number; text: string; example?: number }
  /** The typed text was changed elsewhere. The page makes the change as an edit of its own, if it has this revision. */
  | { type: 'change'; revision: number; change: TextChange }
  | ResultMessage
  | { type: 'explanation'; preview: number; token: number; explanation: TokenExplanation }
  | { type: 'cursor'; position: Position }
  | { type: 'append'; text: string };

export type PreviewButton =
  | 'pick-file'
  | 'open-file'
  | 'type-instead'
  | 'clear-choices'
  | 'cover'
  | 'run'
  | 'open-trace'
  | 'simulate'
  | 'leave-example';

export type PreviewAction =
  | { type: 'ready' | PreviewButton }
  /** The changes apply in order. */
  | { type: 'edit'; revision: number; changes: TextChange[] }
  | { type: 'condition'; name: string | undefined }
  | { type: 'explain'; preview: number; token: number }
  | { type: 'choose'; choice: Choice }
  | { type: 'reveal'; range: Range };

/** It names the example that the page had up, so that a message which crosses a switch never changes the wrong text. */
export type FromPreview = PreviewAction & { example?: number };
