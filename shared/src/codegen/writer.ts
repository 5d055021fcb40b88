import { encodeText } from '../base/bytes';
import { lineStart, type Origin } from '../base/lines';
import { textOf, type Span } from '../base/span';
import type { Spec } from '../model/spec';

/** A C string literal that holds exactly this text. */
function cString(text: string): string {
  const escaped = text.replace(/["\\]|\?(?=\?)|[^ -~\u00a0-\ud7ff\ue000-\u{10ffff}]/gu, (character) =>
    '"\\?'.includes(character)
      ? `\\${character}`
      : [...encodeText(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  return `"${escaped.replace(/\\\?\?/g, '\\?\\?')}"`;
}

/** Text that is safe inside a one-line C comment. */
export function cComment(text: string): string {
  return `/* ${text.replace(/[^ -~]/g, '?').replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')} */`;
}

/** Collects the lines of a C file, and keeps its #line directives right. */
export class Writer {
  private readonly chunks: string[] = [];
  private lineCount = 0;
  private inSpecCode = false;

  /** Without `names`, no #line directives are written. */
  constructor(
    private readonly spec: Spec,
    private readonly names?: { origin: Origin; output: string },
  ) {}

  line(text: string = ''): void {
    if (this.inSpecCode && this.names) this.append(`#line ${this.lineCount + 2} ${cString(this.names.output)}`);
    this.inSpecCode = false;
    if (text !== '' || this.chunks.at(-1) !== '') this.append(text);
  }

  /** Copies C from the spec, at its own line and column. */
  specCode(code: Span): void {
    const { text, lines } = this.spec;
    const body = textOf(text, code).replaceAll('\r\n', '\n').trimEnd();
    if (body === '') return;
    const origin = this.names?.origin(lines.lineAt(code.start));
    if (origin) this.append(`#line ${origin.line} ${cString(origin.file)}`);
    const margin = body.startsWith('\n')
      ? ''
      : text.slice(lineStart(text, code.start), code.start).replace(/[^\t]/gu, ' ');
    // A final backslash must not join our next line to the user's.
    this.append(margin + body + (body.endsWith('\\') ? '\n' : ''));
    this.inSpecCode = true;
  }

  /** A constant array, in the smallest type that holds it. */
  table(name: string, values: ArrayLike<number>, comment: string): void {
    const numbers = values.length > 0 ? Array.from(values) : [0];
    const largest = numbers.reduce((a, b) => Math.max(a, b));
    const type = largest < 0x100 ? 'uint8_t' : largest < 0x10000 ? 'uint16_t' : 'int32_t';
    const perLine = Math.floor(112 / (String(largest).length + 1));
    this.line();
    this.line(cComment(comment));
    this.line(`static const ${type} ${name}[${numbers.length}] = {`);
    for (let at = 0; at < numbers.length; at += perLine) this.line(`    ${numbers.slice(at, at + perLine).join()},`);
    this.line('};');
  }

  toString(): string {
    return `${this.chunks.join('\n').trimEnd()}\n`;
  }

  private append(text: string): void {
    this.chunks.push(text);
    this.lineCount++;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineCount++;
  }
}
