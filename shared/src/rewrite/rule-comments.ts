import { atLineEnd, lineStart, nextLineStart, skipBlanks } from '../base/lines';
import type { Span } from '../base/span';
import { tokenizeC } from '../syntax/c-tokens';
import type { SpecTree } from '../syntax/tree';

/** The comments that have lines to themselves and stand directly above the line at `offset`, top first. */
export function commentsAbove({ text, code }: SpecTree, offset: number): Span[] {
  const byFollowingLine = new Map<number, Span>();
  for (const node of code) {
    if (node.form === 'block' || node.start > offset) continue;
    tokenizeC(text, node.code, (comment) => {
      const alone =
        skipBlanks(text, lineStart(text, comment.start)) === comment.start &&
        atLineEnd(text, skipBlanks(text, comment.end));
      if (alone) byFollowingLine.set(nextLineStart(text, comment.end), comment);
    });
  }
  const comments: Span[] = [];
  for (
    let comment = byFollowingLine.get(lineStart(text, offset));
    comment;
    comment = byFollowingLine.get(lineStart(text, comment.start))
  )
    comments.unshift(comment);
  return comments;
}

/** The start of the first line that belongs to what stands at `offset`. */
export function startWithComments(tree: SpecTree, offset: number): number {
  return lineStart(tree.text, commentsAbove(tree, offset).at(0)?.start ?? offset);
}
