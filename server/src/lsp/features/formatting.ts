import { wholeLines } from '../../../../shared/src/base/lines';
import { encloses, type Edit } from '../../../../shared/src/base/span';
import { formatSpec } from '../../../../shared/src/rewrite/format';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';

export const formatting: Feature = (workspace) => {
  const { connection } = workspace;
  const editsOf = (snapshot: Snapshot, tabSize: number): Edit[] =>
    snapshot.isLex() ? formatSpec(snapshot.spec(), tabSize || 8) : [];
  connection.onDocumentFormatting(({ textDocument: { uri }, options }) =>
    workspace.answer(uri, (snapshot) => snapshot.textEdits(editsOf(snapshot, options.tabSize))),
  );
  connection.onDocumentRangeFormatting(({ textDocument: { uri }, range, options }) =>
    workspace.answer(uri, (snapshot) => {
      const { start, end } = snapshot.spanOf(range);
      const lines = wholeLines(snapshot.source.text, { start, end: Math.max(start, end - 1) });
      return snapshot.textEdits(editsOf(snapshot, options.tabSize).filter((edit) => encloses(lines, edit)));
    }),
  );
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
};
