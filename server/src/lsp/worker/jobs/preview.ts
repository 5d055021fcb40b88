import { type SampleQuery } from '../../../../../shared/src/service';
import type { ParamsOf, PreviewParams, PreviewResult, TokenExplanation } from '../../../protocol';
import { TokenPacker } from '../../../token-columns';
import { restoreSample, withSameOffsets } from '../bytes';
import type { Analysed, JobContext } from '../job';

/** For each document, the last text without errors, and the number of its latest preview. */
const shown = new Map<string, Analysed & { id: number }>();
let lastId = 0;

export function forgetPreview(uri: string): void {
  shown.delete(uri);
}

function queryOf({ restoration }: Analysed, params: PreviewParams): SampleQuery {
  return { ...params, sample: withSameOffsets(params.sample, restoreSample(params, restoration)) };
}

export function preview(context: JobContext, params: PreviewParams): PreviewResult {
  const fault = context.service.errorsInRules().at(0);
  const error = fault && { message: fault.message, range: context.snapshot.rangeOf(fault.span) };
  const good = fault ? shown.get(params.uri) : context;
  if (!good) return { error };
  const { service, snapshot, restoration } = good;
  const { tokens, rules, ...rest } = service.preview(queryOf(good, params));
  shown.set(params.uri, { service, snapshot, restoration, id: ++lastId });
  const packer = new TokenPacker();
  for (const token of tokens) packer.add(token);
  return {
    error,
    keyedChoices: fault ? undefined : service.keyChoices(params.choices ?? []),
    preview: {
      ...rest,
      id: lastId,
      tokens: packer.toString(),
      rules: rules.map(({ span, extent, ...rule }) => ({
        ...rule,
        range: snapshot.rangeOf(span),
        extent: snapshot.rangeOf(extent),
      })),
    },
  };
}

export function explainToken(_: JobContext, params: ParamsOf<'lexwright/explainToken'>): TokenExplanation | null {
  const latest = shown.get(params.uri);
  return latest?.id === params.preview ? (latest.service.explainToken(params.token) ?? null) : null;
}

export function coverRules(context: JobContext, params: PreviewParams): { text: string } {
  return { text: context.service.textForMissedRules(queryOf(context, params)) };
}
