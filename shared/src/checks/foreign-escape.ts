import { bytesOfCodePoint } from '../base/bytes';
import { changing } from '../base/changes';
import { isSurrogate } from '../base/character-set';
import { groupBy } from '../base/collections';
import { fix, type Finding, type Fix } from '../base/finding';
import { matchAt } from '../base/lines';
import { replace, span, textOf } from '../base/span';
import type { Spec } from '../model/spec';
import { charsOf } from '../syntax/pattern-atoms';
import { walkPattern, type CharNode, type Pattern, type PatternSource } from '../syntax/tree';
import { asBytesFix, bracedEscape, readCEscape, unicodeOptionFix } from './unicode-fixes';

type Place = 'bare' | 'string' | 'class' | 'range';

/** What each escape means elsewhere, and its members as a lex class would list them. */
const CLASS_ESCAPES: Partial<Record<string, [meaning: string, members: string]>> = {
  d: ['a digit', '0-9'],
  w: ['a word character', 'A-Za-z0-9_'],
  s: ['white space', '[:space:]'],
};

export function foreignEscapes(spec: Spec, source: PatternSource, pattern: Pattern): Finding[] {
  const { text } = spec;
  if (!/\\[bdehpsuwxzABDPSUWZ]/.test(textOf(text, source))) return [];
  const findings: Finding[] = [];
  /** Where a \u stands in a pattern over bytes. */
  const overBytes = new Set<number>();
  const judged = (node: CharNode, place: Place): Finding[] => {
    const finding = node.escaped && node.end === node.start + 2 ? judge(text, node, place) : undefined;
    if (finding && node.codePoint === undefined && /u/i.test(text[node.start + 1])) overBytes.add(node.start);
    return finding ? [finding] : [];
  };
  walkPattern(pattern, (node) => {
    if (node.kind === 'char') findings.push(...judged(node, 'bare'));
    else if (node.kind === 'string') findings.push(...charsOf(text, node).flatMap((char) => judged(char, 'string')));
    else if (node.kind === 'class') {
      const found = node.items.flatMap((item) => {
        if (item.kind === 'range') return [item.from, item.to].flatMap((end) => judged(end, 'range'));
        return item.kind === 'char' ? judged(item, 'class') : [];
      });
      // A class that is mended by half is still wrong, and no longer shows it.
      const isUnicode = (finding: Finding): boolean => /u/i.test(text[finding.span.start + 1]);
      const unicode = found.filter(isUnicode);
      findings.push(
        ...found.filter((finding) => !isUnicode(finding)),
        ...(unicode.length > 0 ? [joined(unicode)] : []),
      );
    }
  });
  // A backspace is rare but real. One at each end of a pattern is a pair of word boundaries.
  if (/^\\b.*\w.*\\b$/.test(textOf(text, source))) {
    const message =
      'In lex, \\b is a backspace, not a word boundary. None is needed: a rule for whole words takes the longer match.';
    const fixes = fix(
      'likely',
      'Remove both \\b',
      changing('patterns'),
      replace(span(source.start, source.start + 2), ''),
      replace(span(source.end - 2, source.end), ''),
    );
    findings.push({ code: 'foreign-escape', span: span(source.start, source.start + 2), message, fixes });
  }
  // The same escape twice in a pattern is one mistake.
  return [...groupBy(findings, ({ span: where }) => textOf(text, where)).values()].map(joined).map((finding) => {
    if (!overBytes.has(finding.span.start)) return finding;
    const fixes = (): Fix[] => [
      ...(finding.fixes?.() ?? asBytesFix(spec, source, finding.span)),
      ...unicodeOptionFix(spec, source),
    ];
    return { ...finding, fixes };
  });
}

/** One finding for several, with a fix only if each has one. */
function joined(group: readonly Finding[]): Finding {
  const fixes = group.flatMap((finding) => finding.fixes?.() ?? []);
  const unfixable = group.find((finding) => !finding.fixes);
  if (unfixable) return unfixable;
  const title = fixes.every((each) => each.title === fixes[0].title)
    ? fixes[0].title
    : `Write these escapes ${fixes[0].title.includes('\\u{') ? 'with braces' : 'as bytes'}`;
  return { ...group[0], fixes: fix('likely', title, changing('patterns'), ...fixes.flatMap(({ edits }) => edits)) };
}

function judge(text: string, node: CharNode, place: Place): Finding | undefined {
  const letter = text[node.start + 1];
  const found = (meant: string, replacement?: string, end: number = node.end): Finding => ({
    code: 'foreign-escape',
    span: span(node.start, end),
    message: `In lex, \\${letter} is just the letter ${letter}, not ${meant}.${replacement === undefined ? '' : ` Write ${replacement}.`}`,
    fixes:
      replacement === undefined
        ? undefined
        : fix('likely', `Change to ${replacement}`, changing('patterns'), replace(span(node.start, end), replacement)),
  });
  const unicode = readCEscape(text, node.start);
  // The first half of a surrogate pair speaks for both.
  if (
    unicode &&
    (readCEscape(text, Math.max(0, node.start - 6))?.end ?? 0) > node.start &&
    text[node.start - 5] === 'u'
  )
    return undefined;
  if (unicode && node.codePoint !== undefined) {
    const braced = isSurrogate(unicode.codePoint) ? undefined : bracedEscape(unicode.codePoint);
    const advice =
      braced === undefined
        ? 'UTF-8 has no surrogates: write the whole character, as \\u{…}.'
        : `A code point needs braces: ${braced}.`;
    return {
      ...found('', braced, unicode.end),
      message: `Even in a Unicode pattern, \\${letter} is just the letter ${letter}, so this matches the text ${textOf(text, unicode).replaceAll('\\', '')}. ${advice}`,
    };
  }
  if (unicode) {
    const { codePoint } = unicode;
    const bytes = bytesOfCodePoint(codePoint)
      .map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`)
      .join('');
    const fits = !isSurrogate(codePoint) && (place === 'bare' || place === 'string' || codePoint < 0x80);
    return found(
      'the start of a Unicode escape',
      !fits ? undefined : place === 'bare' && codePoint >= 0x80 ? `"${bytes}"` : bytes,
      unicode.end,
    );
  }
  const known = CLASS_ESCAPES[letter.toLowerCase()];
  if (known) {
    const negated = letter === letter.toUpperCase();
    // In quotes, as in "\section", the author wanted a backslash.
    if (place === 'string') return found('a backslash and a letter', `\\\\${letter}`);
    return found(
      `${negated ? 'anything but ' : ''}${known[0]}`,
      place === 'bare' ? `[${negated ? '^' : ''}${known[1]}]` : negated || place === 'range' ? undefined : known[1],
    );
  }
  if (letter === 'e' && !/[a-z]/i.test(text[node.end])) return found('the escape character', '\\033');
  const category =
    node.codePoint === undefined || place === 'string' ? null : matchAt(text, node.start + 1, /[pP]([CLMNPSZ])/y);
  return category ? found('a Unicode property', `\\${letter}{${category[1]}}`, node.end + 1) : undefined;
}
