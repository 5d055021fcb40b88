// The input of each workload. The made-up ones are seeded, and too irregular for a branch predictor to learn.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export function generator() {
  let state = 1;
  const below = (limit) => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 8) % limit;
  return { below, pick: (items) => items[below(items.length)] };
}

export function repeated(size, piece) {
  const pieces = [];
  for (let length = 0; length < size; length += pieces.at(-1).length) pieces.push(Buffer.from(piece()));
  return Buffer.concat(pieces).subarray(0, size);
}

function systemHeaders(size) {
  const headers = readdirSync('/usr/include', { recursive: true })
    .map((name) => join('/usr/include', name))
    .filter((path) => path.endsWith('.h') && statSync(path, { throwIfNoEntry: false })?.isFile())
    .sort();
  let next = 0;
  return repeated(size, () => readFileSync(headers[next++ % headers.length]));
}

function longStrings(size) {
  const { below, pick } = generator();
  const words = 'a scanner reads the longest match of its rules and backs up when it has gone too far'.split(' ');
  const word = () => (below(40) === 0 ? pick(['\\n', '\\"', '\\u00e9']) : pick(words));
  return repeated(
    size,
    () =>
      `{"id": ${below(100000)}, "draft": ${pick(['true', 'false'])}, "text": "${Array.from({ length: 10 + below(200) }, word).join(' ')}"},\n`,
  );
}

function shortTokens(size) {
  const { below, pick } = generator();
  const register = () => `r${below(16)}`;
  const label = () => `${pick(['loop', 'done', 'l'])}${below(100)}`;
  const lines = [
    () => `\t${pick(['add', 'sub', 'and', 'or'])} ${register()}, ${register()}, ${register()}`,
    () => `\t${pick(['mov', 'cmp'])} ${register()}, #${below(300)}`,
    () => `\t${pick(['ld', 'st'])} ${register()}, [${register()}+${4 * below(32)}]`,
    () => `\t${pick(['b', 'beq', 'call'])} ${label()}${below(4) === 0 ? ' ; next one' : ''}`,
    () => `${label()}:`,
  ];
  return repeated(size, () => `${pick(lines)()}\n`);
}

export const INPUTS = { 'c-tokens': systemHeaders, 'long-strings': longStrings, 'short-tokens': shortTokens };
