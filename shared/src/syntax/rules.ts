// The second section, and the user code after it.
import { changing, NOTHING } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { MAX_NESTING } from '../base/limits';
import {
  atLineEnd,
  indentationAt,
  isBlank,
  lineEnd,
  lineStart,
  matchAt,
  nextLineStart,
  restOfLine,
  skipBlanks,
  trimmed,
} from '../base/lines';
import { replace, span, textOf, type Span } from '../base/span';
import { ActionReader } from './actions';
import { holdsCode } from './c-tokens';
import { findRuleBlockClose, readPrologueBlock } from './code-blocks';
import { checkIgnoredText, readIndentedCode } from './comments';
import { readConditionList } from './condition-list';
import { readLines } from './line-loop';
import { parsePattern } from './pattern-parser';
import { NAME } from './pattern-reader';
import {
  checkDetachedAction,
  checkEndOfRules,
  isMeantAsComment,
  MISSPELT_SEPARATOR,
  readMisplacedComment,
} from './lines-among-rules';
import type { ConditionList, PatternSource, RuleNode, ScopeNode, SpecTree } from './tree';

const NOT_A_SCOPE = new RegExp(`\\{(?:[ \\t]*${NAME}[ \\t]*\\}|\\d|[-+]\\}|${NAME}[*+?{[(]*[ \\t]+\\S)`, 'y');

export class RulesParser {
  /** After `parse`: the start of an action that seems to have taken its scope's closing brace. */
  actionWithScopeBrace: number | undefined;
  private readonly text: string;
  private readonly actions: ActionReader;
  private scope: ScopeNode | undefined;
  private scopeDepth = 0;
  private inPrologue = true;
  /** Whether the rules were meant to end further up. */
  private endsTooSoon = false;
  /** Conditions that stood alone on their line, and apply to what comes next. */
  private pending: ConditionList | undefined;

  constructor(
    private readonly tree: SpecTree,
    knownUnclosed?: number,
  ) {
    this.text = tree.text;
    this.actions = new ActionReader(tree, knownUnclosed);
  }

  parse(start: number): void {
    const { text, tree } = this;
    const at = readLines(
      tree,
      start,
      (line) => text.startsWith('%%', line),
      (line) => this.readLine(line),
    );
    this.rejectPending();
    this.reportOpenScopes(at);
    if (at >= text.length) return;
    tree.separators.push(span(at, at + 2));
    checkIgnoredText(tree, at + 2, '%%');
    const code = span(nextLineStart(text, at), text.length);
    tree.code.push({ ...code, place: 'user', form: 'lines', code });
  }

  private report(finding: Finding): void {
    this.tree.findings.push(finding);
  }

  private readLine(at: number): number {
    const { text, tree } = this;
    const first = skipBlanks(text, at);
    if (atLineEnd(text, first)) return nextLineStart(text, first);
    if ((text[first] === '%' || (first === at && /[a-z]/.test(text[at]))) && !this.endsTooSoon)
      this.endsTooSoon = checkEndOfRules(tree, at);
    if (this.inPrologue && first > at) return readIndentedCode(tree, at, 'prologue', MISSPELT_SEPARATOR);
    if (text.startsWith('%{', first))
      return this.inPrologue ? readPrologueBlock(tree, span(at, at + 2)) : this.readBlock(span(first, first + 2));
    if (text.startsWith('/*', first) && first > at) return this.readLooseCode(first);
    if (text[first] === '/' && isMeantAsComment(text, first)) return readMisplacedComment(tree, first);
    this.inPrologue = false;
    return this.readItem(first);
  }

  private readBlock(open: Span): number {
    const close = findRuleBlockClose(this.text, open);
    if (!close) {
      const separator = this.text.indexOf('\n%%', open.end);
      this.report({ code: 'unclosed-block', span: open, message: 'This %{ has no closing %}.' });
      return separator < 0 ? this.text.length : separator + 1;
    }
    this.tree.code.push({
      start: open.start,
      end: close.end,
      place: 'between-rules',
      form: 'block',
      code: span(open.end, close.start),
    });
    return nextLineStart(this.text, close.end);
  }

  /** Text that flex copies between two actions: normally a comment. */
  private readLooseCode(start: number): number {
    const { text } = this;
    const extent = this.actions.scanner.scan(start);
    const code = extent.unclosed ? restOfLine(text, start) : trimmed(text, start, extent.end);
    const isCode = holdsCode(text, code);
    if (extent.unclosed && text[extent.unclosed.start] === '/')
      this.report({ code: 'unclosed-block', span: extent.unclosed, message: 'This comment has no closing */.' });
    else if (isCode && textOf(text, code) !== ';') {
      const message = 'flex copies this text into the scanner as C that never runs. A rule must start its own line.';
      this.report({
        code: 'stray-code',
        severity: extent.unclosed ? 'error' : 'warning',
        span: restOfLine(text, start),
        message,
      });
    }
    this.tree.code.push({ ...code, place: 'between-rules', form: isCode ? 'lines' : 'comment', code });
    return nextLineStart(text, code.end);
  }

  private rejectPending(): void {
    if (this.pending)
      this.report({
        code: 'bad-pattern',
        span: this.pending,
        message: 'These start conditions need a pattern or a { right after them.',
      });
    this.pending = undefined;
  }

  /** Reads a rule or a scope's brace, and returns the start of the next line. */
  private readItem(start: number): number {
    const { text } = this;
    let at = start;
    if (text[at] === '<' && !matchAt(text, at, /<<EOF>>/iy)) {
      this.rejectPending();
      const list = readConditionList(this.tree, at);
      if ('references' in list) return this.readRule(start, list);
      this.pending = list;
      at = skipBlanks(text, this.pending.end);
      if (!holdsCode(text, span(at, Math.min(at + 2, lineEnd(text, at))))) return this.afterMarker(this.pending.end);
      if (at > this.pending.end) this.rejectBlankAfterConditions(span(this.pending.end, at));
    }
    if (text[at] === '}' && !this.pending) return this.closeScope(at);
    if (!this.pending) {
      const skipTo = checkDetachedAction(
        this.tree,
        at,
        text[at] === '{' && !matchAt(text, at, NOT_A_SCOPE),
        this.actions.scanner,
      );
      if (skipTo !== undefined) return skipTo;
    }
    if (text[at] === '{' && !matchAt(text, at, NOT_A_SCOPE) && !matchAt(text, at, /\{[ \t]+(?:\{|return\b|printf\b)/y))
      return this.openScope(at);
    const isEof = matchAt(text, at, /<<EOF>>(?=\s|$)/iy) !== null;
    const source = isEof
      ? { start: at, end: at + 7, references: [] }
      : parsePattern(text, span(at, text.length), { role: 'rule', posix: this.tree.posix, unicode: this.tree.unicode });
    return this.readRule(start, source, isEof);
  }

  private rejectBlankAfterConditions(blanks: Span): void {
    const message = 'No blank may follow the start conditions: flex takes what comes after it for C code.';
    if (!this.pending?.broken)
      this.report({
        code: 'bad-pattern',
        span: blanks,
        message,
        fixes: fix('likely', 'Remove the blank', NOTHING, replace(blanks, '')),
      });
  }

  private readRule(start: number, source: PatternSource, isEof: boolean = false): number {
    const action = this.actions.read(source, !isEof && !source.pattern);
    this.tree.rules.push({
      start: this.pending?.start ?? start,
      end: action.end,
      scope: this.scope,
      conditions: this.pending,
      isEof,
      source,
      action,
    });
    this.pending = undefined;
    return nextLineStart(this.text, action.end);
  }

  /** Reads the rest of the line after a scope's brace or a list of conditions. */
  private afterMarker(offset: number): number {
    const { text } = this;
    const next = skipBlanks(text, offset);
    if (atLineEnd(text, next)) return nextLineStart(text, next);
    if (isBlank(text[offset])) return this.readLooseCode(next);
    if (text[next] === '/' && isMeantAsComment(text, next)) return readMisplacedComment(this.tree, next);
    if (!matchAt(text, next, /;[ \t]*$/my))
      return /[{}]/.test(text[next]) && this.scopeDepth >= MAX_NESTING
        ? nextLineStart(text, next)
        : this.readItem(next);
    const where = span(next, next + 1);
    this.report({
      code: 'stray-code',
      severity: 'warning',
      span: where,
      echoesIn: where,
      message: 'flex reads this ; as a rule that discards semicolons.',
      fixes: fix('likely', 'Remove the ;', changing('rules'), replace(where, '')),
    });
    return this.readItem(next);
  }

  private openScope(at: number): number {
    const scope: ScopeNode = {
      start: this.pending?.start ?? at,
      end: at + 1,
      conditions: this.pending,
      parent: this.scope,
      open: span(at, at + 1),
    };
    if (++this.scopeDepth > MAX_NESTING) {
      this.report({
        code: 'too-large',
        span: scope.open,
        message: `Scopes nest more than ${MAX_NESTING} levels deep here.`,
        echoesIn: span(0, this.text.length),
      });
      return this.text.length;
    }
    this.tree.scopes.push(scope);
    this.scope = scope;
    this.pending = undefined;
    return this.afterMarker(at + 1);
  }

  private closeScope(at: number): number {
    const close = span(at, at + 1);
    if (!this.scope) {
      const alone = restOfLine(this.text, at).end === close.end;
      const message = alone
        ? 'This } closes nothing: the action above it is already complete.'
        : 'This } closes nothing. To match a brace, write "}".';
      this.report({
        code: 'bad-pattern',
        span: close,
        message,
        fixes: alone
          ? fix('possible', 'Remove the }', NOTHING, replace(close, ''))
          : fix('likely', 'Change to "}"', changing('rules'), replace(close, '"}"')),
      });
      return nextLineStart(this.text, this.actions.read(close, true).end);
    }
    Object.assign(this.scope, { close, end: close.end });
    this.scope = this.scope.parent;
    this.scopeDepth--;
    return this.afterMarker(at + 1);
  }

  private reportOpenScopes(end: number): void {
    const { text } = this;
    for (let scope = this.scope; scope; scope = scope.parent) {
      Object.assign(scope, { end: trimmed(text, scope.start, end).end });
      const message = scope.conditions
        ? 'This scope has no closing }.'
        : 'This { opens a scope that has no closing }. To match a brace, write "{".';
      this.report({ code: 'unclosed-scope', span: span(scope.start, scope.open.end), message });
    }
    if (this.scope) this.actionWithScopeBrace = this.tree.rules.find((rule) => this.tookScopeBrace(rule))?.action.start;
  }

  private tookScopeBrace({ scope, start, action }: RuleNode): boolean {
    const { text } = this;
    if (!scope || scope.close || action.kind !== 'code') return false;
    const indentation = indentationAt(text, scope.start);
    return (
      text.slice(lineStart(text, action.end), action.end) === `${indentation}}` &&
      indentationAt(text, start).length > indentation.length
    );
  }
}
