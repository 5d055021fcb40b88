import { hoverStyle, toHover } from '../conversions';
import type { Feature } from '../feature';

export const hover: Feature = (workspace) => {
  const { connection, abilities } = workspace;
  connection.onHover(({ textDocument: { uri }, position }, token) =>
    workspace.answer(uri, (snapshot) => {
      const offset = snapshot.offsetAt(position);
      const word = snapshot.service().wordHover(offset, hoverStyle(uri, abilities));
      return word ? toHover(word, snapshot, abilities) : workspace.jobs.run('hover', snapshot.source, offset, token);
    }),
  );
  return { hoverProvider: true };
};
