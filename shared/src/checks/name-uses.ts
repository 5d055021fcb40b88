// How C code uses a name.
import type { Mention } from '../model/code-index';
import type { Spec } from '../model/spec';
import { alternatives, returnedAt, soleName } from '../model/token-uses';
import { textAt } from '../syntax/c-tokens';

export function hasUndef(spec: Spec, name: string): boolean {
  return spec
    .code()
    .mentions(name)
    .some(({ passage }) => passage.directive === 'undef');
}

export function isReturned({ passage: { tokens, owner, macro }, token, index }: Mention): boolean {
  // What a function returns is no token.
  if (!macro && 'place' in owner) return false;
  const keyword = tokens.findLastIndex(({ text }, at) => at < index && /^(?:return|[;{}])$/.test(text));
  return (
    textAt(tokens, keyword) === 'return' &&
    alternatives(returnedAt(tokens, keyword)).some((value) => soleName(value) === token)
  );
}

export function isAboveRules({ passage: { owner } }: Mention): boolean {
  return 'place' in owner && (owner.place === 'top' || owner.place === 'declarations');
}
