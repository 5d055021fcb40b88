import { textOf } from '../base/span';
import type { PatternSource } from '../syntax/tree';
import type { Spec } from './spec';

/** A pattern's text with its definitions written out, cut short after about `most` characters. */
export function expandedText({ text, definitions }: Spec, source: PatternSource, most: number): string {
  let result = '';
  const expand = ({ start, end, references }: PatternSource): void => {
    let copied = start;
    for (const reference of references) {
      const definition = definitions.get(reference.name);
      if (result.length > most) return;
      if (!definition?.expandable) continue;
      const body = definition.node.source;
      const isAtom =
        body.pattern !== undefined && !['sequence', 'alternation', 'repeat'].includes(body.pattern.head.kind);
      const [open, close] = definition.bare || isAtom ? ['', ''] : ['(', ')'];
      result += text.slice(copied, reference.start) + open;
      expand(body);
      result += close;
      copied = reference.end;
    }
    result += textOf(text, { start: copied, end });
  };
  expand(source);
  return result.length > most ? `${result.slice(0, most)}…` : result;
}
