// The text that edits reach, before and after they are applied. Only there may the parts that they declare differ.
import { PARTS, type Part, type Proposal } from '../base/changes';
import { lineStart, wholeLines } from '../base/lines';
import { lastAtMost, span, type Edit, type Span } from '../base/span';
import type { Spec } from '../model/spec';
import type { IsExempt } from './contents';

/** An edit's span in the old text, and that of its replacement in the new. */
type Pair = [from: Span, to: Span];

function pairsOf(edits: readonly Edit[]): Pair[] {
  let shift = 0;
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map((edit) => {
      const to = span(edit.start + shift, edit.start + shift + edit.text.length);
      shift = to.end - edit.end;
      return [edit, to];
    });
}

/** A span in the other text. It takes in the edits at its ends. */
function translate(pairs: readonly Pair[], { start, end }: Span): Span {
  const lastStartingBy = (offset: number): Pair | undefined =>
    pairs[lastAtMost(pairs.length, (index) => pairs[index][0].start, offset)];
  const [left, right] = [lastStartingBy(start - 1), lastStartingBy(end)];
  return span(
    !left ? start : start < left[0].end ? left[1].start : start - left[0].end + left[1].end,
    !right ? end : Math.max(0, end - right[0].end) + right[1].end,
  );
}

function overlapTest(spans: readonly Span[]): (where: Span) => boolean {
  const sorted = spans.toSorted((a, b) => a.start - b.start);
  let furthest = 0;
  const ends = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
  return ({ start, end }) => {
    const last = lastAtMost(sorted.length, (index) => sorted[index].start, Math.max(start, end - 1));
    return last >= 0 && ends[last] > start;
  };
}

function linesOf(text: string, edit: Edit): Span {
  const isAtLineStart = (offset: number): boolean => lineStart(text, offset) === offset;
  const swapsWholeLines = isAtLineStart(edit.start) && isAtLineStart(edit.end) && /^$|\n$/.test(edit.text);
  return swapsWholeLines ? edit : wholeLines(text, edit);
}

export function exemptions(before: Spec, after: Spec, proposals: readonly Proposal[]): [IsExempt, IsExempt] {
  const pairs = pairsOf(proposals.flatMap(({ edits }) => edits));
  const reversed = pairs.map(([from, to]): Pair => [to, from]);
  const reachOf = (part: Part): Span[] => {
    const spans = proposals.flatMap(({ edits, changes: { parts, within } }) =>
      parts?.includes(part) ? [...edits.map((edit) => linesOf(before.text, edit)), ...(within ? [within] : [])] : [],
    );
    if (part !== 'rules' || spans.length === 0) return spans;
    // A rule that starts on an edited line may have grown, or shrunk, by lines that were not edited.
    const rules = [
      ...before.tree.rules.filter(overlapTest(spans)),
      ...after.tree.rules
        .filter(overlapTest(spans.map((each) => translate(pairs, each))))
        .map((rule) => translate(reversed, rule)),
    ];
    return [...spans, ...rules];
  };
  const reaches = PARTS.map(reachOf);
  const test = (place: (where: Span) => Span): IsExempt => {
    const tests = reaches.map((spans) => overlapTest(spans.map(place)));
    return (part, where) => tests[PARTS.indexOf(part)](where);
  };
  return [test((where) => where), test((where) => translate(pairs, where))];
}
