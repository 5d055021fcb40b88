// Commenting lines out and in. flex knows only /* */, and among the rules it must be indented. One comment over several
// lines is not safe either, since flex reads an unindented line inside it. So each line gets a comment of its own.
import { lineEnd, lineStart, nextLineStart, skipBlanks, trimmed } from '../base/lines';
import { insert, replace, span, textOf, touches, type Edit, type Span } from '../base/span';
import type { SpecTree } from '../syntax/tree';

const WHOLE_COMMENT = /^\/\*(?:(?!\*\/).)*\*\/$/;
/** Goes between a star and a slash that would end the comment. Unlike a backslash, no pattern has it there. */
const PADDING = '--';

/** Returns nothing if the lines are plain C, which an editor can comment out by itself. */
export function toggleLineComments(tree: SpecTree, selections: readonly Span[]): Edit[] | undefined {
  const { text } = tree;
  const lines = [...new Set(selections.flatMap((selection) => startsOfLines(text, selection)))]
    .map((start) => trimmed(text, skipBlanks(text, start), lineEnd(text, start)))
    .filter(({ start, end }) => start < end);
  const isComment = (line: Span): boolean => WHOLE_COMMENT.test(textOf(text, line));
  if (lines.length > 0 && lines.every(isComment)) return lines.flatMap((line) => uncomment(tree, line));
  if (lines.every((line) => isPlainC(tree, line))) return undefined;
  return lines.flatMap((line) => commentOut(tree, line));
}

function startsOfLines(text: string, { start, end }: Span): number[] {
  const starts = [lineStart(text, start)];
  for (let at = nextLineStart(text, start); at < end; at = nextLineStart(text, at)) starts.push(at);
  return starts;
}

/** Not an action: there flex counts the braces and quotes of a // comment. */
function isPlainC({ code }: SpecTree, line: Span): boolean {
  return code.some(
    (node) =>
      (node.form === 'block' || node.place === 'user') &&
      touches(node.code, line.start) &&
      touches(node.code, line.end),
  );
}

/** Whether a line here is in the rules section, or holds the %% that starts it. */
function isAmongRules({ separators }: SpecTree, line: Span): boolean {
  return (
    separators.length > 0 && line.start > separators[0].start && line.start <= (separators.at(1)?.start ?? Infinity)
  );
}

function commentOut(tree: SpecTree, line: Span): Edit[] {
  const { text } = tree;
  const indentation = text.slice(lineStart(text, line.start), line.start);
  let opening = '/* ';
  if (isAmongRules(tree, line) && indentation === '') opening = ' /* ';
  // Uncommenting takes a lone blank away, so a line that has just one keeps it inside the comment.
  else if (isAmongRules(tree, line) && indentation === ' ') opening = '/*  ';
  const closers = textOf(text, line).matchAll(/\*(?=(?:--)*\/)/g);
  return [
    insert(line.start, opening),
    ...Array.from(closers, ({ index }) => insert(line.start + index + 1, PADDING)),
    insert(line.end, ' */'),
  ];
}

function uncomment(tree: SpecTree, line: Span): Edit[] {
  const { text } = tree;
  const start = line.start + (text[line.start + 2] === ' ' ? 3 : 2);
  const end = Math.max(start, line.end - (text[line.end - 3] === ' ' ? 3 : 2));
  const hasLoneBlank = isAmongRules(tree, line) && text.slice(lineStart(text, line.start), line.start) === ' ';
  const closers = text.slice(start, end).matchAll(/\*(?=(?:--)+\/)/g);
  return [
    replace(span(line.start - Number(hasLoneBlank), start), ''),
    ...Array.from(closers, ({ index }) => replace(span(start + index + 1, start + index + 1 + PADDING.length), '')),
    replace(span(end, line.end), ''),
  ];
}
