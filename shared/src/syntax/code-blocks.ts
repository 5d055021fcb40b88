// `%{ … %}` and `%top{ … }`. flex closes them by different rules in each place.
import { changing, NOTHING } from '../base/changes';
import { fix } from '../base/finding';
import { lineEnd, matchAt, newlineOf, nextLineStart, skipBlanks } from '../base/lines';
import { encloses, insert, replace, span, type Span } from '../base/span';
import { tokenizeC } from './c-tokens';
import { checkIgnoredText } from './comments';
import type { CodeNode, SpecTree } from './tree';

function search(text: string, from: number, pattern: RegExp): Span | undefined {
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  return match ? span(match.index, match.index + match[0].length) : undefined;
}

/** Like `search`, but only up to `end`, and not in the comments and strings of the C that starts at `from`. */
function searchCode(text: string, from: number, end: number, pattern: RegExp): Span | undefined {
  const prose: Span[] = [];
  for (const token of tokenizeC(text, span(from, end), (comment) => prose.push(comment)))
    if (token.kind === 'string') prose.push(token);
  let found = search(text, from, pattern);
  const isProse = (where: Span): boolean => prose.some((each) => encloses(each, where));
  while (found && found.end <= end && isProse(found)) found = search(text, found.end, pattern);
  return found && found.end <= end ? found : undefined;
}

/** Finds the `%}` in column one, or reports the misspelling that stands for it. The result is empty if nothing does. */
function findClose(tree: SpecTree, open: Span): Span {
  const { text } = tree;
  const first = search(text, open.end, /^%[}{%]/gm);
  if (first && text[first.end - 1] === '}') return first;
  // flex reads on to this one, whatever comes between.
  const flexClose = search(text, open.end, /^%\}/gm);
  const marker = flexClose ? searchCode(text, open.end, flexClose.start, /^%[{%]/gm) : first;
  if (flexClose && !marker) return flexClose;
  const sameLine = text.slice(open.end, lineEnd(text, open.end)).indexOf('%}');
  const boundary = marker?.start ?? text.length;
  const misspelt =
    sameLine >= 0
      ? span(open.end + sameLine, open.end + sameLine + 2)
      : searchCode(text, open.end, boundary, /(?:\}[ \t]*%|%[ \t]*\})(?=[ \t]*$)/gm);
  if (misspelt) {
    const spelling = text.slice(misspelt.start, misspelt.end);
    const before = text.slice(text.lastIndexOf('\n', misspelt.start) + 1, misspelt.start);
    const alone = before.trim() === '';
    const edits = [
      replace(span(misspelt.start - (alone ? before.length : 0), misspelt.end), `${alone ? '' : newlineOf(text)}%}`),
    ];
    if (sameLine >= 0) edits.push(insert(open.end, newlineOf(text)));
    const message =
      spelling === '%}'
        ? '%} closes a block only in column one, on a line of its own.'
        : `A %{ block is closed by %}, not by ${spelling}.`;
    tree.findings.push({
      code: 'unclosed-block',
      span: misspelt,
      message,
      related: [{ span: open, message: 'The block opens here.' }],
      fixes: fix(flexClose ? 'likely' : 'safe', 'Close the block with %}', changing('code'), ...edits),
    });
    return misspelt;
  }
  // A line that only looks like a marker, as under #if 0, is part of the code.
  const close = search(text, boundary + 1, /^%[}{]/gm);
  if (close && text[close.end - 1] === '}' && text[boundary + 1] === '%') return close;
  const edit = insert(
    boundary,
    `${boundary === 0 || text[boundary - 1] === '\n' ? '' : newlineOf(text)}%}${newlineOf(text)}`,
  );
  tree.findings.push({
    code: 'unclosed-block',
    span: open,
    message: 'This %{ has no closing %}.',
    fixes: fix('possible', 'Close the block', NOTHING, edit),
  });
  return span(boundary, boundary);
}

function readBlock(tree: SpecTree, open: Span, codeStart: number, place: CodeNode['place']): Span {
  const close = findClose(tree, open);
  tree.code.push({
    start: open.start,
    end: close.end,
    place,
    form: 'block',
    code: span(Math.min(codeStart, close.start), close.start),
  });
  return close;
}

function after(text: string, close: Span): number {
  return close.start === close.end ? close.end : nextLineStart(text, close.end);
}

export function readDeclarationBlock(tree: SpecTree, open: Span): number {
  const close = readBlock(tree, open, nextLineStart(tree.text, open.end), 'declarations');
  if (close.start > lineEnd(tree.text, open.end)) checkIgnoredText(tree, open.end, '%{');
  if (close.end > close.start) checkIgnoredText(tree, close.end, '%}');
  return after(tree.text, close);
}

export function readPrologueBlock(tree: SpecTree, open: Span): number {
  const close = readBlock(tree, open, open.end, 'prologue');
  const rest = span(close.end, lineEnd(tree.text, close.end));
  if (close.end > close.start && skipBlanks(tree.text, rest.start) < rest.end)
    tree.code.push({ ...rest, place: 'prologue', form: 'lines', code: rest });
  return after(tree.text, close);
}

/** Among the rules, `%}` closes a block anywhere outside a comment. */
export function findRuleBlockClose(text: string, open: Span): Span | undefined {
  for (let found = search(text, open.end, /%\}|\/\*|^%%/gm); found;) {
    if (text[found.end - 1] !== '*') return text[found.end - 1] === '}' ? found : undefined;
    const commentEnd = text.indexOf('*/', found.end);
    found = commentEnd < 0 ? undefined : search(text, commentEnd + 2, /%\}|\/\*|^%%/gm);
  }
  return undefined;
}

export function readTopBlock(tree: SpecTree, keyword: Span): number {
  const { text } = tree;
  const opening = matchAt(text, keyword.end, /\s*\{/y)?.[0];
  if (opening === undefined || opening.includes('\n') || !matchAt(text, keyword.end + opening.length, /[ \t]*$/my)) {
    const fixes =
      opening === undefined
        ? undefined
        : fix(
            'safe',
            'Put %top{ on a line of its own',
            NOTHING,
            replace(span(keyword.end, keyword.end + opening.length), `{${newlineOf(text)}`),
          );
    tree.findings.push({
      code: 'bad-directive',
      span: keyword,
      message: 'A %top block starts with %top{ on a line of its own.',
      fixes,
    });
    if (opening === undefined) return nextLineStart(text, keyword.end);
  }
  const codeStart = keyword.end + opening.length;
  // flex counts every brace here, also those in strings and comments.
  let depth = 1;
  for (
    let found = search(text, codeStart, /[{}]|^%%/gm);
    found && text[found.start] !== '%';
    found = search(text, found.end, /[{}]|^%%/gm)
  ) {
    depth += text[found.start] === '{' ? 1 : -1;
    if (depth > 0) continue;
    tree.code.push({
      start: keyword.start,
      end: found.end,
      place: 'top',
      form: 'block',
      code: span(codeStart, found.start),
    });
    return nextLineStart(text, found.end);
  }
  tree.findings.push({ code: 'unclosed-block', span: keyword, message: 'This %top block has no closing }.' });
  return search(text, codeStart, /^%/gm)?.start ?? text.length;
}
