// C expressions that test whether a byte is in a set, one byte or sixteen at a time.

import { ByteSet } from '../base/byte-set';
import { cached } from '../base/collections';
import { cComment, type Writer } from './writer';

const MAX_VECTOR_TESTS = 8;
/** As signed bytes, these are one range. */
const NUL_OR_HIGH = ByteSet.range(1, 127).complement();

export function cByte(byte: number): string {
  const character = String.fromCharCode(byte);
  const escapes: Partial<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', "'": "\\'", '\\': '\\\\' };
  const spelling = escapes[character] ?? (byte >= 0x20 && byte < 0x7f ? character : undefined);
  return spelling === undefined ? String(byte) : `'${spelling}'`;
}

/** Vector comparisons whose union is the set. A range of letters in both cases is one. */
function vectorTests(set: ByteSet): string[] {
  if (NUL_OR_HIGH.minus(set).isEmpty) return ['YYLW_NUL_OR_HIGH(yylw_bytes)', ...vectorTests(set.minus(NUL_OR_HIGH))];
  const ranges = set.ranges();
  const isFolded = ([low, high]: [number, number]): boolean =>
    /[a-z]{2}/i.test(String.fromCharCode(low, high)) &&
    low >> 5 === high >> 5 &&
    ranges.some(([a, b]) => a === (low ^ 0x20) && b === (high ^ 0x20));
  return ranges.flatMap(([low, high]) => {
    if (isFolded([low, high]))
      return low < 0x60 ? [] : `YYLW_WITHIN(YYLW_OR(yylw_bytes, YYLW_ALL(0x20)), ${cByte(low)}, ${cByte(high)})`;
    return low === high
      ? `YYLW_EQUAL(yylw_bytes, ${cByte(low)})`
      : `YYLW_WITHIN(yylw_bytes, ${cByte(low)}, ${cByte(high)})`;
  });
}

/** Hands out tests, and then writes the bitmaps and functions that they need. */
export class ByteTests {
  private readonly bitmaps = new Map<string, { set: ByteSet; index: number }>();
  private readonly skippers = new Map<
    string,
    { set: ByteSet; name: string; tests: string[]; findsEnd: boolean; membership: string } | undefined
  >();

  /** True if `yylw_ch` is in the set. */
  membership(set: ByteSet): string {
    const ranges = set.ranges();
    const [[low, high]] = ranges;
    if (set.members.length <= 2) return set.members.map((byte) => `yylw_ch == ${cByte(byte)}`).join(' || ');
    if (ranges.length === 1)
      return low === 1 && high === 255
        ? 'yylw_ch != 0'
        : high === 255
          ? `yylw_ch >= ${cByte(low)}`
          : `yylw_ch >= ${cByte(low)} && yylw_ch <= ${cByte(high)}`;
    const { index } = cached(this.bitmaps, set.key, () => ({ set, index: this.bitmaps.size }));
    return `yylw_sets[${index < 8 ? '' : `${256 * (index >> 3)} + `}yylw_ch] & ${1 << (index & 7)}`;
  }

  /** The function that skips a run of the set's bytes, if the set is simple enough for vectors. */
  skipper(set: ByteSet): string | undefined {
    return cached(this.skippers, set.key, () => {
      const [inside, outside] = [vectorTests(set), vectorTests(set.complement())];
      const findsEnd = outside.length <= inside.length;
      const tests = findsEnd ? outside : inside;
      return tests.length > MAX_VECTOR_TESTS
        ? undefined
        : { set, tests, findsEnd, membership: this.membership(set), name: `yylw_skip_${this.skippers.size + 1}` };
    })?.name;
  }

  write(out: Writer): void {
    if (this.bitmaps.size > 0) {
      const bits = new Uint8Array(256 * Math.ceil(this.bitmaps.size / 8));
      for (const { set, index } of this.bitmaps.values())
        for (const byte of set.members) bits[256 * (index >> 3) + byte] |= 1 << (index & 7);
      out.table('yylw_sets', bits, 'Sets of bytes, one for each bit.');
    }
    for (const skipper of this.skippers.values()) {
      if (!skipper) continue;
      const union = skipper.tests.reduce((all, test) => `YYLW_OR(${all},\n    ${test})`);
      out.line();
      out.line(cComment(`Skips ${skipper.set.toString()}`));
      out.line(`YYLW_SKIPPER(${skipper.name}, ${skipper.membership}, ${Number(skipper.findsEnd)},\n    ${union})`);
    }
  }
}
