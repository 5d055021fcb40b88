// Edits that follow a key: indentation, and commenting lines out.
import { indentAfter, INDENTATION_TRIGGERS } from '../../../../shared/src/editor/indentation';
import { toggleLineComments } from '../../../../shared/src/editor/line-comments';
import type { ParamsOf, ResultOf } from '../../protocol';
import type { Feature } from '../feature';

export const typing: Feature = (workspace) => {
  const { connection } = workspace;
  connection.onDocumentOnTypeFormatting(({ textDocument: { uri }, position, ch, options }) =>
    workspace.answer(uri, (snapshot) => {
      if (!snapshot.isLex()) return [];
      const step = options.insertSpaces ? ' '.repeat(options.tabSize) : '\t';
      return snapshot.textEdits(indentAfter(snapshot.spec().tree, snapshot.offsetAt(position), ch, step));
    }),
  );
  connection.onRequest('lexwright/toggleComment', ({ uri, selections }: ParamsOf<'lexwright/toggleComment'>) =>
    workspace.answer(uri, (snapshot): ResultOf<'lexwright/toggleComment'> => {
      const spans = selections.map((selection) => snapshot.spanOf(selection));
      const edits = snapshot.isLex() ? toggleLineComments(snapshot.spec().tree, spans) : [];
      return { edits: edits && snapshot.textEdits(edits) };
    }),
  );
  const [firstTriggerCharacter, ...moreTriggerCharacter] = INDENTATION_TRIGGERS;
  return { documentOnTypeFormattingProvider: { firstTriggerCharacter, moreTriggerCharacter } };
};
