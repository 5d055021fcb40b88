import type { AutomatonParams, AutomatonView } from '../../../server/src/protocol';

export type AutomatonQuery = Omit<AutomatonParams, 'uri'>;

export type ToAutomaton = { type: 'view'; view: AutomatonView; query: AutomatonQuery };

export type FromAutomaton =
  /** `ready` brings what the page showed before a restart. */
  { type: 'ready' | 'query'; query: Partial<AutomatonQuery> } | { type: 'export'; format: 'svg' | 'dot'; text: string };
