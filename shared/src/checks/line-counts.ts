// Lines that are counted twice, or not at all.
import { showExample } from '../base/bytes';
import { changing } from '../base/changes';
import { addIfNew } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { skipBlanks } from '../base/lines';
import { replace, span } from '../base/span';
import { INPUT_MOVERS, leadsTo, STOPPERS } from '../model/action-kinds';
import type { Condition } from '../model/conditions';
import { alwaysRaised, raisedIn } from '../model/counters';
import { bytesIn, singleBytesOf } from '../model/regex-parts';
import { ruleLine, type SoundRule, type Spec } from '../model/spec';
import { startsStatement, textAt, type CToken } from '../syntax/c-tokens';
import type { DfaContext } from './context';
import { bestMatch, bytesOf, conditionsTaking, exampleIn, inCondition, tokenOf, type Bytes } from './examples';
import { mayCountElsewhere } from './foreign-code';

const NEWLINE = 10;
const SOME_LINE = 1000;
/** A newline may also end a statement or a record, which a name such as `statements` gives away. */
const MAY_COUNT_LINES = /lin|ln|row(?!s)|nl|lc|num|count|cnt|^\w$/i;

/** A token of the rule with a newline in it. */
function tokenWithNewline(context: DfaContext, rule: SoundRule): { text: Bytes; condition: Condition } | undefined {
  const { spec, ranking } = context;
  if (!rule.meaning.head.matchesNewline || rule.meaning.tail) return undefined;
  const text = ranking.witnesses.inputsWithNewline().get(spec.soundRules.indexOf(rule));
  const condition = text && conditionsTaking(context, rule, text).at(0);
  return condition && { text, condition };
}

function countNewlines(bytes: Bytes): number {
  return bytes.filter((byte) => byte === NEWLINE).length;
}

export function linesCountedTwice(context: DfaContext): Finding[] {
  const { spec, trials } = context;
  const code = spec.code();
  if (!spec.options.isOn('yylineno')) return [];
  const passages = new Set(code.mentions('yylineno').map(({ passage }) => passage.tokens));
  const raises = [...passages].flatMap(raisedIn).filter(({ text }) => text === 'yylineno');
  if (raises.length === 0) return [];
  const [counts, reads] = [leadsTo(spec, ['yylineno']), leadsTo(spec, ['input', 'yyinput'])];
  const hook = code.routines.get('YY_USER_ACTION')?.[0].body ?? [];
  const reported = new Set<CToken>();
  return spec.soundRules.flatMap((rule): Finding[] => {
    const { action, meaning } = rule;
    if (!counts(action) || !(meaning.head.matchesNewline || reads(action))) return [];
    const bodies = code.bodiesRunBy([...code.tokensOf(action), ...hook]);
    const raise = raises.find((token) => bodies.some((body) => body.includes(token)));
    if (!raise || reported.has(raise)) return [];
    const plain = reads(action) && !meaning.tail ? tokenOf(context, rule) : undefined;
    const token = plain ? { text: plain.text, condition: plain.conditions[0] } : tokenWithNewline(context, rule);
    if (!token) return [];
    const { text, condition } = token;
    const rest = plain ? bytesOf('\n') : [];
    const input = [...text, ...rest];
    if (bestMatch(context, condition, input).length !== text.length) return [];
    const { line, advance, end } = trials.ofAction(action, { condition, text, rest, line: SOME_LINE });
    // The match itself has counted the newlines of the token.
    const [counted, passed] = [(line ?? NaN) - SOME_LINE + countNewlines(text), countNewlines(input.slice(0, advance))];
    if (end === undefined || passed === 0 || counted !== 2 * passed || !addIfNew(reported, raise)) return [];
    return [
      {
        code: 'double-counted-line',
        span: raise,
        message: `%option yylineno counts lines, and so does this. ${inCondition(condition, `After ${showExample(input, spec.usesUnicode)}, yylineno is ${1 + counted} and not ${1 + passed}.`)}`,
        example: exampleIn(condition, input),
        // A carriage return alone is a line that only this code counts.
        fixes: singleBytesOf(meaning.head).has(13)
          ? undefined
          : removalOf(spec, bodies.find((body) => body.includes(raise)) ?? [], raise),
      },
    ];
  });
}

/** Only of a statement that does nothing else. */
function removalOf(spec: Spec, tokens: readonly CToken[], name: CToken): Finding['fixes'] {
  const index = tokens.indexOf(name);
  const first = textAt(tokens, index - 1) === '++' ? index - 1 : index;
  const last = tokens.findIndex(({ text }, at) => at > index && text === ';');
  const statement = tokens
    .slice(first, last)
    .map(({ text }) => text)
    .join('');
  if (last < 0 || !/^(?:\+\+yylineno|yylineno(?:\+\+|\+=1|=yylineno\+1))$/.test(statement)) return undefined;
  const before = textAt(tokens, first - 1);
  if (!startsStatement(tokens, first)) return undefined;
  const isAmongOthers = /^[;{}]$/.test(before) && last + 1 < tokens.length;
  const where = span(tokens[first].start, isAmongOthers ? skipBlanks(spec.text, tokens[last].end) : tokens[last].start);
  return fix('likely', 'Remove this count', changing('code', 'rules'), replace(where, ''));
}

export function uncountedNewlines(context: DfaContext): Finding[] {
  const { spec } = context;
  const found = lineCounter(context);
  if (!found) return [];
  const { counter, rule: counting } = found;
  const mayCount = leadsTo(spec, [counter, ...INPUT_MOVERS, ...STOPPERS, 'yymore']);
  return spec.soundRules.flatMap((rule): Finding[] => {
    if (!rule.meaning.head.matchesNewline || mayCount(rule.action)) return [];
    const token = tokenWithNewline(context, rule);
    if (!token || mayCountElsewhere(spec, rule.action, [counter]) || isKeptByMore(spec, token.condition)) return [];
    const { text, condition } = token;
    return [
      {
        code: 'uncounted-newline',
        span: rule.node.source,
        message: inCondition(
          condition,
          `This rule takes ${showExample(text, spec.usesUnicode)} and does not count its newline, so ${counter} falls behind. The rule on line ${ruleLine(spec, counting)} counts lines.`,
        ),
        related: [{ span: counting.node.source, message: `This rule counts lines in ${counter}.` }],
        example: exampleIn(condition, text),
      },
    ];
  });
}

/** Text that is collected may be counted in one go at its end. */
function isKeptByMore(spec: Spec, condition: Condition): boolean {
  const keeps = spec.code().actionsLeadingTo(['yymore']);
  return (
    keeps.size > 0 &&
    spec.soundRules.some(({ action, conditions }) => keeps.has(action) && conditions.includes(condition))
  );
}

/** What the rule for a bare newline counts, and no rule for other text does. */
function lineCounter(context: DfaContext): { counter: string; rule: SoundRule } | undefined {
  const { spec } = context;
  const code = spec.code();
  const { rule } = bestMatch(context, spec.conditions.all[0], bytesOf('a\n'), 1);
  if (!rule || bytesIn(rule.meaning.head).members.some((byte) => byte > 32)) return undefined;
  if (singleBytesOf(rule.meaning.head).has(32)) return undefined;
  const countsOnlyLines = (name: string): boolean => {
    const naming = code.actionsLeadingTo([name]);
    return !spec.soundRules.some(
      ({ action, meaning }) =>
        !meaning.whole.matchesNewline && naming.has(action) && alwaysRaised(code, code.tokensOf(action)).includes(name),
    );
  };
  const counter = alwaysRaised(code, code.tokensOf(rule.action)).find(
    (name) =>
      MAY_COUNT_LINES.test(name) && !(name === 'yylineno' && spec.options.isOn('yylineno')) && countsOnlyLines(name),
  );
  return counter === undefined ? undefined : { counter, rule };
}
