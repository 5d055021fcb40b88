// The two ways out for a pattern over bytes whose author meant characters.
import { changing } from '../base/changes';
import type { Fix } from '../base/finding';
import { applyEdits, encloses, replace, span, textOf, type Edit, type Span } from '../base/span';
import type { Spec } from '../model/spec';
import { addOption } from '../rewrite/additions';
import { meantAsBytes } from '../rewrite/as-bytes';
import { walkPattern, type PatternNode, type PatternSource } from '../syntax/tree';

/** As C and Java spell a code point, after the backslash. */
export const C_ESCAPE = /u([0-9A-Fa-f]{4})|U(00(?:0[0-9A-Fa-f]|10)[0-9A-Fa-f]{4}|(?:10|0?[0-9A-Fa-f])?[0-9A-Fa-f]{4})/y;

export function bracedEscape(digits: string): string {
  return `\\u{${digits.replace(/^0+(?=.)/, '')}}`;
}

function withBracedEscapes(text: string): Edit[] {
  return [...text.matchAll(new RegExp(`\\\\(?:${C_ESCAPE.source}|.)`, 'g'))].flatMap((match) => {
    const digits = match.at(1) ?? match.at(2);
    return digits === undefined ? [] : replace(span(match.index, match.index + match[0].length), bracedEscape(digits));
  });
}

/** For the class around `where`, or else for just that. */
export function asBytesFix(spec: Spec, { pattern }: PatternSource, where: Span): Fix[] {
  const around: PatternNode[] = [];
  if (pattern) walkPattern(pattern, (node) => node.kind.startsWith('class') && encloses(node, where) && around.push(node));
  const part = around.at(0) ?? where;
  const written = textOf(spec.text, part);
  // Whoever names a high byte may well mean the byte.
  if (/\\(?:x[89a-f][0-9a-f]|[23][0-7]{2})/i.test(written)) return [];
  const edits = meantAsBytes(spec, part, applyEdits(written, withBracedEscapes(written)));
  const changes = changing('definitions', 'rules', 'patterns');
  return edits ? [{ title: 'Rewrite as UTF-8 byte patterns', confidence: 'likely', changes, edits }] : [];
}

export function unicodeOptionFix(spec: Spec, source: PatternSource): Fix[] {
  if (spec.tree.unicode || spec.options.isOff('unicode')) return [];
  const escapes = withBracedEscapes(textOf(spec.text, source)).map(({ start, end, text }) =>
    replace(span(source.start + start, source.start + end), text),
  );
  return [
    {
      title: `Add %option unicode${escapes.length > 0 ? `, and write ${escapes[0].text}` : ''}`,
      confidence: 'possible',
      changes: changing('options', 'definitions', 'rules', 'patterns'),
      edits: [addOption(spec, 'unicode'), ...escapes],
    },
  ];
}
