import { replace, type Edit } from '../base/span';
import { pastingTest } from '../model/entering';
import { fileName } from '../model/neighbours';
import type { Spec } from '../model/spec';
import { neighbourEntering } from '../model/neighbour-changes';
import { lexOccurrences, occurrencesOf, type Occurrence } from '../model/symbols';
import { NAME } from '../syntax/pattern-reader';
import { isReservedInScanner } from './reserved-names';
import { verifiedEdits } from './verifier';

/** Why the symbol cannot be renamed at all. */
export function whyFixed({ kind, name }: Occurrence): string | undefined {
  return kind === 'condition' && name === 'INITIAL' ? 'INITIAL is built in, and cannot be renamed.' : undefined;
}

function whyNot(spec: Spec, { kind, name: old }: Occurrence, name: string): string | undefined {
  if (kind === 'definition' && !new RegExp(`^${NAME}$`).test(name))
    return 'A definition is named with letters, digits, _ and -, and starts with a letter or _.';
  if (kind === 'condition' && !/^[A-Za-z_]\w*$/.test(name))
    return 'A start condition is named with letters, digits and _, and does not start with a digit.';
  const clash = lexOccurrences(spec.tree).find((other) => other.kind === kind && other.name === name);
  if (clash)
    return `${name} is already the name of a ${kind === 'condition' ? 'start condition' : kind}, on line ${spec.lines.lineAt(clash.start)}.`;
  if (kind === 'definition') return undefined;
  const neighbour = neighbourEntering(spec, old);
  if (neighbour) return `${fileName(neighbour)} also uses ${old}, and that use cannot be renamed from here.`;
  if (pastingTest(spec)(old))
    return `A macro may put the name ${old} together with ##, and that use cannot be renamed.`;
  if (isReservedInScanner(name)) return `${name} has a meaning of its own in C or in the scanner.`;
  const mention = spec.code().mentions(name).at(0);
  return (
    mention &&
    `The C code on line ${spec.lines.lineAt(mention.token.start)} uses the name ${name}, and a start condition is a macro that would replace it.`
  );
}

/** The edits, or the reason for refusing. */
export function rename(spec: Spec, symbol: Occurrence, name: string): Edit[] | string {
  if (name === symbol.name) return [];
  const refusal = whyFixed(symbol) ?? whyNot(spec, symbol, name);
  if (refusal !== undefined) return refusal;
  const edits = occurrencesOf(spec, symbol).map((occurrence) => replace(occurrence, name));
  return (
    verifiedEdits(spec, { edits, changes: { rename: { from: symbol.name, to: name } } }) ??
    `With the name ${name}, the spec would not read the same.`
  );
}
