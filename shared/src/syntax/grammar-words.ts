// A yacc or bison grammar as a flat list of words. Grammars are read while they are edited, so this never fails.
import { matchAt } from '../base/lines';
import type { Span } from '../base/span';
import { literalEnd } from './c-tokens';

export interface GrammarWord extends Span {
  kind:
    | 'separator'
    | 'prologue'
    | 'directive'
    | 'code'
    | 'tag'
    | 'string'
    | 'character'
    | 'name'
    | 'number'
    | 'punctuation'
    | 'epilogue';
  text: string;
}

/** Blanks, comments, the `[name]` of a named reference, and the `#line` that a preprocessor leaves. */
const SKIPPED = /\s+|\/\*[^]*?(?:\*\/|$)|\/\/.*|\[[\w.\s-]*\]|#.*/y;
const SIMPLE: readonly [GrammarWord['kind'], RegExp][] = [
  ['name', /[A-Za-z_.][\w.-]*/y],
  ['separator', /%%/y],
  ['prologue', /%\{[^]*?(?:%\}|$)/y],
  ['directive', /%[A-Za-z][\w-]*/y],
  ['number', /\d\w*/y],
];

export function grammarWords(text: string): GrammarWord[] {
  const words: GrammarWord[] = [];
  let separators = 0;
  for (let at = 0; at < text.length;) {
    const skipped = separators < 2 ? matchAt(text, at, SKIPPED) : undefined;
    if (skipped) {
      at += skipped[0].length;
      continue;
    }
    const [kind, end] = separators < 2 ? wordAt(text, at) : (['epilogue', text.length] as const);
    words.push({ kind, text: text.slice(at, end), start: at, end });
    if (kind === 'separator') separators++;
    at = end;
  }
  return words;
}

function wordAt(text: string, at: number): [GrammarWord['kind'], number] {
  if (text[at] === '{') return ['code', codeEnd(text, at)];
  if (text[at] === '<') return ['tag', tagEnd(text, at)];
  if (text[at] === '"') return ['string', literalEnd(text, at, text.length)];
  if (text[at] === "'") return ['character', literalEnd(text, at, text.length)];
  for (const [kind, pattern] of SIMPLE) {
    const match = matchAt(text, at, pattern);
    if (match) return [kind, at + match[0].length];
  }
  return ['punctuation', at + 1];
}

function codeEnd(text: string, start: number): number {
  const marks = /[{}"']|\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === '{') depth++;
    else if (mark[0] === '}' && --depth === 0) return marks.lastIndex;
    else if (mark[0] === '"' || mark[0] === "'") marks.lastIndex = literalEnd(text, mark.index, text.length);
  }
  return text.length;
}

/** A C++ type nests its angle brackets. An unclosed tag ends with its line. */
function tagEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\n') return at;
    if (text[at] === '<') depth++;
    else if (text[at] === '>' && text[at - 1] !== '-' && --depth === 0) return at + 1;
  }
  return text.length;
}
