// Findings as the command line shows them.
import type { Analysis } from '../../../shared/src/analysis';
import { severityOf, type Finding, type Severity } from '../../../shared/src/base/finding';
import { originOf, type Origin } from '../../../shared/src/base/lines';
import type { Span } from '../../../shared/src/base/span';
import type { Spec } from '../../../shared/src/model/spec';
import { printError, showRawBytes } from './terminal';

export interface JsonFinding {
  file: string;
  code: string;
  severity: Severity;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  message: string;
  related: { line: number; message: string }[];
}

export function findingAsJson(file: string, { lines }: Spec, finding: Finding): JsonFinding {
  const end = lines.placeAt(finding.span.end);
  return {
    file,
    code: finding.code,
    severity: severityOf(finding),
    ...lines.placeAt(finding.span.start),
    endLine: end.line,
    endColumn: end.column,
    message: finding.message,
    related: (finding.related ?? []).map(({ span, message }) => ({ line: lines.lineAt(span.start), message })),
  };
}

export function placeOf(file: string | Origin, { lines }: Spec, span: Span): string {
  const { line, column } = lines.placeAt(span.start);
  const origin = (typeof file === 'string' ? originOf(file) : file)(line);
  return `${origin.file}:${origin.line}:${column}`;
}

const CONTEXT = 100;
const WIDE =
  /\p{Emoji_Presentation}|[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uff01-\uff60]/u;

/** One `mark` for each terminal cell of the text. Tabs stay, so that they line up. */
function cells(text: string, mark: string): string {
  return text.replace(/[^]/gu, (character) =>
    character === '\t' && mark === ' '
      ? '\t'
      : /\p{M}/u.test(character)
        ? ''
        : mark.repeat(WIDE.test(character) ? 2 : 1),
  );
}

/** The source line, cut around the span if it is long, and a caret under the span. */
function excerpt({ text, lines }: Spec, span: Span): string {
  const number = lines.lineAt(span.start);
  const line = lines.spanOf(number);
  const start = Math.min(Math.max(span.start, line.start), line.end);
  const [from, to] = [Math.max(line.start, start - CONTEXT), Math.min(line.end, start + CONTEXT)];
  const piece = (a: number, b: number): string => showRawBytes(text.slice(a, b)).replace(/[^\P{Cc}\t]/gu, '\uFFFD');
  const before = (from > line.start ? '…' : '') + piece(from, start);
  const underline = cells(piece(start, Math.min(span.end, to)), '~').slice(1);
  const gutter = ' '.repeat(String(number).length);
  return `  ${number} | ${before}${piece(start, to)}${to < line.end ? '…' : ''}\n  ${gutter} | ${cells(before, ' ')}^${underline}\n`;
}

export function findingAsText(file: string | Origin, spec: Spec, finding: Finding): string {
  const heading = `${placeOf(file, spec, finding.span)}: ${severityOf(finding)}: ${showRawBytes(finding.message)} [${finding.code}]\n`;
  const notes = (finding.related ?? [])
    .slice(0, 5)
    .map(({ span, message }) => `${placeOf(file, spec, span)}: note: ${showRawBytes(message)}\n`);
  return heading + (finding.code === 'not-lex' ? '' : excerpt(spec, finding.span)) + notes.join('');
}

/** Prints the errors that stop a command, and says whether there were any. */
export function reportErrors(file: string, { spec }: Analysis, errors: readonly Finding[]): boolean {
  for (const error of errors) printError(findingAsText(file, spec, error));
  return errors.length > 0;
}
