// The tokens that the parser of C takes. syntax/c-tokens.ts cuts operators and numbers finer than C does, so they are joined here.
import type { Span } from '../base/span';
import type { CToken } from '../syntax/c-tokens';

/** A token that a macro brought has the span of the macro's use. */
export interface Token extends Span {
  kind: CToken['kind'];
  text: string;
  /** For a constant that a macro stands for, the macro's name. */
  name?: string;
  /** For a directive, the tokens after its `#`. */
  parts?: Token[];
  isFromMacro?: boolean;
}

const LONG_OPERATORS = new Set(['<<', '>>', '<<=', '>>=', '*=', '/=', '%=', '&=', '|=', '^=', '..', '...']);

function continuesNumber(number: string, next: Token): boolean {
  if (next.kind === 'number' || next.kind === 'name') return /[.+-]$/.test(number);
  return next.text === '.' || (/^[-+]$/.test(next.text) && /^[\d.]+[eE]$/.test(number));
}

export function joinTokens(pieces: readonly CToken[]): Token[] {
  const tokens: Token[] = [];
  for (const piece of pieces) {
    const last = tokens.at(-1);
    const isAdjacent = last !== undefined && last.end === piece.start;
    const isNumber =
      isAdjacent &&
      (last.kind === 'number' ? continuesNumber(last.text, piece) : last.text === '.' && piece.kind === 'number');
    if (isAdjacent && (isNumber || LONG_OPERATORS.has(last.text + piece.text)))
      tokens[tokens.length - 1] = {
        ...last,
        kind: isNumber ? 'number' : last.kind,
        text: last.text + piece.text,
        end: piece.end,
      };
    else tokens.push(piece.parts ? { ...piece, parts: joinTokens(piece.parts) } : piece);
  }
  return tokens;
}

/** A token that stands nowhere in the text, but belongs at `where`. */
export function madeToken(text: string, { start, end }: Span): Token {
  const kind = /^\d/.test(text) ? 'number' : /^\w/.test(text) ? 'name' : /^["']/.test(text) ? 'string' : 'punctuation';
  return { kind, text, start, end, isFromMacro: true };
}
