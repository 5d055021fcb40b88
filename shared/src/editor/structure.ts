// Folding and selection ranges.
import { lineStart, trimmed } from '../base/lines';
import { bareSpan, encloses, span, touches, type Span } from '../base/span';
import { wordAt } from '../model/symbols';
import { tokenizeC, type CToken } from '../syntax/c-tokens';
import { codeOwners, walkPattern, type SpecTree } from '../syntax/tree';

export interface Fold extends Span {
  kind: 'section' | 'comment' | 'block';
}

function bracketPairs(tokens: readonly CToken[], openers: string): Span[] {
  const [open, pairs]: [CToken[], Span[]] = [[], []];
  for (const token of tokens) {
    const opener = token.kind === 'punctuation' ? '{(['['})]'.indexOf(token.text)] : '';
    if (token.kind === 'punctuation' && openers.includes(token.text)) open.push(token);
    else if (open.length > 0 && open[open.length - 1].text === opener)
      pairs.push(span((open.pop() as CToken).start, token.end));
  }
  return pairs;
}

/** The rules and the user code, each from its `%%`. */
function sections({ text, separators }: SpecTree): Span[] {
  return separators.map(({ start }, index) => trimmed(text, start, separators.at(index + 1)?.start ?? text.length));
}

/** Each ends on its last line to hide. Where several start on one line, the first is the one to take. */
export function foldsOf(tree: SpecTree): Fold[] {
  const { text } = tree;
  const folds: Fold[] = [];
  const fold = (kind: Fold['kind'], { start, end }: Span): void => {
    const lastLine = lineStart(text, end);
    // A closing brace on a line of its own stays in view.
    const hidden = kind === 'block' && /^[ \t]*%?\}/.test(text.slice(lastLine, end)) ? lastLine - 1 : end;
    if (lineStart(text, Math.max(0, hidden)) > start) folds.push({ kind, start, end: hidden });
  };
  for (const section of sections(tree)) fold('section', section);
  for (const node of [...tree.scopes, ...tree.rules, ...tree.code.filter(({ form }) => form === 'block')])
    fold('block', node);
  for (const { code } of codeOwners(tree)) {
    const tokens = tokenizeC(text, code, (comment) => fold('comment', trimmed(text, comment.start, comment.end)));
    for (const pair of bracketPairs(tokens, '{')) fold('block', pair);
  }
  return folds;
}

/** What a selection at the offset can grow to, from the outermost in. */
export function selectionsAt(tree: SpecTree, offset: number): Span[] {
  const { text } = tree;
  const isHere = (where: Span): boolean => touches(where, offset);
  const spans: Span[] = [
    span(0, text.length),
    ...sections(tree),
    ...tree.scopes,
    ...tree.scopes.flatMap(({ conditions }) => conditions ?? []),
    ...tree.conditions.map(({ declaration }) => declaration),
    wordAt(text, offset),
  ];
  for (const node of [...tree.definitions, ...tree.rules].filter(isHere)) {
    spans.push(node, node.source, ...('action' in node ? [node.action, node.conditions ?? node] : [node.name]));
    if (node.source.pattern)
      walkPattern(node.source.pattern, (part) => isHere(part) && part.kind !== 'char' && spans.push(part));
  }
  for (const node of codeOwners(tree).filter(isHere)) {
    const tokens = tokenizeC(text, node.code);
    spans.push(node, ...tokens.filter(isHere), ...bracketPairs(tokens, '{([').filter(isHere).slice(0, 100));
  }
  const nested: Span[] = [];
  const longestFirst = spans
    .filter((each) => isHere(each) && each.start < each.end)
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  for (const inner of longestFirst) {
    const outer = nested.at(-1);
    if (!outer || (encloses(outer, inner) && !encloses(inner, outer))) nested.push(bareSpan(inner));
  }
  return nested;
}
