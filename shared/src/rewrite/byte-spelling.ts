// Spells the meaning of a Unicode pattern in flex's own syntax, over bytes.
import { ByteSet } from '../base/byte-set';
import { showByte } from '../base/bytes';
import type { CharacterSet } from '../base/character-set';
import { cached } from '../base/collections';
import type { Regex } from '../model/regex';
import type { Spec } from '../model/spec';
import { lexOccurrences } from '../model/symbols';

const OPERATORS = '^$.|*+?(){}[]/"<>% ';
/** A longer pattern gets a definition. */
const MAX_INLINE = 100;
/** A definition may grow past this by one branch, and flex takes none of 2,048 bytes. */
const MAX_DEFINITION = 900;

const ZONES = [
  [0, 64],
  [65, 90],
  [91, 96],
  [97, 122],
  [123, 255],
].map(([low, high]) => ByteSet.range(low, high));

/** A range that runs into or out of the letters draws warnings, so there a class is listed zone by zone. */
function classOf(set: ByteSet): string {
  const zoneOf = (byte: number): number => ZONES.findIndex((zone) => zone.has(byte));
  const crosses = ([low, high]: [number, number]): boolean =>
    zoneOf(low) !== zoneOf(high) && (low >= 65 || high <= 122);
  if (!set.ranges().some(crosses)) return set.toString();
  const parts = ZONES.map((zone) => set.minus(zone.complement())).filter(({ isEmpty }) => !isEmpty);
  return `[${parts.map((part) => part.toString().slice(1, -1)).join('')}]`;
}

export class ByteSpelling {
  /** The new definitions that the spelt patterns use, a line each. */
  readonly definitions: string[] = [];
  private readonly takenNames: Set<string>;
  private readonly known = new Map<Regex | CharacterSet, string>();

  constructor({ tree }: Spec) {
    this.takenNames = new Set(lexOccurrences(tree).map(({ name }) => name));
  }

  /** As one operand. Definitions are named after `name`. */
  spell(regex: Regex, name: string): string {
    return cached(this.known, regex.characters ?? regex, () => {
      const text = regex.kind === 'alternation' ? this.choice(regex.parts, name) : this.operand(regex, name);
      if (text.length > MAX_INLINE) return this.define(name, text);
      return regex.kind === 'set' || regex.kind === 'empty' ? text : `(${text})`;
    });
  }

  private operand(regex: Regex, name: string): string {
    if (regex.kind === 'set')
      return regex.set.members.length === 1 ? showByte(regex.set.members[0], OPERATORS) : classOf(regex.set);
    if (regex.kind === 'alternation') return `(${this.choice(regex.parts, name)})`;
    return regex.kind === 'sequence' ? regex.parts.map((part) => this.operand(part, name)).join('') : '""';
  }

  private choice(parts: readonly Regex[], name: string): string {
    const pieces: string[][] = [[]];
    for (const text of parts.map((part) => this.operand(part, name))) {
      const last = pieces[pieces.length - 1];
      if (last.length > 0 && [...last, text].join('|').length > MAX_DEFINITION) pieces.push([text]);
      else last.push(text);
    }
    const texts = pieces.map((piece) => piece.join('|'));
    return texts.length === 1 ? texts[0] : texts.map((text) => this.define(`${name}_part`, text)).join('|');
  }

  private define(wanted: string, pattern: string): string {
    let name = wanted;
    for (let number = 2; this.takenNames.has(name); number++) name = `${wanted}${number}`;
    this.takenNames.add(name);
    this.definitions.push(`${name}  ${pattern}`);
    return `{${name}}`;
  }
}
