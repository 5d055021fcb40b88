// Half-typed text is nearly always wrong. Its diagnostics wait until the cursor leaves the line, or typing pauses.
import { UNFINISHED_CODES, type Range } from '../../server/src/protocol';

interface Diagnostic {
  range: Range;
  message: string;
  code?: unknown;
}

/** Messages name lines, and those shift as lines are added. */
function identityOf({ code, message }: Diagnostic): string {
  return `${String(code)} ${message.replace(/\d+/g, '')}`;
}

/** The diagnostics of one document. */
export class HeldDiagnostics<Item extends Diagnostic> {
  private latest: Item[] = [];
  /** Whether the text has changed since `latest` came. */
  private isOutdated = false;
  private shown = new Set<string>();
  /** The lines that have been typed on without a pause, up to the one with the cursor. */
  private typing: { firstLine: number; line: number } | undefined;

  constructor(private readonly show: (diagnostics: Item[]) => void) {}

  /** A key was typed, and left the cursor on this line. */
  typedOn(line: number): void {
    this.typing = { firstLine: Math.min(line, this.typing?.firstLine ?? line), line };
    this.isOutdated = true;
  }

  cursorOn(line: number): void {
    if (line !== this.typing?.line) this.release();
  }

  /** The text was changed in some other way than by typing. */
  edited(): void {
    this.isOutdated = true;
    this.release();
  }

  release(): void {
    if (!this.typing) return;
    this.typing = undefined;
    if (!this.isOutdated) this.receive(this.latest);
  }

  receive(diagnostics: Item[]): void {
    this.latest = diagnostics;
    this.isOutdated = false;
    const due = diagnostics.filter((diagnostic) => this.isDue(diagnostic));
    this.shown = new Set(due.map(identityOf));
    this.show(due);
  }

  /** A half-typed line also has effects elsewhere: `.` on its way to `.x` shadows the rules below. */
  private isDue(diagnostic: Item): boolean {
    if (!this.typing) return true;
    const { start, end } = diagnostic.range;
    if (start.line <= this.typing.line && this.typing.line <= end.line) return false;
    const wasLeft = this.typing.firstLine <= start.line && start.line < this.typing.line;
    return this.shown.has(identityOf(diagnostic)) || (wasLeft && !UNFINISHED_CODES.includes(String(diagnostic.code)));
  }
}
