// Moving and removing a rule, without changing the conditions or the action of any rule.
import type { Proposal } from '../base/changes';
import { indentationAt, lineStart, newlineOf, nextLineStart, wholeLines } from '../base/lines';
import { insert, replace, span, textOf, type Edit } from '../base/span';
import type { Rule, Spec } from '../model/spec';
import { openConditionals, textAt, type CToken } from '../syntax/c-tokens';
import { codeOwners, listedNames, type ActionNode, type RuleNode, type ScopeNode } from '../syntax/tree';
import { commentsAbove, startWithComments } from './rule-comments';
import { verifiedEdits } from './verifier';

/** Where a rule goes: above this rule or scope, inside `scope`. */
interface Landing {
  start: number;
  scope?: ScopeNode;
}

/** The comments above it stay, since one may be the heading of a section. Only one that silences it goes too. */
export function removeRule(spec: Spec, rule: Rule): Proposal | undefined {
  const { text, tree } = spec;
  const tokens = spec.code().tokensOf(rule.node.action);
  // Other actions may need its labels, macros and variables.
  const isNeeded =
    holdsLabel(tokens) ||
    holdsDirective(tokens) ||
    spec.tree.rules.some(
      ({ action }) => action.start > rule.node.end && borrowsVariable(spec, action, rule.node.action),
    );
  if (isNeeded && handOverAction(spec, rule).length === 0) return undefined;
  const silencers = commentsAbove(tree, rule.node.start).filter((comment) =>
    /^\W*lexwright-ignore/.test(textOf(text, comment)),
  );
  const removals = [...silencers, rule.node].map((each) => replace(wholeLines(text, each), ''));
  return { edits: [...handOverAction(spec, rule), ...removals], changes: { ruleOrder: numbersWithout(spec, rule) } };
}

/** Moves `rule` above `target`, or higher if scopes and `|` chains demand it. `isGood` judges the rule number that it lands above. */
export function moveRule(
  spec: Spec,
  rule: Rule,
  target: Rule,
  isGood: (above: number) => boolean,
): Proposal | undefined {
  const { text, tree } = spec;
  const landing = findLanding(spec, rule.node, target.node);
  const above = spec.rules.findIndex(({ node }) => node.start >= landing.start);
  if (!isGood(above + 1) || !canMoveAction(spec, rule, landing)) return undefined;
  const changes = { ruleOrder: numbersWithout(spec, rule).toSpliced(above, 0, rule.number) };
  const from = startWithComments(tree, rule.node.start);
  const departure = [...handOverAction(spec, rule), replace(span(from, nextLineStart(text, rule.node.end)), '')];
  const moved = movedText(spec, rule, from, landing);
  return [startWithComments(tree, landing.start), lineStart(text, landing.start)]
    .map((offset) => ({ edits: [insert(offset, moved), ...departure], changes }))
    .find((proposal) => verifiedEdits(spec, proposal));
}

function numbersWithout(spec: Spec, rule: Rule): number[] {
  return spec.rules.filter((other) => other !== rule).map(({ number }) => number);
}

function ruleBefore(spec: Spec, offset: number): RuleNode | undefined {
  return spec.tree.rules.findLast(({ start }) => start < offset);
}

/** A rule that ends a `|` chain leaves its action to the rule before it. */
function handOverAction(spec: Spec, { node }: Rule): Edit[] {
  const previous = ruleBefore(spec, node.start);
  if (previous?.action.kind !== 'shared' || node.action.kind === 'shared') return [];
  const action = node.action.kind === 'none' ? ';' : textOf(spec.text, node.action);
  return [replace(span(previous.action.start, previous.action.start + 1), action)];
}

function findLanding(spec: Spec, moved: RuleNode, target: RuleNode): Landing {
  const own = listedNames(moved);
  let landing: Landing = target;
  for (;;) {
    const previous = ruleBefore(spec, landing.start);
    const widens = !own.has('*') && [...listedNames(landing.scope)].some((name) => !own.has(name));
    if (landing.scope && widens) landing = { start: landing.scope.start, scope: landing.scope.parent };
    else if (previous?.action.kind === 'shared') landing = previous;
    else return landing;
  }
}

function holdsDirective(tokens: readonly CToken[]): boolean {
  return (
    tokens.some(({ parts = [] }) => /^(?:define|undef|include)$/.test(textAt(parts, 0))) ||
    openConditionals(tokens) !== 0
  );
}

function holdsLabel(tokens: readonly CToken[]): boolean {
  return tokens.some(
    ({ text }, index) =>
      textAt(tokens, index + 1) === ':' && /^[;{}]?$/.test(textAt(tokens, index - 1)) && text !== 'default',
  );
}

/** The variables that an action declares outside braces. All actions are in one switch, so those below can use them. */
function unbracedVariables(tokens: readonly CToken[]): string[] {
  const names: string[] = [];
  let [depth, start] = [0, 0];
  tokens.forEach(({ kind, text }, index) => {
    if (/^[({[]$/.test(text)) depth++;
    else if (/^[)}\]]$/.test(text)) depth--;
    if (depth > 0) return;
    if (text === ';' || text === '}') start = index + 1;
    const isDeclaration =
      tokens[start]?.kind === 'name' &&
      !/^(?:return|goto|else|do|BEGIN)$/.test(tokens[start].text) &&
      (tokens[start + 1]?.kind === 'name' || textAt(tokens, start + 1) === '*');
    if (isDeclaration && kind === 'name' && /^[=,;[]$/.test(textAt(tokens, index + 1))) names.push(text);
  });
  return names;
}

function borrowsVariable(spec: Spec, borrower: ActionNode, lender: ActionNode): boolean {
  const code = spec.code();
  return unbracedVariables(code.tokensOf(lender)).some((name) =>
    code.tokensOf(borrower).some(({ text }) => text === name),
  );
}

/** Not past preprocessor lines or a variable that it uses, and not if it takes a second copy of a label or a static variable. */
function canMoveAction(spec: Spec, { node, action }: Rule, landing: Landing): boolean {
  const code = spec.code();
  const passed = codeOwners(spec.tree).filter(({ start }) => start > landing.start && start < node.end);
  if (!action || [...passed, action].some((owner) => holdsDirective(code.tokensOf(owner)))) return false;
  const above = spec.tree.rules.filter(({ start }) => start >= landing.start && start < node.start);
  if (above.some((other) => borrowsVariable(spec, action, other.action))) return false;
  if (node.action.kind !== 'shared' && ruleBefore(spec, node.start)?.action.kind !== 'shared') return true;
  const tokens = code.tokensOf(action);
  return !holdsLabel(tokens) && !tokens.some(({ text }) => text === 'static');
}

function movedText(spec: Spec, { node, action }: Rule, from: number, landing: Landing): string {
  const { text } = spec;
  const [own, inherited] = [listedNames(node), listedNames(landing.scope)];
  const needed = own.has('*') ? (inherited.has('*') ? [] : ['*']) : [...own].filter((name) => !inherited.has(name));
  const conditions =
    landing.scope === node.scope
      ? text.slice(node.start, node.source.start)
      : needed.length > 0
        ? `<${needed.join(',')}>`
        : '';
  const shared = node.action.kind === 'shared' && action ? textOf(text, action) || ';' : undefined;
  const body =
    shared === undefined
      ? text.slice(node.source.start, node.end)
      : text.slice(node.source.start, node.action.start) +
        shared +
        text.slice(node.action.start + 1, node.end).replace(/^\s*(?!\s|\/[*/]).*/, '');

  const [before, after] = [indentationAt(text, node.start), indentationAt(text, landing.start)];
  const shift = (lines: string): string =>
    lines.replace(/^[ \t]*(?=\S)/gm, (indent) =>
      indent.startsWith(before) ? after + indent.slice(before.length) : indent,
    );
  // A comment in column one would be read as a pattern.
  const comments = shift(text.slice(from, wholeLines(text, node).start));
  const indentedComments = /^\/\*/m.test(comments) ? comments.replace(/^(?=.)/gm, before) : comments;
  const holdsLiteralLines = /\\\r?\n|R"/.test(body);
  return (
    indentedComments +
    (holdsLiteralLines ? after + conditions + body : shift(before + conditions + body)) +
    newlineOf(text)
  );
}
