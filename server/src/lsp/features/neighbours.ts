// Follows the headers and grammars of the open specs, on disk and as they are edited.
import { NEIGHBOUR_EDITED, type NeighbourEdit } from '../../protocol';
import type { Feature } from '../feature';
import { pathOf } from '../uris';

export const neighbours: Feature = (workspace) => {
  const { connection } = workspace;
  connection.onDidChangeWatchedFiles(() => {
    workspace.refreshNeighbours();
    workspace.clangd.checkAgain();
  });
  connection.onNotification(NEIGHBOUR_EDITED, ({ uri, text }: NeighbourEdit) => {
    const path = pathOf(uri);
    if (path === undefined) return;
    if (typeof text === 'string') workspace.neighbours.unsaved.set(path, text);
    else workspace.neighbours.unsaved.delete(path);
    workspace.refreshNeighbours();
  });
  return {};
};
