import { changing } from '../base/changes';
import type { Finding } from '../base/finding';
import { wholeLines } from '../base/lines';
import { replace } from '../base/span';
import { removeDeclaration } from '../model/conditions';
import { begunNumbers } from '../model/entering';
import { conditionLists } from '../model/symbols';
import type { CheckContext } from './context';

export function unusedDefinitions({ spec }: CheckContext): Finding[] {
  const referenced = new Set(spec.tree.definitions.flatMap(({ source }) => source.references.map(({ name }) => name)));
  return [...spec.definitions.values()]
    .filter((definition) => !definition.used && spec.meaningOf(definition))
    .map(({ name, node }) => ({
      code: 'unused-definition',
      span: node.name,
      message: referenced.has(name)
        ? `${name} is used only by definitions that no rule uses.`
        : `No rule uses {${name}}.`,
      fixes: () =>
        referenced.has(name)
          ? []
          : [
              {
                title: `Remove ${name}`,
                confidence: 'possible',
                changes: changing('definitions'),
                edits: [replace(wholeLines(spec.text, node), '')],
              },
            ],
    }));
}

export function unusedConditions({ spec, entered }: CheckContext): Finding[] {
  const listed = new Set(conditionLists(spec.tree).flatMap(({ names }) => names.map(({ name }) => name)));
  return spec.conditions.all.flatMap((condition): Finding[] => {
    const { name, node } = condition;
    if (!node || listed.has(name) || entered.has(condition)) return [];
    return [
      {
        code: 'unused-condition',
        span: node,
        message: `No rule and no C code names the start condition ${name}.`,
        // Removing it would renumber the conditions after it.
        fixes: () =>
          begunNumbers(spec).some((number) => number > condition.index)
            ? []
            : [
                {
                  title: `Remove ${name}`,
                  confidence: 'possible',
                  changes: changing('conditions'),
                  edits: [removeDeclaration(spec.tree, node)],
                },
              ],
      },
    ];
  });
}
