// The members of a grammar's %union.
import { bareSpan, type Span } from '../base/span';
import { closingIndex, textAt, tokenizeC, type CToken } from '../syntax/c-tokens';

export interface UnionMember {
  name: string;
  /** As in a cast, such as `char *` or `char [32]`. */
  type: string;
  span: Span;
}

export function unionMembers(text: string, body: Span): UnionMember[] {
  const tokens = tokenizeC(text, body).filter(({ kind }) => kind !== 'directive');
  const spell = (part: readonly CToken[]): string =>
    part.map((token, index) => (index > 0 && part[index - 1].end < token.start ? ' ' : '') + token.text).join('');
  return splitAt(tokens, ';').flatMap((declaration) => {
    let base: string | undefined;
    return splitAt(declaration, ',').flatMap((part): UnionMember[] => {
      const at = nameIndex(part);
      if (at < 0 || (at === 0 && base === undefined)) return [];
      let start = at;
      while (/^[*&(]$/.test(textAt(part, start - 1))) start--;
      base ??= spell(part.slice(0, start));
      const type = `${base} ${spell(part.slice(start, at))}${spell(part.slice(at + 1))}`.trim();
      return [{ name: part[at].text, type, span: bareSpan(part[at]) }];
    });
  });
}

/** Splits at a separator outside brackets. A comma may also be inside the angle brackets of a template. */
function splitAt(tokens: readonly CToken[], separator: ';' | ','): CToken[][] {
  const [openers, closers] = separator === ',' ? ['([{<', ')]}>'] : ['{', '}'];
  const parts: CToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (openers.includes(token.text)) depth++;
    else if (closers.includes(token.text)) depth--;
    if (token.text === separator && depth <= 0) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

/** Where the declared name is, or -1 for a struct or union that has none. */
function nameIndex(tokens: readonly CToken[]): number {
  let found = -1;
  for (let index = 0; index < tokens.length; index++) {
    const { kind, text } = tokens[index];
    if (text === '[' || text === ':' || text === ')') break;
    if (text === '{') [index, found] = [closingIndex(tokens, index), -1];
    else if (kind === 'name') found = index;
  }
  return found;
}
