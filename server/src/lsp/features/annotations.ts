// The optional state counts after patterns, and reference counts above declarations.
import type { CodeLens } from 'vscode-languageserver/node';
import { groupBy } from '../../../../shared/src/base/collections';
import { plural } from '../../../../shared/src/base/wording';
import { codeOccurrences, lexOccurrences } from '../../../../shared/src/model/symbols';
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
  const spec = snapshot.spec();
  const { uri } = snapshot;
  return [...groupBy(lexOccurrences(spec.tree), ({ kind, name }) => `${kind} ${name}`).values()].flatMap(
    ([first, ...others]) => {
      if (first.role !== 'declaration') return [];
      const uses = [
        ...others.filter(({ role }) => role !== 'declaration'),
        ...(first.kind === 'condition' ? codeOccurrences(spec.code(), first.name) : []),
      ];
      const range = snapshot.rangeOf(first);
      const title = (first.kind === 'condition' ? `${first.name}: ` : '') + plural(uses.length, 'reference');
      return {
        range,
        command: commands
          ? {
              title,
              command: CLIENT_COMMANDS.showReferences,
              arguments: [uri, range, uses.map((use) => snapshot.rangeOf(use))],
            }
          : { title, command: '' },
      };
    },
  );
}
