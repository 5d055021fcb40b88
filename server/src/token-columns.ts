// The tokens of a preview. A large sample has hundreds of thousands, and JSON numbers are slow to pass through VS Code, so they travel as one string.

import type { PreviewToken } from '../../shared/src/service';

/** The bits of a token's `flags` on the wire. */
export const TOKEN_FLAGS = { skipped: 1, rejected: 2, assumed: 4, chosen: 8 } as const;

type TokenRow = Omit<PreviewToken, 'fate' | 'answers'> & { flags: number };

export type TokenColumns = Record<keyof TokenRow, number[]>;

// A number is five bits a character, lowest first. The last is written from `0` on, and the others from `]` on.
const [LAST, MORE] = [48, 93];

export class TokenPacker {
  count = 0;
  private bytes = new Uint8Array(4096);
  private length = 0;
  private previousEnd = 0;

  add({ start, end, rule, condition, action, fate, answers }: PreviewToken): void {
    const flags = (fate ? TOKEN_FLAGS[fate] : 0) | (answers ? TOKEN_FLAGS[answers] : 0);
    if (this.length + 64 > this.bytes.length) {
      const grown = new Uint8Array(2 * this.bytes.length);
      grown.set(this.bytes);
      this.bytes = grown;
    }
    const gap = start - this.previousEnd;
    this.put(gap < 0 ? -2 * gap - 1 : 2 * gap)
      .put(end - start)
      .put(rule + 1)
      .put(condition)
      .put(action)
      .put(flags);
    this.previousEnd = end;
    this.count++;
  }

  toString(): string {
    return new TextDecoder().decode(this.bytes.subarray(0, this.length));
  }

  private put(value: number): this {
    for (; value > 31; value >>>= 5) this.bytes[this.length++] = MORE + (value & 31);
    this.bytes[this.length++] = LAST + value;
    return this;
  }
}

export function unpackTokens(packed: string): TokenColumns {
  const columns: TokenColumns = { start: [], end: [], rule: [], condition: [], action: [], flags: [] };
  let at = 0;
  const take = (): number => {
    const code = packed.charCodeAt(at++);
    return code >= MORE ? code - MORE + 32 * take() : code - LAST;
  };
  for (let end = 0; at < packed.length;) {
    const gap = take();
    const start = end + (gap % 2 === 1 ? -(gap + 1) / 2 : gap / 2);
    columns.start.push(start);
    columns.end.push((end = start + take()));
    columns.rule.push(take() - 1);
    columns.condition.push(take());
    columns.action.push(take());
    columns.flags.push(take());
  }
  return columns;
}
