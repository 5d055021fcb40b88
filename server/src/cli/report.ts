// Diagnostics as the command line shows them.
import {
  encodeText,
  LanguageService,
  Lines,
  originOf,
  type Diagnostic,
  type Example,
  type Origin,
  type Severity,
  type Span,
} from '../../../shared/src/service';
import { printError, showRawBytes } from './terminal';

export interface JsonDiagnostic {
  file: string;
  code: string;
  severity: Severity;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  message: string;
  related: { line: number; message: string }[];
  example?: JsonExample;
}

interface JsonExample extends Example {
  /** Present if the input is not UTF-8, since JSON then shows it as Latin-1. */
  bytes?: number[];
}

function exampleAsJson({ input, condition }: Example): JsonExample {
  return { input, condition, bytes: showRawBytes(input) === input ? undefined : [...encodeText(input)] };
}

export function diagnosticAsJson(file: string, lines: Lines, diagnostic: Diagnostic): JsonDiagnostic {
  const end = lines.placeAt(diagnostic.span.end);
  return {
    file,
    code: diagnostic.code,
    severity: diagnostic.severity,
    ...lines.placeAt(diagnostic.span.start),
    endLine: end.line,
    endColumn: end.column,
    message: diagnostic.message,
    related: (diagnostic.related ?? []).map(({ span, message }) => ({ line: lines.lineAt(span.start), message })),
    example: diagnostic.example && exampleAsJson(diagnostic.example),
  };
}

export function placeOf(file: string | Origin, lines: Lines, span: Span): string {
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
function excerpt(lines: Lines, span: Span): string {
  const { text } = lines;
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

export function diagnosticAsText(file: string | Origin, lines: Lines, diagnostic: Diagnostic): string {
  const heading = `${placeOf(file, lines, diagnostic.span)}: ${diagnostic.severity}: ${showRawBytes(diagnostic.message)} [${diagnostic.code}]\n`;
  const notes = (diagnostic.related ?? [])
    .slice(0, 5)
    .map(({ span, message }) => `${placeOf(file, lines, span)}: note: ${showRawBytes(message)}\n`);
  return heading + (diagnostic.code === 'not-lex' ? '' : excerpt(lines, diagnostic.span)) + notes.join('');
}

/** Prints the errors that stop a command, and says whether there were any. */
export function reportErrors(file: string, { text }: LanguageService, errors: readonly Diagnostic[]): boolean {
  const lines = new Lines(text);
  for (const error of errors) printError(diagnosticAsText(file, lines, error));
  return errors.length > 0;
}
