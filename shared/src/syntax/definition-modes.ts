// A definition takes the flags of the place where it is used. One that is used only inside `(?u:…)`, or only inside
// `(?-u:…)`, is read again in that mode, so that its tree is the one that counts.
import { addIfNew } from '../base/collections';
import { parsePattern } from './pattern-parser';
import type { DefinitionNode, PatternSource, ReferenceNode, SpecTree } from './tree';

export function parseDefinition(
  { text, posix }: SpecTree,
  { source }: DefinitionNode,
  unicode: boolean,
): PatternSource {
  return parsePattern(text, source, { role: 'definition', posix, unicode });
}

export function readDefinitionsAsUsed(tree: SpecTree): void {
  const isUnusual = ({ unicode }: ReferenceNode): boolean => unicode !== tree.unicode;
  if (![...tree.definitions, ...tree.rules].some(({ source }) => source.references.some(isUnusual))) return;
  const byName = new Map(tree.definitions.toReversed().map((node) => [node.name.name, node]));
  const usedAsUsual = new Set<DefinitionNode>();
  const otherReadings = new Map<DefinitionNode, PatternSource>();
  const uses = tree.rules.flatMap(({ source }) => source.references);
  for (const use of uses) {
    const node = byName.get(use.name);
    if (!node) continue;
    if (!isUnusual(use) && addIfNew(usedAsUsual, node)) uses.push(...node.source.references);
    if (isUnusual(use) && !otherReadings.has(node)) {
      const reading = parseDefinition(tree, node, use.unicode);
      otherReadings.set(node, reading);
      uses.push(...reading.references);
    }
  }
  for (const [node, reading] of otherReadings) if (!usedAsUsual.has(node)) node.source = reading;
}
