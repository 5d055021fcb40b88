// Applies fixes round by round, since one can uncover the next. Reading a spec again is what verifying costs, so a
// round's fixes are verified together, and taken apart only if that fails.
import { Analysis } from './analysis';
import type { Finding, Fix } from './base/finding';
import { applyEdits, type Edit } from './base/span';
import { withLevels, type Levels } from './checks/levels';
import type { Spec } from './model/spec';
import { holdTogether } from './rewrite/verifier';

export type Boldness = 'safe' | 'likely';

interface Fixed {
  analysis: Analysis;
  applied: number;
  /** False if fixes went on uncovering others until the rounds ran out. */
  isComplete: boolean;
}

/** Besides one round for each rule, which may have to be moved. */
const SPARE_ROUNDS = 100;

/** With `likely` it also takes the preferred fixes that change behaviour. A code that is turned off is not fixed. */
export function fixAll(original: Analysis, levels: Levels, boldest: Boldness = 'safe'): Fixed {
  const seen = new Set([original.spec.text]);
  let [analysis, applied] = [original, 0];
  for (let round = 0; round < SPARE_ROUNDS + original.spec.rules.length; round++) {
    const { spec, budget } = analysis;
    const fixes = fixesOfRound(spec, withLevels(analysis.unverifiedFindings, levels), boldest);
    const text = applyEdits(
      spec.text,
      fixes.flatMap(({ edits }) => edits),
    );
    if (seen.has(text)) return { analysis, applied, isComplete: true };
    seen.add(text);
    analysis = new Analysis(text, {
      options: spec.outsideOptions,
      neighbours: spec.neighbours,
      budget,
      previous: analysis,
    });
    applied += fixes.length;
  }
  return { analysis, applied, isComplete: false };
}

function fixesOfRound(spec: Spec, findings: readonly Finding[], boldest: Boldness): Fix[] {
  const fixOf = (finding: Finding): Fix | undefined =>
    finding.fixes?.().find(({ confidence }) => confidence === 'safe' || confidence === boldest);
  const isDeadRule = ({ code }: Finding): boolean => code === 'shadowed-rule' || code === 'unreachable-rule';
  const inPlace = findings.filter((finding) => !isDeadRule(finding)).flatMap((finding) => fixOf(finding) ?? []);
  const sound = soundSubset(spec, [], inPlace);
  if (sound.length > 0 || boldest === 'safe') return sound;
  // A move is worked out from the automaton of this very text, so it goes alone.
  for (const finding of findings.filter(isDeadRule)) {
    const move = fixOf(finding);
    if (move && holdTogether(spec, [move])) return [move];
  }
  return [];
}

function collides(a: Edit, b: Edit): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** The `taken` fixes, and as many of the candidates as hold together with them. */
function soundSubset(spec: Spec, taken: readonly Fix[], candidates: readonly Fix[]): Fix[] {
  const all = [...taken];
  const edits = taken.flatMap((fix) => fix.edits);
  for (const fix of candidates) {
    if (fix.edits.some((edit) => edits.some((other) => collides(edit, other)))) continue;
    all.push(fix);
    edits.push(...fix.edits);
  }
  if (all.length === taken.length || holdTogether(spec, all)) return all;
  if (candidates.length === 1) return [...taken];
  const half = candidates.length >> 1;
  return soundSubset(spec, soundSubset(spec, taken, candidates.slice(0, half)), candidates.slice(half));
}
