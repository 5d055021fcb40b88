import type { Execution } from '../evaluate/execution';
import { HEADROOM } from '../evaluate/input-buffer';
import type { Token } from './run';

/** Gives a token its own text, if the buffer differs from the input between its start and `lookedTo`. */
export function noteRewritten({ buffer, input }: Execution, token: Token, lookedTo: number): void {
  const start = token.offset + HEADROOM;
  const bytes = buffer.bytes.slice(start, lookedTo);
  const lastChanged = bytes.findLastIndex((byte, index) => byte !== input[token.offset + index]);
  if (lastChanged < 0) return;
  // What was pushed back stands where the untouched input goes on.
  const pushedCount =
    start + lastChanged < token.matchOffset + HEADROOM ? Math.max(0, -token.offset) : buffer.changedUpTo - start;
  token.rewritten = { bytes, pushedCount };
  token.offset += pushedCount;
  token.matchOffset += pushedCount;
}
