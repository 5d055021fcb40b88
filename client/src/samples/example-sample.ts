import type { Choice, Example } from '../../../server/src/protocol';
import type { Sample } from './saved-sample';

let lastId = 0;

/** A finding's example, which stands in for the sample in one panel. It can be edited like one, but is never stored. */
export class ExampleSample implements Sample {
  readonly id = ++lastId;
  text: string;
  condition?: string;
  choices: Choice[] = [];

  constructor({ input, condition }: Example) {
    [this.text, this.condition] = [input, condition];
  }
}
