// Describes a set of characters by the properties that the spec uses. As ranges, \p{L} alone would fill a page.
import { showCharacter } from '../base/bytes';
import { BEYOND_ASCII, CharacterSet } from '../base/character-set';
import { cached } from '../base/collections';
import { propertiesOf } from '../model/unicode-uses';
import type { SpecTree } from '../syntax/tree';

interface Term {
  text: string;
  set: CharacterSet;
}

const MAX_RANGES_SHOWN = 8;
const MAX_PROPERTIES = 8;
const MAX_TERMS = 4;

export class CharacterNames {
  private readonly terms: Term[];
  /** By the characters beyond ASCII, which many edges share. */
  private readonly nearest = new Map<string, Term | undefined>();

  constructor(tree: SpecTree) {
    this.terms = propertiesOf(tree)
      .filter(({ property }) => property.members().ranges.length > 2)
      .slice(0, MAX_PROPERTIES)
      .flatMap(({ name, property }) => [
        { text: `\\p{${name}}`, set: property.members() },
        { text: `\\P{${name}}`, set: property.members().complement() },
      ]);
  }

  /** In the syntax of a Unicode pattern. */
  describe(set: CharacterSet): string {
    if (set.size === 1) return set.has(32) ? '" "' : showCharacter(set.ranges[0][0], '');
    const wide = set.intersection(BEYOND_ASCII);
    const base = cached(this.nearest, wide.ranges.join(), () => this.nearestTo(wide));
    if (!base) return set.toString(MAX_RANGES_SHOWN);
    const [added, removed] = [set.minus(base.set), base.set.minus(set)];
    const operand = (operator: string, part: CharacterSet): string =>
      part.isEmpty ? '' : `{${operator}}${part.toString(MAX_RANGES_SHOWN)}`;
    return base.text + operand('+', added) + operand('-', removed);
  }

  /** From each property in turn, adds or takes away others while that comes nearer. Nothing if ranges do as well. */
  private nearestTo(wanted: CharacterSet): Term | undefined {
    const distance = ({ set }: Term): number =>
      wanted.minus(set).ranges.length + set.intersection(BEYOND_ASCII).minus(wanted).ranges.length;
    const cost = (term: Term): number => distance(term) + term.text.length / 8;
    const cheapest = (terms: readonly Term[]): Term | undefined =>
      terms.map((term) => ({ term, cost: cost(term) })).sort((a, b) => a.cost - b.cost)[0]?.term;
    const improved = (term: Term, termsLeft: number): Term => {
      if (termsLeft === 0 || distance(term) === 0) return term;
      const steps = this.terms.flatMap(({ text, set }) => [
        { text: `${term.text}{+}${text}`, set: term.set.union(set) },
        { text: `${term.text}{-}${text}`, set: term.set.minus(set) },
      ]);
      const next = cheapest([term, ...steps]) ?? term;
      return next === term ? term : improved(next, termsLeft - 1);
    };
    const asRanges = Math.min(wanted.ranges.length, BEYOND_ASCII.minus(wanted).ranges.length);
    if (asRanges <= 2) return undefined;
    const exact = this.terms.find((term) => distance(term) === 0);
    const best = exact ?? cheapest(this.terms.map((term) => improved(term, MAX_TERMS - 1)));
    return best && cost(best) < asRanges ? best : undefined;
  }
}
