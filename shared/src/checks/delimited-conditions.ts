// A start condition for the inside of a string or comment, whose rules let the scanner miss the end or leave too early.
import { showInput } from '../base/bytes';
import { changing } from '../base/changes';
import { addIfNew, cached, groupBy, oncePer } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { replace } from '../base/span';
import { changesCondition, INPUT_MOVERS, leadsTo, STOPPERS } from '../model/action-kinds';
import type { Condition } from '../model/conditions';
import { shortestText, singleBytesOf, takesOne } from '../model/regex-parts';
import { describeRule, type SoundRule, type Spec } from '../model/spec';
import { conditionChangers } from '../model/neighbour-changes';
import type { CToken } from '../syntax/c-tokens';
import { listedNames } from '../syntax/tree';
import type { DfaContext } from './context';
import { arePaired, bodiesFor, isPunctuation, literal, MAX_DELIMITER_LENGTH, without } from './delimiters';
import { bestMatch, bytesOf, enteredFor, entersWith, exampleIn, inCondition, textOfBytes } from './examples';

/** By custom these stand on a line of their own, so a rule may well take whole lines between them. */
const LINE_FENCE = /^(?:%\}|%%|```|~~~|---)/;

interface Delimiter {
  rule: SoundRule;
  text: string;
}

export interface Enclosure {
  condition: Condition;
  opener: Delimiter;
  closer: Delimiter;
}

/** By the names in their actions. `entersWith` tells whether an opener really leads in. */
export function enclosures(context: DfaContext): Enclosure[] {
  const { spec, ranking } = context;
  const code = spec.code();
  const [changes, changers] = [changesCondition(spec), code.namesLeadingTo(conditionChangers(spec))];
  const delimiters = spec.soundRules.flatMap((rule): Delimiter[] => {
    const { head, tail, anchored } = rule.meaning;
    if (tail || anchored || head.minLength > MAX_DELIMITER_LENGTH || head.maxLength > 4 * MAX_DELIMITER_LENGTH)
      return [];
    if (head.hasWideClass || !changes(rule.action) || !ranking.alive.has(rule) || ranking.mayReject(rule)) return [];
    const text = textOfBytes(shortestText([head]));
    return isPunctuation(text) ? [{ rule, text }] : [];
  });
  const byText = groupBy(delimiters, ({ text }) => text);
  const partners = new Map<string, Delimiter[]>();
  const closersOf = (opener: string): Delimiter[] =>
    cached(partners, opener, () => [...byText].flatMap(([text, each]) => (arePaired(opener, text) ? each : [])));
  const namedBy = oncePer(({ action }: SoundRule): Condition[] => {
    const named = new Set<Condition>();
    const add = ({ kind, text }: CToken): void => {
      const condition = kind === 'name' ? spec.conditions.find(text) : undefined;
      if (condition?.node) named.add(condition);
    };
    for (const token of code.tokensOf(action)) {
      add(token);
      if (changers.has(token.text)) for (const { body } of code.routines.get(token.text) ?? []) body.forEach(add);
    }
    return [...named];
  });
  return delimiters.flatMap((opener) => {
    const closers = closersOf(opener.text);
    return (closers.length > 0 ? namedBy(opener.rule) : []).flatMap((condition) =>
      closers
        // In a line comment, a second opener only begins it again.
        .filter(({ rule }) => rule.conditions.includes(condition) && !namedBy(rule).includes(condition))
        .map((closer) => ({ condition, opener, closer })),
    );
  });
}

export function swallowedDelimiters(context: DfaContext): Finding[] {
  const blamed = new Set<SoundRule>();
  return enclosures(context).flatMap((enclosure): Finding[] => {
    const { condition, opener, closer } = enclosure;
    const fault = LINE_FENCE.test(closer.text)
      ? undefined
      : (missedEnd(context, enclosure) ?? earlyEnd(context, enclosure));
    // What an inclusive condition inherits is another mistake.
    if (!fault || listedNames(fault.rule.node).size === 0 || blamed.has(fault.rule)) return [];
    const input = bytesOf(opener.text + fault.inside);
    const from = enteredFor(context, opener.rule).find(
      (each) =>
        each !== condition &&
        bestMatch(context, each, input).length === opener.text.length &&
        entersWith(context, opener.rule, each, bytesOf(opener.text), condition),
    );
    if (!from || !addIfNew(blamed, fault.rule)) return [];
    const result =
      fault.taken === '\\'
        ? `the backslash, so the ${closer.text} after it ends ${condition.name} although it is escaped`
        : `the ${fault.taken} that should end ${condition.name}, and the scanner stays there`;
    return [
      {
        code: 'swallowed-delimiter',
        span: fault.rule.node.source,
        message: inCondition(from, `For ${showInput(input)}, this rule also takes ${result}.`),
        related: [{ span: closer.rule.node.source, message: `${describeRule(context.spec, closer.rule)} ends it.` }],
        example: exampleIn(from, input),
        fixes: stopBefore(fault.rule, fault.taken),
      },
    ];
  });
}

interface Fault {
  rule: SoundRule;
  /** The input after the opener. */
  inside: string;
  /** What the rule should have left. */
  taken: string;
}

function missedEnd(context: DfaContext, enclosure: Enclosure): Fault | undefined {
  const { text } = enclosure.closer;
  for (const body of bodiesFor(text)) {
    const inside = `${body}${text} b`;
    const rules = plainRulesOver(context, enclosure, inside, body.length + text.length);
    const rule = rules?.[body.length];
    if (rule) return { rule, inside, taken: text };
  }
  return undefined;
}

/** The condition has a rule for an escaped closer, and another takes the backslash before that one can. */
function earlyEnd(context: DfaContext, enclosure: Enclosure): Fault | undefined {
  const { condition, closer } = enclosure;
  const escaped = `\\${closer.text}`;
  if (closer.text.length > 1 || !plainRulesOver(context, enclosure, escaped, escaped.length)) return undefined;
  const inside = `a${escaped}b${closer.text}`;
  const rule = plainRulesOver(context, enclosure, inside, 2)?.[1];
  const endsThere =
    bestMatch(context, condition, bytesOf(inside)).length === 2 &&
    bestMatch(context, condition, bytesOf(inside), 2).rule === closer.rule;
  return rule && endsThere ? { rule, inside, taken: '\\' } : undefined;
}

const affectsScanningIn = oncePer((spec: Spec) =>
  leadsTo(spec, [...conditionChangers(spec), ...INPUT_MOVERS, ...STOPPERS]),
);

/** The rule that takes each of the first bytes after the opener, unless one of them does anything to the scanner. */
function plainRulesOver(
  context: DfaContext,
  { condition, opener }: Enclosure,
  inside: string,
  count: number,
): (SoundRule | undefined)[] | undefined {
  const affectsScanning = affectsScanningIn(context.spec);
  const input = bytesOf(opener.text + inside);
  const rules: (SoundRule | undefined)[] = [];
  while (rules.length < count) {
    const { rule, length } = bestMatch(context, condition, input, opener.text.length + rules.length);
    if (rule && (rule.meaning.tail || affectsScanning(rule.action))) return undefined;
    for (let taken = 0; taken < length; taken++) rules.push(rule);
  }
  return rules;
}

/** For a rule that is one class repeated. A backslash, or the start of a longer delimiter, is then taken by itself. */
function stopBefore({ meaning: { head, anchored }, node }: SoundRule, delimiter: string): Finding['fixes'] {
  if (anchored || head.kind !== 'repeat' || !takesOne(head.body) || head.min > 1) return undefined;
  const others = without(singleBytesOf(head.body), delimiter[0]);
  const ways = [
    ...(others.isEmpty ? [] : [`${others.toString()}+`]),
    ...(delimiter.length > 1 || delimiter === '\\' ? [literal(delimiter[0])] : []),
  ];
  const pattern = ways.join('|');
  return ways.length > 0
    ? fix('likely', `Change to ${pattern}`, changing('patterns'), replace(node.source, pattern))
    : undefined;
}
