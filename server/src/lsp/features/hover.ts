import type { Feature } from '../feature';

export const hover: Feature = (workspace) => {
  workspace.connection.onHover(({ textDocument: { uri }, position }, token) =>
    workspace.answer(uri, (snapshot) =>
      workspace.jobs.run('hover', snapshot.source, snapshot.offsetAt(position), token),
    ),
  );
  return { hoverProvider: true };
};
