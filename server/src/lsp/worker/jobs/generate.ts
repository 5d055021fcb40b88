import type { Analysis } from '../../../../../shared/src/analysis';
import { plural } from '../../../../../shared/src/base/wording';
import { generate as generateScanner, type GenerateOptions } from '../../../../../shared/src/codegen/generate';
import type { JobContext } from '../job';

export function describeErrors({ errors, spec }: Analysis): string | undefined {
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
