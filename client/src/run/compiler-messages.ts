// Reads what gcc, clang and their linkers print.

export interface CompilerMessage {
  isError: boolean;
  text: string;
  /** Where the compiler says that it is. */
  file: string;
  line: number;
  /** The line of the spec that has it, or that includes or expands the code that has it. */
  specLine?: number;
}

const MESSAGE = /^(.+?):(\d+):(?:\d+:)? (fatal error|error|warning|note): (.*)$/;
const INCLUDED = /^(?:In file included| +) from (.+?):(\d+)(?::\d+)?[:,]$/;
const REQUIRED = /^(.+?):(\d+):(?:\d+:)? +required from here$/;

export function compilerMessages(output: string, specName: string): CompilerMessage[] {
  const messages: CompilerMessage[] = [];
  /** A compiler names the includes once for all the messages in a header. */
  const includedAt = new Map<string, number>();
  let through: number | undefined;
  for (const row of output.split(/\r?\n/)) {
    const context = INCLUDED.exec(row) ?? REQUIRED.exec(row);
    if (context?.[1] === specName) through = Number(context[2]);
    const found = MESSAGE.exec(row);
    if (!found) continue;
    const [, file, line, severity, text] = found;
    if (through !== undefined) includedAt.set(file, through);
    through = undefined;
    const specLine = file === specName ? Number(line) : includedAt.get(file);
    const last = messages.at(-1);
    if (severity !== 'note')
      messages.push({ isError: severity !== 'warning', text, file, line: Number(line), specLine });
    else if (last && file === specName && /^(?:in expansion of|in instantiation of|expanded from)/.test(text))
      last.specLine = last.file === specName ? last.specLine : specLine;
  }
  return messages;
}

/** gcc quotes source lines from the saved file, which misleads while the editor has other text. */
export function withoutExcerpts(output: string): string {
  return output.replace(/^ *(?:\d+|\+\+\+)? \|.*\r?\n/gm, '');
}

/** GNU ld and gold; lld and mold; Apple's linker. */
const UNDEFINED = /undefined reference to [`'](.+)'$|undefined symbol: (.+)$|^ +"_?(.+)", referenced from:$/gm;

export function missingSymbols(output: string): string[] {
  const names = [...output.replaceAll('\r', '').matchAll(UNDEFINED)].map((found) => found[1] || found[2] || found[3]);
  return [...new Set(names)];
}

export function missingHeader(messages: readonly CompilerMessage[]): string | undefined {
  const found = messages
    .map(({ text }) => /^(.+): No such file or directory$|^'(.+)' file not found$/.exec(text))
    .find(Boolean);
  return found ? found[1] || found[2] : undefined;
}
