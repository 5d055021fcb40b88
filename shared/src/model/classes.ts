// The bytes that characters and classes stand for.
import { ByteSet } from '../base/byte-set';
import { cached } from '../base/collections';
import { POSIX_CLASSES } from '../syntax/pattern-atoms';
import type { ClassExpressionNode, ClassItem, ClassNode, PosixClassNode } from '../syntax/tree';

function otherCase(byte: number): number | undefined {
  const lower = byte | 0x20;
  return lower >= 0x61 && lower <= 0x7a ? byte ^ 0x20 : undefined;
}

export function withOtherCase(bytes: readonly number[], caseless: boolean): ByteSet {
  return ByteSet.of(caseless ? bytes.flatMap((byte) => [byte, otherCase(byte) ?? byte]) : bytes);
}

const posixSets = new Map<string, ByteSet>();

function posixMembers({ name, negated }: PosixClassNode, caseless: boolean): ByteSet {
  const isCased = caseless && (name === 'lower' || name === 'upper');
  // flex finds these ambiguous, and adds nothing for them.
  if (isCased && negated) return ByteSet.none;
  const key = (isCased ? 'alpha' : name) as keyof typeof POSIX_CLASSES;
  const set = cached(posixSets, key, () => ByteSet.where((byte) => POSIX_CLASSES[key].test(String.fromCharCode(byte))));
  return negated ? set.complement() : set;
}

function itemMembers(item: ClassItem, caseless: boolean): ByteSet {
  if (item.kind === 'posix') return posixMembers(item, caseless);
  if (item.kind === 'char') return withOtherCase(item.bytes, caseless);
  // Between characters of several bytes, the range joins only the two bytes next to the hyphen.
  const [low, high] = [item.from.bytes[item.from.bytes.length - 1], item.to.bytes[0]];
  const set = ByteSet.range(low, high).union(ByteSet.of([...item.from.bytes, ...item.to.bytes]));
  const [otherLow, otherHigh] = [otherCase(low), otherCase(high)];
  return caseless && otherLow !== undefined && otherHigh !== undefined
    ? set.union(ByteSet.range(otherLow, otherHigh))
    : set;
}

export function classMembers(node: ClassNode | ClassExpressionNode, caseless: boolean): ByteSet {
  if (node.kind === 'class-expression') {
    return node.rest.reduce(
      (set, { operator, operand }) => set[operator === '-' ? 'minus' : 'union'](classMembers(operand, caseless)),
      classMembers(node.first, caseless),
    );
  }
  const set = node.items.reduce((members, item) => members.union(itemMembers(item, caseless)), ByteSet.none);
  return node.negated ? set.complement() : set;
}
