import { Analysis } from './analysis';
import type { Finding, Fix } from './base/finding';
import { applyEdits, type Edit } from './base/span';
import { withLevels, type Levels } from './checks/levels';

interface Fixed {
  analysis: Analysis;
  applied: number;
}

const MAX_ROUNDS = 100;

function collides(a: Edit, b: Edit): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/**
 * Applies the safe fixes, round by round, since one can uncover the next. With `likely` it also takes the preferred fixes that change behaviour.
 * A code that is turned off is not fixed.
 */
export function fixAll(original: Analysis, levels: Levels, boldest: 'safe' | 'likely' = 'safe'): Fixed {
  const fixOf = (finding: Finding): Fix | undefined => {
    // Verifying a move is costly, and no move is safe.
    if (boldest === 'safe' && (finding.code === 'shadowed-rule' || finding.code === 'unreachable-rule'))
      return undefined;
    return finding.fixes?.().find(({ confidence }) => confidence === 'safe' || confidence === boldest);
  };
  const seen = new Set([original.spec.text]);
  let fixed: Fixed = { analysis: original, applied: 0 };
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { analysis } = fixed;
    const edits: Edit[] = [];
    let applied = 0;
    for (const finding of withLevels(analysis.findings, levels)) {
      // A move was verified against this very text, so it goes alone.
      const isMove = finding.code === 'shadowed-rule';
      const fix = isMove && applied > 0 ? undefined : fixOf(finding);
      if (!fix || fix.edits.some((edit) => edits.some((other) => collides(edit, other)))) continue;
      edits.push(...fix.edits);
      applied++;
      if (isMove) break;
    }
    const text = applyEdits(analysis.spec.text, edits);
    if (seen.size === seen.add(text).size) break;
    fixed = {
      analysis: new Analysis(text, {
        options: analysis.spec.outsideOptions,
        budget: analysis.budget,
        previous: analysis,
      }),
      applied: fixed.applied + applied,
    };
  }
  return fixed;
}
