import { cached } from '../base/collections';
import type { Meaning } from '../model/lowering';
import type { Regex } from '../model/regex';

/** Numbers regexes so that those of one structure get one number, however their sequences and choices are grouped. */
export class Shapes {
  private readonly known = new Map<Regex, number>();
  private readonly numbers = new Map<string, number>();

  areEqual(a: Meaning, b: Meaning): boolean {
    return a.anchored === b.anchored && this.of(a.head) === this.of(b.head) && this.of(a.tail) === this.of(b.tail);
  }

  private of(regex: Regex | undefined): number {
    if (!regex) return -1;
    return cached(this.known, regex, () => cached(this.numbers, this.keyOf(regex), () => this.numbers.size));
  }

  private keyOf(regex: Regex): string {
    if (regex.kind === 'empty') return '';
    if (regex.kind === 'set') return regex.set.key;
    if (regex.kind === 'repeat') return `${this.of(regex.body)}{${regex.min},${regex.max}}`;
    const flatten = (node: Regex): number[] =>
      node.kind === regex.kind ? node.parts.flatMap(flatten) : [this.of(node)];
    return regex.kind + flatten(regex).join();
  }
}
