import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver/node';
import { groupBy } from '../../../../shared/src/base/collections';
import { span, textOf, type Span } from '../../../../shared/src/base/span';
import { abbreviate, plural } from '../../../../shared/src/base/wording';
import { listedNames, type RuleNode } from '../../../../shared/src/syntax/tree';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';

export const outline: Feature = (workspace) => {
  workspace.connection.onDocumentSymbol(({ textDocument: { uri } }) =>
    workspace.answer(uri, (snapshot) =>
      workspace.abilities.nestedSymbols ? outlineOf(snapshot) : flatten(uri, outlineOf(snapshot)),
    ),
  );
  return { documentSymbolProvider: true };
};

function flatten(uri: string, symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flatten(uri, children, name),
  ]);
}

/** The conditions that a rule and its scopes name, as a heading. */
function headingOf(rule: RuleNode): string {
  const names = listedNames(rule);
  return names.has('*') ? '<*>' : [...names].sort().join(', ') || 'INITIAL';
}

function outlineOf(snapshot: Snapshot): DocumentSymbol[] {
  const spec = snapshot.spec();
  const { text, tree } = spec;
  const symbol = (
    name: string,
    kind: SymbolKind,
    whole: Span,
    label: Span,
    detail?: string,
    children?: DocumentSymbol[],
  ): DocumentSymbol => ({
    name: name.trim() || '…',
    kind,
    detail,
    children,
    range: snapshot.rangeOf(whole),
    selectionRange: snapshot.rangeOf(label),
  });
  const ruleSymbol = (rule: RuleNode): DocumentSymbol =>
    symbol(
      abbreviate(textOf(text, rule.source)),
      SymbolKind.String,
      rule,
      rule.source,
      abbreviate(textOf(text, rule.action), 40),
    );
  const functions = spec.code().functions();
  return [
    ...tree.conditions.map((node) =>
      symbol(node.name, SymbolKind.EnumMember, node, node, node.exclusive ? 'exclusive' : 'inclusive'),
    ),
    ...tree.definitions.map((node) =>
      symbol(node.name.name, SymbolKind.Constant, node, node.name, abbreviate(textOf(text, node.source))),
    ),
    ...[...groupBy(tree.rules, headingOf)].map(([heading, rules]) =>
      symbol(
        abbreviate(heading, 80),
        SymbolKind.Namespace,
        span(rules[0].start, rules[rules.length - 1].end),
        rules[0].source,
        plural(rules.length, 'rule'),
        rules.map(ruleSymbol),
      ),
    ),
    ...functions.map(({ name, body }) =>
      symbol(name.text, SymbolKind.Function, span(name.start, body[body.length - 1].end), name),
    ),
  ];
}
