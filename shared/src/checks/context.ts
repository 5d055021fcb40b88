import type { Compiled } from '../automata/compiled';
import type { Finding } from '../base/finding';
import type { Condition } from '../model/conditions';

export interface CheckContext extends Compiled {
  /** The conditions that the scanner may get into. */
  entered: ReadonlySet<Condition>;
}

export type Check = (context: CheckContext) => Finding[];
