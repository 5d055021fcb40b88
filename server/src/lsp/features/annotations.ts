// The optional state counts after patterns, and reference counts above declarations.
import type { CodeLens } from 'vscode-languageserver/node';
import { plural } from '../../../../shared/src/service';
import { CLIENT_COMMANDS } from '../../protocol';
import type { Abilities } from '../abilities';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';

export const annotations: Feature = (workspace) => {
  const { connection, abilities } = workspace;
  connection.languages.inlayHint.on(({ textDocument: { uri }, range }, token) =>
    workspace.answer(uri, ({ source }) =>
      source.settings.stateCountHints ? workspace.jobs.run('stateCountHints', source, range, token) : [],
    ),
  );
  connection.onCodeLens(({ textDocument: { uri } }) =>
    workspace.answer(uri, (snapshot) =>
      snapshot.source.settings.referenceLenses ? referenceLenses(snapshot, abilities) : [],
    ),
  );
  return { inlayHintProvider: true, codeLensProvider: {} };
};

function referenceLenses(snapshot: Snapshot, { commands }: Abilities): CodeLens[] {
  return snapshot
    .service()
    .declarationsWithUses()
    .map(({ declaration, uses }) => {
      const range = snapshot.rangeOf(declaration);
      const title =
        (declaration.kind === 'condition' ? `${declaration.name}: ` : '') + plural(uses.length, 'reference');
      const args = [snapshot.uri, range, uses.map((use) => snapshot.rangeOf(use))];
      return {
        range,
        command: commands
          ? { title, command: CLIENT_COMMANDS.showReferences, arguments: args }
          : { title, command: '' },
      };
    });
}
