import type { Analysis } from '../../../../../shared/src/analysis';
import { encodeText } from '../../../../../shared/src/base/bytes';
import { plural } from '../../../../../shared/src/base/wording';
import { generate as generateScanner, type GenerateOptions } from '../../../../../shared/src/codegen/generate';
import { standaloneParts } from '../../../../../shared/src/codegen/standalone';
import type { ParamsOf, Program } from '../../../protocol';
import { pathOf } from '../../uris';
import type { JobContext } from '../job';

function describeErrors({ errors, spec }: Analysis): string | undefined {
  if (errors.length === 0) return undefined;
  return `the spec has ${plural(errors.length, 'error')}. Line ${spec.lines.lineAt(errors[0].span.start)}: ${errors[0].message}`;
}

/** The scanner's text, then its header's. */
export function generate(
  { analysis, snapshot }: JobContext,
  options: GenerateOptions,
): { texts: string[] } | { problem: string } {
  const problem = describeErrors(analysis);
  if (problem !== undefined) return { problem };
  const result = generateScanner(analysis, { backend: snapshot.source.settings.backend, ...options });
  return 'refusal' in result ? { problem: result.refusal.message } : { texts: [result.scanner, result.header ?? ''] };
}

export function program(context: JobContext, { uri, sample }: ParamsOf<'lexwright/program'>): Program {
  // Tables compile sooner, and a sample is short.
  const result = generate(context, {
    specName: pathOf(uri) ?? 'untitled.l',
    outputName: 'scanner.c',
    backend: 'table',
  });
  if ('problem' in result) return result;
  const parts = standaloneParts(context.analysis.spec);
  if (typeof parts === 'string') return { problem: parts };
  const [source, input] = [result.texts[0] + parts.code, sample].map((text) =>
    Buffer.from(encodeText(text)).toString('base64'),
  );
  return { source, input, added: parts.added };
}
