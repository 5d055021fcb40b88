import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver/node';
import { type OutlineSymbol } from '../../../../shared/src/service';
import type { Abilities } from '../abilities';
import type { Feature } from '../feature';
import { knownSymbolKind } from '../kinds';
import type { Snapshot } from '../snapshot';

const KINDS: Record<OutlineSymbol['kind'], SymbolKind> = {
  condition: SymbolKind.EnumMember,
  definition: SymbolKind.Constant,
  heading: SymbolKind.Namespace,
  rule: SymbolKind.String,
  function: SymbolKind.Function,
  variable: SymbolKind.Variable,
  macro: SymbolKind.Constant,
  type: SymbolKind.Struct,
  constant: SymbolKind.EnumMember,
  member: SymbolKind.Field,
};

export const outline: Feature = (workspace) => {
  workspace.connection.onDocumentSymbol(({ textDocument: { uri } }) =>
    workspace.answer(uri, (snapshot) => {
      const symbols = snapshot
        .service()
        .outline()
        .map((symbol) => documentSymbol(snapshot, symbol, workspace.abilities));
      return workspace.abilities.nestedSymbols ? symbols : flatten(uri, symbols);
    }),
  );
  return { documentSymbolProvider: true };
};

function documentSymbol(snapshot: Snapshot, symbol: OutlineSymbol, abilities: Abilities): DocumentSymbol {
  return {
    name: symbol.name,
    kind: knownSymbolKind(KINDS[symbol.kind], abilities.symbolKinds),
    detail: symbol.detail,
    children: symbol.children?.map((child) => documentSymbol(snapshot, child, abilities)),
    range: snapshot.rangeOf(symbol.whole),
    selectionRange: snapshot.rangeOf(symbol.label),
  };
}

function flatten(uri: string, symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flatten(uri, children, name),
  ]);
}
