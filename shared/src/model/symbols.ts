// Where definitions and start conditions are declared and used. It works on any tree, whatever its errors.
import { touches, type Span } from '../base/span';
import { isMember, textAt } from '../syntax/c-tokens';
import { referenceName, type ConditionList, type Name, type SpecTree } from '../syntax/tree';
import { CodeIndex, type Mention } from './code-index';
import type { Spec } from './spec';

export type SymbolKind = 'definition' | 'condition';

export interface Occurrence extends Span {
  kind: SymbolKind;
  name: string;
  role: 'declaration' | 'use' | 'use-in-code';
}

export function conditionLists({ scopes, rules }: SpecTree): ConditionList[] {
  return [...scopes, ...rules].map(({ conditions }) => conditions).filter((list) => list !== undefined);
}

/** Those outside C code. */
export function lexOccurrences(tree: SpecTree, wanted: (name: Name) => boolean = () => true): Occurrence[] {
  const occurrences: Occurrence[] = [];
  const add = (kind: SymbolKind, role: Occurrence['role'], found: Name): void => {
    if (wanted(found)) occurrences.push({ kind, role, name: found.name, start: found.start, end: found.end });
  };
  for (const { name } of tree.definitions) add('definition', 'declaration', name);
  for (const { source } of [...tree.definitions, ...tree.rules]) {
    for (const reference of source.references)
      if (wanted(reference)) add('definition', 'use', referenceName(reference, tree.text));
  }
  for (const node of tree.conditions) add('condition', 'declaration', node);
  for (const { names } of conditionLists(tree)) for (const name of names) add('condition', 'use', name);
  return occurrences;
}

/** A condition is a macro, so in C its name means the condition, except as a member and in code above its definition. */
function isConditionUse({ passage: { owner, tokens, macro }, index }: Mention): boolean {
  if (isMember(tokens, index) || macro?.name === tokens[index] || macro?.parameters?.includes(tokens[index].text))
    return false;
  const isAbove = 'place' in owner && (owner.place === 'top' || owner.place === 'declarations');
  return (
    !isAbove || macro !== undefined || textAt(tokens, index - 1) === 'BEGIN' || textAt(tokens, index - 2) === 'BEGIN'
  );
}

export function codeOccurrences(code: CodeIndex, name: string): Occurrence[] {
  return code
    .mentions(name)
    .filter(isConditionUse)
    .map(({ token: { start, end } }) => ({ kind: 'condition', role: 'use-in-code', name, start, end }));
}

export function occurrencesOf(spec: Spec, { kind, name }: Pick<Occurrence, 'kind' | 'name'>): Occurrence[] {
  const inLex = lexOccurrences(spec.tree, (other) => other.name === name).filter((other) => other.kind === kind);
  return [...inLex, ...(kind === 'condition' ? codeOccurrences(new CodeIndex(spec.tree, name), name) : [])].sort(
    (a, b) => a.start - b.start,
  );
}

export function wordAt(text: string, offset: number): Name {
  let [start, end] = [offset, offset];
  while (/\w/.test(text.charAt(start - 1))) start--;
  while (/\w/.test(text.charAt(end))) end++;
  return { name: text.slice(start, end), start, end };
}

export function occurrenceAt(spec: Spec, offset: number): Occurrence | undefined {
  const isHere = (occurrence: Occurrence): boolean => touches(occurrence, offset);
  const all = lexOccurrences(spec.tree, ({ start, end }) => start - 1 <= offset && offset <= end);
  // The braces of a reference count as part of it.
  const inLex =
    all.find(isHere) ??
    all.find(({ kind, role, start }) => kind === 'definition' && role === 'use' && start === offset + 1);
  const { name } = wordAt(spec.text, offset);
  return inLex ?? (spec.conditions.find(name) && codeOccurrences(new CodeIndex(spec.tree, name), name).find(isHere));
}
