import type { Span } from '../base/span';

export interface Hover {
  span: Span;
  text: string;
}

/** Writes Markdown or plain text. Whatever comes from a spec goes through `text`, `code` or `block`, and so stays text. */
export class Markup {
  private readonly paragraphs: string[] = [];

  constructor(readonly isMarkdown: boolean) {}

  text(text: string): string {
    return this.isMarkdown ? text.replace(/[\\`*_[\]<>&|~#!$]|(?<=\w):(?=\/)|(?<=www)\./g, '\\$&') : text;
  }

  code(text: string): string {
    const line = text.replace(/[\r\n]+/g, ' ');
    const fence = this.fence(line, 1);
    return !this.isMarkdown ? line : fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
  }

  bold(text: string): string {
    return this.isMarkdown ? `**${this.text(text)}**` : text;
  }

  add(paragraph: string): this {
    this.paragraphs.push(paragraph);
    return this;
  }

  /** Parts what follows from what came before. */
  section(): this {
    return this.paragraphs.length > 0 && this.isMarkdown ? this.add('---') : this;
  }

  block(text: string): this {
    const fence = this.fence(text, 3);
    return this.add(this.isMarkdown ? `${fence}text\n${text}\n${fence}` : text);
  }

  /** Nothing is written for an empty list. */
  list(heading: string, items: readonly string[], most: number = 6): this {
    const shown = items.length > most ? [...items.slice(0, most - 1), `and ${items.length - most + 1} more`] : items;
    return items.length === 0 ? this : this.add([heading, ...shown.map((item) => `- ${item}`)].join('\n'));
  }

  toString(): string {
    return this.paragraphs.join('\n\n');
  }

  private fence(text: string, least: number): string {
    return '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));
  }
}
