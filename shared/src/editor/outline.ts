// The outline of a spec. Breadcrumbs and sticky scroll look a place up by its ranges, so they must nest:
// a heading covers one unbroken run of rules, and comes again if its conditions do.
import { groupBy } from '../base/collections';
import { bareSpan, encloses, span, textOf, type Span } from '../base/span';
import { abbreviate, plural } from '../base/wording';
import type { Declared } from '../c/declared';
import { scopesOf } from './c-scopes';
import type { Spec } from '../model/spec';
import { listedNames, type RuleNode, type ScopeNode } from '../syntax/tree';

export interface OutlineSymbol {
  kind:
    | 'condition'
    | 'definition'
    | 'heading'
    | 'rule'
    | 'function'
    | 'variable'
    | 'macro'
    | 'type'
    | 'constant'
    | 'member';
  name: string;
  detail?: string;
  whole: Span;
  /** The part of `whole` that names it. */
  label: Span;
  children?: OutlineSymbol[];
}

type Item = RuleNode | ScopeNode;

/** Neighbouring rules and scopes with the same conditions. */
interface Run {
  heading: string | undefined;
  items: Item[];
}

/** In the order of the text. */
export function outlineOf(spec: Spec): OutlineSymbol[] {
  const { text, tree } = spec;
  const conditions = tree.conditions.map((node): OutlineSymbol => {
    const detail = node.exclusive ? 'exclusive' : 'inclusive';
    return { kind: 'condition', name: node.name, detail, whole: node, label: node };
  });
  const definitions = tree.definitions.map((node): OutlineSymbol => {
    const detail = abbreviate(textOf(text, node.source));
    return { kind: 'definition', name: node.name.name, detail, whole: node, label: node.name };
  });
  const rules = ruleSymbols(spec);
  // Code between rules lands inside yylex(), so it defines no function.
  const functions = functionSymbols(spec).filter(({ label }) => !rules.some(({ whole }) => encloses(whole, label)));
  const code = nested([...functions, ...declaredSymbols(spec, functions)]);
  return [...conditions, ...definitions, ...rules, ...code].sort(byStart).map(withBareSpans);
}

function withBareSpans({ whole, label, children, ...symbol }: OutlineSymbol): OutlineSymbol {
  return { ...symbol, whole: bareSpan(whole), label: bareSpan(label), children: children?.map(withBareSpans) };
}

function byStart(a: OutlineSymbol, b: OutlineSymbol): number {
  return a.whole.start - b.whole.start;
}

function functionSymbols(spec: Spec): OutlineSymbol[] {
  return spec
    .code()
    .functions()
    .map(({ name, body }) => ({
      kind: 'function',
      name: name.text,
      whole: span(name.start, body[body.length - 1].end),
      label: name,
    }));
}

/** What the C outside the rules declares, but for prototypes and the functions that are `known`. */
function declaredSymbols(spec: Spec, known: readonly OutlineSymbol[]): OutlineSymbol[] {
  const [first, second] = [0, 1].map((index) => spec.tree.separators.at(index)?.start ?? Infinity);
  const starts = new Set(known.map(({ label }) => label.start));
  const isWithin = (whole: Span): boolean => spec.tree.code.some(({ code }) => encloses(code, whole));
  const symbols: OutlineSymbol[] = [];
  let previous: Declared | undefined;
  for (const declared of scopesOf(spec).own) {
    const { kind, name, owner, isDefinition } = declared;
    if (kind === 'namespace' || !isDefinition || starts.has(name.start)) continue;
    if (first < name.start && name.start < second) continue;
    // In `int a, b;` the declarations start together, and one block of code may end before a declaration does.
    const isLater = kind === 'variable' && previous?.whole.start === declared.whole.start;
    const whole = isLater ? span(name.start, declared.whole.end) : isWithin(declared.whole) ? declared.whole : name;
    const shown = kind === 'tag' ? 'type' : kind === 'variable' && owner !== undefined ? 'member' : kind;
    symbols.push({ kind: shown, name: name.text, whole, label: name });
    previous = declared;
  }
  return symbols;
}

/** Members and constants go under their type. A symbol that would overlap another's end is left out. */
function nested(symbols: OutlineSymbol[]): OutlineSymbol[] {
  const roots: OutlineSymbol[] = [];
  const open: OutlineSymbol[] = [];
  for (const symbol of symbols.sort((a, b) => byStart(a, b) || b.whole.end - a.whole.end)) {
    while (open.length > 0 && open[open.length - 1].whole.end <= symbol.whole.start) open.pop();
    const parent = open.at(-1);
    if (parent && !encloses(parent.whole, symbol.whole)) continue;
    (parent ? (parent.children ??= []) : roots).push(symbol);
    open.push(symbol);
  }
  return roots;
}

function ruleSymbols(spec: Spec): OutlineSymbol[] {
  const { text, tree } = spec;
  const items = [...tree.rules, ...tree.scopes.filter(({ conditions }) => conditions)];
  items.sort((a, b) => a.start - b.start);
  const itemsByScope = groupBy(items, scopeAround);
  const ruleSymbol = (rule: RuleNode): OutlineSymbol => ({
    kind: 'rule',
    name: abbreviate(textOf(text, rule.source)).trim() || '…',
    detail: abbreviate(textOf(text, rule.action), 40),
    whole: rule,
    label: rule.source,
  });
  const symbolsIn = (scope: ScopeNode | undefined, outerHeading: string | undefined): OutlineSymbol[] =>
    runsOf(spec, itemsByScope.get(scope) ?? []).flatMap(({ heading, items }) => {
      const children = items.flatMap((item) => ('isEof' in item ? ruleSymbol(item) : symbolsIn(item, heading)));
      return heading === undefined || heading === outerHeading ? children : headingSymbol(heading, items, children);
    });
  return symbolsIn(undefined, undefined);
}

function headingSymbol(heading: string, items: readonly Item[], children: OutlineSymbol[]): OutlineSymbol {
  const [first] = items;
  return {
    kind: 'heading',
    name: abbreviate(heading, 80),
    detail: plural(countRules(children), 'rule'),
    whole: span(first.start, items[items.length - 1].end),
    label: first.conditions ?? ('isEof' in first ? first.source : first.open),
    children,
  };
}

function countRules(symbols: readonly OutlineSymbol[]): number {
  return symbols.reduce((count, { children }) => count + (children ? countRules(children) : 1), 0);
}

/** Bare braces change nothing, so only a scope with conditions counts. */
function scopeAround(item: Item): ScopeNode | undefined {
  let scope = 'isEof' in item ? item.scope : item.parent;
  while (scope && !scope.conditions) scope = scope.parent;
  return scope;
}

function runsOf(spec: Spec, items: readonly Item[]): Run[] {
  const runs: Run[] = [];
  for (const item of items) {
    const heading = headingOf(spec, item);
    const last = runs.at(-1);
    if (last && last.heading === heading) last.items.push(item);
    else runs.push({ heading, items: [item] });
  }
  return runs;
}

/** The conditions that an item and its scopes name. A bare `<<EOF>>` serves whichever are left, so it has no heading. */
function headingOf(spec: Spec, item: Item): string | undefined {
  const names = listedNames(item);
  if (names.has('*')) return '<*>';
  if (names.size > 0) return [...names].sort().join(', ');
  return 'isEof' in item && item.isEof && spec.tree.conditions.length > 0 ? undefined : 'INITIAL';
}
