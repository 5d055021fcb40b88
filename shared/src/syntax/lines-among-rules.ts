// Lines among the rules that were meant as something else: a comment, an action, or the start of the user code.
import { NOTHING, rereading } from '../base/changes';
import { fix, type Fix } from '../base/finding';
import {
  indentationAt,
  lineStart,
  matchAt,
  newlineOf,
  nextLineStart,
  restOfLine,
  skipBlanks,
  trimmed,
} from '../base/lines';
import { insert, replace, span, textOf } from '../base/span';
import type { ActionScanner } from './action-extent';
import { holdsCode } from './c-tokens';
import { asBlockComment, commentAt, indentLines } from './comments';
import type { SpecTree } from './tree';

export const MISSPELT_SEPARATOR = /^(?:[ \t]+%%|[ \t]*%[ \t]+%)\s*$/;
const FUNCTION_HEADER = /^(?:(?:static +)?(?:int|void|char)[ \t*]+\w+|main|yywrap) *\([\w \t,*[\]]*\)[ \t]*(?:\{.*)?$/;
const C_STATEMENT =
  /^(?:return\b.*|ECHO|REJECT|BEGIN\b.*|[A-Za-z_]\w*[ \t]*\(.*\)|[A-Za-z_][\w.]*(?:\+\+|--|[ \t]*[+-]?=.*));$/;
/** A rule for a word that C has too, such as `return  return RETURN;`. */
const KEYWORD_RULE = /^\w+[ \t]+(?:return\b|\{|ECHO|BEGIN|(?:printf|yyecho|yybegin)\b)/;

/** Reports a second `%%` that is misspelt or missing. flex reads on, and so does the parser. Returns whether it did. */
export function checkEndOfRules({ text, findings }: SpecTree, at: number): boolean {
  const line = restOfLine(text, at);
  const isMisspelt = MISSPELT_SEPARATOR.test(textOf(text, line));
  if ((!isMisspelt && !FUNCTION_HEADER.test(textOf(text, line))) || text.lastIndexOf('\n%%') >= at) return false;
  findings.push({
    code: 'missing-separator',
    severity: 'warning',
    span: span(skipBlanks(text, at), line.end),
    message: isMisspelt
      ? 'Only %% in column one, with no blank, ends the rules. flex goes on reading rules here.'
      : 'flex reads this function as more rules. C code after the rules needs a second %% above it.',
    echoesIn: span(at, text.length),
    fixes: isMisspelt
      ? fix('likely', 'Change to %% in column one', rereading(span(at, text.length)), replace(line, '%%'))
      : fix(
          'likely',
          'Add %% above this function',
          rereading(span(at, text.length)),
          insert(at, `%%${newlineOf(text)}`),
        ),
  });
  return true;
}

/** `//` or `/*`, perhaps with the start of a pattern for the rest of a comment. */
const COMMENT_PATTERN = String.raw`\/[/*](?:\(?\.\)?[*+]\S*|\(?\[\^\S*)`;
const ACTION = String.raw`[ \t]+(?:\{.*\}|\{|(?:(?:return|BEGIN|yybegin|yyecho)\b|ECHO).*;|;)[ \t]*(?:\/[/*].*)?$`;
const RULE_FOR_COMMENTS = new RegExp(
  String.raw`(?:${COMMENT_PATTERN}|\/[/*])${ACTION}|(?=\/\/)${COMMENT_PATTERN}`,
  'my',
);

/** Whether a `/` at the start of a rule opens a comment, and not a pattern for one. */
export function isMeantAsComment(text: string, at: number): boolean {
  if (matchAt(text, at, RULE_FOR_COMMENTS)) return false;
  return text[at + 1] === '/' || (text[at + 1] === '*' && textOf(text, commentAt(text, at)).endsWith('*/'));
}

/** A pattern has no blank after its first two characters, and an action has a semicolon or a brace. */
function mayBeRule(line: string): boolean {
  const isWholeComment = /^\/\*(?:(?!\*\/).)*\*\/$/.test(line);
  return !isWholeComment && (/^..[.[({"\\]/.test(line) || /[;{}]|[ \t](?:\||ECHO|REJECT)$/.test(line));
}

/** Returns the start of the line after the comment. */
export function readMisplacedComment({ text, findings }: SpecTree, start: number): number {
  const comment = commentAt(text, start);
  const [isBlock, line] = [text[start + 1] === '*', restOfLine(text, start)];
  const confidence: Fix['confidence'] = mayBeRule(textOf(text, line)) ? 'possible' : 'safe';
  const indentation = start > lineStart(text, start) && /[ \t]/.test(text[start - 1]) ? '' : '  ';
  findings.push({
    code: 'misplaced-comment',
    span: line,
    message: isBlock
      ? 'Among the rules, flex reads a comment in column one as a pattern. Indent it.'
      : 'Among the rules, flex reads a // comment as a pattern. Write an indented /* … */.',
    fixes: isBlock
      ? fix(
          confidence,
          'Indent the comment',
          NOTHING,
          ...(lineStart(text, start) === start ? [] : [insert(start, ' ')]),
          ...indentLines(text, comment),
        )
      : fix(
          confidence,
          'Change to an indented /* */ comment',
          NOTHING,
          replace(comment, indentation + asBlockComment(textOf(text, comment))),
        ),
  });
  return nextLineStart(text, comment.end);
}

/**
 * Reports C code on the line after a rule. `opensScope` says whether flex takes a `{` here for a scope's.
 * Returns where to go on, unless flex accepts the code as rules.
 */
export function checkDetachedAction(
  { text, rules, findings }: SpecTree,
  at: number,
  opensScope: boolean,
  scanner: ActionScanner,
): number | undefined {
  const previous = rules.at(-1);
  if (!previous || previous.action.kind === 'shared' || (findings.at(-1)?.echoesIn?.end ?? 0) > at) return undefined;
  const hasNoAction = previous.action.kind === 'none';
  if (
    (text[at] !== '{' || !hasNoAction) &&
    indentationAt(text, at).length <= indentationAt(text, previous.start).length
  )
    return undefined;
  const line = restOfLine(text, at);
  const written = textOf(text, line);
  const isBraced =
    hasNoAction && written.startsWith('{') && (opensScope || (/;\s*\}$/.test(written) && !/^\{[\w-]+\}/.test(written)));
  const isStatement = C_STATEMENT.test(written) && !KEYWORD_RULE.test(written);
  if ((!isBraced && !isStatement) || text.slice(previous.end, at).trim() !== '') return undefined;
  const extent = scanner.scan(at);
  const code = extent.unclosed ? line : trimmed(text, at, extent.end);
  const flexReadsRules = isStatement || !holdsCode(text, span(at + 1, line.end));
  findings.push({
    code: 'detached-action',
    severity: flexReadsRules ? 'warning' : 'error',
    span: line,
    message: hasNoAction
      ? 'An action must start on the line of its pattern. As written, the rule above does nothing, and flex reads this code as more rules.'
      : 'The action above has ended, so flex reads this code as another rule. An action of several lines needs braces around all of it.',
    echoesIn: code,
    fixes: hasNoAction
      ? fix(
          flexReadsRules ? 'likely' : 'safe',
          'Join the action to its pattern',
          rereading(span(previous.start, code.end)),
          replace(span(previous.end, at), ' '),
        )
      : undefined,
  });
  return flexReadsRules ? undefined : nextLineStart(text, code.end);
}
