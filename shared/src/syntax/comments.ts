import { rereading } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { isBlank, lineEnd, nextLineStart, restOfLine } from '../base/lines';
import { insert, span, type Edit, type Span } from '../base/span';
import { tokenizeC } from './c-tokens';
import type { SpecTree } from './tree';

/** The comment that starts at the offset. An unclosed one is cut at the end of its line. */
export function commentAt(text: string, start: number): Span {
  const close = text[start + 1] === '*' ? text.indexOf('*/', start + 2) : -1;
  return close < 0 ? restOfLine(text, start) : span(start, close + 2);
}

/** A comment's text in the block form, which is the only one that flex knows. */
export function asBlockComment(comment: string): string {
  return comment.startsWith('/*')
    ? comment
    : `/* ${comment.replace(/^\/+/, '').trim().replaceAll('*/', '* /').replaceAll('/*', '/ *')} */`;
}

/** Edits that indent each line that starts inside the span, in column one. */
export function indentLines(text: string, where: Span): Edit[] {
  const edits: Edit[] = [];
  for (let at = where.start; at < where.end; at = nextLineStart(text, at)) {
    if ((at === 0 || text[at - 1] === '\n') && !isBlank(text[at]) && lineEnd(text, at) > at)
      edits.push(insert(at, '  '));
  }
  return edits;
}

/**
 * Reads a run of indented lines, which flex copies as C, and returns the offset after it.
 * `stop` marks a line that is indented only by mistake.
 */
export function readIndentedCode(
  tree: SpecTree,
  start: number,
  place: 'declarations' | 'prologue',
  stop: RegExp,
): number {
  const { text } = tree;
  let end = nextLineStart(text, start);
  const isInComment = (): boolean => /\/\*(?:(?!\*\/)[^])*$/.test(text.slice(Math.max(start, end - 20_000), end));
  while (
    end < text.length &&
    /^[ \t\r\n]/.test(text[end]) &&
    (!stop.test(text.slice(end, lineEnd(text, end))) || isInComment())
  )
    end = nextLineStart(text, end);
  const lines = span(start, end);
  tree.code.push({ ...lines, place, form: 'lines', code: lines });
  tokenizeC(text, lines, (comment) => {
    if (comment.end === end && text[comment.start + 1] === '*')
      tree.findings.push(...unindentedCommentLines(text, commentAt(text, comment.start), end));
  });
  return end;
}

function unindentedCommentLines(text: string, comment: Span, firstUnindented: number): Finding[] {
  if (comment.end <= firstUnindented) return [];
  const rest = span(firstUnindented, comment.end);
  return [
    {
      code: 'misplaced-comment',
      severity: 'warning',
      span: restOfLine(text, firstUnindented),
      message: 'This line is not indented, so flex does not see it as part of the indented comment above.',
      echoesIn: span(rest.start, nextLineStart(text, rest.end)),
      fixes: fix(
        'safe',
        'Indent the whole comment',
        rereading(span(comment.start, nextLineStart(text, rest.end))),
        ...indentLines(text, rest),
      ),
    },
  ];
}

/** Warns of code on the rest of a line that flex throws away. */
export function checkIgnoredText(tree: SpecTree, offset: number, after: string): void {
  const tokens = tokenizeC(tree.text, restOfLine(tree.text, offset));
  if (
    tokens.length === 0 ||
    (tokens.length === 1 && tokens[0].text === ';') ||
    tokens.flatMap((token) => token.parts ?? token).every(({ text }) => /^[-=%*#]+$/.test(text))
  )
    return;
  tree.findings.push({
    code: 'ignored-text',
    span: span(tokens[0].start, tokens[tokens.length - 1].end),
    message: `flex ignores the rest of the line after ${after}.`,
  });
}
