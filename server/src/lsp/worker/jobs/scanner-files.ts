import {
  LanguageService,
  type GenerateOptions,
  encodeText,
  FLEX_LEXER_HEADER,
  Lines,
  plural,
} from '../../../../../shared/src/service';
import type { ParamsOf, Program } from '../../../protocol';
import { parserFiles } from './parser-files';
import { pathOf } from '../../uris';
import { restore, restoreSample } from '../bytes';
import type { JobContext } from '../job';

/** The scanner's bytes, then its header's. */
export function generate(context: JobContext, options: GenerateOptions): { files: Uint8Array[] } | { problem: string } {
  const { uri, text, settings } = context.snapshot.source;
  // The file may have been saved in another encoding since the last edit.
  const restoration = restore(uri, text);
  if ('problem' in restoration) return restoration;
  const service =
    restoration.text === context.service.text
      ? context.service
      : new LanguageService(restoration.text, settings, context);
  const errors = service.errors();
  if (errors.length > 0) {
    const line = new Lines(service.text).lineAt(errors[0].span.start);
    return { problem: `the spec has ${plural(errors.length, 'error')}. Line ${line}: ${errors[0].message}` };
  }
  const result = service.generate({ backend: settings.backend, ...options });
  return 'refusal' in result
    ? { problem: result.refusal.message }
    : { files: [result.scanner, result.header ?? ''].map(encodeText) };
}

export function program(context: JobContext, params: ParamsOf<'lexwright/program'>): Program {
  const specName = pathOf(params.uri) ?? 'untitled.l';
  const result = generate(context, {
    specName,
    outputName: 'generated-by-lexwright',
    recording: { firstCondition: params.condition },
  });
  if ('problem' in result) return result;
  const sample = restoreSample(params, context.restoration);
  if ('problem' in sample) return { problem: `in the sample, ${sample.problem}` };
  const { code, ...parts } = context.service.standaloneParts();
  return {
    ...parts,
    source: Buffer.concat([result.files[0], encodeText(code)]).toString('base64'),
    input: Buffer.from(encodeText(sample.text)).toString('base64'),
    specName,
    scannerName: context.service.outputOptions().scannerName,
    classHeader: FLEX_LEXER_HEADER,
    parser: parserFiles(context.service, specName),
  };
}
