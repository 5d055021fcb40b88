// The tree mirrors the source. What it means is the model's business.
import type { Finding } from '../base/finding';
import type { Span } from '../base/span';
import type { Property } from '../base/unicode';

export interface Name extends Span {
  name: string;
}

/** One character of the source, or one escape. A character outside ASCII is several bytes. */
export interface CharNode extends Span {
  kind: 'char';
  bytes: readonly number[];
  escaped: boolean;
  /** Present in a Unicode pattern. */
  codePoint?: number;
}

/** `charsOf` gives its characters. They are most of a spec's nodes, and the editor seldom needs them. */
export interface StringNode extends Span {
  kind: 'string';
  unicode: boolean;
}

export interface RangeNode extends Span {
  kind: 'range';
  from: CharNode;
  to: CharNode;
}

export interface PosixClassNode extends Name {
  kind: 'posix';
  negated: boolean;
}

/** `\p{name}`, or `\P{name}`. */
export interface PropertyNode extends Name {
  kind: 'property';
  negated: boolean;
  property: Property;
}

export type ClassItem = CharNode | RangeNode | PosixClassNode | PropertyNode;

/** A property outside brackets is a class with that one item. */
export interface ClassNode extends Span {
  kind: 'class';
  unicode: boolean;
  negated: boolean;
  items: ClassItem[];
}

/** Classes joined by `{-}` and `{+}`. */
export interface ClassExpressionNode extends Span {
  kind: 'class-expression';
  first: ClassNode;
  rest: { operator: '-' | '+'; operand: ClassNode }[];
}

interface DotNode extends Span {
  kind: 'dot';
  unicode: boolean;
}

/** `{name}`; the span includes the braces. */
export interface ReferenceNode extends Name {
  kind: 'reference';
  unicode: boolean;
}

export interface PatternFlags {
  caseless: boolean;
  dotAll: boolean;
  extended: boolean;
  /** Whether the pattern is over characters, and not bytes. */
  unicode: boolean;
}

export interface GroupNode extends Span {
  kind: 'group';
  flags: Partial<PatternFlags>;
  body: PatternNode;
}

interface RepeatNode extends Span {
  kind: 'repeat';
  body: PatternNode;
  min: number;
  max: number;
  operator: Span;
}

interface ListNode extends Span {
  kind: 'sequence' | 'alternation';
  parts: PatternNode[];
}

export type PatternNode =
  CharNode | StringNode | ClassNode | ClassExpressionNode | DotNode | ReferenceNode | GroupNode | RepeatNode | ListNode;

/** `^head/tail` or `^head$`, where only the head is required. */
export interface Pattern {
  anchored: boolean;
  head: PatternNode;
  trailing?: { slash: Span; tail: PatternNode };
  atLineEnd: boolean;
}

/** A pattern's text, with either its tree or the reason why it has none. */
export interface PatternSource extends Span {
  pattern?: Pattern;
  fault?: Finding;
  /** Also filled for a pattern with a fault. */
  references: ReferenceNode[];
  /** Whether it was read as a Unicode pattern, outside its groups. */
  unicode?: boolean;
}

export interface DefinitionNode extends Span {
  name: Name;
  source: PatternSource;
}

export interface ConditionNode extends Name {
  exclusive: boolean;
  /** The whole `%s` or `%x` line. */
  declaration: Span;
}

export interface OptionNode extends Name {
  value?: string;
  /** Where the value stands, inside its quotes. */
  valueSpan?: Span;
}

/** `<A,B>` or `<*>`. */
export interface ConditionList extends Span {
  names: Name[];
  all: boolean;
  broken: boolean;
}

export interface ScopeNode extends Span {
  conditions?: ConditionList;
  parent?: ScopeNode;
  open: Span;
  close?: Span;
}

export interface ActionNode extends Span {
  /** `shared` is `|`; `block` is `%{ %}`. */
  kind: 'none' | 'code' | 'block' | 'shared';
  code: Span;
  broken: boolean;
}

export interface RuleNode extends Span {
  scope?: ScopeNode;
  conditions?: ConditionList;
  isEof: boolean;
  source: PatternSource;
  action: ActionNode;
}

/** C text outside actions. The span includes the delimiters; `code` does not. */
export interface CodeNode extends Span {
  place: 'top' | 'declarations' | 'prologue' | 'between-rules' | 'user';
  form: 'block' | 'lines' | 'comment';
  code: Span;
}

/** The option that asks for POSIX lex's patterns: counts bind to a whole series, and groups have no options. */
export type PosixMode = (typeof POSIX_MODES)[number] | undefined;
export const POSIX_MODES = ['lex-compat', 'posix-compat'] as const;

export interface SpecTree {
  text: string;
  posix: PosixMode;
  /** Whether the option `unicode` is on. */
  unicode: boolean;
  definitions: DefinitionNode[];
  conditions: ConditionNode[];
  options: OptionNode[];
  code: CodeNode[];
  /** The `%%` lines: none, one or two. */
  separators: Span[];
  scopes: ScopeNode[];
  rules: RuleNode[];
  findings: Finding[];
}

export function childrenOf(node: PatternNode): readonly PatternNode[] {
  switch (node.kind) {
    case 'group':
    case 'repeat':
      return [node.body];
    case 'sequence':
    case 'alternation':
      return node.parts;
    case 'class-expression':
      return [node.first, ...node.rest.map(({ operand }) => operand)];
    default:
      return [];
  }
}

/** Visits parents before children. */
export function walkPattern(pattern: Pattern, visit: (node: PatternNode, parent?: PatternNode) => void): void {
  const walk = (node: PatternNode, parent?: PatternNode): void => {
    visit(node, parent);
    for (const child of childrenOf(node)) walk(child, node);
  };
  walk(pattern.head);
  if (pattern.trailing) walk(pattern.trailing.tail);
}

/** The name inside the braces of a reference. */
export function referenceName({ name, start: open }: ReferenceNode, text: string): Name {
  const start = text.indexOf(name, open);
  return { name, start, end: start + name.length };
}

/** The start conditions that a rule or scope and the scopes around it list; `*` stands for all. */
export function listedNames(innermost: RuleNode | ScopeNode | undefined): Set<string> {
  const names = new Set<string>();
  for (let node = innermost; node; node = 'isEof' in node ? node.scope : node.parent) {
    if (node.conditions?.all) names.add('*');
    for (const { name } of node.conditions?.names ?? []) names.add(name);
  }
  return names;
}

/** Everything that holds C: the code outside actions, then the actions. */
export function codeOwners({ code, rules }: SpecTree): (CodeNode | ActionNode)[] {
  return [...code, ...rules.map(({ action }) => action)];
}
