// Finds what a scanner built with -d has printed, among whatever else its program wrote to standard error.
import { decodeBytes } from '../base/bytes';

export interface MatchEntry {
  kind: 'match';
  /** The entry's own line in the trace. */
  traceLine: number;
  /** The line that it gives for the rule. Missing for the default rule. */
  ruleLine: number | undefined;
  /** Nothing is escaped, so a text with `")` at the end of a line can be read in several ways. Longest first. */
  readings: string[];
  /** Whether the scanner had just met a NUL or the end of its buffer. */
  followsNul: boolean;
}

export type TraceEntry = MatchEntry | { kind: 'end'; condition: number };

/** A class leaves out the blank before the parenthesis. An entry can start in the middle of the program's own line. */
const ENTRY =
  /--(?:accepting (?:rule at line (\d+) ?|default rule )\("|EOF \(start condition (\d+)\)|\(end of buffer or a NUL\))/g;
const CLOSING = '")\n';
const MAX_READINGS = 16;

export function traceEntries(bytes: Uint8Array): TraceEntry[] {
  const trace = withPlainLineEnds(decodeBytes(bytes));
  const pattern = new RegExp(ENTRY);
  const entries: TraceEntry[] = [];
  let [traceLine, nextLineEnd, followsNul] = [1, trace.indexOf('\n'), false];
  for (let found = pattern.exec(trace); found;) {
    const [start, textStart] = [found.index, pattern.lastIndex];
    const [head, ruleLine, condition] = found as (string | undefined)[];
    const isMatch = head?.startsWith('--accepting') === true;
    const firstClosing = isMatch ? trace.indexOf(CLOSING, textStart) : textStart;
    // The program was stopped in the middle of an entry.
    if (firstClosing < 0) break;
    pattern.lastIndex = firstClosing;
    found = pattern.exec(trace);
    for (; nextLineEnd >= 0 && nextLineEnd < start; traceLine++) nextLineEnd = trace.indexOf('\n', nextLineEnd + 1);
    if (condition !== undefined) entries.push({ kind: 'end', condition: Number(condition) });
    else if (isMatch) {
      const readings = readingsOf(trace.slice(textStart, found?.index));
      entries.push({
        kind: 'match',
        traceLine,
        ruleLine: ruleLine ? Number(ruleLine) : undefined,
        readings,
        followsNul,
      });
    }
    followsNul = !isMatch && condition === undefined;
  }
  return entries;
}

/** On Windows, standard error gives every line feed a carriage return. */
function withPlainLineEnds(trace: string): string {
  const plain = /(?<!\r)\n/.test(trace) ? trace : trace.replaceAll('\r\n', '\n');
  return plain.endsWith('")') ? `${plain}\n` : plain;
}

function readingsOf(rest: string): string[] {
  const readings: string[] = [];
  for (let end = rest.indexOf(CLOSING); end >= 0; end = rest.indexOf(CLOSING, end + 1))
    readings.push(rest.slice(0, end));
  readings.reverse();
  return readings.length > MAX_READINGS ? [...readings.slice(0, MAX_READINGS - 1), ...readings.slice(-1)] : readings;
}
