// Aligns the patterns of definitions and the actions of rules. Only the blanks before them change.
import { NOTHING } from '../base/changes';
import { lineEnd, lineStart, wholeLines } from '../base/lines';
import { encloses, replace, span, textOf, type Edit, type Span } from '../base/span';
import type { Spec } from '../model/spec';
import { verifiedEdits } from './verifier';

const GAP = 2;
/** A longer left side does not push its neighbours out. */
const MAX_COLUMN = 44;

interface Row {
  line: Span;
  /** Missing for a row that stays as it is. */
  gap?: Span;
  scope?: unknown;
}

export function formatSpec(spec: Spec, tabSize: number, selection: Span = span(0, spec.text.length)): Edit[] {
  const { text, tree } = spec;
  // Without a %% this may be any kind of file.
  if (tree.separators.length === 0) return [];
  const definitions = tree.definitions.map((node): Row => ({
    line: node,
    gap: node.source.start < node.source.end ? span(node.name.end, node.source.start) : undefined,
  }));
  // The later lines of an action are laid out against its first, and they are C.
  const rules = tree.rules.map(({ source, action, scope, start, end, isEof }): Row => {
    const isPlain =
      (isEof || source.pattern) &&
      action.kind !== 'none' &&
      !action.broken &&
      action.end <= lineEnd(text, action.start);
    return { line: span(start, end), scope, gap: isPlain ? span(source.end, action.start) : undefined };
  });
  const widthTo = (offset: number): number => {
    let width = 0;
    for (const character of text.slice(lineStart(text, offset), offset))
      width += character === '\t' ? tabSize - (width % tabSize) : 1;
    return width;
  };
  const edits = [...groupsOf(text, definitions), ...groupsOf(text, rules)].flatMap((gaps) => {
    const widths = gaps.map(({ start }) => widthTo(start));
    const column = widths.reduce((widest, width) => (width <= MAX_COLUMN ? Math.max(widest, width) : widest), 0) + GAP;
    return gaps.map((gap, index) => replace(gap, ' '.repeat(Math.max(GAP, column - widths[index]))));
  });
  const lines = wholeLines(text, span(selection.start, Math.max(selection.start, selection.end - 1)));
  const needed = edits.filter((edit) => encloses(lines, edit) && edit.text !== textOf(text, edit));
  return needed.length > 0 ? (verifiedEdits(spec, { edits: needed, changes: NOTHING }) ?? []) : [];
}

/** The gaps of each run of rows that no empty line or scope brace parts. */
function groupsOf(text: string, rows: readonly Row[]): Span[][] {
  const groups: Span[][] = [];
  rows.forEach(({ line, gap, scope }, index) => {
    if (
      index === 0 ||
      rows[index - 1].scope !== scope ||
      /\n[ \t\r]*\n/.test(text.slice(rows[index - 1].line.end, line.start))
    )
      groups.push([]);
    if (gap) groups[groups.length - 1].push(gap);
  });
  return groups;
}
