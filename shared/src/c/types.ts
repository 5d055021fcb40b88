// C's types, with the sizes of a 64-bit Unix and a signed char. Memory is counted in cells, one for each scalar.

export interface IntegerType {
  kind: 'integer';
  size: number;
  isSigned: boolean;
  isBool?: true;
}

export interface Field {
  name: string;
  type: CType;
  /** In cells. */
  offset: number;
}

export interface RecordType {
  kind: 'record';
  isUnion: boolean;
  /** Missing while the struct is only declared. */
  fields?: Field[];
  cellCount: number;
}

export type CType =
  | IntegerType
  | RecordType
  | { kind: 'float'; size: number }
  | { kind: 'pointer'; to: CType }
  /** `length` is missing if it is not known. */
  | { kind: 'array'; of: CType; length?: number }
  | { kind: 'function'; result: CType }
  | { kind: 'void' }
  /** Declared in another file, or beyond C. */
  | { kind: 'foreign' };

export function integerType(size: number, isSigned: boolean): IntegerType {
  return { kind: 'integer', size, isSigned };
}

export function pointerTo(to: CType): CType {
  return { kind: 'pointer', to };
}

export const [CHAR, INT, LONG] = [1, 4, 8].map((size) => integerType(size, true));
export const SIZE = integerType(8, false);
export const BOOL: IntegerType = { ...integerType(1, false), isBool: true };
export const DOUBLE: CType = { kind: 'float', size: 8 };
export const VOID: CType = { kind: 'void' };
export const FOREIGN: CType = { kind: 'foreign' };
export const STRING = pointerTo(CHAR);

/** An array whose length another file gives is taken to be this long. */
export const UNKNOWN_LENGTH = 1 << 16;

/** The types that the standard headers and the scanner name. */
export const STANDARD_TYPES: ReadonlyMap<string, CType> = new Map([
  ...[1, 2, 4, 8].flatMap((size): [string, CType][] => [
    [`int${8 * size}_t`, integerType(size, true)],
    [`uint${8 * size}_t`, integerType(size, false)],
  ]),
  ...['size_t', 'yy_size_t', 'uintptr_t', 'u_long'].map((name): [string, CType] => [name, SIZE]),
  ...['ssize_t', 'ptrdiff_t', 'intptr_t', 'off_t'].map((name): [string, CType] => [name, LONG]),
  ...['FILE', 'YYSTYPE', 'YYLTYPE'].map((name): [string, CType] => [name, FOREIGN]),
  ...['yyscan_t', 'YY_BUFFER_STATE'].map((name): [string, CType] => [name, pointerTo(FOREIGN)]),
  ['u_char', integerType(1, false)],
  ['u_int', integerType(4, false)],
  ['bool', BOOL],
  ['_Bool', BOOL],
]);

export function cellCountOf(type: CType): number {
  if (type.kind === 'array') return (type.length ?? UNKNOWN_LENGTH) * cellCountOf(type.of);
  return type.kind === 'record' ? Math.max(1, type.cellCount) : 1;
}

function alignmentOf(type: CType): number {
  if (type.kind === 'array') return alignmentOf(type.of);
  if (type.kind === 'record') return Math.max(1, ...(type.fields ?? []).map((field) => alignmentOf(field.type)));
  return sizeOf(type) ?? 8;
}

/** In bytes, if that can be known. */
export function sizeOf(type: CType): number | undefined {
  if (type.kind === 'integer' || type.kind === 'float') return type.size;
  if (type.kind === 'pointer') return 8;
  if (type.kind === 'void') return 1;
  if (type.kind === 'array') {
    const each = sizeOf(type.of);
    return each === undefined || type.length === undefined ? undefined : each * type.length;
  }
  if (type.kind !== 'record' || !type.fields) return undefined;
  const roundUp = (size: number, to: CType): number => Math.ceil(size / alignmentOf(to)) * alignmentOf(to);
  let total = 0;
  for (const field of type.fields) {
    const size = sizeOf(field.type);
    if (size === undefined) return undefined;
    total = type.isUnion ? Math.max(total, size) : roundUp(total, field.type) + size;
  }
  return roundUp(total, type);
}

/** What a pointer or an array leads to. */
export function targetOf(type: CType): CType | undefined {
  return type.kind === 'pointer' ? type.to : type.kind === 'array' ? type.of : undefined;
}

export function promoted(type: CType): CType {
  return type.kind === 'integer' && type.size < 4 ? INT : type;
}

/** The type in which C computes with two operands. */
export function commonType(first: CType, second: CType): CType {
  const [a, b] = [promoted(first), promoted(second)];
  if (a.kind === 'float' && b.kind === 'float') return a.size > b.size ? a : b;
  if (a.kind === 'float' || b.kind === 'float') return a.kind === 'float' ? a : b;
  if (a.kind !== 'integer' || b.kind !== 'integer') return FOREIGN;
  return a.size === b.size ? (a.isSigned ? b : a) : a.size > b.size ? a : b;
}
