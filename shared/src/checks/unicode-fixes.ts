// The two ways out for a pattern over bytes whose author meant characters.
import { changing } from '../base/changes';
import { isSurrogate } from '../base/character-set';
import type { Fix } from '../base/finding';
import { matchAt } from '../base/lines';
import { applyEdits, encloses, replace, span, textOf, type Edit, type Span } from '../base/span';
import type { Spec } from '../model/spec';
import { addOption } from '../rewrite/additions';
import { meantAsBytes } from '../rewrite/as-bytes';
import { walkPattern, type PatternNode, type PatternSource } from '../syntax/tree';

/** As C and Java spell a code point. Java writes one past U+FFFF as two surrogates. */
const C_ESCAPE =
  /\\u([Dd][89ABab][0-9A-Fa-f]{2})\\u([Dd][C-Fc-f][0-9A-Fa-f]{2})|\\u([0-9A-Fa-f]{4})|\\U(00(?:0[0-9A-Fa-f]|10)[0-9A-Fa-f]{4}|(?:10|0?[0-9A-Fa-f])?[0-9A-Fa-f]{4})/y;

export function readCEscape(text: string, start: number): (Span & { codePoint: number }) | undefined {
  const match = matchAt(text, start, C_ESCAPE);
  if (!match) return undefined;
  const numbers = [1, 2, 3, 4].flatMap((group) => match.at(group) ?? []).map((digits) => parseInt(digits, 16));
  return { start, end: start + match[0].length, codePoint: String.fromCodePoint(...numbers).codePointAt(0) ?? 0 };
}

export function bracedEscape(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}

/** Nothing if one is half of a surrogate pair, which no pattern over characters can match. */
function bracedEscapesIn(text: string, { start, end }: Span): Edit[] | undefined {
  const edits: Edit[] = [];
  for (let at = text.indexOf('\\', start); at >= 0 && at < end;) {
    const escape = readCEscape(text, at);
    if (escape && isSurrogate(escape.codePoint) && !text.startsWith('[^', start)) return undefined;
    if (escape) edits.push(replace(escape, bracedEscape(escape.codePoint)));
    at = text.indexOf('\\', escape?.end ?? at + 2);
  }
  return edits;
}

/** For the class around `where`, or else for just that. */
export function asBytesFix(spec: Spec, { pattern }: PatternSource, where: Span): Fix[] {
  const around: PatternNode[] = [];
  if (pattern)
    walkPattern(pattern, (node) => node.kind.startsWith('class') && encloses(node, where) && around.push(node));
  const part = around.at(0) ?? where;
  const written = textOf(spec.text, part);
  // Whoever names a high byte may well mean the byte.
  if (/\\(?:x[89a-f][0-9a-f]|[23][0-7]{2})/i.test(written)) return [];
  const escapes = bracedEscapesIn(written, span(0, written.length));
  const edits = escapes && meantAsBytes(spec, part, applyEdits(written, escapes));
  const changes = changing('definitions', 'rules', 'patterns');
  return edits ? [{ title: 'Rewrite as UTF-8 byte patterns', confidence: 'likely', changes, edits }] : [];
}

export function unicodeOptionFix(spec: Spec, source: PatternSource): Fix[] {
  const escapes = bracedEscapesIn(spec.text, source);
  if (!escapes || spec.tree.unicode || spec.options.isOff('unicode')) return [];
  return [
    {
      title: `Add %option unicode${escapes.length > 0 ? `, and write ${escapes[0].text}` : ''}`,
      confidence: 'possible',
      changes: changing('options', 'definitions', 'rules', 'patterns'),
      edits: [addOption(spec, 'unicode'), ...escapes],
    },
  ];
}
