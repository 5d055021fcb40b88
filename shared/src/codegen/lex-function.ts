// The scanning function, where the spec declares it with YY_DECL.
import { splitArguments } from '../model/code-index';
import type { Spec } from '../model/spec';
import { closingIndex, textAt, type CToken } from '../syntax/c-tokens';

export interface LexFunction {
  result: string;
  /** The class or namespace before its name, or nothing. */
  owner: string;
  name: string;
  parameters: CToken[][];
}

/** Nothing if the spec has no YY_DECL, or one that does not read as a function. */
export function ownLexFunction(spec: Spec): LexFunction | undefined {
  const body = spec.code().routines.get('YY_DECL')?.at(-1)?.body ?? [];
  const open = body.findIndex(({ text }) => text === '(');
  if (open < 2) return undefined;
  let ownerStart = open - 1;
  while (ownerStart >= 3 && textAt(body, ownerStart - 1) === '::') ownerStart -= 2;
  const words = (from: number, to: number): string[] => body.slice(from, to).map(({ text }) => text);
  return {
    result: words(0, ownerStart)
      .filter((word) => !/^(?:static|extern|inline|"C")$/.test(word))
      .join(' '),
    owner: words(ownerStart, open - 2).join(''),
    name: body[open - 1].text,
    parameters: splitArguments(body.slice(open + 1, closingIndex(body, open))).filter(
      (parameter) => parameter.length > 1 || textAt(parameter, 0) !== 'void',
    ),
  };
}

/** Whether the spec itself declares the function, as one that returns an int. */
export function declaresInt(spec: Spec): boolean {
  return spec.code().routines.has('YY_DECL') ? ownLexFunction(spec)?.result === 'int' : spec.options.isOn('yyclass');
}

/** False if a `return` inside the function may have no value, or may belong to a lambda. */
export function returnsAreItsOwn(spec: Spec): boolean {
  const code = spec.code();
  const macros = [...code.routines.values()].flat().filter(({ kind }) => kind === 'macro');
  const passages = [
    ...spec.tree.rules.map(({ action }) => code.tokensOf(action)),
    ...spec.tree.code.filter(({ place }) => place === 'prologue').map((node) => code.tokensOf(node)),
    ...macros.map(({ body }) => body),
  ];
  return !passages.some((tokens) =>
    tokens.some(({ text }, index) => {
      const next = textAt(tokens, index + 1);
      return text === 'return' ? next === ';' || next === '{' : text === ']' && (next === '(' || next === '{');
    }),
  );
}
