// A `.` between digits or in a name, where a point was meant.
import { ByteSet } from '../base/byte-set';
import { showExample } from '../base/bytes';
import { addIfNew } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { encloses, replace, span, textOf } from '../base/span';
import type { Regex } from '../model/regex';
import { bytesIn, minLengthOf, shortestText, singleBytesOf, widePartsOf, type WidePart } from '../model/regex-parts';
import type { DfaContext } from './context';
import { bytesOf, conditionsTaking, exampleIn, inCondition, takesWhole } from './examples';

const DIGITS = ByteSet.of(bytesOf('0123456789_'));
const SIGNS = ByteSet.of(bytesOf('+-'));
const WORD = ByteSet.where((byte) => /[\w-]/.test(String.fromCharCode(byte)));
const POINT = 46;
const MAX_EXAMPLE_LENGTH = 60;

export function bareDots(context: DfaContext): Finding[] {
  const { spec } = context;
  const reported = new Set<number>();
  return spec.soundRules.flatMap((rule): Finding[] => {
    const { head, tail } = rule.meaning;
    const dots = (head.hasWideClass ? widePartsOf(head) : []).flatMap((found) => {
      const place = spec.placesOfParts.get(found.part);
      return place && textOf(spec.text, place) === '.' && standsForPoint(found) ? [{ ...found, place }] : [];
    });
    if (dots.length === 0 || minLengthOf([head, tail ?? head]) > MAX_EXAMPLE_LENGTH) return [];
    const [{ before, after, place }] = dots;
    const [start, end] = [sideText(before, before.length - 1, '1'), sideText(after, 0, '2')];
    for (const intruder of bytesOf('+,x ')) {
      const token = [...start, intruder, ...end];
      const input = [...token, ...shortestText(tail ? [tail] : [])];
      // A rule that never gets a real point is there for the other characters.
      const condition = conditionsTaking(context, rule, input).find((each) =>
        takesWhole(context, rule, each, input.with(start.length, POINT)),
      );
      if (!condition) continue;
      if (!addIfNew(reported, place.start)) break;
      const isInRule = encloses(rule.node.source, place);
      const places = [...new Map(dots.map((dot) => [dot.place.start, dot.place])).values()];
      return [
        {
          code: 'bare-dot',
          span: place,
          message: inCondition(
            condition,
            `${showExample(token)} is one token, because a bare . matches any character. A point is \\. or ".".`,
          ),
          related: isInRule ? undefined : [{ span: rule.node.source, message: 'This rule uses it.' }],
          example: exampleIn(condition, input),
          // A definition that is only the dot stands for any character elsewhere.
          fixes: spec.tree.definitions.some(({ source }) => encloses(place, source))
            ? undefined
            : fix(
                'likely',
                'Change to \\.',
                { parts: ['definitions', 'patterns'], within: span(0, spec.text.length) },
                ...places.map((each) => replace(each, '\\.')),
              ),
        },
      ];
    }
    return [];
  });
}

function consistsOf(regex: Regex | undefined, bytes: ByteSet): boolean {
  return regex !== undefined && regex.maxLength > 0 && bytesIn(regex).minus(bytes).isEmpty;
}

/** The outermost piece of a group that touches the dot. */
function edgeOf(regex: Regex | undefined, index: 0 | -1): Regex | undefined {
  if (regex?.kind === 'repeat' && regex.min > 0 && regex.hasWideClass) return edgeOf(regex.body, index);
  return regex?.kind === 'sequence' ? edgeOf(regex.parts.at(index), index) : regex;
}

function standsForPoint({ before, after }: WidePart): boolean {
  const [left, right] = [edgeOf(before.at(-1), -1), edgeOf(after.at(0), 0)];
  const isNumber = (side: Regex | undefined): boolean =>
    consistsOf(side, DIGITS) && bytesIn(side as Regex).members.length > 1;
  if (isNumber(right))
    return consistsOf(left, DIGITS) || before.every((part) => consistsOf(part, SIGNS)) || isName(left);
  return (
    (isName(left) && consistsOf(right, WORD)) || (minLengthOf(before) > 1 && consistsOf(left, WORD) && isName(right))
  );
}

function isName(side: Regex | undefined): boolean {
  return consistsOf(side, WORD) && side?.maxLength === Infinity && bytesIn(side).members.length >= 10;
}

/** The shortest text of one side, but with something next to the dot. */
function sideText(parts: readonly Regex[], next: number, digit: string): number[] {
  return parts.flatMap((part, index) => {
    const bytes = singleBytesOf(part);
    if (index !== next || bytes.isEmpty) return shortestText([part], POINT);
    return [bytesOf(`a${digit}`).find((byte) => bytes.has(byte)) ?? bytes.members[0]];
  });
}
