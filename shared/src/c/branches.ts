// Code without its directives, when it is not known which branch of an #if a compiler takes.
import { textAt, type CToken } from '../syntax/c-tokens';

interface Conditional {
  /** Where the present branch starts among the kept tokens. */
  from: number;
  isDropped: boolean;
  /** Whether a kept branch stopped in the middle of something, so that the others are other ways to write that. */
  isSettled: boolean;
}

/** All branches are kept, but for `#if 0` and those that would give a function two heads or a block two braces. */
export function withoutDirectives(tokens: readonly CToken[]): CToken[] {
  const kept: CToken[] = [];
  const open: Conditional[] = [];
  for (const token of tokens) {
    const inner = open.at(-1);
    if (!token.parts) {
      if (!inner?.isDropped) kept.push(token);
      continue;
    }
    const word = textAt(token.parts, 0);
    if (word.startsWith('if')) {
      const isSettled = inner?.isDropped === true;
      const isNever = token.parts.length === 2 && textAt(token.parts, 1) === '0';
      open.push({ from: kept.length, isDropped: isSettled || isNever, isSettled });
    } else if (word === 'endif') open.pop();
    else if (inner && /^el(?:se|if)/.test(word)) {
      inner.isSettled ||= !isComplete(kept.slice(inner.from));
      [inner.from, inner.isDropped] = [kept.length, inner.isSettled];
    }
  }
  return kept;
}

function isComplete(branch: readonly CToken[]): boolean {
  const depth = branch.reduce((sum, { text }) => sum + Number(text === '{') - Number(text === '}'), 0);
  return depth === 0 && /^[;},]?$/.test(textAt(branch, branch.length - 1));
}
