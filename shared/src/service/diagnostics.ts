import { severityOf, type Code, type Example, type Finding, type Severity } from '../base/finding';
import { bareSpan, type Span } from '../base/span';

export interface Diagnostic {
  code: Code;
  severity: Severity;
  span: Span;
  message: string;
  related?: { span: Span; message: string }[];
  example?: Example;
  /** Whether the text can go, so that an editor may grey it out. */
  isUnnecessary?: boolean;
}

export function toDiagnostic(finding: Finding): Diagnostic {
  const { code, span, message, related, example } = finding;
  return {
    code,
    severity: severityOf(finding),
    span: bareSpan(span),
    message,
    related: related?.map((other) => ({ span: bareSpan(other.span), message: other.message })),
    example,
    isUnnecessary: code.startsWith('unused-'),
  };
}
