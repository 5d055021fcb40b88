// LSP has added kinds of symbols and completions over time. A client that lists none knows only the first eighteen.
import { CompletionItemKind, SymbolKind } from 'vscode-languageserver/node';
import { type SuggestionKind } from '../../../shared/src/service';
import type { Abilities } from './abilities';

const LAST_ORIGINAL_KIND = 18;

function isKnown(kind: number, listed: readonly number[] | undefined): boolean {
  return kind <= LAST_ORIGINAL_KIND || listed?.includes(kind) === true;
}

/** The best kind, then the nearest of the original ones. */
const COMPLETION_KINDS: Record<SuggestionKind, CompletionItemKind[]> = {
  keyword: [CompletionItemKind.Keyword],
  option: [CompletionItemKind.Property],
  condition: [CompletionItemKind.EnumMember, CompletionItemKind.Enum],
  definition: [CompletionItemKind.Constant, CompletionItemKind.Value],
  class: [CompletionItemKind.Class],
  operator: [CompletionItemKind.Operator, CompletionItemKind.Keyword],
  function: [CompletionItemKind.Function],
  variable: [CompletionItemKind.Variable],
  snippet: [CompletionItemKind.Snippet],
  word: [CompletionItemKind.Text],
};

export function completionKind(kind: SuggestionKind, { completionKinds }: Abilities): CompletionItemKind | undefined {
  return COMPLETION_KINDS[kind].find((each) => isKnown(each, completionKinds));
}

export function knownCompletionKind(
  kind: CompletionItemKind | undefined,
  { completionKinds }: Abilities,
): CompletionItemKind | undefined {
  return kind !== undefined && isKnown(kind, completionKinds) ? kind : undefined;
}

export function knownSymbolKind(kind: SymbolKind, listed: readonly number[] | undefined): SymbolKind {
  return isKnown(kind, listed) ? kind : SymbolKind.Enum;
}
