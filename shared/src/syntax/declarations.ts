// The first section: everything before the first `%%`.
import { NOTHING, changing, rereading } from '../base/changes';
import { fix, withSuggestion, type Finding } from '../base/finding';
import { atLineEnd, isBlank, matchAt, newlineOf, nextLineStart, restOfLine, skipBlanks } from '../base/lines';
import { insert, replace, span, textOf, type Span } from '../base/span';
import { readDeclarationBlock, readTopBlock } from './code-blocks';
import { asBlockComment, checkIgnoredText, commentAt, readIndentedCode } from './comments';
import { readConditions, readOptions } from './directives';
import { readLines } from './line-loop';
import { NAME } from './pattern-reader';
import { StrayCode } from './stray-code';
import type { SpecTree } from './tree';

const DEFINITION_NAME = new RegExp(NAME, 'y');
const INDENTED_DIRECTIVE = /^[ \t]+%(?:%\s*$|\{|top\b|option\b|[sx][ \t]+[A-Za-z_]\w*[\w \t]*$)/;

/** Reads the first section and its `%%`, and returns the offset after them. */
export function parseDeclarations(tree: SpecTree, start: number): number {
  const stray = new StrayCode(tree);
  const at = readLines(
    tree,
    start,
    () => tree.separators.length > 0,
    (line) => readLine(tree, line, stray),
  );
  if (
    tree.separators.length === 0 &&
    !tree.findings.some(({ code }) => code === 'unclosed-block' || code === 'too-large')
  )
    reportMissingSeparator(tree);
  return at;
}

function readLine(tree: SpecTree, at: number, stray: StrayCode): number {
  const { text } = tree;
  const line = textOf(text, restOfLine(text, at));
  if (line === '' || /^#[ \t]*line[ \t]/i.test(line)) return nextLineStart(text, at);
  if (isBlank(text[at]))
    return INDENTED_DIRECTIVE.test(line)
      ? readIndentedDirective(tree, at)
      : readIndentedCode(tree, at, 'declarations', INDENTED_DIRECTIVE);
  if (line.startsWith('%')) return readDirective(tree, at, line);
  if (/^\{[ \t]*%$/.test(line)) {
    const where = restOfLine(text, at);
    tree.findings.push({
      code: 'bad-directive',
      span: where,
      message: `A block of C code opens with %{, not with ${line}.`,
      fixes: fix('safe', 'Change to %{', NOTHING, replace(where, '%{')),
    });
    return readDeclarationBlock(tree, where);
  }
  if (line.startsWith('/*')) return readComment(tree, at);
  if (line.startsWith('//')) {
    const where = restOfLine(text, at);
    const message = 'flex does not know // comments here. Write /* … */, or indent the line.';
    tree.findings.push({
      code: 'misplaced-comment',
      span: where,
      message,
      fixes: fix('safe', 'Change to a /* */ comment', NOTHING, replace(where, asBlockComment(line))),
    });
  } else if (stray.isStray(line)) return stray.read(at);
  else readDefinition(tree, at);
  return nextLineStart(text, at);
}

function readIndentedDirective(tree: SpecTree, at: number): number {
  const start = skipBlanks(tree.text, at);
  const directive = /^%(?:[%{]|\w+)/.exec(tree.text.slice(start, start + 8))?.[0] ?? '%';
  tree.findings.push({
    code: directive === '%%' ? 'missing-separator' : 'bad-directive',
    span: span(start, start + directive.length),
    message: `${directive} must start in column one. flex copies an indented line into the scanner as C.`,
    fixes: fix('safe', 'Remove the indentation', NOTHING, replace(span(at, start), '')),
  });
  return start;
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
        fixes: fix('safe', `Change to ${proper}`, NOTHING, replace(where, proper)),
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
  return withSuggestion(finding, name, where, ['%option', '%top', '%array', '%pointer'], changing('options', 'code'));
}

function readComment(tree: SpecTree, at: number): number {
  const { text } = tree;
  const comment = commentAt(text, at);
  if (!textOf(text, comment).slice(2).endsWith('*/')) {
    tree.findings.push({
      code: 'unclosed-block',
      span: span(at, at + 2),
      message: 'This comment has no closing */.',
      echoesIn: span(at, text.length),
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
    fixes: fix('safe', 'Move this to the next line', NOTHING, replace(span(comment.end, rest), newlineOf(text))),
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
    echoesIn: firstRule && span(firstRule.start, text.length),
    fixes: firstRule
      ? fix(
          'likely',
          'Add %% above this rule',
          rereading(span(firstRule.start, text.length)),
          insert(firstRule.start, `%%${newline}`),
        )
      : fix(
          'likely',
          'Add %% at the end',
          NOTHING,
          insert(text.length, `${text === '' || text.endsWith('\n') ? '' : newline}%%${newline}`),
        ),
  });
}
