// Colours the names that are declared, which a grammar cannot know: above all, start conditions in C.
import { SemanticTokensBuilder, type SemanticTokens } from 'vscode-languageserver/node';
import { codeOccurrences, lexOccurrences } from '../../../../shared/src/model/symbols';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';

const LEGEND = { tokenTypes: ['variable', 'type'], tokenModifiers: ['declaration', 'readonly'] };
const [DECLARATION, READONLY] = [1, 2];

export const semanticTokens: Feature = (workspace) => {
  workspace.connection.languages.semanticTokens.on(
    async ({ textDocument: { uri } }) => (await workspace.answer(uri, tokensOf)) ?? { data: [] },
  );
  return { semanticTokensProvider: { legend: LEGEND, full: true } };
};

function tokensOf(snapshot: Snapshot): SemanticTokens {
  const spec = snapshot.spec();
  const builder = new SemanticTokensBuilder();
  const occurrences = [
    ...lexOccurrences(spec.tree),
    ...spec.conditions.all.flatMap(({ name }) => codeOccurrences(spec.code(), name)),
  ];
  for (const occurrence of occurrences.sort((a, b) => a.start - b.start)) {
    const { kind, name, role } = occurrence;
    if (!(kind === 'definition' ? spec.definitions.has(name) : spec.conditions.find(name))) continue;
    const { line, character } = snapshot.rangeOf(occurrence).start;
    builder.push(
      line,
      character,
      name.length,
      Number(kind === 'condition'),
      (role === 'declaration' ? DECLARATION : 0) | (kind === 'definition' ? READONLY : 0),
    );
  }
  return { data: builder.build().data };
}
