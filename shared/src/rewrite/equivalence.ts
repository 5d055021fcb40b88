// An edit is offered only after its result has been read back and compared with the original.
import { cached } from '../base/collections';
import { severityOf } from '../base/finding';
import { applyEdits, type Edit } from '../base/span';
import type { Definition } from '../model/definitions';
import { readSpec, type EofRule, type Rule, type Spec } from '../model/spec';
import type { Regex } from '../model/regex';
import type { ActionNode, CodeNode } from '../syntax/tree';

/** Numbers regexes so that those of one structure get one number, however their sequences and choices are grouped. */
class Shapes {
  private readonly known = new Map<Regex, number>();
  private readonly numbers = new Map<string, number>();

  of(regex: Regex | undefined): number {
    if (!regex) return -1;
    return cached(this.known, regex, () => cached(this.numbers, this.keyOf(regex), () => this.numbers.size));
  }

  private keyOf(regex: Regex): string {
    if (regex.kind === 'empty') return '';
    if (regex.kind === 'set') return regex.set.key;
    if (regex.kind === 'repeat') return `${this.of(regex.body)}{${regex.min},${regex.max}}`;
    const flatten = (node: Regex): number[] =>
      node.kind === regex.kind ? node.parts.flatMap(flatten) : [this.of(node)];
    return regex.kind + flatten(regex).join();
  }
}

function codeOf(spec: Spec, owner: ActionNode | CodeNode | undefined): string {
  return spec
    .code()
    .tokensOf(owner)
    .flatMap((token) => token.parts ?? token)
    .map(({ text }) => text)
    .join(' ');
}

function fingerprint(spec: Spec, rules: readonly Rule[], definitions: readonly string[], shapes: Shapes): string {
  const common = (rule: Rule | EofRule): unknown[] => [
    rule.conditions.map(({ name }) => name),
    rule.action && codeOf(spec, rule.action),
  ];
  return JSON.stringify([
    rules.map((rule) => [
      rule.meaning?.anchored,
      shapes.of(rule.meaning?.head),
      shapes.of(rule.meaning?.tail),
      ...common(rule),
    ]),
    spec.eofRules.map(common),
    definitions.map((name) => shapes.of(spec.meaningOf(spec.definitions.get(name) as Definition)?.whole)),
    spec.tree.code
      .map((node) => codeOf(spec, node))
      .filter((code) => code !== '')
      .join(' '),
  ]);
}

function countFaults({ findings }: Spec): number {
  return findings.filter((finding) => severityOf(finding) === 'error' || severityOf(finding) === 'warning').length;
}

/**
 * Whether the edited spec has exactly the given rules, in that order, with the same patterns, conditions and actions,
 * the same definitions and other code, and no new fault.
 */
export function yieldsRules(spec: Spec, edits: readonly Edit[], expected: readonly Rule[] = spec.rules): boolean {
  const edited = readSpec(applyEdits(spec.text, edits), spec.outsideOptions);
  const shapes = new Shapes();
  const kept = [...spec.definitions.keys()].filter((name) => edited.definitions.has(name));
  return (
    countFaults(edited) <= countFaults(spec) &&
    fingerprint(edited, edited.rules, kept, shapes) === fingerprint(spec, expected, kept, shapes)
  );
}
