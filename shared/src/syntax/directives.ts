// The words on `%option`, `%s` and `%x` lines.
import { NOTHING } from '../base/changes';
import { fix } from '../base/finding';
import { indentationAt, lineStart, matchAt, newlineOf, restOfLine, skipBlanks, trimmed } from '../base/lines';
import { insert, replace, span, textOf, type Edit, type Span } from '../base/span';
import { asBlockComment } from './comments';
import { NAME } from './pattern-reader';
import type { SpecTree } from './tree';

const CONDITION_NAME = new RegExp(NAME, 'y');

/** Edits that move a comment from the end of a line to a line of its own above it. */
export function liftComment(text: string, comment: Span): Edit[] {
  const start = lineStart(text, comment.start);
  const line = `${indentationAt(text, start)}${asBlockComment(textOf(text, comment))}${newlineOf(text)}`;
  return [insert(start, line), replace(span(trimmed(text, start, comment.start).end, comment.end), '')];
}

/** Calls `readWord` at each word of a directive's line. It returns the offset after the word, or undefined to give up. */
function readWords(
  tree: SpecTree,
  keyword: Span,
  code: 'bad-option' | 'bad-condition',
  readWord: (at: number) => number | undefined,
): void {
  const { text } = tree;
  const { end } = restOfLine(text, keyword.start);
  for (
    let at: number | undefined = skipBlanks(text, keyword.end);
    at !== undefined && at < end;
    at = at && skipBlanks(text, at)
  ) {
    if (matchAt(text, at, /\/[*/]/y)) {
      const comment = span(at, end);
      const isWhole = /^\/\/|^\/\*(?:(?!\*\/).)*\*\/$/.test(textOf(text, comment));
      const fixes = isWhole
        ? fix('safe', 'Move the comment above the line', NOTHING, ...liftComment(text, comment))
        : undefined;
      tree.findings.push({
        code: 'misplaced-comment',
        span: comment,
        message: `A comment cannot share a line with ${textOf(text, keyword)}.`,
        fixes,
      });
      return;
    }
    if (text[at] === ',' || text[at] === ';') {
      const where = span(at, ++at);
      const blank = at < end && skipBlanks(text, at) === at ? ' ' : '';
      tree.findings.push({
        code,
        span: where,
        message: `Only blanks separate the words after ${textOf(text, keyword)}.`,
        fixes: fix('safe', `Remove the ${textOf(text, where)}`, NOTHING, replace(where, blank)),
      });
    } else at = readWord(at);
  }
}

export function readOptions(tree: SpecTree, keyword: Span): void {
  const { text } = tree;
  if (matchAt(text, keyword.end, /s\b/y)) {
    const where = span(keyword.start, keyword.end + 1);
    tree.findings.push({
      code: 'bad-directive',
      span: where,
      message: 'The directive is %option, without an s.',
      fixes: fix('safe', 'Change to %option', NOTHING, replace(where, '%option')),
    });
    keyword = where;
  }
  readWords(tree, keyword, 'bad-option', (at) => {
    const match = matchAt(text, at, /([\w+-]+)(?:[ \t]*=[ \t]*("[^"\n]*"|\S*))?/y);
    if (!match) {
      tree.findings.push({
        code: 'bad-option',
        span: restOfLine(text, at),
        message: 'An option is a name, or name="value".',
      });
      return undefined;
    }
    const end = at + match[0].length;
    let value = match.at(2);
    if (/^(?:bufsize|yylmax)\s*=\s*\d+$/.test(match[0])) value = `"${match[2]}"`;
    if (value !== undefined && !/^".*"$/.test(value)) {
      const where = span(end - value.length, end);
      value = `"${value.replace(/["'“”]/g, '')}"`;
      const fixes = value === '""' ? undefined : fix('safe', `Change to ${value}`, NOTHING, replace(where, value));
      tree.findings.push({
        code: 'bad-option',
        span: span(at, end),
        message: `The value of ${match[1]} must stand in straight double quotes.`,
        fixes,
      });
    }
    const valueSpan = /^".*"$/.test(match.at(2) ?? '') ? span(end - match[2].length + 1, end - 1) : undefined;
    tree.options.push({ name: match[1], start: at, end: at + match[1].length, value: value?.slice(1, -1), valueSpan });
    return end;
  });
}

export function readConditions(tree: SpecTree, keyword: Span, exclusive: boolean): void {
  const { text } = tree;
  const declaration = restOfLine(text, keyword.start);
  if (declaration.end === keyword.end) {
    tree.findings.push({
      code: 'bad-condition',
      span: keyword,
      message: `${textOf(text, keyword)} declares start conditions, and needs a blank and at least one name after it.`,
    });
  }
  readWords(tree, keyword, 'bad-condition', (at) => {
    const name = matchAt(text, at, CONDITION_NAME)?.[0];
    if (name === undefined) {
      tree.findings.push({
        code: 'bad-condition',
        span: restOfLine(text, at),
        message: 'A start condition is named with letters, digits and _, and does not start with a digit.',
      });
      return undefined;
    }
    tree.conditions.push({ name, start: at, end: at + name.length, exclusive, declaration });
    return at + name.length;
  });
}
