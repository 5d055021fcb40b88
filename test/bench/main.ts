// docs/performance.md says what each of these measures.
import { resolve } from 'node:path';
import { benchEditor, benchMemory } from './editor';
import { benchOptions } from './options';
import { benchPreview } from './preview';
import { benchScaling } from './scaling';
import { benchScanners } from './scanners';

async function main(args) {
  const specs = args.filter((arg) => !arg.startsWith('--')).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
  if (args.includes('--memory')) await benchMemory(specs[0]);
  else if (args.includes('--scaling')) benchScaling();
  else if (args.includes('--options')) await benchOptions();
  else if (args.includes('--preview')) await benchPreview();
  else if (specs.length > 0) await benchEditor(specs);
  else benchScanners();
}

main(process.argv.slice(2)).then(() => process.exit());
