// Bytes that no pattern tells apart share a class, so that a DFA's row has dozens of entries and not 256.
import { ByteSet } from '../base/byte-set';
import { BYTES_BY_READABILITY } from '../base/bytes';

/** Bytes that no pattern tells apart form one class. */
export interface Alphabet {
  classCount: number;
  classOf: Uint8Array;
  /** The most readable byte of each class. Classes are numbered by it, so the lowest class makes the best example. */
  samples: number[];
  /** For each of the given sets, the classes that it consists of. */
  classesOf: Int32Array[];
}

export function buildAlphabet(sets: readonly ByteSet[]): Alphabet {
  const group = new Int32Array(256);
  let groupCount = 1;
  for (const set of sets) {
    const split = new Map<number, number>();
    for (const byte of set.members) {
      if (!split.has(group[byte])) split.set(group[byte], groupCount++);
      group[byte] = split.get(group[byte]) as number;
    }
  }
  const classOf = new Uint8Array(256);
  const classOfGroup = new Map<number, number>();
  const samples: number[] = [];
  for (const byte of BYTES_BY_READABILITY) {
    if (!classOfGroup.has(group[byte])) classOfGroup.set(group[byte], samples.push(byte) - 1);
    classOf[byte] = classOfGroup.get(group[byte]) as number;
  }
  const classesOf = sets.map((set) => Int32Array.from(new Set(set.members.map((byte) => classOf[byte]))));
  return { classCount: samples.length, classOf, samples, classesOf };
}

/** Numbers byte sets, giving equal sets one number. */
export class SetTable {
  readonly sets: ByteSet[] = [];
  private readonly byIdentity = new Map<ByteSet, number>();
  private readonly byKey = new Map<string, number>();

  idOf(set: ByteSet): number {
    let id = this.byIdentity.get(set);
    if (id === undefined) {
      const { key } = set;
      id = this.byKey.get(key) ?? this.sets.push(set) - 1;
      this.byKey.set(key, id);
      this.byIdentity.set(set, id);
    }
    return id;
  }
}
