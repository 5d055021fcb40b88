import { changing, NOTHING } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import {
  atLineEnd,
  indentationAt,
  lineEnd,
  newlineOf,
  nextLineStart,
  restOfLine,
  skipBlanks,
  trimmed,
} from '../base/lines';
import { insert, replace, span, textOf, type Span } from '../base/span';
import { ActionScanner, type ActionExtent } from './action-extent';
import { holdsCode, tokenizeC } from './c-tokens';
import { findRuleBlockClose } from './code-blocks';
import { asBlockComment } from './comments';
import type { ActionNode, SpecTree } from './tree';

export class ActionReader {
  readonly scanner: ActionScanner;

  /** `knownUnclosed` is the start of an action whose last brace really closes a scope. */
  constructor(
    private readonly tree: SpecTree,
    private readonly knownUnclosed?: number,
  ) {
    this.scanner = new ActionScanner(tree.text);
  }

  /** Reads what follows a pattern. After a broken pattern the action's start is a guess, so its faults go unreported. */
  read(pattern: Span, patternIsBroken: boolean): ActionNode {
    const { text } = this.tree;
    const start = skipBlanks(text, pattern.end);
    const node = (kind: ActionNode['kind'], extent: Span, code: Span = extent): ActionNode => ({
      kind,
      start: extent.start,
      end: extent.end,
      code,
      broken: false,
    });
    if (atLineEnd(text, start)) return node('none', span(pattern.end, pattern.end));
    const line = restOfLine(text, start);
    if (text[start] === '|' && !(patternIsBroken && holdsCode(text, span(start + 1, line.end)))) {
      this.checkAfterBar(line);
      return node('shared', line, span(start, start));
    }
    let fault: Finding;
    if (text.startsWith('%{', start)) {
      const open = span(start, start + 2);
      const close = findRuleBlockClose(text, open);
      if (close) return node('block', span(start, restOfLine(text, close.start).end), span(open.end, close.start));
      fault = { code: 'unclosed-action', span: open, message: 'This %{ has no closing %}.' };
    } else {
      const extent = this.scanner.scan(start);
      if (start === this.knownUnclosed) extent.unclosed = span(start, start + 1);
      if (!extent.unclosed && !extent.endsInLiteral) {
        if (!patternIsBroken) this.checkFlexAgrees(start, extent);
        return node('code', trimmed(text, start, extent.end));
      }
      fault = this.unclosed(extent, start);
    }
    const guessed = this.guessExtent(start);
    if (!patternIsBroken) this.tree.findings.push(fault);
    return { ...node('code', guessed), broken: true };
  }

  private unclosed({ unclosed, openLiteral }: ActionExtent, start: number): Finding {
    const { text } = this.tree;
    const guessed = this.guessExtent(start);
    if (!unclosed || (openLiteral && openLiteral.start < guessed.end)) {
      const where = restOfLine(text, openLiteral?.start ?? start);
      return {
        code: 'unclosed-action',
        span: where,
        message: `This ${text[where.start]} is not closed on its line, so the action does not end.`,
      };
    }
    if (text[unclosed.start] === '/')
      return { code: 'unclosed-action', span: unclosed, message: 'This comment has no closing */.' };
    const oneLine = guessed.end <= lineEnd(text, start) && !textOf(text, guessed).includes('//');
    const closing = oneLine ? ' }' : `${newlineOf(text)}${indentationAt(text, start)}}`;
    return {
      code: 'unclosed-action',
      span: unclosed,
      message: 'This { is never closed, so flex takes the rules below for part of this action.',
      fixes: fix('possible', 'Close the action', changing('code'), insert(guessed.end, closing)),
    };
  }

  /** An unclosed action is taken to end before the next line that is indented no deeper than its rule. */
  private guessExtent(start: number): Span {
    const { text } = this.tree;
    const depth = indentationAt(text, start).length;
    let at = nextLineStart(text, start);
    for (; at < text.length; at = nextLineStart(text, at)) {
      const first = skipBlanks(text, at);
      if (atLineEnd(text, first) || first - at > depth) continue;
      if (first - at < depth || !/^(?:[{}][ \t;]*$|\}|#[ \t]*[a-z]{2})/.test(textOf(text, restOfLine(text, first))))
        break;
    }
    return trimmed(text, start, at);
  }

  private checkAfterBar(line: Span): void {
    const { text } = this.tree;
    const rest = span(skipBlanks(text, line.start + 1), line.end);
    if (tokenizeC(text, rest).every((token) => /^[);}]$/.test(token.text))) return;
    const patternEnd = trimmed(text, 0, line.start).end;
    this.tree.findings.push({
      code: 'ignored-text',
      span: rest,
      message:
        'After a blank, | means "the same action as the next rule", and flex ignores the rest of the line. An alternative takes no blanks: a|b.',
      fixes: /^[^\s{;]|^\{[\w-]+\}/.test(textOf(text, rest))
        ? fix('likely', 'Remove the blanks around |', changing('rules'), replace(span(patternEnd, rest.start), '|'))
        : undefined,
    });
  }

  private checkFlexAgrees(start: number, extent: ActionExtent): void {
    if (extent.riskyComments.length === 0) return;
    const { text } = this.tree;
    const asFlex = this.scanner.scan(start, 'flex');
    if (asFlex.end === extent.end && !asFlex.unclosed && !asFlex.endsInLiteral) return;
    const unbalanced = extent.riskyComments.find(
      (comment) =>
        /\/\*/.test(textOf(text, comment)) ||
        textOf(text, comment).split('{').length !== textOf(text, comment).split('}').length,
    );
    const culprit =
      (asFlex.end === extent.end && asFlex.endsInLiteral ? undefined : unbalanced) ??
      extent.riskyComments[extent.riskyComments.length - 1];
    this.tree.findings.push({
      code: 'flex-rejects',
      span: culprit,
      message:
        'flex does not know // comments, and takes the quote, brace or /* in this one for code. Lexwright reads it as C does.',
      fixes: fix(
        'safe',
        'Change to a /* */ comment',
        NOTHING,
        ...extent.riskyComments.map((comment) => replace(comment, asBlockComment(textOf(text, comment)))),
      ),
    });
  }
}
