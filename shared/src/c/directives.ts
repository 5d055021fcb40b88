// Follows the preprocessor's lines through a spec's code, in their order. A test of a macro that the spec does not define
// cannot be settled, since a header or a compiler flag may define it.
import { textAt } from '../syntax/c-tokens';
import type { Macros } from './macros';
import { madeToken, type Token } from './tokens';

/** Stands for a test that cannot be settled. A string with its text follows. */
export const UNDECIDED = '__lexwright_undecided';

export interface DirectiveHost {
  /** The value of a constant expression. */
  valueOf(tokens: readonly Token[]): number | undefined;
  /** The tokens of the header that an `#include` names, if it is at hand and has not been read yet. */
  headerFor(directive: Token): readonly Token[] | undefined;
  /** Whether code can change how scanning goes on. */
  affectsScanning(tokens: readonly Token[]): boolean;
}

interface Conditional {
  isActive: boolean;
  /** Whether one of its branches has been taken, or none can be. */
  isDone: boolean;
  /** It is kept as an if statement. */
  isStatement?: boolean;
}

export class Directives {
  /** The macros that were taken as undefined, where that left out or let in some code. */
  readonly takenAsUndefined = new Set<string>();
  private open: Conditional[] = [];
  private isInHeader = false;

  constructor(
    private readonly macros: Macros,
    private readonly host: DirectiveHost,
  ) {}

  /** The tokens that the preprocessor keeps. A conditional may stay open until the next piece of code. */
  apply(tokens: readonly Token[], isInFunction: boolean): Token[] {
    const kept: Token[] = [];
    let depth = Number(isInFunction);
    tokens.forEach((token, index) => {
      if (token.parts) this.follow(tokens, index, kept, depth > 0);
      else if (this.isActive()) {
        kept.push(token);
        depth += token.text === '{' ? 1 : token.text === '}' ? -1 : 0;
      }
    });
    return kept;
  }

  private isActive(): boolean {
    return this.open.at(-1)?.isActive ?? true;
  }

  private follow(tokens: readonly Token[], index: number, kept: Token[], isInFunction: boolean): void {
    const directive = tokens[index];
    const parts = directive.parts ?? [];
    const word = textAt(parts, 0);
    const emit = (...texts: string[]): number => kept.push(...texts.map((text) => madeToken(text, directive)));
    const innermost = this.open.at(-1);
    if (word.startsWith('if')) {
      const test = this.isActive() ? this.test(parts) : undefined;
      if (this.isInHeader) {
        // A header's choices are the build's, so what they hold stays unknown.
        const isSettled = test !== undefined && (test.unknown.length === 0 || isGuard(tokens, index));
        this.open.push({ isActive: isSettled && test.holds, isDone: !isSettled || test.holds });
        return;
      }
      const code = test && test.unknown.length > 0 ? conditionalAt(tokens, index) : [];
      const isStatement = isInFunction && isWholeStatements(tokens, index, code) && this.host.affectsScanning(code);
      const text = parts.slice(word === 'if' ? 1 : 0).map((part) => part.text);
      if (isStatement) emit('if', '(', UNDECIDED, JSON.stringify(text.join(' ')), ')', '{');
      else if (test && holdsCode(code, test.unknown)) for (const name of test.unknown) this.takenAsUndefined.add(name);
      this.open.push({ isStatement, isActive: isStatement || test?.holds === true, isDone: test?.holds !== false });
    } else if (innermost?.isStatement && (word === 'else' || word === 'endif'))
      emit(...(word === 'else' ? ['}', 'else', '{'] : ['}']));
    else if (innermost && (word === 'else' || word === 'elif')) {
      const test = word === 'else' || innermost.isDone ? { holds: true, unknown: [] } : this.test(parts);
      innermost.isDone ||= this.isInHeader && test.unknown.length > 0;
      innermost.isActive = !innermost.isDone && test.holds;
      innermost.isDone ||= innermost.isActive;
    } else if (word === 'include' && this.isActive() && !isInFunction) this.include(directive, kept);
    else if (word === 'define' && this.isActive()) this.macros.define(parts.slice(1), directive.start);
    else if (word === 'undef' && this.isActive()) this.macros.undefine(textAt(parts, 1), directive.start);
    if (word === 'endif') this.open.pop();
  }

  private include(directive: Token, kept: Token[]): void {
    const header = this.host.headerFor(directive);
    if (!header) return;
    const { open, isInHeader } = this;
    [this.open, this.isInHeader] = [[], true];
    for (const token of this.apply(header, false)) kept.push(token);
    [this.open, this.isInHeader] = [open, isInHeader];
  }

  /** What the test gives if the `unknown` macros are undefined. */
  private test(parts: readonly Token[]): { holds: boolean; unknown: string[] } {
    const unknown: string[] = [];
    const isDefined = (name: string): boolean => {
      const known = this.macros.isDefined(name, parts[0].start);
      if (known === undefined) unknown.push(name);
      return known === true;
    };
    if (parts[0].text.endsWith('def'))
      return { holds: isDefined(textAt(parts, 1)) === (parts[0].text === 'ifdef'), unknown };
    const tokens: Token[] = [];
    for (let at = 1; at < parts.length; at++) {
      const hasParentheses = textAt(parts, at + 1) === '(';
      if (parts[at].text !== 'defined') tokens.push(parts[at]);
      else {
        tokens.push(madeToken(isDefined(textAt(parts, at + (hasParentheses ? 2 : 1))) ? '1' : '0', parts[at]));
        at += hasParentheses ? 3 : 1;
      }
    }
    const numbers = this.macros
      .expand(tokens)
      .map((token) => (token.kind === 'name' && !isDefined(token.text) ? madeToken('0', token) : token));
    return { holds: (this.host.valueOf(numbers) ?? 0) !== 0, unknown };
  }
}

/** `#ifndef X` and `#define X`, at the start of a file. */
function isGuard(tokens: readonly Token[], index: number): boolean {
  const [test, next] = [tokens[index].parts ?? [], tokens.at(index + 1)?.parts ?? []];
  return index === 0 && textAt(next, 0) === 'define' && test.some(({ text }) => text === textAt(next, 1));
}

/** From the `#if` at the index to its `#endif`, or to the end of the tokens. */
function conditionalAt(tokens: readonly Token[], start: number): Token[] {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    const word = textAt(tokens[at].parts ?? [], 0);
    depth += word.startsWith('if') ? 1 : word === 'endif' ? -1 : 0;
    if (depth === 0) return tokens.slice(start, at + 1);
  }
  return tokens.slice(start);
}

/** Not if it only chooses headers, or gives the tested macro a default. */
function holdsCode(conditional: readonly Token[], tested: readonly string[]): boolean {
  return conditional.some(
    ({ parts }) => !parts || (textAt(parts, 0) === 'define' && !tested.includes(textAt(parts, 1))),
  );
}

/** Whether each branch is a run of statements, so that the whole can be read as an if statement. */
function isWholeStatements(tokens: readonly Token[], start: number, conditional: readonly Token[]): boolean {
  const inner = conditional.slice(1, -1).flatMap(({ parts }) => (parts ? textAt(parts, 0) : []));
  if (textAt(conditional.at(-1)?.parts ?? [], 0) !== 'endif' || !['', 'else'].includes(inner.join())) return false;
  let depth = 0;
  const endsStatement = (index: number): boolean => /^[;{}#]?$/.test(textAt(tokens, index));
  const isBalanced = conditional.every((token, index) => {
    depth += token.text === '{' ? 1 : token.text === '}' ? -1 : 0;
    return token.parts
      ? depth === 0 && endsStatement(start + index - 1)
      : depth >= 0 && !/^(?:case|default)$/.test(token.text);
  });
  return isBalanced && textAt(tokens, start + conditional.length) !== 'else' && textAt(conditional, 1) !== 'else';
}
