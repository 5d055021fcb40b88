// A returned name that is nearly one of the grammar's tokens, and that nothing declares.
import { changing } from '../base/changes';
import { groupBy } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { replace } from '../base/span';
import { nearestName } from '../base/wording';
import { grammarOf, type Grammar, type GrammarToken } from '../model/grammar';
import { hasUnreadHeaders, headerFacts, isNamedOutside, outsideFacts } from '../model/outside-code';
import type { Spec } from '../model/spec';
import {
  alternatives,
  CONSTRUCTOR,
  fileName,
  isConditional,
  isInAction,
  mentionsOfToken,
  returnedAt,
  soleName,
  tokenNamed,
} from '../model/token-uses';
import { C_KEYWORDS } from '../syntax/c-tokens';
import type { CheckContext } from './context';

/** Names that flex, bison or the C library declare. */
const GIVEN =
  /^(?:yy|YY|make_YY|EXIT_|U?(?:INT|CHAR|LONG)_M)|YY(?:EOF|UNDEF|error)$|^(?:W?EOF|NULL|TRUE|FALSE|errno|E(?:INVAL|NOMEM|IO|RANGE|NOENT|PERM|AGAIN|DOM|ILSEQ))$/;

/** A spec spells out its tokens if it names this many, and this share of those that the grammar uses. */
const MIN_NAMED_TOKENS = 10;
const MIN_NAMED_SHARE = 0.85;

export function unknownTokens({ spec }: CheckContext): Finding[] {
  const grammar = grammarOf(spec);
  if (!grammar?.isWhole) return [];
  const returned = spec
    .code()
    .mentions('return')
    .filter((mention) => isInAction(mention) && !isConditional(mention))
    .flatMap(({ passage, index }) => alternatives(returnedAt(passage.tokens, index)))
    .flatMap((value) => soleName(value) ?? [])
    .filter(({ text }) => !tokenNamed(grammar, text));
  const strangers = [...groupBy(returned, ({ text }) => text)]
    .filter(([name, uses]) => spec.code().mentions(name).length === uses.length)
    .map(([name, uses]) => ({ name, uses, meant: meantBy(grammar, name) }));
  if (strangers.every(({ meant }) => meant === undefined)) return [];
  const unknown = strangers.filter(({ name }) => !mayBeDeclared(spec, grammar, name));
  if (unknown.length === 0) return [];
  // A name that is like no token shows that names come from somewhere else, or that this is another spec's grammar.
  const isInDoubt = unknown.some(({ meant }) => meant === undefined) || hasUnreadHeaders(spec, grammar);
  const leftOut = isInDoubt ? tokensLeftOut(spec, grammar) : [];
  return unknown.flatMap(({ name, uses, meant }): Finding[] => {
    if (meant === undefined) return [];
    if (isInDoubt && !leftOut.some((token) => token === tokenNamed(grammar, meant))) return [];
    const evidence = isInDoubt ? `no rule returns its ${meant}` : 'nothing else declares it';
    return [
      {
        code: 'unknown-token',
        span: uses[0],
        message: `${fileName(grammar.file.path)} has no token ${name}, and ${evidence}. Did you mean ${meant}?`,
        fixes: fix('likely', `Change to ${meant}`, changing('code'), ...uses.map((use) => replace(use, meant))),
      },
    ];
  });
}

/**
 * The few tokens that the grammar waits for in a spec that spells out all the others. A near name has taken such a token's
 * place, whatever an unread header declares. Where many are left out, they come from a table, and this says nothing.
 */
function tokensLeftOut(spec: Spec, grammar: Grammar): GrammarToken[] {
  const used = [...grammar.byCName.values()].filter(({ isUsed, number }) => isUsed && number !== 0);
  const leftOut = used.filter((token) => mentionsOfToken(spec, grammar, token).length === 0);
  const namedCount = used.length - leftOut.length;
  if (namedCount < MIN_NAMED_TOKENS || namedCount < MIN_NAMED_SHARE * used.length) return [];
  return leftOut.filter(({ cName }) => !headerFacts(spec, cName).some(({ names }) => names.has(cName)));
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
