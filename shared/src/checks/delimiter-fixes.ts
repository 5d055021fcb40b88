// The right pattern for a rule that runs past its closer. The author's other branches, such as escapes, stay as they are.
import type { ByteSet } from '../base/byte-set';
import { changing } from '../base/changes';
import type { Fix } from '../base/finding';
import { encloses, replace, span, textOf, type Span } from '../base/span';
import { abbreviate } from '../base/wording';
import type { Regex } from '../model/regex';
import { bytesIn, shortestText, singleBytesOf, takesOne } from '../model/regex-parts';
import type { SoundRule, Spec } from '../model/spec';
import type { PatternNode } from '../syntax/tree';
import { delimitedIn, literal, without, type Delimited } from './delimiters';

const [NEWLINE, BACKSLASH] = [10, 92];

/** A branch of the loop that can take several bytes. Without `text`, a definition has it among others. */
interface Branch {
  meaning: Regex;
  text: string | undefined;
}

export function endAtFirstCloser(spec: Spec, rule: SoundRule, shape: Delimited): Fix[] {
  const { part, before, after, opener, closer } = shape;
  const place = spec.placesOfParts.get(part);
  if (place?.kind !== 'repeat') return [];
  const definition = [...spec.definitions.values()].find(({ node }) => encloses(node.source, place));
  const meaning = definition && spec.meaningOf(definition);
  // A definition without the closer may serve other patterns too.
  const inDefinition = meaning && delimitedIn(meaning.head).find((each) => each.closer === closer);
  const branches = branchesOf(spec, part.body, place.body);
  const change = (where: Span, bytes: ByteSet, around: (body: string) => string): Fix[] => {
    const body =
      closer.length === 1 ? bodyBeforeMark(shape, bytes, branches) : bodyBeforeMarks(closer, bytes, branches);
    // A class of bytes can stand only for all characters beyond ASCII, or for none.
    const high = bytes.members.filter((byte) => byte >= 128).length;
    if (body === undefined || (spec.usesUnicode && high % 128 !== 0)) return [];
    const changes = { ...changing('definitions', 'patterns'), within: definition && span(0, spec.text.length) };
    return [
      {
        title: `Change to ${abbreviate(around(body), 60)}`,
        confidence: 'likely',
        changes,
        edits: [replace(where, around(body))],
      },
    ];
  };
  const bytes = singleBytesOf(part.body);
  const isOnlyLoop = !before.some(({ hasWideClass }) => hasWideClass);
  const closing = after.filter(({ minLength, hasWideClass }) => minLength > 0 || hasWideClass);
  if (isOnlyLoop && closing.every(isLiteral) && (!definition || inDefinition))
    return change(place, bytes, (body) => body);
  const opening = before.filter(({ minLength, hasWideClass }) => minLength > 0 || !hasWideClass);
  const isAllThereIs =
    shape.isCertain && opening.every(isLiteral) && !rule.meaning.anchored && after.at(-1)?.minLength !== 0;
  if (!isAllThereIs || (closer.length === 1 && !(isOnlyLoop && closing.every(isLiteral)))) return [];
  const where = definition && inDefinition?.opener === opener ? definition.node.source : rule.node.source;
  return change(
    where,
    closer.length === 1 ? bytes : bytesIn(rule.meaning.head),
    (body) => literal(opener) + body + literal(closer),
  );
}

function isLiteral(regex: Regex): boolean {
  return regex.kind === 'sequence'
    ? regex.parts.every(isLiteral)
    : regex.kind === 'set' && regex.set.members.length === 1;
}

function branchesOf(spec: Spec, body: Regex, node: PatternNode): Branch[] {
  if (node.kind === 'group' && Object.keys(node.flags).length === 0) return branchesOf(spec, body, node.body);
  if (takesOne(body)) return [];
  if (body.kind !== 'alternation' || body.characters) return [{ meaning: body, text: textOf(spec.text, node) }];
  return body.parts.flatMap((meaning, index): Branch[] => {
    if (node.kind === 'alternation') return branchesOf(spec, meaning, node.parts[index]);
    return takesOne(meaning) ? [] : [{ meaning, text: undefined }];
  });
}

function firstByteOf({ meaning }: Branch): number | undefined {
  return shortestText([meaning]).at(0);
}

function bodyBeforeMark({ closer, part }: Delimited, bytes: ByteSet, branches: readonly Branch[]): string | undefined {
  const escapes = branches.filter((branch) => firstByteOf(branch) === BACKSLASH);
  // Once the class has lost the backslash, one escape must take all that it took.
  const losesBackslash =
    bytes.has(BACKSLASH) && escapes.some(({ meaning }) => bytesIn(meaning).has(closer.charCodeAt(0)));
  const kept = branches.filter((branch) => !losesBackslash || !escapes.includes(branch));
  // A doubled closer stands for itself. Any other branch that starts with one is the fault.
  const goesOnAfterCloser = (branch: Branch): boolean =>
    firstByteOf(branch) === closer.charCodeAt(0) && !isLiteral(branch.meaning);
  if (kept.some((branch) => branch.text === undefined || goesOnAfterCloser(branch))) return undefined;
  const takesNewline = bytes.has(NEWLINE) || escapes.some(({ meaning }) => meaning.matchesNewline);
  const ways = [
    ...(losesBackslash ? [takesNewline ? '\\\\(.|\\n)' : '\\\\.'] : []),
    ...kept.map(({ text }) => text),
    without(bytes, losesBackslash ? `${closer}\\` : closer).toString(),
  ];
  return (ways.length > 1 ? `(${ways.join('|')})` : ways.join('')) + (part.min > 0 ? '+' : '*');
}

/** For a closer that is a run of one character, and then at most one other. */
function bodyBeforeMarks(closer: string, bytes: ByteSet, branches: readonly Branch[]): string | undefined {
  const [first] = closer;
  const runLength = closer.split('').findIndex((mark) => mark !== first);
  if (runLength >= 0 && runLength < closer.length - 1) return undefined;
  if (branches.some((branch) => firstByteOf(branch) !== first.charCodeAt(0))) return undefined;
  const other = (characters: string): string => without(bytes, characters).toString();
  const ways = Array.from(
    { length: runLength < 0 ? closer.length : runLength },
    (_, count) => (count > 0 ? literal(first.repeat(count)) : '') + other(first),
  );
  if (runLength < 0) return `(${ways.join('|')})*`;
  const longRun = `${runLength > 1 ? literal(first.repeat(runLength - 1)) : ''}${literal(first)}+${other(closer)}`;
  return `(${[...ways, longRun].join('|')})*${literal(first)}*`;
}
