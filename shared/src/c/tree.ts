// C as the evaluator runs it. Types are written as the source has them, and resolved when the code is compiled.
import type { Token } from './tokens';

/** The tokens that a node was made of. */
export interface Source {
  tokens: readonly Token[];
  from: number;
  to: number;
}

export type TypeNode =
  /** Keywords such as `unsigned long`, or one name. */
  | { kind: 'named'; words: string[] }
  | { kind: 'record'; isUnion: boolean; tag?: string; members?: Declarator[] }
  | { kind: 'enum'; tag?: string; constants?: { name: string; value?: Expression }[] }
  | { kind: 'pointer' | 'reference'; to: TypeNode }
  | { kind: 'array'; of: TypeNode; length?: Expression }
  | { kind: 'function'; result: TypeNode; parameters: Declarator[] };

export type Initializer =
  Expression | { kind: 'list'; items: { designator?: string | Expression; value: Initializer }[] };

export interface Declarator {
  /** Empty for a type without a name. */
  name: string;
  type: TypeNode;
  initializer?: Initializer;
  isBitField?: boolean;
}

export interface Declaration {
  kind: 'declaration';
  storage?: 'static' | 'extern' | 'typedef';
  base: TypeNode;
  declarators: Declarator[];
}

export type Expression = { source: Source } & (
  | { kind: 'literal'; token: Token }
  | { kind: 'string'; bytes: number[] }
  | { kind: 'name'; name: string }
  | { kind: 'prefix' | 'postfix'; operator: string; operand: Expression }
  /** Also assignments, `&&`, `||` and the comma. */
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; condition: Expression; then: Expression; otherwise: Expression }
  | { kind: 'call'; callee: Expression; operands: Expression[] }
  | { kind: 'index'; array: Expression; index: Expression }
  | { kind: 'member'; object: Expression; name: string; isArrow: boolean }
  | { kind: 'cast'; type: TypeNode; operand: Initializer }
  | { kind: 'size'; type: TypeNode }
  /** A test that a compiler's flags or another file decide. */
  | { kind: 'undecided' }
);

export type Statement = { source: Source } & (
  | Declaration
  | { kind: 'expression'; expression: Expression }
  | { kind: 'block'; body: Statement[] }
  | { kind: 'if'; condition: Expression; then: Statement; otherwise?: Statement }
  | { kind: 'loop'; condition?: Expression; step?: Expression; body: Statement; testsFirst: boolean }
  | { kind: 'switch'; subject: Expression; body: Statement }
  /** `default` has no value. */
  | { kind: 'case'; value?: Expression; last?: Expression }
  | { kind: 'label' | 'goto'; name: string }
  | { kind: 'break' | 'continue' }
  | { kind: 'return'; value?: Expression }
  /** Not C, or not C that we know. */
  | { kind: 'unreadable' }
);

export interface FunctionDefinition {
  kind: 'function';
  name: string;
  result: TypeNode;
  parameters: Declarator[];
  /** With its braces. It is parsed when the function is first called. */
  body: Token[];
}

export function tokensOf({ tokens, from, to }: Source): readonly Token[] {
  return tokens.slice(from, to);
}
