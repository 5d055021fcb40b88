import { Block } from './block';
import { numberOf, UNKNOWN, type Value } from './values';

/** The room for `unput()` before the start of the input. */
export const HEADROOM = 4096;

/** The scanner's copy of the input. As in a real scanner, yytext points into it, and `unput()` writes over it. */
export class InputBuffer extends Block {
  readonly bytes: Uint8Array;
  /** Where the NUL stands that ends yytext. The byte that it covers is still in `bytes`. */
  terminator = -1;
  /** Whether a byte that is not known was written to it. */
  hasUnknownByte = false;
  /** After the last byte that has been written. */
  changedUpTo = 0;

  constructor(input: Uint8Array) {
    super(HEADROOM + input.length + 1, 0);
    this.bytes = new Uint8Array(this.length - 1);
    this.bytes.set(input, HEADROOM);
  }

  override get extent(): number {
    return 0;
  }

  override get(index: number): Value {
    if (!(index >= 0 && index < this.length)) return UNKNOWN;
    return index === this.terminator || index === this.bytes.length ? 0 : (this.bytes[index] << 24) >> 24;
  }

  override raw(index: number): Value | undefined {
    return index < 0 ? 0 : this.bytes[index];
  }

  override put(index: number, value: Value | undefined): void {
    const byte = value === undefined ? undefined : numberOf(value);
    if (index < 0 || index >= this.bytes.length) return;
    if (byte === undefined) this.hasUnknownByte = true;
    else this.bytes[index] = byte;
    this.changedUpTo = Math.max(this.changedUpTo, index + 1);
  }
}
