// A declaration of C as hovers and suggestions show it.
import { lineStart } from '../base/lines';
import { span, textOf, type Span } from '../base/span';
import type { Declared } from '../c/declared';
import { tokenizeC } from '../syntax/c-tokens';
import { Markup } from './markup';

const MOST_LINES = 14;
const MOST_CHARACTERS = 1200;
/** How far from a declaration its comment may start. */
const COMMENT_REACH = 3000;

export function describeDeclared(group: readonly Declared[], isMarkdown: boolean): string {
  const [first] = group;
  const out = new Markup(isMarkdown).block(declarationText(first));
  // A prototype in a header often has the comment that the definition lacks.
  const comment = group.map(commentOn).find((text) => text !== '');
  if (comment !== undefined) out.add(out.text(shortened(comment)));
  return out.add(out.text(placeOf(first))).toString();
}

export function placeOf({ origin, scope, owner, isDefinition }: Declared): string {
  const file = origin.path?.replace(/.*[\\/]/, '') ?? 'this spec';
  if (owner !== undefined) return `A member${owner.startsWith('#') ? '' : ` of ${owner}`}, in ${file}.`;
  return scope ? 'A local name.' : `${isDefinition ? 'Defined' : 'Declared'} in ${file}.`;
}

/** Without a function's body. */
export function declarationText({ origin: { text }, whole, bodyStart = whole.end }: Declared): string {
  const source = textOf(text, span(whole.start, Math.min(bodyStart, whole.start + MOST_CHARACTERS + 1)));
  const before = text.slice(Math.max(0, whole.start - 100), whole.start);
  const indentation = /\n([ \t]*)$/.exec(before)?.[1] ?? '';
  return shortened(source.trimEnd().replaceAll(`\n${indentation}`, '\n'));
}

function shortened(text: string): string {
  const lines = text.slice(0, MOST_CHARACTERS).split(/\r?\n/);
  const isCut = lines.length > MOST_LINES || text.length > MOST_CHARACTERS;
  return lines.slice(0, MOST_LINES).join('\n') + (isCut ? ' …' : '');
}

function commentOn({ origin: { text }, whole }: Declared): string {
  const comments = commentsAbove(text, whole.start);
  const trailing = /^[;,]?[ \t]*(\/\/.*|\/\*[^]*?\*\/)/.exec(text.slice(whole.end, whole.end + COMMENT_REACH));
  return (trailing && comments.length === 0 ? [trailing[1]] : comments)
    .flatMap((comment) => comment.replace(/^\/[/*]+[!<]*|\*\/$/g, '').split('\n'))
    .map((line) => line.replace(/^\s*\*+|(?<!\*)\*+\s*$/g, '').trim())
    .filter((line) => !/^[-=*/#_]{3,}$/.test(line))
    .join('\n')
    .trim();
}

/** Those that have lines of their own, with no blank line before the declaration. */
function commentsAbove(text: string, start: number): string[] {
  const comments: string[] = [];
  // A macro such as EXPORT may come first.
  const isFirstOnLine = (at: number): boolean => /^[\w\s"]*$/.test(text.slice(lineStart(text, at), at));
  for (let at = start; isFirstOnLine(at) && lineStart(text, at) > 0 && start - at < COMMENT_REACH;) {
    const end = lineStart(text, at) - 1;
    const line = text.slice(lineStart(text, end), end).trim();
    const from = line.startsWith('//') || !line.endsWith('*/') ? end : text.lastIndexOf('/*', end);
    const found: Span[] = [];
    const code = tokenizeC(text, span(lineStart(text, Math.max(0, from)), end), (comment) => found.push(comment));
    if (code.length > 0 || found.length === 0) break;
    comments.unshift(...found.map((comment) => textOf(text, comment)));
    at = found[0].start;
  }
  return comments;
}
