// Column one has a meaning in lex, and half-typed text does not tell whether the next line belongs there. So a new line
// is indented only between indented lines of C or of a scope, where it cannot matter. Text typed from the top down is left as it is.
import { indentationAt, lineStart, matchAt, nextLineStart, restOfLine, skipBlanks, trimmed } from '../base/lines';
import { replace, span, textOf, type Edit } from '../base/span';
import { ruleNodeAt } from '../model/spec';
import type { SpecTree } from '../syntax/tree';
import { tokenizeC } from '../syntax/c-tokens';

export const INDENTATION_TRIGGERS = ['\n', '}'] as const;

/** The edits that follow one of `INDENTATION_TRIGGERS`. `step` is one level of indentation. */
export function indentAfter(tree: SpecTree, offset: number, typed: string, step: string): Edit[] {
  const { text } = tree;
  const start = lineStart(text, offset);
  const above = lineStart(text, trimmed(text, 0, start).end);
  if (start === 0 || !isBetweenIndentedLines(tree, above, start)) return [];
  const own = indentationAt(text, start);
  const opensBlock = textOf(text, restOfLine(text, above)).endsWith('{');
  const inside = indentationAt(text, above) + (opensBlock ? step : '');
  const rest = textOf(text, restOfLine(text, skipBlanks(text, start)));
  let wanted = own;
  if (typed === '\n' && own === '') wanted = rest.startsWith('}') ? indentationOfOpener(text, start) : inside;
  else if (typed === '}' && rest === '}' && own === inside) wanted = indentationOfOpener(text, start);
  return wanted === own ? [] : [replace(span(start, start + own.length), wanted)];
}

function isBetweenIndentedLines(tree: SpecTree, above: number, start: number): boolean {
  const { text } = tree;
  const goesOnBelow = matchAt(text, nextLineStart(text, start), /(?:[ \t]*\r?\n)*(?:[ \t]+\S|\})/y) !== null;
  const isInside = (where: { start: number; end: number }): boolean => where.start < start && start < where.end;
  const rule = ruleNodeAt(tree, trimmed(text, 0, start).end);
  return (
    goesOnBelow &&
    text[above] !== '%' &&
    (tree.scopes.some(isInside) ||
      tree.code.some((node) => (node.form === 'block' || node.place === 'user') && isInside(node)) ||
      (rule !== undefined && isInside(rule.action)))
  );
}

/** The indentation of the line whose brace a `}` on this line closes. */
function indentationOfOpener(text: string, start: number): string {
  let unmatched = 1;
  for (let end = start; end > 0;) {
    const line = span(lineStart(text, end - 1), end);
    for (const token of tokenizeC(text, line).reverse()) {
      if (token.text === '}') unmatched++;
      if (token.text === '{' && --unmatched === 0) return indentationAt(text, line.start);
    }
    end = line.start === end ? 0 : line.start;
  }
  return indentationAt(text, start);
}
