// A short pattern can need millions of DFA states. So each construction runs under a limit, and can be cancelled.
import { DEFAULT_MAX_DFA_STATES } from '../base/limits';

export interface Budget {
  maxStates: number;
  /** Called often during long work. It cancels the work by throwing. */
  checkpoint(): void;
}

export const DEFAULT_BUDGET: Budget = { maxStates: DEFAULT_MAX_DFA_STATES, checkpoint: () => undefined };

export class TooLarge extends Error {
  /** `samples` holds the positions of some states that were built, to find the pattern to blame. */
  constructor(
    readonly limit: 'states' | 'effort',
    readonly samples: readonly Int32Array[] = [],
  ) {
    super('The automaton is too large.');
  }
}

export function unlessTooLarge<Result>(build: () => Result): Result | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
