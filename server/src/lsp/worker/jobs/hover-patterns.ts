import type { Overlap } from '../../../../../shared/src/automata/contest';
import { measurePattern } from '../../../../../shared/src/automata/counts';
import { shortestMatches } from '../../../../../shared/src/automata/witnesses';
import { showExample } from '../../../../../shared/src/base/bytes';
import { textOf, type Span } from '../../../../../shared/src/base/span';
import { abbreviate, formatCount, listOf, plural } from '../../../../../shared/src/base/wording';
import { classMembers } from '../../../../../shared/src/model/classes';
import type { Definition } from '../../../../../shared/src/model/definitions';
import { expandedText } from '../../../../../shared/src/model/expansion';
import type { Meaning } from '../../../../../shared/src/model/lowering';
import { patternText, ruleLine, type EofRule, type SoundRule, type Spec } from '../../../../../shared/src/model/spec';
import { walkPattern, type Pattern, type PatternNode, type PatternSource } from '../../../../../shared/src/syntax/tree';
import { CLIENT_COMMANDS, type AutomatonTarget } from '../../../protocol';
import type { Markup } from '../../markup';
import { POSIX_SUMMARIES } from '../../../../../shared/src/editor/vocabulary';
import type { JobContext } from '../job';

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
  { abilities, snapshot }: JobContext,
  target: AutomatonTarget,
  label: string = 'Show automaton',
): string {
  const query = encodeURIComponent(JSON.stringify([{ uri: snapshot.uri, target }]))
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return abilities.commands && abilities.markdownHover
    ? ` — [${label}](command:${CLIENT_COMMANDS.showAutomaton}?${query})`
    : '';
}

export function ruleLabel(spec: Spec, rule: EofRule, out: Markup): string {
  return `${out.code(abbreviate(patternText(spec, rule)))} on line ${ruleLine(spec, rule)}`;
}

function describePattern(
  { analysis: { spec, budget } }: JobContext,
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

export function describeRule(context: JobContext, rule: SoundRule, out: Markup): void {
  const { spec, contest } = context.analysis;
  const { all } = spec.conditions;
  const names = rule.conditions.map(({ name }) => name);
  const where =
    all.length === 1
      ? ''
      : ` in ${names.length === all.length ? 'every start condition' : out.text(listOf(names, 'and', 6))}`;
  out.add(out.bold(`Rule ${rule.number}`) + where + automatonLink(context, { kind: 'rule', number: rule.number }));
  describePattern(context, rule.node.source, rule.meaning, out);
  const list = (overlaps: Overlap[] = []): string[] =>
    overlaps.map(
      (overlap) => `${ruleLabel(spec, overlap.rule, out)}, such as ${out.code(showExample(overlap.example))}`,
    );
  out.list('Earlier rules that take some of its strings:', list(contest?.takersFrom(rule)));
  out.list('Later rules that it takes strings from:', list(contest?.losersTo(rule)));
}

export function describeDefinition(context: JobContext, definition: Definition, out: Markup): void {
  const { spec } = context.analysis;
  const {
    name,
    node: { source },
  } = definition;
  const meaning = spec.meaningOf(definition);
  out.add(
    `${out.bold('Definition')} ${out.code(name)}${meaning ? automatonLink(context, { kind: 'definition', name }) : ''}`,
  );
  if (meaning) describePattern(context, source, meaning, out);
  else out.block(textOf(spec.text, source).slice(0, 400));
}

/** Returns the class's span, if the offset is in one. */
export function describeClassAt(spec: Spec, pattern: Pattern, offset: number, out: Markup): Span | undefined {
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
