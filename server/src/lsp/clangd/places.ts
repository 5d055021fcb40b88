// Between offsets in a spec and clangd's positions in its C view.
import type { Position, Range } from 'vscode-languageserver/node';
import { lastAtMost, lineStartsOf, span, type CView, type Span } from '../../../../shared/src/service';

export class Places {
  private readonly lineStarts: number[];

  constructor(readonly view: CView) {
    this.lineStarts = lineStartsOf(view.text);
  }

  /** Nothing outside the spec's C. */
  positionOf(offset: number): Position | undefined {
    const piece = this.view.pieces.find(({ start, end }) => start <= offset && offset <= end);
    if (!piece) return undefined;
    const inView = piece.at + offset - piece.start;
    // After a final line end, lex goes on. The last section has nothing after it.
    if (offset === piece.end && this.view.text[inView - 1] === '\n' && !piece.isLast) return undefined;
    const line = lastAtMost(this.lineStarts.length, (index) => this.lineStarts[index], inView);
    return { line, character: inView - this.lineStarts[line] };
  }

  /** Nothing for what starts in the scaffolding. */
  spanOf({ start, end }: Range): Span | undefined {
    const from = this.offsetInView(start);
    const piece = this.pieceBefore(from);
    if (!piece) return undefined;
    const shift = piece.start - piece.at;
    return from + shift <= piece.end
      ? span(from + shift, Math.min(piece.end, this.offsetInView(end) + shift))
      : undefined;
  }

  /** The name of the spec's macro that is expanded here. */
  hookAt(position: Position): Span | undefined {
    const offset = this.offsetInView(position);
    return this.view.hooks.find(({ use }) => use.start <= offset && offset <= use.end)?.name;
  }

  /** The last character of the spec's code, if this is the first token after it. */
  endBefore(position: Position): Span | undefined {
    const offset = this.offsetInView(position);
    const piece = this.pieceBefore(offset);
    if (!piece) return undefined;
    const { length } = this.view.text.slice(piece.at, offset).trimEnd();
    return length > 0 && piece.start + length <= piece.end
      ? span(piece.start + length - 1, piece.start + length)
      : undefined;
  }

  private offsetInView({ line, character }: Position): number {
    return (this.lineStarts.at(line) ?? this.view.text.length) + character;
  }

  private pieceBefore(inView: number): CView['pieces'][number] | undefined {
    const { pieces } = this.view;
    const index = lastAtMost(pieces.length, (at) => pieces[at].at, inView);
    return index < 0 ? undefined : pieces[index];
  }
}
