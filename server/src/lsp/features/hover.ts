import { typedHover } from '../clangd/answers';
import { hoverStyle, toHover } from '../conversions';
import type { Feature } from '../feature';

export const hover: Feature = (workspace) => {
  const { connection, abilities } = workspace;
  connection.onHover(({ textDocument: { uri }, position }, token) =>
    workspace.answer(uri, async (snapshot) => {
      const offset = snapshot.offsetAt(position);
      const word = snapshot.service().wordHover(offset, hoverStyle(uri, abilities));
      if (word) return toHover(word, snapshot, abilities);
      // To a compiler, a start condition is only a number.
      const isLexName = snapshot.service().occurrencesAt(offset).length > 0;
      if (!isLexName && workspace.clangd.answersAt(snapshot, offset))
        return typedHover(workspace.clangd, snapshot, offset);
      return workspace.jobs.run('hover', snapshot.source, offset, token);
    }),
  );
  return { hoverProvider: true };
};
