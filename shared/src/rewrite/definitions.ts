// Extracting a part of a pattern into a definition, and putting a definition back in its places.
import { changing, NOTHING } from '../base/changes';
import { lineStart, newlineOf, nextLineStart, wholeLines } from '../base/lines';
import { encloses, insert, replace, textOf, type Edit, type Span } from '../base/span';
import type { Definition } from '../model/definitions';
import type { Spec } from '../model/spec';
import { lexOccurrences } from '../model/symbols';
import { walkPattern, type PatternNode, type ReferenceNode } from '../syntax/tree';
import { verifiedEdits } from './verifier';

/** An empty selection stands for the whole pattern, up to its trailing context. */
export function extractDefinition(spec: Spec, selection: Span): { name: string; edits: Edit[] } | undefined {
  const { text, tree } = spec;
  const owner = [...tree.definitions, ...tree.rules].find(({ source }) => encloses(source, selection));
  const part =
    selection.start < selection.end ? selection : owner && 'action' in owner ? owner.source.pattern?.head : undefined;
  const body = part ? textOf(text, part) : '';
  if (!part || !owner?.source.pattern || tree.separators.length === 0 || /^\{[\w-]+\}$|\n/.test(body)) return undefined;
  const taken = new Set(lexOccurrences(tree).map((occurrence) => occurrence.name));
  let name = 'pattern';
  for (let number = 2; taken.has(name); number++) name = `pattern${number}`;
  const last = tree.definitions.at(-1);
  const at =
    'name' in owner
      ? lineStart(text, owner.start)
      : last
        ? nextLineStart(text, last.end)
        : lineStart(text, tree.separators[0].start);
  const edits = [body, `(${body})`]
    .map((pattern) => [insert(at, `${name}  ${pattern}${newlineOf(text)}`), replace(part, `{${name}}`)])
    .find((candidate) => verifiedEdits(spec, { edits: candidate, changes: changing('definitions') }));
  return edits && { name, edits };
}

/** Inlines one use. Without `only`, inlines every use and removes the definition. */
export function inlineDefinition(spec: Spec, definition: Definition, only?: Span): Edit[] | undefined {
  const { text, tree } = spec;
  const { source } = definition.node;
  if (!definition.expandable || !source.pattern) return undefined;
  const uses: { node: ReferenceNode; parent?: PatternNode }[] = [];
  for (const {
    source: { pattern, references },
  } of [...tree.definitions, ...tree.rules]) {
    const mentions = references.some(({ name }) => name === definition.name);
    if (mentions && !pattern && !only) return undefined;
    if (!mentions || !pattern) continue;
    walkPattern(pattern, (node, parent) => {
      if (node.kind === 'reference' && node.name === definition.name && (!only || encloses(node, only)))
        uses.push({ node, parent });
    });
  }
  if (uses.length === 0) return undefined;
  const body = textOf(text, source);
  const { kind } = source.pattern.head;
  const comesApart = (parent?: PatternNode): boolean =>
    parent?.kind === 'repeat'
      ? kind === 'sequence' || kind === 'alternation' || kind === 'repeat'
      : parent?.kind === 'sequence' && kind === 'alternation';
  const removal = only ? [] : [replace(wholeLines(text, definition.node), '')];
  const changes = only ? NOTHING : changing('definitions');
  return [comesApart, (): boolean => true, (): boolean => false]
    .map((needsParentheses) => [
      ...removal,
      ...uses.map(({ node, parent }) => replace(node, needsParentheses(parent) ? `(${body})` : body)),
    ])
    .find((edits) => verifiedEdits(spec, { edits, changes }));
}
