// The fuzz and property tests, many times over. The arguments are the seed and how many times as long to run.
import { run } from './run.mjs';

const [seed = String(Date.now() % 1e6), scale = '50'] = process.argv.slice(2);
console.log(`Seed ${seed}`);
run(
  process.execPath,
  ['node_modules/mocha/bin/mocha.js', '--timeout', '0', '--grep', 'damaged specs|random specs|automaton constructions'],
  { env: { ...process.env, LEXWRIGHT_SEED: seed, LEXWRIGHT_SCALE: scale } },
);
