// Whether code is C or C++. Only the build knows, so this goes by signs that C cannot have.
import { oncePer } from '../base/collections';
import { textAt } from '../syntax/c-tokens';
import { perFile, tokensOfFile } from './neighbours';
import type { Spec } from './spec';

export const isCpp = oncePer((spec: Spec): boolean => {
  const code = spec.code();
  const isFollowedBy = (name: string, next: string): boolean =>
    code.mentions(name).some(({ passage, index }) => textAt(passage.tokens, index + 1) === next);
  return (
    spec.options.isOn('c++') ||
    code.includes.some((header) => /^<\w+>$|\.(?:hh|hpp|hxx)[">]$/.test(header)) ||
    code.uses('static_cast') ||
    isFollowedBy('using', 'namespace') ||
    isFollowedBy('template', '<') ||
    isFollowedBy('public', ':') ||
    code.names().some((name) => isFollowedBy(name, '::'))
  );
});

/** A header for both languages guards its C++. */
export const isCppHeader = perFile((file): boolean => {
  if (file.text.includes('__cplusplus')) return false;
  if (/^[ \t]*#[ \t]*include[ \t]*<\w+>/m.test(file.text)) return true;
  const tokens = /::|public/.test(file.text) ? tokensOfFile(file) : [];
  return tokens.some(({ text }, index) => text === '::' || (text === 'public' && textAt(tokens, index + 1) === ':'));
});
