// The forms in which `tokens` prints. Each token is printed as it is found, so a large input takes little memory.
import {
  type LanguageService,
  type ScanEnd,
  type TracedToken,
  cached,
  decodeBytes,
  encodeText,
  quoteBytes,
  inputPlaces,
} from '../../../shared/src/service';
import { showRawBytes, toJson } from './terminal';

interface TokenFormat {
  head: string;
  token(token: TracedToken): string;
  tail(end: ScanEnd): string;
}

function bytesOf(input: Uint8Array, { text, offset, length }: TracedToken): Uint8Array {
  return text === undefined ? input.subarray(offset, offset + length) : encodeText(text);
}

export const OUTPUT_FORMAT: TokenFormat = { head: '', token: () => '', tail: ({ output = '' }) => output };

export function jsonFormat(input: Uint8Array): TokenFormat {
  let separator = '';
  return {
    head: '[',
    tail: () => '\n]\n',
    token(token: TracedToken): string {
      const { rule, offset, length, condition, rejected, questions, returns, explanation } = token;
      const bytes = bytesOf(input, token);
      const exact = decodeBytes(bytes);
      const text = showRawBytes(exact);
      const fields = {
        rule: rule?.number ?? null,
        ruleLine: rule?.line ?? null,
        text,
        offset,
        length,
        location: token.location,
        condition,
        bytes: text === exact ? undefined : [...bytes],
        rejected: rejected || undefined,
        returns: returns.length > 0 ? returns.map(showRawBytes) : undefined,
        assumptions: questions?.map(({ prompt, options, chosen }) => ({ question: prompt, assumed: options[chosen] })),
        dependsOnAssumption: token.dependsOnAssumption || undefined,
        possibleConditions: token.possibleConditions,
        doubts: token.doubts?.map(showRawBytes),
        explanation,
      };
      const line = `${separator}\n  ${explanation || questions ? toJson(fields) : JSON.stringify(fields)}`;
      separator = ',';
      return line;
    },
  };
}

export function textFormat(input: Uint8Array, service: LanguageService): TokenFormat {
  const [conditions, inCharacters] = [service.conditionNames(), service.usesUnicode()];
  const placeAt = inputPlaces(input);
  const width = conditions.reduce((widest, name) => Math.max(widest, name.length), 9);
  const row = (place: string, condition: string, text: string, rule: string): string =>
    `${place.padEnd(8)} ${condition.padEnd(width)}  ${text.padEnd(20)} ${rule}\n`;
  // Tokens share their rules and their lists of values, so each is spelt once.
  const ruleLabels = new Map<number, string>();
  const returnLabels = new Map<readonly string[], string>();
  const returning = (values: readonly string[]): string =>
    values.length > 0 ? cached(returnLabels, values, () => showRawBytes(`  returns ${values.join(' or ')}`)) : '';
  return {
    head: row('At', 'Condition', 'Text', 'Rule'),
    tail: ({ eofRules }) =>
      eofRules
        .map(({ line, condition, returns }) => row('end', condition, '', `line ${line}: <<EOF>>${returning(returns)}`))
        .join(''),
    token(token: TracedToken): string {
      const { rule, offset, condition, rejected, questions, returns, explanation, doubts } = token;
      const { line, column } = placeAt(offset);
      const label = rule
        ? cached(ruleLabels, rule.number, () => showRawBytes(`line ${rule.line}: ${rule.pattern}`))
        : 'no rule matches';
      const main = row(
        `${line}:${column}`,
        token.possibleConditions ? `${condition}?` : condition,
        quoteBytes(bytesOf(input, token), inCharacters),
        label +
          (rejected ? '  rejected' : returning(returns)) +
          (token.dependsOnAssumption ? '  (after an assumption)' : ''),
      );
      if (!explanation && !questions && !doubts) return main;
      const details = [
        ...(explanation?.sentences ?? doubts?.map((doubt) => `? ${doubt}`) ?? []),
        ...(explanation?.candidates ?? []).map(
          (each) => `- line ${each.line}: ${each.pattern} matches ${each.text} (${each.result})`,
        ),
        ...(questions ?? []).map(({ prompt, options, chosen }) => `? ${prompt} Assumed: ${options[chosen]}`),
      ];
      return main + details.map((detail) => `           ${showRawBytes(detail)}\n`).join('');
    },
  };
}
