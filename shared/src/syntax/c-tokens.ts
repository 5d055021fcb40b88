// C as tokens, without preprocessing. A spec's C is fragments that need headers we may not have, so this never fails.
import { span, type Span } from '../base/span';

export interface CToken extends Span {
  kind: 'name' | 'number' | 'string' | 'punctuation' | 'directive';
  text: string;
  /** For a directive, the tokens after its `#`. */
  parts?: CToken[];
}

export const C_KEYWORDS: ReadonlySet<string> = new Set(
  `auto bool break case char const continue default do double else enum extern false float for goto if inline int long register
  restrict return short signed sizeof static struct switch true typedef union unsigned void volatile while`.split(
    /\s+/,
  ),
);

const PAIRS = new Set(['&&', '||', '==', '!=', '<=', '>=', '->', '::', '++', '--', '+=', '-=', '##']);
const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, HASH, APOSTROPHE, STAR, SLASH, BACKSLASH] = [
  9, 10, 13, 32, 34, 35, 39, 42, 47, 92,
];

function isWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57);
}

/** The end of the string or character literal at `start`. An unclosed one ends before its line feed. */
export function literalEnd(text: string, start: number, limit: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === LINE_FEED) return at;
    if (code === BACKSLASH) at += text.charCodeAt(at + 1) === RETURN ? 2 : 1;
  }
  return limit;
}

export function isClosedLiteral(text: string, literal: Span): boolean {
  return /^(["'])(?:\\[^]|\\\r\n|[^\\])*\1$/.test(text.slice(literal.start, literal.end));
}

/** The end of the comment at `start`, or `start` if none is there. An unclosed one ends at `limit`. */
function commentEnd(text: string, start: number, limit: number): number {
  const second = text.charCodeAt(start + 1);
  if (text.charCodeAt(start) !== SLASH || (second !== STAR && second !== SLASH)) return start;
  const close = text.indexOf(second === STAR ? '*/' : '\n', start + 2);
  return close < 0 ? limit : Math.min(limit, second === STAR ? close + 2 : close);
}

/** Splits C into tokens, without its comments. It takes any text. */
export function tokenizeC(text: string, within: Span, onComment?: (comment: Span) => void): CToken[] {
  const tokens: CToken[] = [];
  const limit = within.end;
  let directive: { start: number; parts: CToken[] } | undefined;
  let firstOnLine = true;
  const endDirective = (end: number): void => {
    if (directive) tokens.push({ kind: 'directive', text: '#', start: directive.start, end, parts: directive.parts });
    directive = undefined;
  };
  for (let at = within.start; at < limit;) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === TAB || code === RETURN) at++;
    else if (code === LINE_FEED) {
      endDirective(at++);
      firstOnLine = true;
    } else if (code === BACKSLASH && (text.startsWith('\n', at + 1) || text.startsWith('\r\n', at + 1)))
      at = text.indexOf('\n', at) + 1;
    else if (code === SLASH && commentEnd(text, at, limit) > at) {
      const comment = span(at, commentEnd(text, at, limit));
      onComment?.(comment);
      at = comment.end;
    } else if (code === HASH && firstOnLine && !directive) directive = { start: at++, parts: [] };
    else {
      let end = at + 1;
      let kind: CToken['kind'] = 'punctuation';
      if (isWordCode(code)) {
        while (end < limit && isWordCode(text.charCodeAt(end))) end++;
        kind = code <= 57 ? 'number' : 'name';
      } else if (code === QUOTE || code === APOSTROPHE) {
        end = literalEnd(text, at, limit);
        kind = 'string';
      } else if (end < limit && '&|=>:+-#'.includes(text[end]) && PAIRS.has(text.slice(at, end + 1))) end++;
      (directive?.parts ?? tokens).push({ kind, text: text.slice(at, end), start: at, end });
      firstOnLine = false;
      at = end;
    }
  }
  endDirective(limit);
  return tokens;
}

export function holdsCode(text: string, within: Span): boolean {
  return tokenizeC(text, within).length > 0;
}

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The index of the bracket that closes the one at `open`, or `tokens.length`. */
export function closingIndex(tokens: readonly CToken[], open: number): number {
  const opener = tokens[open].text;
  const closer = CLOSERS[opener];
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (tokens[index].text === opener) depth++;
    else if (tokens[index].text === closer && --depth === 0) return index;
  }
  return tokens.length;
}

/** The text of a token, or '' past either end. */
export function textAt(tokens: readonly CToken[], index: number): string {
  return index >= 0 && index < tokens.length ? tokens[index].text : '';
}

/** How many more `#if`s than `#endif`s there are. */
export function openConditionals(tokens: readonly CToken[]): number {
  const directives = tokens.map(({ parts = [] }) => textAt(parts, 0));
  return (
    directives.filter((name) => name.startsWith('if')).length - directives.filter((name) => name === 'endif').length
  );
}

/** Whether the name at this index is assigned to, incremented or decremented. */
export function isChanged(tokens: readonly CToken[], index: number): boolean {
  return /^(?:=|\+\+|--|[+-]=)$/.test(textAt(tokens, index + 1)) || /^(?:\+\+|--)$/.test(textAt(tokens, index - 1));
}

export function isDotOrArrow(tokens: readonly CToken[], index: number): boolean {
  return /^(?:\.|->)$/.test(textAt(tokens, index));
}

/** Whether the name at this index is a member of a struct, class or namespace. */
export function isMember(tokens: readonly CToken[], index: number): boolean {
  return /^(?:\.|->|::)$/.test(textAt(tokens, index - 1));
}

/** Where the first operand of the name at this index starts, in both `BEGIN(X)` and `BEGIN X`. */
export function operandIndex(tokens: readonly CToken[], index: number): number {
  return index + (textAt(tokens, index + 1) === '(' ? 2 : 1);
}

export function startsStatement(tokens: readonly CToken[], index: number): boolean {
  return /^(?:[;{})]|else|)$/.test(textAt(tokens, index - 1));
}

export function indicesOf(tokens: readonly CToken[], text: string): number[] {
  const found: number[] = [];
  for (let index = 0; index < tokens.length; index++) if (tokens[index].text === text) found.push(index);
  return found;
}
