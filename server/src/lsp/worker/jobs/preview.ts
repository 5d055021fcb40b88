import type { SamplePreview, SampleQuery } from '../../../../../shared/src/service';
import { asUtf8 } from '../../../files/read';
import type {
  ObserveParams,
  ObserveResult,
  ParamsOf,
  Preview,
  PreviewParams,
  PreviewResult,
  TokenExplanation,
} from '../../../protocol';
import { TokenPacker } from '../../../token-columns';
import { restoreSample, withSameOffsets } from '../bytes';
import type { Analysed, JobContext } from '../job';

/** For each document, the last text without errors, and the number of its latest preview. */
const shown = new Map<string, Analysed & { id: number; isObserved: boolean }>();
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
  return {
    error,
    keyedChoices: fault ? undefined : good.service.keyChoices(params.choices ?? []),
    preview: show(params.uri, good, good.service.preview(queryOf(good, params)), false),
  };
}

export function observe(context: JobContext, { log, ...params }: ObserveParams): ObserveResult {
  const fault = context.service.errorsInRules().at(0);
  if (fault) {
    const line = context.snapshot.rangeOf(fault.span).start.line + 1;
    return { problem: `The spec has an error on line ${line}: ${fault.message}` };
  }
  const bytes = Buffer.from(log, 'base64');
  const result = context.service.observe(params.kind, asUtf8(bytes), queryOf(context, params));
  return 'problem' in result ? result : { ...result, preview: show(params.uri, context, result.preview, true) };
}

/** Makes this the document's latest preview, and packs it for the wire. */
function show(
  uri: string,
  analysed: Analysed,
  { tokens, rules, ...rest }: SamplePreview,
  isObserved: boolean,
): Preview {
  const { service, snapshot, restoration } = analysed;
  shown.set(uri, { service, snapshot, restoration, id: ++lastId, isObserved });
  const packer = new TokenPacker();
  for (const token of tokens) packer.add(token);
  return {
    ...rest,
    id: lastId,
    tokens: packer.toString(),
    rules: rules.map(({ span, extent, ...rule }) => ({
      ...rule,
      range: snapshot.rangeOf(span),
      extent: snapshot.rangeOf(extent),
    })),
  };
}

export function explainToken(_: JobContext, params: ParamsOf<'lexwright/explainToken'>): TokenExplanation | null {
  const latest = shown.get(params.uri);
  if (!latest) return null;
  if (latest.id !== params.preview) return null;
  const { service, isObserved } = latest;
  return (isObserved ? service.explainObserved(params.token) : service.explainToken(params.token)) ?? null;
}

export function coverRules(context: JobContext, params: PreviewParams): { text: string } {
  return { text: context.service.textForMissedRules(queryOf(context, params)) };
}
