import { FAULTY_PATTERN, NOTHING } from '../base/changes';
import { fix } from '../base/finding';
import { matchAt } from '../base/lines';
import { replace, span } from '../base/span';
import { NAME } from './pattern-reader';
import type { ConditionList, Name, PatternSource, SpecTree } from './tree';

// flex allows a line break in the list, but no blank on its own.
const BREAK = '(?:[ \\t]*\\r?\\n\\s*)?';
const WELL_FORMED = new RegExp(`<${BREAK}(?:\\*|${NAME}(?:${BREAK},${BREAK}${NAME})*)${BREAK}>`, 'y');
const ALMOST = /<[ \t]*[\w*][\w \t,*|-]*>|<[A-Za-z_][\w,-]*/y;
const NAMES = new RegExp(NAME, 'g');

/** Reads the `<…>` at the offset. If the `<` was meant as a character, the result is a pattern with a fault. */
export function readConditionList(tree: SpecTree, start: number): ConditionList | PatternSource {
  const { text } = tree;
  const wellFormed = matchAt(text, start, WELL_FORMED)?.[0];
  const source = wellFormed ?? matchAt(text, start, ALMOST)?.[0];
  if (source === undefined) {
    const operator = matchAt(text, start, /[<>=!/-]+/y)?.[0] ?? '<';
    const where = span(start, start + operator.length);
    const message = `At the start of a rule, < opens a list of start conditions. To match it, write "${operator}".`;
    const fixes = fix('likely', `Change to "${operator}"`, FAULTY_PATTERN, replace(where, `"${operator}"`));
    const end = start + (matchAt(text, start, /\S+/y)?.[0].length ?? 1);
    return { start, end, references: [], fault: { code: 'bad-pattern', span: where, message, fixes } };
  }
  const where = span(start, start + source.length);
  const names: Name[] = [];
  for (let match = NAMES.exec(source); match; match = NAMES.exec(source)) {
    names.push({ name: match[0], start: start + match.index, end: start + NAMES.lastIndex });
  }
  const all = source.includes('*');
  if (wellFormed === undefined) {
    const proper = all ? '<*>' : `<${names.map(({ name }) => name).join(',')}>`;
    const closed = source.endsWith('>');
    const message = closed
      ? `Start conditions are listed with commas and no blanks${proper === '<>' ? '' : `: ${proper}`}.`
      : 'This list of start conditions has no closing >.';
    const fixes =
      proper === '<>'
        ? undefined
        : fix(
            closed && source.replace(/[ \t]/g, '') === proper ? 'safe' : 'likely',
            `Change to ${proper}`,
            NOTHING,
            replace(where, proper),
          );
    tree.findings.push({ code: 'bad-condition', span: where, message, fixes, echoesIn: where });
  }
  return { start, end: where.end, names, all, broken: wellFormed === undefined };
}
