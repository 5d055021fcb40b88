// The bytes, or in a Unicode pattern the characters, that classes stand for.
import { ByteSet } from '../base/byte-set';
import { cached } from '../base/collections';
import { CharacterSet } from '../base/character-set';
import { withCaseVariants } from '../base/unicode';
import { endsOfRange, POSIX_CLASSES } from '../syntax/pattern-atoms';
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
  if (item.kind === 'property') return ByteSet.none;
  const [low, high] = endsOfRange(item.from, item.to);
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

export function isUnicodeClass(node: ClassNode | ClassExpressionNode): boolean {
  return (node.kind === 'class' ? node : node.first).unicode;
}

function itemCharacters(item: Exclude<ClassItem, PosixClassNode>): CharacterSet {
  if (item.kind === 'property') return item.negated ? item.property.members().complement() : item.property.members();
  return CharacterSet.ofRanges([item.kind === 'char' ? endsOfRange(item, item) : endsOfRange(item.from, item.to)]);
}

/** POSIX classes stay ASCII, even under `caseless`. */
function posixCharacters(item: PosixClassNode, caseless: boolean): CharacterSet {
  const { members } = posixMembers(item, caseless);
  const ascii = CharacterSet.of(members.filter((byte) => byte < 0x80));
  return members.includes(0x80) ? ascii.union(CharacterSet.ascii.complement()) : ascii;
}

export function classCharacters(node: ClassNode | ClassExpressionNode, caseless: boolean): CharacterSet {
  if (node.kind === 'class-expression') {
    return node.rest.reduce(
      (set, { operator, operand }) => set[operator === '-' ? 'minus' : 'union'](classCharacters(operand, caseless)),
      classCharacters(node.first, caseless),
    );
  }
  const unionOf = (sets: readonly CharacterSet[]): CharacterSet =>
    sets.length === 1 ? sets[0] : CharacterSet.ofRanges(sets.flatMap(({ ranges }) => ranges));
  const listed = unionOf(node.items.flatMap((item) => (item.kind === 'posix' ? [] : itemCharacters(item))));
  const posix = node.items.flatMap((item) => (item.kind === 'posix' ? posixCharacters(item, caseless) : []));
  const set = unionOf([caseless ? withCaseVariants(listed) : listed, ...posix]);
  return node.negated ? set.complement() : set;
}
