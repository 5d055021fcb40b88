import type { Analysis } from '../analysis';
import type { Overlap } from '../automata/rule-ranking';
import { measurePattern } from '../automata/counts';
import { shortestMatches } from '../automata/witnesses';
import { showExample } from '../base/bytes';
import { textOf, type Span } from '../base/span';
import { abbreviate, formatCount, listOf, plural } from '../base/wording';
import type { Markup } from '../editor/markup';
import { POSIX_SUMMARIES } from '../editor/vocabulary';
import type { AutomatonTarget } from '../explore/subject';
import { classMembers } from '../model/classes';
import type { Definition } from '../model/definitions';
import { expandedText } from '../model/expansion';
import type { Meaning } from '../model/lowering';
import { patternText, ruleLine, type EofRule, type SoundRule, type Spec } from '../model/spec';
import { walkPattern, type Pattern, type PatternNode, type PatternSource } from '../syntax/tree';

export interface HoverStyle {
  isMarkdown: boolean;
  /** Where a link to an automaton leads. Without it there are no links. */
  urlOf?: (target: AutomatonTarget) => string;
}

export interface HoverContext {
  analysis: Analysis;
  style: HoverStyle;
}

export function stateCounts({
  nfaStates,
  dfaStates,
  minimalStates,
}: {
  nfaStates: number;
  dfaStates: number | null;
  minimalStates: number | null;
}): string {
  const [nfa, dfa, minimal] = [nfaStates, dfaStates, minimalStates].map((count) =>
    count === null || count > Number.MAX_SAFE_INTEGER ? 'too many' : formatCount(count),
  );
  return `States: NFA ${nfa} · DFA ${dfa} · minimal DFA ${minimal}`;
}

export function automatonLink(
  { style }: HoverContext,
  target: AutomatonTarget,
  label: string = 'Show automaton',
): string {
  return style.isMarkdown && style.urlOf ? ` — [${label}](${style.urlOf(target)})` : '';
}

export function ruleInMarkup(spec: Spec, rule: EofRule, out: Markup): string {
  return `${out.code(abbreviate(patternText(spec, rule)))} on line ${ruleLine(spec, rule)}`;
}

function writePattern(
  { analysis: { spec, budget } }: HoverContext,
  source: PatternSource,
  meaning: Meaning,
  out: Markup,
): void {
  const { counts, minimal } = measurePattern(meaning.whole, budget);
  out.block(expandedText(spec, source, 400));
  out.add(
    stateCounts(counts) +
      (counts.directDfaStates === null ? '' : ` (followpos DFA ${formatCount(counts.directDfaStates)})`),
  );
  const matches = minimal ? shortestMatches(minimal, 4) : [];
  if (matches.length > 0)
    out.add(
      `Shortest matches${meaning.tail ? ', with trailing context' : ''}: ${matches.map((bytes) => out.code(showExample(bytes))).join(', ')}`,
    );
}

export function writeRule(context: HoverContext, rule: SoundRule, out: Markup): void {
  const { spec, ranking } = context.analysis;
  const { all } = spec.conditions;
  const names = rule.conditions.map(({ name }) => name);
  const where =
    all.length === 1
      ? ''
      : ` in ${names.length === all.length ? 'every start condition' : out.text(listOf(names, 'and', 6))}`;
  out.add(out.bold(`Rule ${rule.number}`) + where + automatonLink(context, { kind: 'rule', number: rule.number }));
  writePattern(context, rule.node.source, rule.meaning, out);
  const list = (overlaps: Overlap[] = []): string[] =>
    overlaps.map(
      (overlap) => `${ruleInMarkup(spec, overlap.rule, out)}, such as ${out.code(showExample(overlap.example))}`,
    );
  out.list('Earlier rules that take some of its strings:', list(ranking?.takersFrom(rule)));
  out.list('Later rules that it takes strings from:', list(ranking?.losersTo(rule)));
}

export function writeDefinition(context: HoverContext, definition: Definition, out: Markup): void {
  const { spec } = context.analysis;
  const {
    name,
    node: { source },
  } = definition;
  const meaning = spec.meaningOf(definition);
  out.add(
    `${out.bold('Definition')} ${out.code(name)}${meaning ? automatonLink(context, { kind: 'definition', name }) : ''}`,
  );
  if (meaning) writePattern(context, source, meaning, out);
  else out.block(textOf(spec.text, source).slice(0, 400));
}

/** Returns the class's span, if the offset is in one. */
export function writeClassAt(spec: Spec, pattern: Pattern, offset: number, out: Markup): Span | undefined {
  const path: PatternNode[] = [];
  walkPattern(pattern, (node) => node.start <= offset && offset < node.end && path.push(node));
  const node = path.find((each) => each.kind === 'class' || each.kind === 'class-expression');
  if (!node) return undefined;
  const caseless = path.reduce(
    (outer, each) => (each.kind === 'group' ? (each.flags.caseless ?? outer) : outer),
    spec.options.isOn('caseless'),
  );
  const set = classMembers(node, caseless);
  const { length } = set.members;
  const members =
    length > 128 && length < 256 ? `every byte but ${out.code(set.complement().toString())}` : out.code(set.toString());
  out.add(
    `${out.bold('Class')} of ${plural(length, 'byte')}: ${members}${length > 128 && set.has(10) ? ', so newlines too' : ''}`,
  );
  const posix = path
    .flatMap((each) => (each.kind === 'class' ? each.items : []))
    .find((item) => item.start <= offset && offset < item.end);
  if (posix?.kind === 'posix')
    out.add(`${out.code(`[:${posix.name}:]`)} ${POSIX_SUMMARIES[posix.name as keyof typeof POSIX_SUMMARIES]}`);
  return node;
}
