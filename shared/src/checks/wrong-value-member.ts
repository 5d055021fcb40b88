// A rule that stores a token's value in one member of the union, while the parser reads another.
import { changing } from '../base/changes';
import { groupBy } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { replace } from '../base/span';
import { grammarOf, type Grammar } from '../model/grammar';
import { headerFacts, isDefinedAnywhere } from '../model/outside-code';
import {
  alternatives,
  fileName,
  isInAction,
  memberOfToken,
  returnedAt,
  soleName,
  tokenNamed,
  valueMembers,
  valueNames,
  valueUses,
  type ValueUse,
} from '../model/token-uses';
import type { UnionMember } from '../model/union-members';
import type { CheckContext } from './context';

export function wrongValueMembers({ spec }: CheckContext): Finding[] {
  const grammar = grammarOf(spec);
  if (!grammar?.isWhole) return [];
  const names = valueNames(grammar);
  const actions = groupBy(valueUses(spec, grammar).filter(isInAction), ({ passage }) => passage);
  const setsValue = (name: string): boolean =>
    !names.includes(name) &&
    (spec.code().namesLeadingTo(names).has(name) ||
      headerFacts(spec, name).some(({ macros }) => macros.get(name)?.some(({ text }) => names.includes(text))));
  const findings = [...actions].flatMap(([{ tokens }, uses]) => {
    const finding = mismatchIn(grammar, uses);
    return finding && !tokens.some(({ kind, text }) => kind === 'directive' || setsValue(text)) ? [finding] : [];
  });
  return findings.length > 0 && isDefinedAnywhere(spec, grammar, 'YYSTYPE') ? [] : findings;
}

/** The uses are those of one action. */
function mismatchIn(grammar: Grammar, uses: readonly ValueUse[]): Finding | undefined {
  const { member, passage, index } = uses[0];
  const set = valueMembers(grammar).find(({ name }) => name === member?.text);
  if (!member || !set || uses.some((use) => use.member?.text !== set.name)) return undefined;
  if (!uses.some(({ isAssigned }) => isAssigned)) return undefined;
  const returned = passage.tokens
    .flatMap(({ text }, at) => (text === 'return' && at > index ? alternatives(returnedAt(passage.tokens, at)) : []))
    .map((value) => tokenNamed(grammar, soleName(value)?.text ?? ''));
  // The value may be meant for any of the tokens that follow, so none of them may fit.
  const fits = returned.some((token) => {
    const read = token?.isUsed ? memberOfToken(grammar, token) : undefined;
    return !read || areAlike(read, set);
  });
  const token = returned.at(0);
  const read = token && memberOfToken(grammar, token);
  // With $<member>1, an action of the grammar chooses the member itself.
  if (fits || !token || !read || grammar.file.text.includes(`$<${set.name}>`)) return undefined;
  return {
    code: 'wrong-value-member',
    span: member,
    message: `This rule sets the member ${set.name} (${set.type}), but ${fileName(grammar.file.path)} reads the value of ${token.name} from ${read.name} (${read.type}).`,
    fixes: fix(
      'possible',
      `Change to ${read.name}`,
      changing('code'),
      ...uses.map((use) => replace(use.member ?? member, read.name)),
    ),
  };
}

/** Members of one type share their bytes, so either name works. */
function areAlike(first: UnionMember, second: UnionMember): boolean {
  const [a, b] = [first, second].map(({ type }) =>
    type.replace(/\b(?:const|struct|unsigned(?= \w)|signed(?= \w))\b|\s/g, '').replace(/^(?:enum\w+|unsigned)$/, 'int'),
  );
  return a === b || ([a, b].includes('void*') && a.endsWith('*') && b.endsWith('*'));
}
