import { bytesOfCodePoint } from '../base/bytes';
import { groupBy } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { matchAt } from '../base/lines';
import { replace, span, textOf } from '../base/span';
import type { Spec } from '../model/spec';
import { charsOf } from '../syntax/pattern-atoms';
import { walkPattern, type CharNode, type Pattern, type PatternSource } from '../syntax/tree';

type Place = 'bare' | 'string' | 'class';

/** What each escape means elsewhere, and its members as a lex class would list them. */
const CLASS_ESCAPES: Partial<Record<string, [meaning: string, members: string]>> = {
  d: ['a digit', '0-9'],
  w: ['a word character', 'A-Za-z0-9_'],
  s: ['white space', '[:space:]'],
};

export function foreignEscapes({ text }: Spec, source: PatternSource, pattern: Pattern): Finding[] {
  if (!/\\[bdehpsuwxzABDPSUWZ]/.test(textOf(text, source))) return [];
  const findings: Finding[] = [];
  const visit = (node: CharNode, place: Place): void => {
    const finding = node.escaped && node.end === node.start + 2 ? judge(text, node, place) : undefined;
    if (finding) findings.push(finding);
  };
  walkPattern(pattern, (node) => {
    if (node.kind === 'char') visit(node, 'bare');
    else if (node.kind === 'string') for (const char of charsOf(text, node)) visit(char, 'string');
    else if (node.kind === 'class')
      for (const item of node.items)
        if (item.kind !== 'posix') visit(item.kind === 'range' ? item.from : item, 'class');
  });
  // A backspace is rare but real. One at each end of a pattern is a pair of word boundaries.
  if (/^\\b.*\w.*\\b$/.test(textOf(text, source))) {
    const message =
      'In lex, \\b is a backspace, not a word boundary. None is needed: a rule for whole words takes the longer match.';
    const fixes = fix(
      'likely',
      'Remove both \\b',
      replace(span(source.start, source.start + 2), ''),
      replace(span(source.end - 2, source.end), ''),
    );
    findings.push({ code: 'foreign-escape', span: span(source.start, source.start + 2), message, fixes });
  }
  // The same escape twice in a pattern is one mistake.
  return [...groupBy(findings, ({ span: where }) => textOf(text, where)).values()].map((group) => {
    const fixes = group.flatMap((finding) => finding.fixes?.() ?? []);
    return {
      ...group[0],
      fixes:
        fixes.length === group.length
          ? fix('likely', fixes[0].title, ...fixes.flatMap(({ edits }) => edits))
          : undefined,
    };
  });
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
        : fix('likely', `Change to ${replacement}`, replace(span(node.start, end), replacement)),
  });
  const unicode = matchAt(text, node.start + 1, /u([0-9A-Fa-f]{4})|U(00(?:0[0-9A-Fa-f]|10)[0-9A-Fa-f]{4})/y);
  if (unicode) {
    const codePoint = parseInt(unicode.at(1) ?? unicode[2], 16);
    const bytes = bytesOfCodePoint(codePoint)
      .map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`)
      .join('');
    const fits = (codePoint < 0xd800 || codePoint > 0xdfff) && (place !== 'class' || codePoint < 0x80);
    return found(
      'the start of a Unicode escape',
      !fits ? undefined : place === 'bare' && codePoint >= 0x80 ? `"${bytes}"` : bytes,
      node.start + 1 + unicode[0].length,
    );
  }
  const known = CLASS_ESCAPES[letter.toLowerCase()];
  if (known) {
    const negated = letter === letter.toUpperCase();
    // In quotes, as in "\section", the author wanted a backslash.
    if (place === 'string') return found('a backslash and a letter', `\\\\${letter}`);
    return found(
      `${negated ? 'anything but ' : ''}${known[0]}`,
      place === 'bare' ? `[${negated ? '^' : ''}${known[1]}]` : negated ? undefined : known[1],
    );
  }
  if (letter === 'e' && !/[a-z]/i.test(text[node.end])) return found('the escape character', '\\033');
  if (matchAt(text, node.start + 1, /[pP]\{[A-Z]/y)) return found('a Unicode property');
  return matchAt(text, node.start + 1, /x\{/y) ? found('the start of a code point') : undefined;
}
