// Which definition each name stands for, which are used, and which can never be expanded.
import { changing } from '../base/changes';
import { groupBy, reachable } from '../base/collections';
import { fix, withSuggestion, type Finding } from '../base/finding';
import { wholeLines } from '../base/lines';
import { replace, textOf } from '../base/span';
import { referenceName, type DefinitionNode, type ReferenceNode, type SpecTree } from '../syntax/tree';

export interface Definition {
  name: string;
  node: DefinitionNode;
  /** Whether a rule reaches it. flex looks only at those. */
  used: boolean;
  /** False if it is empty or recursive, or needs a definition that is missing or not expandable. */
  expandable: boolean;
  /** Whether flex expands it without parentheses wherever it stands. */
  bare: boolean;
}

export type Definitions = ReadonlyMap<string, Definition>;

export function resolveDefinitions(tree: SpecTree, lexCompat: boolean, findings: Finding[]): Definitions {
  const definitions = collect(tree, lexCompat, findings);
  const targets = (references: readonly ReferenceNode[]): Definition[] =>
    references.flatMap(({ name }) => definitions.get(name) ?? []);
  const ruleReferences = tree.rules.flatMap((rule) => rule.source.references);
  for (const definition of reachable(targets(ruleReferences), ({ node }) => targets(node.source.references)))
    definition.used = true;

  const users = [
    ...tree.rules.map(({ source }) => ({ source, used: true })),
    ...[...definitions.values()].map(({ node, used }) => ({ source: node.source, used })),
  ];
  const missing = users.flatMap(({ source, used }) =>
    (source.pattern ? source.references : [])
      .filter(({ name }) => !definitions.has(name))
      .map((reference) => ({ reference, used })),
  );
  // One missing definition is one mistake, however often it is used.
  for (const [name, uses] of groupBy(
    missing.sort((a, b) => a.reference.start - b.reference.start),
    ({ reference }) => reference.name,
  )) {
    const { reference, used } = uses.find((use) => use.used) ?? uses[0];
    const related = uses
      .filter((use) => use.reference !== reference)
      .map((use) => ({ span: use.reference, message: 'It is also used here.' }));
    const finding: Finding = {
      code: 'undefined-definition',
      severity: used ? 'error' : 'warning',
      span: reference,
      message: `${name} is not defined above the first %%.`,
      related,
    };
    findings.push(
      withSuggestion(
        finding,
        name,
        uses.map((use) => referenceName(use.reference, tree.text)),
        definitions.keys(),
        changing('patterns'),
      ),
    );
  }
  markExpandable(definitions, findings);
  return definitions;
}

function collect(
  { text, definitions: nodes }: SpecTree,
  lexCompat: boolean,
  findings: Finding[],
): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const node of nodes) {
    const { name } = node.name;
    const body = textOf(text, node.source);
    const first = definitions.get(name)?.node;
    if (first) {
      const same = textOf(text, first.source) === body;
      findings.push({
        code: 'duplicate-definition',
        span: node.name,
        message: `${name} is already defined${same ? ', with the same pattern' : ''}.`,
        related: [{ span: first.name, message: `The first definition of ${name}.` }],
        fixes: fix(
          same ? 'safe' : 'possible',
          'Remove this definition',
          changing('definitions'),
          replace(wholeLines(text, node), ''),
        ),
      });
      continue;
    }
    if (body === '')
      findings.push({
        code: 'bad-definition',
        span: node.name,
        message: `${name} has no pattern. A definition is a name, a blank and a pattern, on one line.`,
      });
    definitions.set(name, {
      name,
      node,
      used: false,
      expandable: body !== '',
      bare: lexCompat || body.startsWith('^') || body.endsWith('$'),
    });
  }
  return definitions;
}

/** A depth-first walk with its own stack, since chains of definitions can be long. */
function markExpandable(definitions: Definitions, findings: Finding[]): void {
  const state = new Map<Definition, 'open' | 'done'>();
  const blamed = new Set<Definition>();
  for (const root of definitions.values()) {
    const path = state.has(root) ? [] : [{ definition: root, next: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { definition } = top;
      state.set(definition, 'open');
      const reference = definition.node.source.references.at(top.next);
      const target = reference && definitions.get(reference.name);
      if (!reference) {
        state.set(definition, 'done');
        path.pop();
      } else if (target && !state.has(target)) path.push({ definition: target, next: 0 });
      else {
        const closesCycle = target && state.get(target) === 'open';
        if (closesCycle && !blamed.has(target)) {
          const cycle = path.slice(path.findIndex((step) => step.definition === target));
          for (const step of cycle) blamed.add(step.definition);
          findings.push(
            recursion(
              cycle.map((step) => step.definition),
              target.node.source.references[cycle[0].next],
            ),
          );
        }
        if (closesCycle || !target?.expandable) definition.expandable = false;
        top.next++;
      }
    }
  }
}

function recursion([first, ...others]: Definition[], reference: ReferenceNode): Finding {
  const route =
    others.length === 0 ? '' : ` (${[first, ...others.slice(0, 8), first].map(({ name }) => name).join(' → ')})`;
  return {
    code: 'recursive-definition',
    severity: first.used ? 'error' : 'warning',
    span: reference,
    message: `${first.name} uses itself${route}, so its expansion never ends. Repeat with * or +; nesting needs a start condition and a counter.`,
    related: others
      .slice(0, 8)
      .map(({ node, name }) => ({ span: node.name, message: `${name} is part of the cycle.` })),
  };
}
