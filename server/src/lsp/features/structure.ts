// Folding and selection ranges.
import type { FoldingRange, Position, SelectionRange } from 'vscode-languageserver/node';
import { span } from '../../../../shared/src/service';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';

export const structure: Feature = (workspace) => {
  const { connection } = workspace;
  connection.onFoldingRanges(({ textDocument: { uri } }) => workspace.answer(uri, foldingRanges));
  connection.onSelectionRanges(({ textDocument: { uri }, positions }) =>
    workspace.answer(uri, (snapshot) => positions.map((position) => selectionAt(snapshot, position))),
  );
  return { foldingRangeProvider: true, selectionRangeProvider: true };
};

const FOLD_KINDS = { section: 'region', comment: 'comment', block: undefined };

function foldingRanges(snapshot: Snapshot): FoldingRange[] {
  const byLine = new Map<number, FoldingRange>();
  for (const fold of snapshot.service().folds()) {
    const { start, end } = snapshot.rangeOf(fold);
    if (end.line > start.line && !byLine.has(start.line))
      byLine.set(start.line, { startLine: start.line, endLine: end.line, kind: FOLD_KINDS[fold.kind] });
  }
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}

function selectionAt(snapshot: Snapshot, position: Position): SelectionRange {
  const offset = snapshot.offsetAt(position);
  let selection: SelectionRange | undefined;
  for (const inner of snapshot.service().selectionsAt(offset))
    selection = { range: snapshot.rangeOf(inner), parent: selection };
  return selection ?? { range: snapshot.rangeOf(span(offset, offset)) };
}
