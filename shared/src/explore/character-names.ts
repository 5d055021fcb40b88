// Describes a set of characters by the properties that the spec uses. As ranges, \p{L} alone would fill a page.
import { showCharacter } from '../base/bytes';
import { BEYOND_ASCII, splitBy, type CharacterSet } from '../base/character-set';
import { cached, lazy } from '../base/collections';
import { propertiesOf } from '../model/unicode-uses';
import type { SpecTree } from '../syntax/tree';

/** Properties joined by `{+}` and `{-}`. */
interface Term {
  text: string;
  /** Whether it has each of the groups. */
  has: readonly boolean[];
  members(): CharacterSet;
}

const MAX_RANGES_SHOWN = 8;
const MAX_PROPERTIES = 8;
const MAX_TERMS = 4;

export class CharacterNames {
  /** The characters beyond ASCII, split so that the properties do not tell two of a group apart. */
  private readonly groups: CharacterSet[];
  private readonly terms: Term[];
  /** By the characters beyond ASCII, which many edges share. */
  private readonly nearest = new Map<string, Term | undefined>();

  constructor(tree: SpecTree) {
    const uses = propertiesOf(tree)
      .filter(({ property }) => property.members().ranges.length > 2)
      .slice(0, MAX_PROPERTIES);
    this.groups = uses.reduce((groups, { property }) => splitBy(groups, property.members()), [BEYOND_ASCII]);
    this.terms = uses.flatMap(({ name, property }) => {
      const has = this.groups.map(({ ranges }) => property.members().has(ranges[0][0]));
      return [
        { text: `\\p{${name}}`, has, members: () => property.members() },
        { text: `\\P{${name}}`, has: has.map((each) => !each), members: lazy(() => property.members().complement()) },
      ];
    });
  }

  /** In the syntax of a Unicode pattern. */
  describe(set: CharacterSet): string {
    if (set.size === 1) return set.has(32) ? '" "' : showCharacter(set.ranges[0][0], '');
    const wide = set.intersection(BEYOND_ASCII);
    const base = cached(this.nearest, wide.ranges.join(), () => this.nearestTo(wide));
    if (!base) return set.toString(MAX_RANGES_SHOWN);
    const operand = (operator: string, part: CharacterSet): string =>
      part.isEmpty ? '' : `{${operator}}${part.toString(MAX_RANGES_SHOWN)}`;
    return base.text + operand('+', set.minus(base.members())) + operand('-', base.members().minus(set));
  }

  /** From each property in turn, adds or takes away others while that comes nearer. Nothing if ranges do as well. */
  private nearestTo(wanted: CharacterSet): Term | undefined {
    const others = wanted.complement();
    const asRanges = Math.min(wanted.ranges.length, others.ranges.length);
    if (asRanges <= 2) return undefined;
    // The ranges that must be listed to mend a term, if it has a group and if it lacks it.
    const surplus = this.groups.map((group) => group.intersection(others).ranges.length);
    const lacking = this.groups.map((group) => group.intersection(wanted).ranges.length);
    const cost = ({ has, text }: Term): number =>
      has.reduce((sum, isIn, group) => sum + (isIn ? surplus : lacking)[group], 0) +
      (text.length + text.split('\\P').length) / 16;
    const cheapest = (terms: readonly Term[]): Term =>
      terms.reduce((best, term) => (cost(term) < cost(best) ? term : best));
    const improved = (term: Term, termsLeft: number): Term => {
      const next = termsLeft > 0 ? cheapest([term, ...this.terms.flatMap((operand) => joinings(term, operand))]) : term;
      return next === term ? term : improved(next, termsLeft - 1);
    };
    const best = this.terms.length > 0 ? cheapest(this.terms.map((term) => improved(term, MAX_TERMS - 1))) : undefined;
    return best && cost(best) < asRanges ? best : undefined;
  }
}

function joinings(left: Term, right: Term): Term[] {
  return [
    {
      text: `${left.text}{+}${right.text}`,
      has: left.has.map((isIn, group) => isIn || right.has[group]),
      members: lazy(() => left.members().union(right.members())),
    },
    {
      text: `${left.text}{-}${right.text}`,
      has: left.has.map((isIn, group) => isIn && !right.has[group]),
      members: lazy(() => left.members().minus(right.members())),
    },
  ];
}
