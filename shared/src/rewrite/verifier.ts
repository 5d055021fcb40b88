// Every edit passes here before it is offered: a fix, many fixes at once, a refactoring or formatting. Whatever proposes
// an edit works from a few lines, and lex has many ways for a line to mean something else. So nothing is taken on trust:
// the result is read again in full, and compared with the original against what the edit declares that it changes.
import { changing, type Proposal } from '../base/changes';
import { severityOf, type Fix } from '../base/finding';
import { applyEdits, type Edit } from '../base/span';
import { readSpec, type Spec } from '../model/spec';
import { blocksSeenBy, certainCode, contentsOf, type Contents, type WrittenPattern } from './contents';
import { exemptions } from './reach';
import { Shapes } from './shapes';

/** Options that only add what the spec needs in order to build. */
const INERT_OPTIONS = ['stack='];

/** The edits of a refactoring, if they do what it declares and bring no new fault. */
export function verifiedEdits(spec: Spec, proposal: Proposal): Edit[] | undefined {
  const edited = readEdited(spec, [proposal]);
  const isSound = edited && faultCount(edited) <= faultCount(spec) && isAsDeclared(spec, edited, [proposal]);
  return isSound ? proposal.edits : undefined;
}

/** The fix, if it does what it declares. One that calls itself safe and is not becomes a mere possibility. */
export function verifiedFix(spec: Spec, fix: Fix): Fix | undefined {
  if (fix.edits.length === 0) return fix;
  const edited = readEdited(spec, [fix]);
  if (!edited || !isFixAsDeclared(spec, edited, [fix])) return undefined;
  return fix.confidence !== 'safe' || isSafe(spec, edited, [fix]) ? fix : { ...fix, confidence: 'possible' };
}

/** Whether fixes can be applied together, each with the confidence that it claims. */
export function holdTogether(spec: Spec, fixes: readonly Fix[]): boolean {
  const edited = readEdited(spec, fixes);
  const safe = fixes.filter(({ confidence }) => confidence === 'safe');
  if (!edited || !isFixAsDeclared(spec, edited, fixes)) return false;
  return safe.length === fixes.length ? isSafe(spec, edited, safe) : safe.length === 0 || holdTogether(spec, safe);
}

function readEdited(spec: Spec, proposals: readonly Proposal[]): Spec | undefined {
  const edits = proposals.flatMap((proposal) => proposal.edits).sort((a, b) => a.start - b.start || a.end - b.end);
  const fit = edits.every(({ start, end }, index) => start >= (edits[index - 1]?.end ?? 0) && end <= spec.text.length);
  return fit ? readSpec(applyEdits(spec.text, edits), spec.outsideOptions, spec.neighbours) : undefined;
}

function faultCount({ findings }: Spec): number {
  return findings.filter((finding) => ['error', 'warning'].includes(severityOf(finding))).length;
}

function isAccepted({ findings }: Spec): boolean {
  return findings.every((finding) => severityOf(finding) !== 'error');
}

/** Mending one error, or moving a border, may bring the next error to light. No other fix may cause one. */
function isFixAsDeclared(spec: Spec, edited: Spec, fixes: readonly Fix[]): boolean {
  const mayRevealErrors = !isAccepted(spec) || fixes.some(({ changes }) => changes.within);
  return (mayRevealErrors || isAccepted(edited)) && isAsDeclared(spec, edited, fixes);
}

function isAsDeclared(spec: Spec, edited: Spec, proposals: readonly Proposal[]): boolean {
  const declared = proposals.map(({ changes }) => changes);
  const order = declared.find(({ ruleOrder }) => ruleOrder)?.ruleOrder?.map((number) => spec.rules[number - 1]);
  if (order && !areEqual(blocksSeenBy(spec, order), blocksSeenBy(edited, edited.rules))) return false;
  const [exemptBefore, exemptAfter] = exemptions(spec, edited, proposals);
  const rename = declared.find((changes) => changes.rename)?.rename;
  const [before, after] = [contentsOf(spec, exemptBefore, order), contentsOf(edited, exemptAfter)].map((contents) =>
    rename ? renamed(contents, rename.from, rename.to) : contents,
  );
  // An option or a definition has its say in patterns far from the edit.
  const meaningsStay = declared.every(
    ({ parts = [], keepsMeanings }) => keepsMeanings ?? !(parts.includes('options') || parts.includes('patterns')),
  );
  return areSame(before, after, meaningsStay) && (!meaningsStay || definitionsKeepMeaning(spec, edited));
}

/** Definitions may come and go on the edited lines, but one that stays must mean what it did. */
function definitionsKeepMeaning(spec: Spec, edited: Spec): boolean {
  const shapes = new Shapes();
  return [...spec.definitions.values()].every((definition) => {
    const [old, kept] = [spec.meaningOf(definition), edited.definitions.get(definition.name)];
    if (!old || !kept) return true;
    const meaning = edited.meaningOf(kept);
    return meaning !== undefined && shapes.areEqual(old, meaning);
  });
}

/** A safe fix leaves a spec that flex accepts doing just the same, and drops nothing from one that flex refuses. */
function isSafe(spec: Spec, edited: Spec, fixes: readonly Fix[]): boolean {
  if (!isAccepted(spec)) return dropsNothing(spec, edited);
  // With every meaning the same, only definitions that nothing uses can have changed.
  const harmless = fixes.map(({ edits, changes }) => ({ edits, changes: { ...changes, ...changing('definitions') } }));
  const [exemptBefore, exemptAfter] = exemptions(spec, edited, harmless);
  const [before, after] = [contentsOf(spec, exemptBefore), contentsOf(edited, exemptAfter)];
  after.options = after.options.filter((option) => before.options.includes(option) || !INERT_OPTIONS.includes(option));
  return isAccepted(edited) && areSame(before, after, true);
}

function dropsNothing(spec: Spec, edited: Spec): boolean {
  const holdings = (each: Spec): string[] => [
    ...certainCode(each),
    ...each.tree.options.map(({ name }) => `%option ${name}`),
    ...each.conditions.all.map(({ name }) => `%s ${name}`),
    ...[...each.definitions.values()].flatMap(({ name, used }) => (used ? `{${name}}` : [])),
    ...each.tree.rules.flatMap(({ source }) => (source.fault ? [] : 'a rule')),
  ];
  const left = new Map<string, number>();
  for (const item of holdings(edited)) left.set(item, (left.get(item) ?? 0) + 1);
  for (const item of holdings(spec)) left.set(item, (left.get(item) ?? 0) - 1);
  return [...left.values()].every((count) => count >= 0);
}

function areEqual<Item>(
  a: readonly Item[],
  b: readonly Item[],
  isSame: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}

function areSame(before: Contents, after: Contents, meaningsStay: boolean): boolean {
  const shapes = new Shapes();
  const isSamePattern = (a: WrittenPattern, b: WrittenPattern): boolean => {
    if (!meaningsStay || !a.meaning) return a.text === b.text;
    return b.meaning !== undefined && shapes.areEqual(a.meaning, b.meaning);
  };
  return (
    (['options', 'conditions', 'definitions', 'rules', 'code'] as const).every((part) =>
      areEqual(before[part], after[part]),
    ) && areEqual(before.patterns, after.patterns, isSamePattern)
  );
}

/** Both sides get the new name, since the old one may also stand for something else, such as a member. */
function renamed(contents: Contents, from: string, to: string): Contents {
  const oldName = new RegExp(`(?<!\\w)${from}(?!\\w)`, 'g');
  const rename = (text: string): string => text.replace(oldName, to);
  const withSortedConditions = (rule: string): string =>
    rule.replace(/(?<=^<)[^>]*/, (list) => list.split(',').sort().join());
  return {
    options: contents.options.map(rename),
    conditions: contents.conditions.map(rename),
    definitions: contents.definitions.map(rename),
    rules: contents.rules.map((rule) => withSortedConditions(rename(rule))),
    patterns: contents.patterns.map((pattern) => ({ ...pattern, text: rename(pattern.text) })),
    code: contents.code.map(rename),
  };
}
