import { LanguageService } from '../../../../shared/src/service';
import type { Abilities } from '../abilities';
import type { Snapshot } from '../snapshot';
import type { Restoration } from './bytes';

export interface Analysed {
  snapshot: Snapshot;
  /** For the document's real bytes. */
  service: LanguageService;
  restoration: Restoration;
}

export interface JobContext extends Analysed {
  abilities: Abilities;
  /** Throws if the job has been cancelled. */
  checkpoint: () => void;
}
