import { InsertTextFormat, type CompletionItem } from 'vscode-languageserver/node';
import { COMPLETION_TRIGGERS, type Completions } from '../../../../shared/src/service';
import type { CompletionData } from '../../protocol';
import type { Abilities } from '../abilities';
import { withTypedCompletions } from '../clangd/answers';
import type { Feature } from '../feature';
import { completionKind } from '../kinds';
import type { Snapshot } from '../snapshot';

export const completion: Feature = (workspace) => {
  const { connection, abilities } = workspace;
  connection.onCompletion(({ textDocument: { uri }, position, context }) =>
    workspace.answer(uri, (snapshot) => {
      const options = { wasTriggered: context?.triggerCharacter !== undefined, hasTemplate: abilities.commands };
      const offset = snapshot.offsetAt(position);
      const own = snapshot.service().completions(offset, options);
      const items = toItems(own, snapshot, abilities);
      // A list that a character opened has its first entry selected, and Enter would take it.
      const isClosed = options.wasTriggered || own.suggestions.some(({ kind }) => kind === 'condition');
      return isClosed || !workspace.clangd.answersAt(snapshot, offset)
        ? items
        : withTypedCompletions(items, workspace.clangd, snapshot, offset, abilities);
    }),
  );
  return { completionProvider: { triggerCharacters: [...COMPLETION_TRIGGERS] } };
};

function toItems({ span, suggestions }: Completions, snapshot: Snapshot, abilities: Abilities): CompletionItem[] {
  const range = snapshot.rangeOf(span);
  return suggestions.map((suggestion) => {
    const { label, kind, summary, detail, text = label, snippet, matches, isCommon, isRare, alsoEdits } = suggestion;
    const withTabStops = abilities.snippets ? snippet : undefined;
    return {
      label,
      kind: completionKind(kind, abilities),
      detail,
      documentation: summary,
      filterText: matches,
      sortText: `${text === '' || isCommon ? 0 : isRare ? 2 : 1}${label}`,
      preselect: text === '' || undefined,
      insertTextFormat: withTabStops === undefined ? InsertTextFormat.PlainText : InsertTextFormat.Snippet,
      textEdit: { range, newText: withTabStops ?? text },
      data: suggestion.completedByTab ? ({ completedByTab: true } satisfies CompletionData) : undefined,
      additionalTextEdits: alsoEdits && snapshot.textEdits(alsoEdits),
    };
  });
}
