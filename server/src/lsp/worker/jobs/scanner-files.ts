import { LanguageService, type GenerateOptions, encodeText, Lines, plural } from '../../../../../shared/src/service';
import type { ParamsOf, Program } from '../../../protocol';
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
  // Tables compile sooner, and a sample is short.
  const result = generate(context, {
    specName: pathOf(params.uri) ?? 'untitled.l',
    outputName: 'scanner.c',
    backend: 'table',
  });
  if ('problem' in result) return result;
  const parts = context.service.standaloneParts();
  if ('refusal' in parts) return { problem: parts.refusal };
  const sample = restoreSample(params, context.restoration);
  if ('problem' in sample) return { problem: `in the sample, ${sample.problem}` };
  const source = Buffer.concat([result.files[0], encodeText(parts.code)]).toString('base64');
  return { source, input: Buffer.from(encodeText(sample.text)).toString('base64'), added: parts.added };
}
