// The first section: everything before the first `%%`.
import { fix, withSuggestion, type Finding } from '../base/finding';
import { atLineEnd, isBlank, lineEnd, matchAt, newlineOf, nextLineStart, restOfLine, skipBlanks } from '../base/lines';
import { insert, replace, span, textOf, type Span } from '../base/span';
import { ActionScanner } from './action-extent';
import { holdsCode } from './c-tokens';
import { readDeclarationBlock, readTopBlock } from './code-blocks';
import { asBlockComment, checkIgnoredText, commentAt, readIndentedCode } from './comments';
import { readConditions, readOptions } from './directives';
import { NAME } from './pattern-parser';
import type { SpecTree } from './tree';

const DEFINITION_NAME = new RegExp(NAME, 'y');
const INDENTED_DIRECTIVE = /^[ \t]+%(?:%\s*$|\{|top\b|option\b|[sx][ \t]+[A-Za-z_]\w*[\w \t]*$)/;
const C_DECLARATION =
  /^(?:[A-Za-z_][\w:<>]*[ \t*&]+)+[A-Za-z_]\w*[ \t]*(?:\[\w*\])*[ \t]*(?:[=,].*;|;|\(.*\)[ \t]*(?:;|\{.*)?|\{.*)[ \t]*(?:\/[/*].*)?$/;
const C_STARTER =
  /^(?:int|char|void|long|short|float|double|unsigned|signed|static|extern|const|typedef|struct|enum|union|bool|using|FILE|\w+_t)\b/;

/** Reads the first section and its `%%`, and returns the offset after them. */
export function parseDeclarations(tree: SpecTree, start: number): number {
  const { text } = tree;
  let at = start;
  while (at < text.length && tree.separators.length === 0) at = readLine(tree, at);
  if (tree.separators.length === 0 && !tree.findings.some(({ code }) => code === 'unclosed-block'))
    reportMissingSeparator(tree);
  return at;
}

function readLine(tree: SpecTree, at: number): number {
  const { text } = tree;
  const line = textOf(text, restOfLine(text, at));
  if (line === '') return nextLineStart(text, at);
  if (isBlank(text[at]))
    return INDENTED_DIRECTIVE.test(line)
      ? readIndentedDirective(tree, at)
      : readIndentedCode(tree, at, 'declarations', INDENTED_DIRECTIVE);
  if (line.startsWith('%')) return readDirective(tree, at, line);
  if (line.startsWith('/*')) return readComment(tree, at);
  if (line.startsWith('//')) {
    const where = restOfLine(text, at);
    const message = 'flex does not know // comments here. Write /* … */, or indent the line.';
    tree.findings.push({
      code: 'misplaced-comment',
      span: where,
      message,
      fixes: fix('safe', 'Change to a /* */ comment', replace(where, asBlockComment(line))),
    });
  } else if (isStrayCode(text, line)) return readStrayCode(tree, at);
  else if (!/^#[ \t]*line[ \t]/i.test(line)) readDefinition(tree, at);
  return nextLineStart(text, at);
}

function readIndentedDirective(tree: SpecTree, at: number): number {
  const start = skipBlanks(tree.text, at);
  const directive = /^%(?:[%{]|\w+)/.exec(tree.text.slice(start, start + 8))?.[0] ?? '%';
  tree.findings.push({
    code: directive === '%%' ? 'missing-separator' : 'bad-directive',
    span: span(start, start + directive.length),
    message: `${directive} must start in column one. flex copies an indented line into the scanner as C.`,
    fixes: fix('safe', 'Remove the indentation', replace(span(at, start), '')),
  });
  return readLine(tree, start);
}

function readDirective(tree: SpecTree, at: number, line: string): number {
  const { text } = tree;
  const next = nextLineStart(text, at);
  const marker = /^%([ \t]*)([%{])/.exec(line);
  if (marker) {
    const where = span(at, at + marker[0].length);
    const proper = `%${marker[2]}`;
    if (marker[1]) {
      const code = proper === '%%' ? 'missing-separator' : 'bad-directive';
      tree.findings.push({
        code,
        span: where,
        message: `${proper} is written without a blank.`,
        fixes: fix('safe', `Change to ${proper}`, replace(where, proper)),
      });
    }
    if (proper === '%{') return readDeclarationBlock(tree, where);
    tree.separators.push(where);
    checkIgnoredText(tree, where.end, '%%');
    return next;
  }
  const keyword = /^%(top|option|array|pointer|[sx][\w-]*)/i.exec(line)?.[1].toLowerCase() ?? '';
  const keywordSpan = span(at, at + 1 + keyword.length);
  if (keyword === 'top') return readTopBlock(tree, keywordSpan);
  if (keyword === 'option') readOptions(tree, keywordSpan);
  else if (keyword === 'array' || keyword === 'pointer')
    tree.options.push({ name: keyword, start: at + 1, end: keywordSpan.end });
  else if (keyword !== '') readConditions(tree, keywordSpan, keyword.startsWith('x'));
  else if (!/^%[aceknopr](?:\d*$|[ \t])/i.test(line)) tree.findings.push(unknownDirective(text, at, line));
  return next;
}

function unknownDirective(text: string, at: number, line: string): Finding {
  if (line.startsWith('%}'))
    return { code: 'bad-directive', span: span(at, at + 2), message: 'This %} has no %{ before it.' };
  const name = /^%[\w-]*/.exec(line)?.[0] ?? '%';
  const where = span(at, at + name.length);
  if (/^%(token|union|type|left|right|nonassoc|define|code)$/.test(name)) {
    return {
      code: 'bad-directive',
      span: where,
      message: `${name} belongs in a yacc or bison grammar, not in a lex spec.`,
    };
  }
  const finding: Finding = {
    code: 'bad-directive',
    span: name === '%' ? restOfLine(text, at) : where,
    message: `${name} is not a lex directive.`,
  };
  return withSuggestion(finding, name, where, ['%option', '%top', '%array', '%pointer']);
}

function readComment(tree: SpecTree, at: number): number {
  const { text } = tree;
  const comment = commentAt(text, at);
  if (!textOf(text, comment).slice(2).endsWith('*/')) {
    tree.findings.push({
      code: 'unclosed-block',
      span: span(at, at + 2),
      message: 'This comment has no closing */.',
      covers: span(at, text.length),
    });
    return nextLineStart(text, at);
  }
  tree.code.push({ ...comment, place: 'declarations', form: 'comment', code: comment });
  const rest = skipBlanks(text, comment.end);
  if (atLineEnd(text, rest)) return nextLineStart(text, rest);
  tree.findings.push({
    code: 'misplaced-comment',
    span: restOfLine(text, rest),
    message: 'Nothing can follow a comment on its line in this section.',
    fixes: fix('safe', 'Move this to the next line', replace(span(comment.end, rest), newlineOf(text))),
  });
  return rest;
}

function readDefinition(tree: SpecTree, at: number): void {
  const { text } = tree;
  const name = matchAt(text, at, DEFINITION_NAME)?.[0] ?? '';
  const body = restOfLine(text, skipBlanks(text, at + name.length));
  // The pattern is parsed later, since an option further down can change how.
  tree.definitions.push({
    start: at,
    end: body.end,
    name: { name, start: at, end: at + name.length },
    source: { ...body, references: [] },
  });
}

function isStrayCode(text: string, line: string): boolean {
  const name = matchAt(line, 0, DEFINITION_NAME)?.[0];
  if (name === undefined) return !/^#[ \t]*line[ \t]/i.test(line);
  const declares = line.length < 400 && C_DECLARATION.test(line) && (C_STARTER.test(line) || / = .*;$/.test(line));
  return declares && !text.includes(`{${name}}`);
}

/** Reports a run of lines that are neither definitions nor directives as one mistake. */
function readStrayCode(tree: SpecTree, start: number): number {
  const { text } = tree;
  const first = restOfLine(text, start);
  const firstLine = textOf(text, first);
  if (!/^[#{}A-Za-z_]/.test(firstLine) || /^\{[\w-]+\}/.test(firstLine)) return readStrayLine(tree, first);
  const scanner = new ActionScanner(text);
  let end = start;
  for (let at = start; at < text.length; at = nextLineStart(text, at)) {
    const line = textOf(text, restOfLine(text, at));
    if (line === '') continue;
    if (at > start && (!/^[#{}A-Za-z_]/.test(line) || !isStrayCode(text, line))) break;
    const extent = scanner.scan(at);
    at = end = extent.unclosed ? lineEnd(text, at) : extent.end;
  }
  const lines = text
    .slice(start, end)
    .split('\n')
    .filter((line) => /^\S/.test(line));
  const names = lines.map((line) => matchAt(line, 0, DEFINITION_NAME)?.[0]);
  const earlier = tree.findings
    .filter(({ code }) => code === 'stray-code')
    .map((finding) => matchAt(text, finding.span.start, DEFINITION_NAME)?.[0]);
  const flexAccepts = names.every(
    (name, index) => name !== undefined && names.indexOf(name) === index && !earlier.includes(name),
  );
  const newline = newlineOf(text);
  tree.findings.push({
    code: 'stray-code',
    severity: flexAccepts ? 'warning' : 'error',
    span: first,
    message:
      names[0] === undefined
        ? 'C code in this section must stand between %{ and %}.'
        : `flex reads this line as a definition named ${names[0]}, so it never reaches the scanner. C code must stand between %{ and %}.`,
    fixes: holdsCode(text, first)
      ? fix(
          flexAccepts ? 'likely' : 'safe',
          'Wrap in %{ and %}',
          insert(start, `%{${newline}`),
          insert(lineEnd(text, end - (text[end - 1] === '\r' ? 1 : 0)), `${newline}%}`),
        )
      : undefined,
  });
  return nextLineStart(text, end);
}

function readStrayLine(tree: SpecTree, line: Span): number {
  const message =
    'This line is not a definition (a name, then a pattern), a % directive or a comment. Rules come after %%.';
  tree.findings.push({ code: 'stray-code', span: line, message });
  return nextLineStart(tree.text, line.start);
}

function reportMissingSeparator(tree: SpecTree): void {
  const { text } = tree;
  const newline = newlineOf(text);
  const looksLikeRule = ({ start }: Span): boolean =>
    matchAt(text, start, /[^#\s].*[ \t](?:\{.*|.*;)[ \t]*$/my) !== null;
  const firstRule = tree.findings.find(
    (finding) => finding.code === 'stray-code' && finding.severity !== 'warning' && looksLikeRule(finding.span),
  )?.span;
  const lastLine = text.trimEnd().lastIndexOf('\n') + 1;
  tree.findings.push({
    code: 'missing-separator',
    span: firstRule ?? restOfLine(text, lastLine),
    message: firstRule
      ? 'This looks like a rule, but rules must come after a line with %%.'
      : 'The spec has no %% line. Definitions go above it and rules below it.',
    covers: firstRule && span(firstRule.start, text.length),
    fixes: firstRule
      ? fix('likely', 'Add %% above this rule', insert(firstRule.start, `%%${newline}`))
      : fix(
          'likely',
          'Add %% at the end',
          insert(text.length, `${text === '' || text.endsWith('\n') ? '' : newline}%%${newline}`),
        ),
  });
}
