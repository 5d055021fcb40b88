// Run Scanner without VS Code.
import { join } from 'node:path';
import { build } from '../../client/src/run/build';
import { launch } from '../../client/src/run/launch';
import { NeighbourReader } from '../../server/src/files/neighbours';
import { parserFiles } from '../../server/src/lsp/worker/jobs/parser-files';
import { encodeText, FLEX_LEXER_HEADER, LanguageService } from '../../shared/src/service';
import { folderWith } from './tools';

const base64 = (text) => Buffer.from(encodeText(text)).toString('base64');

export async function runScanner(spec, sample, { files, condition, cwd = folderWith(files), ...settings } = {}) {
  const specName = join(cwd, 'spec.l');
  const reader = new NeighbourReader();
  for (const [name, text] of Object.entries(settings.unsaved ?? {})) reader.unsaved.set(join(cwd, name), text);
  const service = new LanguageService(spec, { neighbours: reader.around(settings.specPath ?? specName, spec) });
  const { code, ...parts } = service.standaloneParts();
  const { scanner } = service.generate({ specName, outputName: 'scanner', recording: { firstCondition: condition } });
  const program = {
    ...parts,
    source: base64(scanner + code),
    input: base64(sample),
    specName,
    classHeader: FLEX_LEXER_HEADER,
    parser: parserFiles(service, specName),
  };
  const options = {
    compiler: 'cc',
    bison: 'bison',
    compilerArguments: [],
    programArguments: [],
    cwd,
    scratch: folderWith(),
    ...settings,
  };
  const built = await build(program, options);
  if (built.failure) return { built };
  const ran = await launch(built.executable, program, options);
  const observed = service.observe('recording', ran.recording, { sample, condition });
  return { built, ran, service, ...observed, rows: rowsOf(observed, sample) };
}

/** Each token as `start text line condition action`. The default rule has line 0. */
export function rowsOf({ preview, observation }, sample) {
  const { tokens, rules, conditions, actions, partialTexts } = preview;
  return tokens.map(({ start, end, rule, condition, action }, index) => {
    const text = partialTexts[index] ?? (observation.text ?? sample).slice(start, end);
    return `${start} ${text} ${rules[rule]?.line ?? 0} ${conditions[condition]} ${actions[action]}`.trim();
  });
}
