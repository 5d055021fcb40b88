import { distance } from 'fastest-levenshtein';

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b and c", cut short after `most` items. */
export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and', most: number = 4): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown[shown.length - 1]}`;
}

/** One short line of a text, to quote in a message. */
export function abbreviate(text: string, most: number = 48): string {
  const line = text.slice(0, most * 8).replace(/[ \t]*\r?\n\s*/g, ' ');
  return line.length > most ? `${line.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : line;
}

/** The candidate that `name` is most likely a typo of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.min(2, Math.floor(name.length / 3)) + 1;
  const lower = name.toLowerCase();
  const letters = (word: string): string => word.split('').sort().join('');
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > 2) continue;
    const other = candidate.toLowerCase();
    let edits = distance(lower, other);
    // Two swapped letters are one typo.
    if (edits === 2 && letters(lower) === letters(other)) edits = 1;
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}
