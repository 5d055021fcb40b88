// Unicode's properties and simple case folding. The build writes the data, and it is read at its first use.
// Its first line lists the groups of characters that fold to the same one. Each other line is a property: its kind, its
// names, and the distances between the borders of its ranges. Numbers are in base 36.
import { CharacterSet, type CodeRange } from './character-set';
import { lazy } from './collections';
import data from './unicode-data.txt';

export const PROPERTY_KINDS = {
  gc: 'general category',
  sc: 'script',
  scx: 'script extension',
  binary: 'binary property',
} as const;

export interface Property {
  kind: keyof typeof PROPERTY_KINDS;
  /** The full name comes first. */
  names: readonly string[];
  members(): CharacterSet;
}

const PREFIXES: Record<Property['kind'], readonly string[]> = {
  gc: ['', 'gc=', 'General_Category='],
  sc: ['', 'sc=', 'Script='],
  scx: ['scx=', 'Script_Extensions='],
  binary: [''],
};

const lines = lazy(() => data.split('\n'));

function numbersIn(list: string): number[] {
  return list.split(',').map((digits) => parseInt(digits, 36));
}

function setFrom(steps: readonly number[]): CharacterSet {
  const ranges: CodeRange[] = [];
  for (let at = 0, end = 0; at + 1 < steps.length; at += 2) {
    const low = end + steps[at];
    end = low + steps[at + 1];
    ranges.push([low, end - 1]);
  }
  return CharacterSet.ofRanges(ranges);
}

export const allProperties = lazy((): Property[] =>
  lines()
    .slice(1)
    .map((line) => line.split(' '))
    .map(([kind, names, steps]) => ({
      kind: kind as Property['kind'],
      names: names.split(','),
      members: lazy(() => setFrom(numbersIn(steps))),
    })),
);

/** Everything that can stand between the braces of `\p{…}`. */
export const propertySpellings = lazy(
  (): ReadonlyMap<string, Property> =>
    new Map(
      allProperties().flatMap((property) =>
        PREFIXES[property.kind].flatMap((prefix) => property.names.map((name) => [prefix + name, property] as const)),
      ),
    ),
);

/** Unicode has names compared without their case, hyphens and underscores. `L&` is an old name of `LC`. */
function loosely(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '').replace(/&$/, 'c');
}

const byLooseName = lazy(() => new Map([...propertySpellings()].map(([name, property]) => [loosely(name), property])));

export function findProperty(name: string): Property | undefined {
  return byLooseName().get(loosely(name));
}

const caseGroups = lazy(() => lines()[0].split(' ').map(numbersIn));
const caseGroupOf = lazy(() => new Map(caseGroups().flatMap((group) => group.map((member) => [member, group]))));

/** With every character that folds to the same one as a member. */
export function withCaseVariants(set: CharacterSet): CharacterSet {
  const groups =
    set.size === 1
      ? [caseGroupOf().get(set.ranges[0][0]) ?? []]
      : caseGroups().filter((group) => group.some((member) => set.has(member)));
  return set.union(CharacterSet.of(groups.flat()));
}
