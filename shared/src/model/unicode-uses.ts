// Where a spec's patterns use Unicode.
import { oncePer } from '../base/collections';
import { walkPattern, type GroupNode, type PatternNode, type PropertyNode, type SpecTree } from '../syntax/tree';

function walkAll(tree: SpecTree, visit: (node: PatternNode) => void): void {
  for (const { source } of [...tree.definitions, ...tree.rules]) if (source.pattern) walkPattern(source.pattern, visit);
}

/** The groups that turn Unicode on or off. */
export const unicodeGroupsOf = oncePer((tree: SpecTree): GroupNode[] => {
  const groups: GroupNode[] = [];
  if (/\(\?[isx-]*u/i.test(tree.text))
    walkAll(tree, (node) => node.kind === 'group' && node.flags.unicode !== undefined && groups.push(node));
  return groups;
});

/** The first use of each property. */
export const propertiesOf = oncePer((tree: SpecTree): PropertyNode[] => {
  const uses: PropertyNode[] = [];
  walkAll(tree, (node) => {
    for (const item of node.kind === 'class' ? node.items : [])
      if (item.kind === 'property' && !uses.some(({ property }) => property === item.property)) uses.push(item);
  });
  return uses;
});
