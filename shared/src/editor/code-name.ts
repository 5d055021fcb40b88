import type { Span } from '../base/span';
import type { FileSpan } from '../model/neighbours';

/** A name in a spec's C: a token of the grammar, or something that the spec or a header declares. */
export interface CodeName {
  span: Span;
  definitions: FileSpan[];
  /** Without the definitions. */
  references: () => FileSpan[];
  hover: (isMarkdown: boolean) => string;
}
