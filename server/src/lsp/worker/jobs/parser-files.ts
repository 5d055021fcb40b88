import { basename, dirname, resolve } from 'node:path';
import { encodeText, type LanguageService } from '../../../../../shared/src/service';
import type { ParserFiles } from '../../../protocol';

export function parserFiles(service: LanguageService, specPath: string): ParserFiles | undefined {
  const parts = service.parserParts();
  if (!parts) return undefined;
  const { grammar, headerName, standIn, headers } = parts;
  const beside = headers.filter(({ path }) => dirname(path) === dirname(resolve(specPath)));
  const includers = beside.some(({ text }) => text.includes(headerName)) ? beside : [];
  return {
    grammarName: basename(grammar.path),
    grammar: base64(grammar.text),
    headerName,
    standIn: 'text' in standIn ? { text: base64(standIn.text) } : standIn,
    includers: includers.map(({ path, text }) => ({
      name: basename(path),
      text: base64(`#line 1 ${JSON.stringify(path)}\n${text}`),
    })),
  };
}

function base64(text: string): string {
  return Buffer.from(encodeText(text)).toString('base64');
}
