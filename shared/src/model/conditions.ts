import { changing, rereading } from '../base/changes';
import { cached } from '../base/collections';
import { fix, withSuggestion, type Finding } from '../base/finding';
import { newlineOf, trimmed, wholeLines } from '../base/lines';
import { insert, replace, span, type Edit } from '../base/span';
import type { ConditionList, ConditionNode, Name, RuleNode, ScopeNode, SpecTree } from '../syntax/tree';

export interface Condition {
  /** Its number in C. INITIAL is 0. */
  index: number;
  name: string;
  exclusive: boolean;
  node?: ConditionNode;
}

/** Removes a name from its `%s` or `%x` line, or the line if the name is alone on it. */
export function removeDeclaration(tree: SpecTree, node: ConditionNode): Edit {
  const alone = tree.conditions.every((other) => other === node || other.declaration !== node.declaration);
  return replace(
    alone ? wholeLines(tree.text, node.declaration) : span(trimmed(tree.text, 0, node.start).end, node.end),
    '',
  );
}

export class Conditions {
  readonly all: Condition[] = [{ index: 0, name: 'INITIAL', exclusive: false }];
  private readonly byName = new Map([['INITIAL', this.all[0]]]);
  private readonly inclusive: Condition[];
  private readonly scopes = new Map<ScopeNode, Condition[] | undefined>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly tree: SpecTree,
    private readonly findings: Finding[],
  ) {
    for (const node of tree.conditions) this.declare(node);
    this.inclusive = this.all.filter(({ exclusive }) => !exclusive);
    for (const scope of tree.scopes) this.namedIn(scope);
  }

  find(name: string): Condition | undefined {
    return this.byName.get(name);
  }

  /** The conditions that a rule and its scopes name: empty if they name none, undefined if a name is at fault. */
  namedBy(rule: RuleNode): Condition[] | undefined {
    return this.merge(rule.scope ? this.namedIn(rule.scope) : [], rule.conditions);
  }

  /** Where a rule with these named conditions is active. */
  activeFor(named: Condition[]): Condition[] {
    return named.length > 0 ? named : this.inclusive;
  }

  private declare(node: ConditionNode): void {
    const first = this.byName.get(node.name);
    if (first) {
      this.findings.push({
        code: 'duplicate-condition',
        span: node,
        message: first.node
          ? `The start condition ${node.name} is already declared.`
          : 'INITIAL always exists, and cannot be declared.',
        related: first.node && [{ span: first.node, message: 'The first declaration.' }],
        fixes: () => [
          {
            title: 'Remove this declaration',
            confidence: first.exclusive === node.exclusive ? 'safe' : 'possible',
            changes: changing('conditions'),
            edits: [removeDeclaration(this.tree, node)],
          },
        ],
      });
      return;
    }
    if (node.name.includes('-')) {
      this.findings.push({
        code: 'bad-condition',
        severity: 'warning',
        span: node,
        message: 'A start condition becomes a C macro, and a C name cannot hold a hyphen.',
      });
    }
    const condition = { index: this.all.length, name: node.name, exclusive: node.exclusive, node };
    this.all.push(condition);
    this.byName.set(node.name, condition);
  }

  private namedIn(scope: ScopeNode): Condition[] | undefined {
    return cached(this.scopes, scope, () =>
      this.merge(scope.parent ? this.namedIn(scope.parent) : [], scope.conditions),
    );
  }

  private merge(outer: Condition[] | undefined, list: ConditionList | undefined): Condition[] | undefined {
    if (!list) return outer;
    if (list.broken) return undefined;
    const own = list.all
      ? this.all
      : list.names.flatMap((name) => this.byName.get(name.name) ?? this.reportUndeclared(name));
    if (!outer || own.length < list.names.length) return undefined;
    return list.all || (outer.length === 0 && own.length === 1)
      ? own
      : [...new Set([...outer, ...own])].sort((a, b) => a.index - b.index);
  }

  /** Only at its first use: one missing declaration is one mistake. */
  private reportUndeclared(use: Name): [] {
    if (this.reported.has(use.name)) return [];
    this.reported.add(use.name);
    const { text, separators } = this.tree;
    const message = `The start condition ${use.name} is not declared with %s or %x.`;
    const finding = withSuggestion(
      { code: 'undefined-condition', span: use, message },
      use.name,
      use,
      this.byName.keys(),
      rereading(this.tree.scopes.find(({ conditions }) => conditions?.names.includes(use)) ?? use),
    );
    const declare = (directive: string): ReturnType<typeof fix> =>
      fix(
        'possible',
        `Declare with ${directive} ${use.name}`,
        changing('conditions'),
        insert(separators[0].start, `${directive} ${use.name}${newlineOf(text)}`),
      );
    const respelling =
      use.name === 'EOF' ? fix('likely', 'Change to <<EOF>>', changing('rules'), replace(use, '<EOF>')) : finding.fixes;
    this.findings.push({
      ...finding,
      fixes: () => [...(respelling?.() ?? []), ...declare('%x')(), ...declare('%s')()],
    });
    return [];
  }
}
