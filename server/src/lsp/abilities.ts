import { DiagnosticTag, type InitializeParams } from 'vscode-languageserver/node';
import type { ClientOptions } from '../protocol';

/** What the client has said that it can do. */
export interface Abilities {
  configuration: boolean;
  workspaceFolders: boolean;
  versionedEdits: boolean;
  applyEdit: boolean;
  progress: boolean;
  showDocument: boolean;
  relatedInformation: boolean;
  diagnosticTags: boolean;
  codeActionLiterals: boolean;
  markdownHover: boolean;
  snippets: boolean;
  nestedSymbols: boolean;
  prepareRename: boolean;
  refreshHints: boolean;
  refreshLenses: boolean;
  /** The kinds that it lists, if any. */
  completionKinds?: number[];
  symbolKinds?: number[];
  workspaceSymbolKinds?: number[];
  /** Those of `CLIENT_COMMANDS`. */
  commands: boolean;
}

export function abilitiesOf(params: Pick<InitializeParams, 'capabilities' | 'initializationOptions'>): Abilities {
  const { workspace, window, textDocument: text } = params.capabilities;
  const completionItem = text?.completion?.completionItem;
  // Before LSP 3.15, tagSupport was a boolean.
  const tags: number[] | undefined = text?.publishDiagnostics?.tagSupport?.valueSet;
  return {
    configuration: workspace?.configuration === true,
    workspaceFolders: workspace?.workspaceFolders === true,
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    applyEdit: workspace?.applyEdit === true,
    progress: window?.workDoneProgress === true,
    showDocument: window?.showDocument?.support === true,
    relatedInformation: text?.publishDiagnostics?.relatedInformation === true,
    diagnosticTags: tags?.includes(DiagnosticTag.Unnecessary) === true,
    codeActionLiterals: text?.codeAction?.codeActionLiteralSupport !== undefined,
    markdownHover: text?.hover?.contentFormat?.includes('markdown') === true,
    snippets: completionItem?.snippetSupport === true,
    nestedSymbols: text?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    prepareRename: text?.rename?.prepareSupport === true,
    refreshHints: workspace?.inlayHint?.refreshSupport === true,
    refreshLenses: workspace?.codeLens?.refreshSupport === true,
    completionKinds: text?.completion?.completionItemKind?.valueSet,
    symbolKinds: text?.documentSymbol?.symbolKind?.valueSet,
    workspaceSymbolKinds: workspace?.symbol?.symbolKind?.valueSet,
    commands: (params.initializationOptions as ClientOptions | null | undefined)?.hasCommands === true,
  };
}
