// A returned name that is nearly one of the grammar's tokens, and that nothing declares.
import { changing } from '../base/changes';
import { groupBy } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { replace } from '../base/span';
import { nearestName } from '../base/wording';
import { grammarOf, type Grammar } from '../model/grammar';
import { hasUnreadHeaders, includesUnreadHeader, isNamedOutside, outsideFacts } from '../model/outside-code';
import type { Spec } from '../model/spec';
import {
  alternatives,
  CONSTRUCTOR,
  fileName,
  isConditional,
  isInAction,
  returnedAt,
  soleName,
  tokenNamed,
} from '../model/token-uses';
import { C_KEYWORDS } from '../syntax/c-tokens';
import type { CheckContext } from './context';

/** Names that flex, bison or the C library declare. */
const GIVEN =
  /^(?:yy|YY|make_YY|EXIT_|U?(?:INT|CHAR|LONG)_M)|YY(?:EOF|UNDEF|error)$|^(?:W?EOF|NULL|TRUE|FALSE|errno|E(?:INVAL|NOMEM|IO|RANGE|NOENT|PERM|AGAIN|DOM|ILSEQ))$/;

export function unknownTokens({ spec }: CheckContext): Finding[] {
  const grammar = includesUnreadHeader(spec) ? undefined : grammarOf(spec);
  if (!grammar?.isWhole) return [];
  const returned = spec
    .code()
    .mentions('return')
    .filter((mention) => isInAction(mention) && !isConditional(mention))
    .flatMap(({ passage, index }) => alternatives(returnedAt(passage.tokens, index)))
    .flatMap((value) => soleName(value) ?? [])
    .filter(({ text }) => !tokenNamed(grammar, text));
  const unknown = [...groupBy(returned, ({ text }) => text)].filter(
    ([name, uses]) => spec.code().mentions(name).length === uses.length && !mayBeDeclared(spec, grammar, name),
  );
  if (unknown.length === 0 || hasUnreadHeaders(spec, grammar)) return [];
  const findings: Finding[] = [];
  for (const [name, uses] of unknown) {
    const meant = meantBy(grammar, name);
    // A name that is like no token shows that names come from somewhere else, or that this is another spec's grammar.
    if (meant === undefined) return [];
    findings.push({
      code: 'unknown-token',
      span: uses[0],
      message: `${fileName(grammar.file.path)} has no token ${name}, and nothing else declares it. Did you mean ${meant}?`,
      fixes: fix('likely', `Change to ${meant}`, changing('code'), ...uses.map((use) => replace(use, meant))),
    });
  }
  return findings;
}

function mayBeDeclared(spec: Spec, grammar: Grammar, name: string): boolean {
  if (GIVEN.test(name) || C_KEYWORDS.has(name) || spec.conditions.find(name)) return true;
  if (name.startsWith(CONSTRUCTOR) && !grammar.hasTokenConstructors) return true;
  const prefix = grammar.prefix?.text.toUpperCase() ?? '';
  if (['EOF', 'UNDEF', 'error'].some((end) => name === grammar.tokenPrefix + prefix + end)) return true;
  const isPart = (word: string): boolean => name.startsWith(word) || name.endsWith(word);
  return (
    isNamedOutside(spec, grammar, name) ||
    outsideFacts(spec, grammar, '##').some(({ pasted }) => [...pasted].some(isPart)) ||
    [...spec.code().routines.values()]
      .flat()
      .some(({ body }) => body.some(({ text }, at) => body.at(at + 1)?.text === '##' && isPart(text)))
  );
}

function meantBy(grammar: Grammar, name: string): string | undefined {
  const tokens = [...grammar.byCName.values()];
  if (name.startsWith(CONSTRUCTOR)) {
    const near = nearestName(
      name.slice(CONSTRUCTOR.length),
      tokens.map((token) => token.name),
    );
    return near === undefined ? undefined : CONSTRUCTOR + near;
  }
  return grammar.byCName.get(grammar.tokenPrefix + name)?.cName ?? nearestName(name, grammar.byCName.keys());
}
