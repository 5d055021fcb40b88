import type { Finding } from '../base/finding';
import type { Span } from '../base/span';

/** Ends the parse of one pattern. It never leaves the parser or the model. */
export class PatternFault extends Error {
  constructor(readonly finding: Finding) {
    super(finding.message);
  }
}

export function fail(where: Span, message: string, fixes?: Finding['fixes']): never {
  throw new PatternFault({ code: 'bad-pattern', span: where, message, fixes });
}
