import { Block } from './block';
import type { Run } from './scope';
import { UNKNOWN, type Value } from './values';

export type Callable = (run: Run, operands: readonly Value[]) => Value;

/** What a pointer to a function points to. */
export class FunctionBlock extends Block {
  constructor(readonly call: Callable) {
    super(1, UNKNOWN, 0, true);
  }
}
