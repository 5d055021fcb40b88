// The definitions and start conditions of a whole spec, for lists, colours and counts.
import { groupBy } from '../base/collections';
import { bareSpan, type Span } from '../base/span';
import type { Spec } from '../model/spec';
import { codeOccurrences, lexOccurrences, type Occurrence } from '../model/symbols';

export interface Declaration {
  declaration: Occurrence;
  uses: Span[];
}

export function declaredNames({ tree }: Spec): Occurrence[] {
  return tree.separators.length === 0 ? [] : lexOccurrences(tree).filter(({ role }) => role === 'declaration');
}

/** In order. A name that is not declared is left out. */
export function allOccurrences(spec: Spec): Occurrence[] {
  const inCode = spec.conditions.all.flatMap(({ name }) => codeOccurrences(spec.code(), name));
  return [...lexOccurrences(spec.tree), ...inCode]
    .filter(({ kind, name }) => (kind === 'definition' ? spec.definitions.has(name) : spec.conditions.find(name)))
    .sort((a, b) => a.start - b.start);
}

export function declarationsWithUses(spec: Spec): Declaration[] {
  const byName = groupBy(lexOccurrences(spec.tree), ({ kind, name }) => `${kind} ${name}`);
  return [...byName.values()].flatMap(([declaration, ...others]) => {
    if (declaration.role !== 'declaration') return [];
    const inCode = declaration.kind === 'condition' ? codeOccurrences(spec.code(), declaration.name) : [];
    const uses = [...others, ...inCode].filter(({ role }) => role !== 'declaration');
    return { declaration, uses: uses.map(bareSpan) };
  });
}
