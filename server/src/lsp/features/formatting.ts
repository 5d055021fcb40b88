import { wholeLines } from '../../../../shared/src/base/lines';
import { encloses } from '../../../../shared/src/base/span';
import { formatSpec } from '../../../../shared/src/rewrite/format';
import type { Feature } from '../feature';

export const formatting: Feature = (workspace) => {
  const { connection } = workspace;
  connection.onDocumentFormatting(({ textDocument: { uri }, options }) =>
    workspace.answer(uri, (snapshot) => snapshot.textEdits(formatSpec(snapshot.spec(), options.tabSize || 8))),
  );
  connection.onDocumentRangeFormatting(({ textDocument: { uri }, range, options }) =>
    workspace.answer(uri, (snapshot) => {
      const { start, end } = snapshot.spanOf(range);
      const lines = wholeLines(snapshot.source.text, { start, end: Math.max(start, end - 1) });
      return snapshot.textEdits(
        formatSpec(snapshot.spec(), options.tabSize || 8).filter((edit) => encloses(lines, edit)),
      );
    }),
  );
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
};
