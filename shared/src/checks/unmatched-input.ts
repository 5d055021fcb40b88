import { acceptsOf, DEAD, stepDfa, type Dfa } from '../automata/dfa';
import type { RuleRanking } from '../automata/rule-ranking';
import { startIndex } from '../automata/scanner';
import { BYTES_BY_READABILITY, showExample } from '../base/bytes';
import { changing } from '../base/changes';
import { BEYOND_ASCII, CharacterSet, FAMILIAR_CHARACTERS } from '../base/character-set';
import { addIfNew, lazy, oncePer } from '../base/collections';
import { partsOf, type Regex } from '../model/regex';
import { bytesIn } from '../model/regex-parts';
import { anyCharacterOf, HIGH_BYTES } from '../model/utf8';
import type { Finding } from '../base/finding';
import type { Condition } from '../model/conditions';
import { ACTION_HOOKS } from '../model/rejection';
import type { SoundRule, Spec } from '../model/spec';
import { addRule } from '../rewrite/additions';
import { parseStatements, type Statement } from '../syntax/c-statements';
import type { CToken } from '../syntax/c-tokens';
import type { CheckContext } from './context';

export function unmatchedInput(context: CheckContext): Finding[] {
  const { spec, ranking, entered } = context;
  const separator = spec.tree.separators.at(0);
  if (!ranking || !separator) return [];
  const isFatal = spec.options.isOff('default');
  return [...entered].flatMap((condition): Finding[] => {
    const gap = gapIn(context, ranking, condition);
    if (gap === undefined) return [];
    const where = spec.conditions.all.length > 1 ? `In ${condition.name}, no` : 'No';
    const losesLines = spec.options.isOn('yylineno') && gapIn(context, ranking, condition, [10]) !== undefined;
    const fallback = `The default rule copies it to the output.${losesLines ? ' Newlines go there too, and yylineno does not count those.' : ''}`;
    const fixes: Finding['fixes'] = () => {
      const edit = addRule(spec, `${spec.conditions.all.length > 1 ? `<${condition.name}>` : ''}.|\\n  ECHO;`);
      return edit
        ? [
            {
              title: 'Add a rule for all other input',
              confidence: 'possible',
              changes: changing('rules'),
              edits: [edit],
            },
          ]
        : [];
    };
    return [
      {
        code: 'unmatched-input',
        severity: isFatal ? 'warning' : 'hint',
        span: condition.node ?? (isFatal ? spec.options.spanOf('default') : undefined) ?? separator,
        message: `${where} rule matches ${gap}. ${isFatal ? 'Under nodefault, that stops the scanner with an error.' : fallback}`,
        fixes,
      },
    ];
  });
}

/** The shortest input with no match is always one byte. One that no match even starts with is the better example. */
function gapIn(
  { spec, trials }: CheckContext,
  ranking: RuleRanking,
  condition: Condition,
  among?: readonly number[],
): string | undefined {
  const { dfa } = ranking.scanner;
  const alwaysRejects = (rule: SoundRule): boolean =>
    ranking.mayReject(rule) &&
    mayAlwaysReject(spec)(rule) &&
    trials.ofAction(rule.action, { condition, length: 1 }).end === 'rejects';
  const isGap = (state: number): boolean =>
    acceptsOf(dfa, state).every((pattern) => alwaysRejects(spec.soundRules[pattern]));
  const isOverCharacters = spec.usesUnicode && !among && !spec.options.sevenBit;
  const ascii = BYTES_BY_READABILITY.filter((byte) => byte < 128);
  const bytes = among ?? (spec.options.sevenBit || isOverCharacters ? ascii : dfa.alphabet.samples);
  for (const atLineStart of [true, false]) {
    const start = dfa.starts[startIndex(condition, atLineStart)];
    const after = (byte: number): number => (start === DEAD ? DEAD : stepDfa(dfa, start, byte));
    const hopeless = bytes.find((byte) => after(byte) === DEAD);
    const byte = hopeless ?? bytes.find((each) => isGap(after(each)));
    const gap =
      byte !== undefined
        ? showExample([byte]) + (hopeless === undefined ? ' on its own' : '')
        : isOverCharacters && unmatchedCharacter(dfa, start, isGap);
    if (gap) return gap + (atLineStart ? '' : ' in the middle of a line');
  }
  const start = dfa.starts[startIndex(condition, false)];
  const malformed = isOverCharacters
    ? HIGH_BYTES.members.findLast((byte) => stepDfa(dfa, start, byte) === DEAD || isGap(stepDfa(dfa, start, byte)))
    : undefined;
  return malformed === undefined ? undefined : `the byte ${showExample([malformed])}, which is not UTF-8`;
}

/** One beyond ASCII, as an example. */
function unmatchedCharacter(dfa: Dfa, start: number, isGap: (state: number) => boolean): string | undefined {
  const step = (state: number, byte: number): number => (state === DEAD ? DEAD : stepDfa(dfa, state, byte));
  const isUnmatched = (state: number): boolean => state === DEAD || isGap(state);
  const tried = new Set<string>();
  const search = (state: number, rest: readonly Regex[], shape: number): number[] | undefined => {
    if (rest.length === 0) return [];
    for (const byte of addIfNew(tried, `${state} ${shape} ${rest.length}`) ? bytesIn(rest[0]).members : []) {
      const ending = isUnmatched(step(state, byte)) ? search(step(state, byte), rest.slice(1), shape) : undefined;
      if (ending) return [byte, ...ending];
    }
    return undefined;
  };
  for (const [shape, bytes] of characterShapes().entries()) {
    const character = search(start, bytes, shape);
    if (character) return showExample(character, true);
  }
  return undefined;
}

/** Rows of byte sets that together make all characters beyond ASCII. The familiar ones come first. */
const characterShapes = lazy((): (readonly Regex[])[] => {
  const inRow = (regex: Regex): readonly Regex[] => (regex.kind === 'sequence' ? regex.parts.flatMap(inRow) : [regex]);
  const familiar = FAMILIAR_CHARACTERS.map((codePoint) => anyCharacterOf(CharacterSet.of([codePoint])));
  return [...familiar, ...partsOf(anyCharacterOf(BEYOND_ASCII))].map(inRow);
});

/** Most actions reject only under a test of the program's variables, and need not be evaluated. */
const mayAlwaysReject = oncePer((spec: Spec) => {
  const rejecting = spec.code().namesLeadingTo(['REJECT']);
  const isKnownTest = (tokens: readonly CToken[]): boolean =>
    tokens.every(
      ({ kind, text }) => kind !== 'name' || /^(?:yyleng|YY_?STA(?:RT|TE))$/.test(text) || spec.conditions.find(text),
    );
  const rejects = (statement: Statement | undefined): boolean => {
    if (statement?.kind === 'expression') return statement.tokens.some(({ text }) => rejecting.has(text));
    if (statement?.kind === 'block' || statement?.kind === 'switch') return statement.body.some(rejects);
    if (statement?.kind !== 'if') return statement?.kind === 'loop' && rejects(statement.body);
    const ways = [statement.then, statement.otherwise];
    return isKnownTest(statement.condition) ? ways.some(rejects) : ways.every(rejects);
  };
  return oncePer(
    ({ action }: SoundRule) =>
      ACTION_HOOKS.some((hook) => rejecting.has(hook)) || parseStatements(spec.code().tokensOf(action)).some(rejects),
  );
});
