import type { Analysis } from '../../../../shared/src/analysis';
import type { Abilities } from '../abilities';
import type { Snapshot } from '../snapshot';
import type { Restoration } from './bytes';

export interface Analysed {
  snapshot: Snapshot;
  analysis: Analysis;
  restoration: Restoration;
}

export interface JobContext extends Analysed {
  abilities: Abilities;
}
