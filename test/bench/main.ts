// npm run bench                     generated scanners, and scaling
// npm run bench -- SPEC...          the editor and the command line on these specs
// npm run bench -- --memory SPEC    the server's memory over a long sitting
import { resolve } from 'node:path';
import { benchEditor, benchMemory } from './editor';
import { benchScanners } from './scanners';

async function main(args) {
  const specs = args.filter((arg) => !arg.startsWith('--')).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
  if (args.includes('--memory')) await benchMemory(specs[0]);
  else if (specs.length > 0) await benchEditor(specs);
  else benchScanners();
}

main(process.argv.slice(2)).then(() => process.exit());
