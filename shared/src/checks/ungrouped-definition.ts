import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { insert, replace, textOf } from '../base/span';
import type { Definition } from '../model/definitions';
import type { Spec } from '../model/spec';
import { walkPattern, type PatternNode, type ReferenceNode } from '../syntax/tree';
import type { CheckContext } from './context';

/** flex leaves the parentheses off some definitions. This finds the uses where that changes the meaning. */
export function ungroupedDefinitions({ spec }: CheckContext): Finding[] {
  const findings: Finding[] = [];
  if (spec.options.isOn('lex-compat')) return findings;
  for (const { source } of [...spec.tree.definitions, ...spec.tree.rules]) {
    const { pattern, references, end } = source;
    const isLast = (reference: ReferenceNode): boolean => pattern?.trailing !== undefined && reference.end === end;
    if (
      !pattern ||
      !references.some((reference) => spec.definitions.get(reference.name)?.bare === true || isLast(reference))
    )
      continue;
    walkPattern(pattern, (node, parent) => {
      const definition = node.kind === 'reference' ? spec.definitions.get(node.name) : undefined;
      if (node.kind !== 'reference' || !definition || !(definition.bare || isLast(node))) return;
      if (comesApart(definition, parent)) findings.push(ungrouped(spec, node, definition));
    });
  }
  return findings;
}

function comesApart({ node }: Definition, parent: PatternNode | undefined): boolean {
  const kind = node.source.pattern?.head.kind;
  return parent?.kind === 'repeat'
    ? kind === 'alternation' || kind === 'sequence'
    : parent?.kind === 'sequence' && kind === 'alternation';
}

function ungrouped({ text }: Spec, use: ReferenceNode, { name, node: { source }, bare }: Definition): Finding {
  const body = textOf(text, source);
  const reason = !bare
    ? 'it ends the trailing context'
    : body.startsWith('^')
      ? 'its text starts with ^'
      : 'its text ends with $';
  const isAnchored = source.pattern?.anchored === true || source.pattern?.atLineEnd === true;
  return {
    code: 'ungrouped-definition',
    span: use,
    message: `flex expands {${name}} without parentheses here, because ${reason}. What stands next to it then binds to only a part of it.`,
    fixes: isAnchored
      ? undefined
      : bare
        ? fix(
            'likely',
            `Put the pattern of ${name} in parentheses`,
            changing('patterns'),
            insert(source.start, '('),
            insert(source.end, ')'),
          )
        : fix('likely', `Change to ({${name}})`, changing('patterns'), replace(use, `({${name}})`)),
  };
}
