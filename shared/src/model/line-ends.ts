import { textOf } from '../base/span';
import type { SpecTree } from '../syntax/tree';

export function handlesCarriageReturn({ text, definitions, rules }: SpecTree): boolean {
  return [...definitions, ...rules].some(({ source }) => /\\(?:r|0?15|x0?d(?![0-9a-f]))/i.test(textOf(text, source)));
}
