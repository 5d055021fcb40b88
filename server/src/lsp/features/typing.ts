// Edits that follow a key: indentation, and commenting lines out.
import { INDENTATION_TRIGGERS } from '../../../../shared/src/service';
import type { ParamsOf, ResultOf } from '../../protocol';
import type { Feature } from '../feature';

export const typing: Feature = (workspace) => {
  const { connection } = workspace;
  connection.onDocumentOnTypeFormatting(({ textDocument: { uri }, position, ch, options }) =>
    workspace.answer(uri, (snapshot) => {
      const step = options.insertSpaces ? ' '.repeat(options.tabSize) : '\t';
      return snapshot.textEdits(snapshot.service().indentAfter(snapshot.offsetAt(position), ch, step));
    }),
  );
  connection.onRequest('lexwright/toggleComment', ({ uri, selections }: ParamsOf<'lexwright/toggleComment'>) =>
    workspace.answer(uri, (snapshot): ResultOf<'lexwright/toggleComment'> => {
      const spans = selections.map((selection) => snapshot.spanOf(selection));
      const edits = snapshot.service().toggleLineComments(spans);
      return { edits: edits && snapshot.textEdits(edits) };
    }),
  );
  const [firstTriggerCharacter, ...moreTriggerCharacter] = INDENTATION_TRIGGERS;
  return { documentOnTypeFormattingProvider: { firstTriggerCharacter, moreTriggerCharacter } };
};
