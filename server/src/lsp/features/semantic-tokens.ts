// Colours the names that are declared, which a grammar cannot know: above all, start conditions in C.
import { SemanticTokensBuilder, type SemanticTokens } from 'vscode-languageserver/node';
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
  const builder = new SemanticTokensBuilder();
  for (const occurrence of snapshot.service().allOccurrences()) {
    const { kind, name, role } = occurrence;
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
