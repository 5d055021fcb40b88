// Differences between texts, and the joining of two edits of one text.

/** Offsets are UTF-16. */
export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

export function applyChange(text: string, { from, to, insert }: TextChange): string {
  return text.slice(0, from) + insert + text.slice(to);
}

/** How many items two sequences share at their start, and how many of the rest at their end. */
function sharedEnds(a: ArrayLike<string>, b: ArrayLike<string>): { head: number; tail: number } {
  const limit = Math.min(a.length, b.length);
  let head = 0;
  while (head < limit && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < limit && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return { head, tail };
}

/** The one change that spans every difference. It splits no character. */
export function changeBetween(before: string, after: string): TextChange {
  let { head, tail } = sharedEnds(before, after);
  if (/[\ud800-\udbff]/.test(before.charAt(head - 1))) head--;
  if (/[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** Every line of both texts. Those with which both start or end appear once. */
export function joinTexts(first: string, second: string): string {
  if (first === '' || second === '') return first + second;
  const firstLines = first.split('\n');
  const secondLines = second.split('\n');
  const { head, tail } = sharedEnds(firstLines, secondLines);
  return [...firstLines.slice(0, firstLines.length - tail), ...secondLines.slice(head)].join('\n');
}

/** Makes both edits of `base`. Where they touch, both versions of the lines are kept. */
export function mergeTexts(base: string, ours: string, theirs: string): string {
  if (theirs === base || theirs === ours) return ours;
  if (ours === base) return theirs;
  const ourChange = changeBetween(base, ours);
  const theirChange = changeBetween(base, theirs);
  if (ourChange.to < theirChange.from) return applyChange(theirs, ourChange);
  if (theirChange.to < ourChange.from) return applyChange(ours, theirChange);
  return joinTexts(theirs, ours);
}
