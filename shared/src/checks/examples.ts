import { decodeBytes } from '../base/bytes';
import type { Example } from '../base/finding';
import type { Condition } from '../model/conditions';

export function exampleIn({ index, name }: Condition, input: readonly number[]): Example {
  return { input: decodeBytes(Uint8Array.from(input)), condition: index === 0 ? undefined : name };
}
