import type { AutomatonParams, AutomatonView } from '../../../server/src/protocol';

export type PanelQuery = Omit<AutomatonParams, 'uri'>;

export type ToAutomaton = { type: 'view'; view: AutomatonView; query: PanelQuery };

export type FromAutomaton =
  /** `ready` brings what the page showed before a restart. */
  { type: 'ready' | 'query'; query: Partial<PanelQuery> } | { type: 'export'; format: 'svg' | 'dot'; text: string };
