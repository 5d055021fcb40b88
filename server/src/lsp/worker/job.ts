import type { Analysis } from '../../../../shared/src/analysis';
import type { Abilities } from '../abilities';
import type { Snapshot } from '../snapshot';

export interface Analysed {
  snapshot: Snapshot;
  analysis: Analysis;
}

export interface JobContext extends Analysed {
  abilities: Abilities;
}
