// Escapes whose meaning depends on whether a pattern is over bytes or over characters.
import { decodeBytes, sequenceLength } from '../base/bytes';
import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { matchAt } from '../base/lines';
import { encloses, replace, span, textOf, type Span } from '../base/span';
import { findProperty } from '../base/unicode';
import type { Spec } from '../model/spec';
import { charsOf } from '../syntax/pattern-atoms';
import { walkPattern, type CharNode, type PatternSource } from '../syntax/tree';
import { asBytesFix, bracedEscape, unicodeOptionFix } from './unicode-fixes';

const BRACED = /\\(?:[pP]\{\^?([\w=&-]+)\}|[ux]\{[0-9A-Fa-f]+\})/y;

export function unicodeEscapes(spec: Spec, source: PatternSource): Finding[] {
  const written = textOf(spec.text, source);
  if (!/\\[pPux]\{/.test(written) && !(spec.usesUnicode && /\\[x2-7]/.test(written))) return [];
  if (!source.pattern) return failedCount(spec, source);
  const chars: CharNode[] = [];
  const quoted = new Set<CharNode>();
  walkPattern(source.pattern, (node) => {
    if (node.kind === 'char') chars.push(node);
    for (const char of node.kind === 'string' ? charsOf(spec.text, node) : []) quoted.add(chars[chars.push(char) - 1]);
    for (const item of node.kind === 'class' ? node.items : [])
      chars.push(...(item.kind === 'range' ? [item.from, item.to] : item.kind === 'char' ? [item] : []));
  });
  const braced = chars.flatMap((char) => {
    const isLetter = char.escaped && char.end === char.start + 2;
    return isLetter ? unreadEscape(spec, source, char.start, quoted.has(char)) : [];
  });
  return [...braced, ...highEscapes(spec.text, chars)];
}

/** Over bytes, `\u{1F600}` is a count that is spelt wrongly. */
function failedCount(spec: Spec, source: PatternSource): Finding[] {
  const start = (source.fault?.span.start ?? 0) - 2;
  const isOverBytes =
    source.fault?.message.includes('count') === true || source.fault?.message.startsWith('{') === true;
  return isOverBytes && start >= source.start ? unreadEscape(spec, source, start, false) : [];
}

function unreadEscape(spec: Spec, source: PatternSource, start: number, isQuoted: boolean): Finding[] {
  const match = matchAt(spec.text, start, BRACED);
  const name = match?.at(1);
  if (!match || (name !== undefined && !/^[A-Z]/.test(name) && !findProperty(name))) return [];
  const where = span(start, start + match[0].length);
  const letter = match[0][1];
  if (isQuoted && name !== undefined) {
    const message = `In quotes, ${match[0]} is just the text ${match[0].slice(1)}, not a Unicode property.`;
    return [{ code: 'foreign-escape', span: where, message }];
  }
  const reference = source.references.find((each) => encloses(where, each));
  const isDefined = reference !== undefined && spec.definitions.has(reference.name);
  // A defined name after \u may be meant, and so may a small count.
  if (letter === 'u' && (isDefined || match[0].length === 5)) return [];
  return [
    {
      code: 'foreign-escape',
      span: where,
      message: `In lex, \\${letter} is just the letter ${letter}. For ${match[0]} to be a ${name === undefined ? 'code point' : 'Unicode property'}, the pattern must be over characters: add %option unicode, or put it in (?u:…).`,
      echoesIn: source.fault !== undefined || (reference && !isDefined) ? where : undefined,
      fixes: () => [...(isQuoted ? [] : asBytesFix(spec, source, where)), ...unicodeOptionFix(spec, source)],
    },
  ];
}

/** `\xe9` is a character in a Unicode pattern, and a byte anywhere else. */
function highEscapes(text: string, chars: readonly CharNode[]): Finding[] {
  const high = chars.filter(
    (char) => (char.codePoint ?? 0) >= 0x80 && /^\\(?:x[0-9A-Fa-f]|[0-7])/.test(textOf(text, char)),
  );
  if (high.length === 0) return [];
  const codePoints = high.map(({ codePoint = 0 }) => codePoint);
  const braces = (where: Span, codePoint: number): ReturnType<typeof replace> =>
    replace(where, bracedEscape(codePoint));
  const length = sequenceLength(Uint8Array.from(codePoints), 0);
  if (length > 1 && high.slice(1, length).every(({ start }, index) => start === high[index].end)) {
    const where = span(high[0].start, high[length - 1].end);
    const meant = decodeBytes(Uint8Array.from(codePoints.slice(0, length))).codePointAt(0) ?? 0;
    const edit = braces(where, meant);
    return [
      {
        code: 'foreign-escape',
        span: where,
        message: `In a Unicode pattern, ${textOf(text, where)} is ${length} characters, not the UTF-8 bytes of one. For that one, write ${edit.text}.`,
        fixes: fix('likely', `Change to ${edit.text}`, changing('patterns'), edit),
      },
    ];
  }
  const written = textOf(text, high[0]);
  const name = `U+${codePoints[0].toString(16).toUpperCase().padStart(4, '0')}`;
  const edits = high.map((char, index) => braces(char, codePoints[index]));
  return [
    {
      code: 'foreign-escape',
      severity: 'information',
      span: high[0],
      message: `In a Unicode pattern, ${written} is the character ${name}, which is two bytes in UTF-8. Write ${edits[0].text} to say so, \\P{ASCII} for all characters beyond ASCII, or (?-u:${written}) for the byte.`,
      fixes: fix('possible', `Write it as ${edits[0].text}`, changing('patterns'), ...edits),
    },
  ];
}
