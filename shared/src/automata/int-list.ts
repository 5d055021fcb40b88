/** A growable array of 32-bit integers. */
export class IntList {
  data: Int32Array;
  length = 0;

  constructor(capacity: number = 64) {
    this.data = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  /** Makes room for `count` more values. It may replace `data`. */
  reserve(count: number): void {
    if (this.length + count <= this.data.length) return;
    const grown = new Int32Array(Math.max(this.length + count, Math.ceil(this.data.length * 1.75)));
    grown.set(this.data);
    this.data = grown;
  }

  toArray(): Int32Array {
    return this.data.slice(0, this.length);
  }
}

/** Numbers lists of integers in the order of their first appearance. */
export class ListTable {
  readonly values = new IntList();
  /** List n is `values` from `bounds[n]` to `bounds[n + 1]`. */
  readonly bounds = new IntList();
  private readonly hashes = new IntList();
  private slots = new Int32Array(64).fill(-1);

  constructor() {
    this.bounds.push(0);
  }

  get count(): number {
    return this.hashes.length;
  }

  get(id: number): Int32Array {
    return this.values.data.subarray(this.bounds.data[id], this.bounds.data[id + 1]);
  }

  /** The number of the list `source[start..end]`. A new list gets the old `count`. */
  intern(source: Int32Array, start: number, end: number): number {
    let hash = end - start;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ source[at], 0x2c1b3c6d) + (hash >>> 15);
    hash ^= hash >>> 16;
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (; this.slots[slot] >= 0; slot = (slot + 1) & mask) {
      const id = this.slots[slot];
      if (this.hashes.data[id] === hash && this.equals(id, source, start, end)) return id;
    }
    const id = (this.slots[slot] = this.count);
    const { values } = this;
    values.reserve(end - start);
    for (let at = start; at < end; at++) values.data[values.length++] = source[at];
    this.bounds.push(values.length);
    this.hashes.push(hash);
    if (this.count * 2 > mask) this.rehash();
    return id;
  }

  private equals(id: number, source: Int32Array, start: number, end: number): boolean {
    const values = this.values.data;
    let at = this.bounds.data[id];
    if (this.bounds.data[id + 1] - at !== end - start) return false;
    while (start < end) if (values[at++] !== source[start++]) return false;
    return true;
  }

  private rehash(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * 4).fill(-1));
    for (let id = 0; id < this.count; id++) {
      let slot = this.hashes.data[id] & (slots.length - 1);
      while (slots[slot] >= 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = id;
    }
  }
}

/** Sorts the first `length` values. Short lists, the usual case, are nearly sorted already. */
export function sortPrefix(values: Int32Array, length: number): void {
  if (length > 48) {
    values.subarray(0, length).sort();
    return;
  }
  for (let sorted = 1; sorted < length; sorted++) {
    const value = values[sorted];
    let at = sorted;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}
