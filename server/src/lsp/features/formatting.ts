import type { FormattingOptions, Range, TextEdit } from 'vscode-languageserver/node';
import type { Feature } from '../feature';

export const formatting: Feature = (workspace) => {
  const { connection } = workspace;
  const format = (uri: string, { tabSize }: FormattingOptions, range?: Range): Promise<TextEdit[] | null> =>
    workspace.answer(uri, (snapshot) =>
      snapshot.textEdits(snapshot.service().format(tabSize || 8, range && snapshot.spanOf(range))),
    );
  connection.onDocumentFormatting(({ textDocument: { uri }, options }) => format(uri, options));
  connection.onDocumentRangeFormatting(({ textDocument: { uri }, options, range }) => format(uri, options, range));
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
};
