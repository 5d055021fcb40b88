import { DocumentHighlightKind, type Position } from 'vscode-languageserver/node';
import { type Occurrence } from '../../../../shared/src/service';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';

function occurrencesAt(snapshot: Snapshot, position: Position): Occurrence[] {
  return snapshot.service().occurrencesAt(snapshot.offsetAt(position));
}

export const navigation: Feature = (workspace) => {
  const { connection } = workspace;
  connection.onDefinition(({ textDocument: { uri }, position }) =>
    workspace.answer(uri, (snapshot) =>
      snapshot.locationsOf(snapshot.service().definitionsAt(snapshot.offsetAt(position))),
    ),
  );
  connection.onReferences(({ textDocument: { uri }, position, context }) =>
    workspace.answer(uri, (snapshot) =>
      snapshot.locationsOf(snapshot.service().referencesAt(snapshot.offsetAt(position), context.includeDeclaration)),
    ),
  );
  connection.onDocumentHighlight(({ textDocument: { uri }, position }) =>
    workspace.answer(uri, (snapshot) =>
      occurrencesAt(snapshot, position).map((each) => ({
        range: snapshot.rangeOf(each),
        kind: each.role === 'declaration' ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
  return { definitionProvider: true, referencesProvider: true, documentHighlightProvider: true };
};
