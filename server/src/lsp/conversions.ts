// From the core's answers to LSP's types, where more than one feature or job needs it.
import type * as lsp from 'vscode-languageserver/node';
import { SEVERITIES, type Diagnostic, type Hover, type HoverStyle } from '../../../shared/src/service';
import { CLIENT_COMMANDS } from '../protocol';
import type { Abilities } from './abilities';
import type { Snapshot } from './snapshot';

export function hoverStyle(uri: string, { markdownHover, commands }: Abilities): HoverStyle {
  const urlOf: HoverStyle['urlOf'] = (target) => {
    const query = encodeURIComponent(JSON.stringify([{ uri, target }]));
    // A parenthesis would end the link in Markdown.
    return `command:${CLIENT_COMMANDS.showAutomaton}?${query.replaceAll('(', '%28').replaceAll(')', '%29')}`;
  };
  return { isMarkdown: markdownHover, urlOf: commands ? urlOf : undefined };
}

export function toHover({ text, span }: Hover, snapshot: Snapshot, { markdownHover }: Abilities): lsp.Hover {
  return { contents: { kind: markdownHover ? 'markdown' : 'plaintext', value: text }, range: snapshot.rangeOf(span) };
}

const UNNECESSARY = 1;

export function toDiagnostic(diagnostic: Diagnostic, snapshot: Snapshot, abilities: Abilities): lsp.Diagnostic {
  const { code, severity, message, span, related, isUnnecessary } = diagnostic;
  return {
    source: 'lexwright',
    code,
    message,
    range: snapshot.rangeOf(span),
    severity: (SEVERITIES.indexOf(severity) + 1) as lsp.DiagnosticSeverity,
    ...(abilities.diagnosticTags && isUnnecessary && { tags: [UNNECESSARY] }),
    ...(abilities.relatedInformation &&
      related && {
        relatedInformation: related.map((other) => ({
          message: other.message,
          location: { uri: snapshot.uri, range: snapshot.rangeOf(other.span) },
        })),
      }),
  };
}
