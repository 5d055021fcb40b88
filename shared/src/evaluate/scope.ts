// What names stand for while code is compiled. Each name is resolved once, so running code looks nothing up.
import type { Declarator, Expression, FunctionDefinition, Initializer, Source, TypeNode } from '../c/tree';
import {
  cellCountOf,
  DOUBLE,
  FOREIGN,
  INT,
  integerType,
  pointerTo,
  STANDARD_TYPES,
  VOID,
  type CType,
  type RecordType,
} from '../c/types';
import type { Spec } from '../model/spec';
import type { BranchingExecution, Site } from './branching';
import { Named, type Pointer, type Value } from './values';

export type Run = BranchingExecution;

/** A compiled expression. */
export interface Code {
  type: CType;
  value: (run: Run) => Value;
  /** Where it is stored, if it is an object. That is missing at run time if it is not known. */
  place?: (run: Run) => Pointer | undefined;
  /** Its value, if that needs no run. */
  constant?: Value;
}

/** What all code of one spec shares. */
export interface Program {
  spec: Spec;
  isCpp: boolean;
  typeNames: Set<string>;
  functions: Map<string, FunctionDefinition[]>;
  fileScope: Scope;
  /** The default values of a C++ struct's members. */
  memberDefaults: Map<RecordType, Map<string, Initializer>>;
  newStaticSlot(): number;
  /** The value of an expression that needs no run, such as the length of an array. */
  constantOf(expression: Expression, scope: Scope): number | undefined;
  textOf(source: Source): string;
  /** `ways` are the code that runs if the test holds, and if it fails. */
  siteOf(test: Source, ways: (Source | undefined)[], isLoop?: boolean): Site;
  /** The names of the run-time and of the spec's own code that can change how scanning goes on. */
  scanningNames(): ReadonlySet<string>;
  /** The names by which the program calls its scanner. */
  readonly scanCalls: string[];
  affectsScanning(source: Source): boolean;
  /** Whether no code of the spec assigns to a variable of this name, after its declaration. */
  isNeverChanged(name: string): boolean;
}

/** The function that is being compiled. */
export interface Routine {
  localCount: number;
  /** An action returns from yylex() itself. */
  isAction: boolean;
  result: CType;
}

export class Scope {
  private readonly names = new Map<string, Code>();
  private readonly types = new Map<string, CType>();

  constructor(
    readonly program: Program,
    readonly routine?: Routine,
    private readonly outer?: Scope,
  ) {}

  inner(routine: Routine | undefined = this.routine): Scope {
    return new Scope(this.program, routine, this);
  }

  find(name: string): Code | undefined {
    return this.names.get(name) ?? this.outer?.find(name);
  }

  declare(name: string, code: Code): void {
    this.names.set(name, code);
  }

  declareType(name: string, type: CType): void {
    this.types.set(name, type);
  }

  /** It also declares the tags and the constants that the type defines. A reference has the type of what it refers to. */
  resolve(node: TypeNode): CType {
    switch (node.kind) {
      case 'named':
        return this.named(node.words);
      case 'pointer':
        return pointerTo(this.resolve(node.to));
      case 'reference':
        return this.resolve(node.to);
      case 'array':
        return {
          kind: 'array',
          of: this.resolve(node.of),
          length: node.length && this.program.constantOf(node.length, this),
        };
      case 'function':
        return { kind: 'function', result: this.resolve(node.result) };
      case 'enum':
        return this.enumeration(node);
      case 'record':
        return this.record(node);
    }
  }

  private findType(name: string): CType | undefined {
    return this.types.get(name) ?? this.outer?.findType(name);
  }

  private named(words: readonly string[]): CType {
    const [first = 'int'] = words;
    if (words.includes('double') || words.includes('float'))
      return words.includes('float') ? { kind: 'float', size: 4 } : DOUBLE;
    if (first === 'void') return VOID;
    if (!/^(?:char|short|int|long|signed|unsigned)$/.test(first))
      return this.findType(first) ?? this.findType(`tag ${first}`) ?? STANDARD_TYPES.get(first) ?? FOREIGN;
    const size = words.includes('char') ? 1 : words.includes('short') ? 2 : words.includes('long') ? 8 : 4;
    return integerType(size, !words.includes('unsigned'));
  }

  private enumeration({ tag, constants = [] }: TypeNode & { kind: 'enum' }): CType {
    let next: number | undefined = 0;
    for (const { name, value } of constants) {
      if (value) next = this.program.constantOf(value, this);
      const constant = new Named(name, next);
      for (const spelling of tag === undefined ? [name] : [name, `${tag}::${name}`])
        this.declare(spelling, { type: INT, constant, value: () => constant });
      if (next !== undefined) next++;
    }
    if (tag !== undefined) this.declareType(`tag ${tag}`, INT);
    return INT;
  }

  private record({ tag, isUnion, members }: TypeNode & { kind: 'record' }): CType {
    const known = tag === undefined ? undefined : this.findType(`tag ${tag}`);
    // Several declarators share one definition, and a struct may have been named before it is defined.
    if (known?.kind === 'record' && (!members || (known.fields && this.types.has(`tag ${tag ?? ''}`)))) return known;
    const type: RecordType =
      known?.kind === 'record' && !known.fields ? known : { kind: 'record', isUnion, cellCount: 0 };
    if (tag !== undefined) this.declareType(`tag ${tag}`, type);
    if (members) this.layOut(type, members);
    return type;
  }

  private layOut(type: RecordType, members: readonly Declarator[]): void {
    const fields: NonNullable<RecordType['fields']> = [];
    const defaults = new Map<string, Initializer>();
    let cellCount = 0;
    for (const { name, type: node, initializer, isBitField } of members) {
      const member = isBitField ? FOREIGN : this.resolve(node);
      const offset = type.isUnion ? 0 : cellCount;
      if (name !== '') fields.push({ name, type: member, offset });
      else if (member.kind !== 'record' || (node.kind === 'record' && node.tag !== undefined)) continue;
      else fields.push(...(member.fields ?? []).map((field) => ({ ...field, offset: offset + field.offset })));
      if (initializer) defaults.set(name, initializer);
      cellCount = Math.max(cellCount, offset + cellCountOf(member));
    }
    Object.assign(type, { fields, cellCount });
    if (defaults.size > 0) this.program.memberDefaults.set(type, defaults);
  }
}
