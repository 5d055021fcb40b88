// Folding and selection ranges.
import type { FoldingRange, SelectionRange } from 'vscode-languageserver/node';
import { trimmed } from '../../../../shared/src/base/lines';
import { encloses, span, touches, type Span } from '../../../../shared/src/base/span';
import { wordAt } from '../../../../shared/src/model/symbols';
import { tokenizeC, type CToken } from '../../../../shared/src/syntax/c-tokens';
import { codeOwners, walkPattern, type SpecTree } from '../../../../shared/src/syntax/tree';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';

export const structure: Feature = (workspace) => {
  const { connection } = workspace;
  connection.onFoldingRanges(({ textDocument: { uri } }) => workspace.answer(uri, foldingRanges));
  connection.onSelectionRanges(({ textDocument: { uri }, positions }) =>
    workspace.answer(uri, (snapshot) =>
      positions.map((position) => selectionAt(snapshot, snapshot.offsetAt(position))),
    ),
  );
  return { foldingRangeProvider: true, selectionRangeProvider: true };
};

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

function foldingRanges(snapshot: Snapshot): FoldingRange[] {
  const { text, tree } = snapshot.spec();
  const byLine = new Map<number, FoldingRange>();
  const fold = (where: Span, kind?: 'comment' | 'region'): void => {
    const { start, end } = snapshot.rangeOf(where);
    // A closing brace on a line of its own stays in view.
    const endLine =
      end.line - Number(kind === undefined && /^[ \t]*%?\}/.test(text.slice(where.end - end.character, where.end)));
    if (endLine > start.line && !byLine.has(start.line))
      byLine.set(start.line, { startLine: start.line, endLine, kind });
  };
  for (const section of sections(tree)) fold(section, 'region');
  for (const node of [...tree.scopes, ...tree.rules, ...tree.code.filter(({ form }) => form === 'block')]) fold(node);
  for (const { code } of codeOwners(tree)) {
    for (const pair of bracketPairs(
      tokenizeC(text, code, (comment) => fold(trimmed(text, comment.start, comment.end), 'comment')),
      '{',
    ))
      fold(pair);
  }
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}

function selectionAt(snapshot: Snapshot, offset: number): SelectionRange {
  const { text, tree } = snapshot.spec();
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
  let outer: Span | undefined;
  let selection: SelectionRange = { range: snapshot.rangeOf(span(offset, offset)) };
  for (const inner of spans
    .filter((each) => isHere(each) && each.start < each.end)
    .sort((a, b) => b.end - b.start - (a.end - a.start))) {
    if (outer && (!encloses(outer, inner) || encloses(inner, outer))) continue;
    selection = { range: snapshot.rangeOf(inner), parent: outer && selection };
    outer = inner;
  }
  return selection;
}
