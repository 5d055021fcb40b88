// The two forms in which `tokens` prints. Each token is printed as it is found, so a large input takes little memory.
import { decodeBytes, quoteBytes } from '../../../shared/src/base/bytes';
import { cached } from '../../../shared/src/base/collections';
import { abbreviate } from '../../../shared/src/base/wording';
import { patternText, ruleLine, type SoundRule, type Spec } from '../../../shared/src/model/spec';
import { inputPlaces } from '../../../shared/src/simulate/describe';
import type { Explanation } from '../../../shared/src/simulate/explain';
import type { Run, Token } from '../../../shared/src/simulate/tokenize';
import { showRawBytes, toJson } from './terminal';

interface TokenFormat {
  head: string;
  token(token: Token, explanation?: Explanation): string;
  tail(run: Run): string;
}

export function jsonFormat(spec: Spec, input: Uint8Array): TokenFormat {
  let separator = '';
  return {
    head: '[',
    tail: () => '\n]\n',
    token({ rule, offset, length, condition, rejected, questions, outcome }: Token, explanation?: Explanation): string {
      const bytes = input.subarray(offset, offset + length);
      const exact = decodeBytes(bytes);
      const text = showRawBytes(exact);
      const fields = {
        rule: rule?.number ?? null,
        ruleLine: rule ? ruleLine(spec, rule) : null,
        text,
        offset,
        length,
        condition: condition.name,
        bytes: text === exact ? undefined : [...bytes],
        rejected: rejected || undefined,
        returns: outcome?.returns.length ? outcome.returns.map(showRawBytes) : undefined,
        assumptions: questions?.map(({ prompt, options, chosen }) => ({ question: prompt, assumed: options[chosen] })),
        explanation,
      };
      const line = `${separator}\n  ${explanation || questions ? toJson(fields) : JSON.stringify(fields)}`;
      separator = ',';
      return line;
    },
  };
}

export function textFormat(spec: Spec, input: Uint8Array): TokenFormat {
  const placeAt = inputPlaces(input);
  const width = spec.conditions.all.reduce((widest, { name }) => Math.max(widest, name.length), 9);
  const row = (place: string, condition: string, text: string, rule: string): string =>
    `${place.padEnd(8)} ${condition.padEnd(width)}  ${text.padEnd(20)} ${rule}\n`;
  const returning = (values: readonly string[] = []): string =>
    values.length > 0 ? showRawBytes(`  returns ${values.join(' or ')}`) : '';
  const labels = new Map<SoundRule | undefined, string>();
  return {
    head: row('At', 'Condition', 'Text', 'Rule'),
    tail: ({ eofRuns }) =>
      eofRuns
        .map(({ rule, condition, outcome }) =>
          row('end', condition.name, '', `line ${ruleLine(spec, rule)}: <<EOF>>${returning(outcome.returns)}`),
        )
        .join(''),
    token({ rule, offset, length, condition, rejected, questions, outcome }: Token, explanation?: Explanation): string {
      const { line, column } = placeAt(offset);
      const label = cached(labels, rule, () =>
        rule ? showRawBytes(`line ${ruleLine(spec, rule)}: ${abbreviate(patternText(spec, rule))}`) : 'no rule matches',
      );
      const main = row(
        `${line}:${column}`,
        condition.name,
        quoteBytes(input.subarray(offset, offset + length)),
        label + (rejected ? '  rejected' : returning(outcome?.returns)),
      );
      if (!explanation && !questions) return main;
      const details = [
        ...(explanation?.sentences ?? []),
        ...(explanation?.candidates ?? []).map(
          (each) => `- line ${each.line}: ${each.pattern} matches ${each.text} (${each.result})`,
        ),
        ...(questions ?? []).map(({ prompt, options, chosen }) => `? ${prompt} Assumed: ${options[chosen]}`),
      ];
      return main + details.map((detail) => `           ${showRawBytes(detail)}\n`).join('');
    },
  };
}
