import type { Diagnostic, Hover, InlayHint, Range } from 'vscode-languageserver/node';
import { hoverStyle, toDiagnostic, toHover } from '../../conversions';
import type { JobContext } from '../job';

export function diagnostics({ service, snapshot, abilities }: JobContext): Diagnostic[] {
  return service.diagnostics().map((diagnostic) => toDiagnostic(diagnostic, snapshot, abilities));
}

export function hover({ service, snapshot, abilities }: JobContext, offset: number): Hover | null {
  const found = service.hover(offset, hoverStyle(snapshot.uri, abilities));
  return found ? toHover(found, snapshot, abilities) : null;
}

export function stateCountHints({ service, snapshot }: JobContext, range: Range): InlayHint[] {
  return service
    .stateCountHints(snapshot.spanOf(range))
    .map(({ offset, label }) => ({
      position: snapshot.positionAt(offset),
      label,
      paddingLeft: true,
      tooltip: 'The size of the minimal DFA of this pattern.',
    }));
}
