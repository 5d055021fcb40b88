// Which rules a line number in a trace can stand for. Our scanners give the line of the pattern. flex's count drifts.
import { indices, pushTo } from '../base/collections';
import { ruleLine, type SoundRule, type Spec } from '../model/spec';

export interface Numbering {
  /** By how much all its numbers are too high. */
  excess: number;
  rulesAt(line: number): readonly SoundRule[];
}

/** flex counts some lines of the first section twice, such as one for each %top block. */
const MAX_EXCESS = 5;

/** The ways in which a trace may be numbered, the likeliest first. */
export function numberings(spec: Spec): Numbering[] {
  const exact = new Map<number, SoundRule[]>();
  for (const rule of spec.soundRules) pushTo(exact, ruleLine(spec, rule), rule);
  const flex = flexLines(spec);
  return [
    { excess: 0, rulesAt: (line) => exact.get(line) ?? [] },
    ...indices(MAX_EXCESS + 1).map((excess) => ({ excess, rulesAt: (line: number) => flex.get(line - excess) ?? [] })),
  ];
}

/** The rules that flex may give each line, the likeliest first. */
function flexLines(spec: Spec): Map<number, SoundRule[]> {
  const rules = new Map(spec.soundRules.map((rule) => [rule.node, rule]));
  const lines = new Map<number, SoundRule[]>();
  let [uncounted, followsBar] = [0, false];
  for (const node of spec.tree.rules) {
    const rule = rules.get(node);
    const isBar = node.action.kind === 'shared';
    // A pattern of several lines gets its last one.
    const line = spec.lines.lineAt(node.source.end) - uncounted;
    if (rule) pushTo(lines, line, rule);
    // Around a `|`, flex may take a line off twice.
    if (rule && (isBar || followsBar)) pushTo(lines, line - 1, rule);
    followsBar = isBar;
    // It misses the line end in a string that a backslash continues.
    for (const { kind, text } of spec.code().tokensOf(node.action))
      if (kind === 'string') uncounted += text.split('\n').length - 1;
  }
  return lines;
}
