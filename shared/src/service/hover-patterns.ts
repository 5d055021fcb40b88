import type { Analysis } from '../analysis';
import type { Overlap } from '../automata/rule-ranking';
import { measurePattern } from '../automata/counts';
import { shortestMatches } from '../automata/witnesses';
import type { ByteSet } from '../base/byte-set';
import { showCharacter, showExample } from '../base/bytes';
import { exampleBeyondAscii, FAMILIAR_CHARACTERS, MAX_CODE_POINT, type CharacterSet } from '../base/character-set';
import { CharacterNames } from '../explore/character-names';
import { overSymbols } from '../explore/symbols';
import { textOf, type Span } from '../base/span';
import { abbreviate, formatCount, listOf, plural } from '../base/wording';
import type { Markup } from '../editor/markup';
import { POSIX_SUMMARIES, propertySummary } from '../editor/vocabulary';
import type { AutomatonTarget } from '../explore/subject';
import { classCharacters, classMembers, isUnicodeClass } from '../model/classes';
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
  const { patterns, symbols } = overSymbols(spec, [meaning.whole]);
  const drawn = symbols.unit === 'byte' ? undefined : measurePattern(patterns[0], budget);
  if (drawn) out.add(`Those read UTF-8 bytes. Over characters: ${stateCounts(drawn.counts).replace('States: ', '')}`);
  const simplest = drawn ? drawn.minimal : minimal;
  const matches = (simplest ? shortestMatches(simplest, 4) : []).map((match) =>
    match.flatMap((symbol) => symbols.bytesOf(symbol)),
  );
  if (meaning.takesMalformed) out.add('As a rule for any character, it also takes one byte that is not UTF-8.');
  if (matches.length > 0)
    out.add(
      `Shortest matches${meaning.tail ? ', with trailing context' : ''}: ${matches.map((bytes) => out.code(showExample(bytes, spec.usesUnicode))).join(', ')}`,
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
      (overlap) =>
        `${ruleInMarkup(spec, overlap.rule, out)}, such as ${out.code(showExample(overlap.example, spec.usesUnicode))}`,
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
  const item = path
    .flatMap((each) => (each.kind === 'class' ? each.items : []))
    .find(({ start, end }) => start <= offset && offset < end);
  if (isUnicodeClass(node)) writeCharacters(spec, classCharacters(node, caseless), out);
  else writeBytes(classMembers(node, caseless), out);
  if (item?.kind === 'posix')
    out.add(`${out.code(`[:${item.name}:]`)} ${POSIX_SUMMARIES[item.name as keyof typeof POSIX_SUMMARIES]}`);
  if (item?.kind === 'property')
    out.add(`${out.code(`\\p{${item.name}}`)} ${out.text(propertySummary(item.property))}`);
  return node;
}

function writeCharacters({ tree }: Spec, set: CharacterSet, out: Markup): void {
  const familiar = FAMILIAR_CHARACTERS.filter((codePoint) => set.has(codePoint));
  const isLarge = set.size > 128;
  const examples = (familiar.length > 0 || !isLarge ? familiar.slice(0, 6) : [exampleBeyondAscii(set)]).map(
    (codePoint) => out.code(showCharacter(codePoint, '')),
  );
  const newlines = set.has(10) && set.has(MAX_CODE_POINT) ? ', so newlines too' : '';
  out.add(
    `${out.bold('Class')} of ${plural(set.size, 'character')}: ${out.code(new CharacterNames(tree).describe(set))}${newlines || (isLarge ? `, such as ${examples.join(' ')}` : '')}`,
  );
}

function writeBytes(set: ByteSet, out: Markup): void {
  const { length } = set.members;
  const members =
    length > 128 && length < 256 ? `every byte but ${out.code(set.complement().toString())}` : out.code(set.toString());
  out.add(
    `${out.bold('Class')} of ${plural(length, 'byte')}: ${members}${length > 128 && set.has(10) ? ', so newlines too' : ''}`,
  );
}
