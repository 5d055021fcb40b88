// Rules with trailing context: those that flex splits at the wrong place, and those that never move on.
import { unlessTooLarge } from '../automata/budget';
import type { RuleRanking } from '../automata/rule-ranking';
import { startsOf, type ScannerDfa } from '../automata/scanner';
import { findSplitWitness, type SplitWitness } from '../automata/splits';
import { showExample } from '../base/bytes';
import { cached } from '../base/collections';
import type { Finding } from '../base/finding';
import { programOf } from '../evaluate/program';
import { tryOut } from '../evaluate/trial';
import { CONDITION_CHANGERS, INPUT_SWITCHERS } from '../model/effects';
import { fixedLength, type Regex } from '../model/regex';
import type { SoundRule, Spec } from '../model/spec';
import { conditionChangers, steeringNeighbour } from '../model/steering';
import { textAt } from '../syntax/c-tokens';
import type { CheckContext } from './context';

/** flex takes any choice or repetition for a varying length, even `(a|b)`. */
function variesForFlex(regex: Regex): boolean {
  return regex.kind === 'sequence'
    ? regex.parts.some(variesForFlex)
    : regex.kind === 'alternation' || regex.kind === 'repeat';
}

/** The rules whose head flex finds at run time, as the last place where the head alone matches. */
export function searchedByFlex(spec: Spec): SoundRule[] {
  const afterBar = new Set(
    spec.tree.rules.filter((_, index) => index > 0 && spec.tree.rules[index - 1].action.kind === 'shared'),
  );
  const always = spec.options.isOn('lex-compat');
  return spec.soundRules.filter(
    ({ node, meaning: { head, tail } }) =>
      tail && (always || afterBar.has(node) || (variesForFlex(head) && variesForFlex(tail))),
  );
}

/** The searches for one automaton, which outlives edits to C code. */
const searches = new WeakMap<ScannerDfa, Map<string, SplitWitness | undefined>>();

function witness(
  { spec, budget }: CheckContext,
  ranking: RuleRanking,
  rule: SoundRule,
  fault: 'overlap' | 'empty-head',
): SplitWitness | undefined {
  if (!ranking.alive.has(rule)) return undefined;
  const { dfa } = ranking.scanner;
  const known = searches.get(ranking.scanner) ?? new Map<string, SplitWitness | undefined>();
  searches.set(ranking.scanner, known);
  // C code matters only through which of the earlier rules can REJECT.
  const key = `${fault} ${spec.soundRules.indexOf(rule)} ${ranking
    .rejectors()
    .filter((pattern) => spec.soundRules[pattern].number < rule.number)
    .join()}`;
  const race = {
    dfa,
    starts: startsOf(dfa, rule.conditions),
    wins: (state: number) => ranking.runningAt(state).includes(rule),
  };
  return cached(known, key, () => unlessTooLarge(() => findSplitWitness(rule.meaning, fault, race, budget)));
}

export function dangerousTrailingContext(context: CheckContext): Finding[] {
  const { spec, ranking } = context;
  return searchedByFlex(spec).flatMap((rule): Finding[] => {
    const found = ranking && witness(context, ranking, rule, 'overlap');
    if (!found) return [];
    const { input, lastHead, head } = found;
    const [theirs, ours] = [lastHead, head].map((length) => showExample(input.slice(0, length)));
    const message = `The end of this pattern can overlap its trailing context, and flex then splits the match wrongly: for ${showExample(input)} it makes the token ${theirs}, not ${ours}. Lexwright's scanners split it right.`;
    return [{ code: 'dangerous-trailing-context', span: rule.node.source, message }];
  });
}

/** Whether the action may do something that breaks a loop. A macro from elsewhere could do anything. */
function mayEscape(spec: Spec, { action }: SoundRule): boolean {
  const code = spec.code();
  const escapes = code.namesLeadingTo([
    ...conditionChangers(spec),
    ...INPUT_SWITCHERS,
    'REJECT',
    'input',
    'yyinput',
    'unput',
    'yyunput',
    'yy_set_bol',
    'yyterminate',
    'exit',
    'abort',
    'goto',
    'throw',
    'longjmp',
  ]);
  const tokens = code.tokensOf(action);
  const isForeignMacro = (text: string, index: number): boolean =>
    /^[A-Z][A-Z_\d]+$/.test(text) &&
    text !== 'ECHO' &&
    !code.routines.has(text) &&
    (textAt(tokens, index + 1) === '(' ||
      (textAt(tokens, index + 1) === ';' && /^[;{})]?$/.test(textAt(tokens, index - 1))));
  const callerCanChange =
    steeringNeighbour(spec) !== undefined ||
    spec.tree.code.some((node) => code.tokensOf(node).some(({ text }) => CONDITION_CHANGERS.includes(text)));
  const stops = (index: number): boolean =>
    callerCanChange ||
    /^\(?(?:0|YY_NULL|-1|EOF)\)?;/.test(
      tokens
        .slice(index + 1, index + 6)
        .map(({ text }) => text)
        .join(''),
    );
  return (
    escapes.has('YY_USER_ACTION') ||
    tokens.some(
      ({ text }, index) => escapes.has(text) || isForeignMacro(text, index) || (text === 'return' && stops(index)),
    )
  );
}

function givesAllBack({ spec, budget }: CheckContext, { action, meaning, conditions }: SoundRule): boolean {
  // After the match the scanner may be at the start of a line, or no longer there, and then other rules apply.
  const anchorsMatter =
    meaning.anchored || (meaning.head.matchesNewline && spec.soundRules.some((rule) => rule.meaning.anchored));
  if (anchorsMatter) return false;
  const program = programOf(spec);
  const length = spec.code().uses('yymore') ? undefined : fixedLength(meaning.head);
  const setting = { condition: conditions[0], length, checkpoint: () => budget.checkpoint() };
  const { end, path } = tryOut(program, program.stepOf(action, false), setting);
  return end === 'continues' && path.returns.length === 0 && path.cursor === path.textStart;
}

export function emptyMatchLoops(context: CheckContext): Finding[] {
  const { spec, ranking } = context;
  const rescanning = spec.code().actionsLeadingTo(['yyless']);
  return spec.soundRules.flatMap((rule): Finding[] => {
    const { meaning, node, action } = rule;
    if (!ranking?.alive.has(rule)) return [];
    if (action && rescanning.has(action) && !mayEscape(spec, rule) && givesAllBack(context, rule)) {
      return [
        {
          code: 'empty-match-loop',
          span: node.source,
          message:
            'The action gives the whole token back with yyless(0) and stays in the same start condition, so this rule matches again for ever.',
        },
      ];
    }
    const found =
      meaning.tail &&
      meaning.head.minLength === 0 &&
      !mayEscape(spec, rule) &&
      witness(context, ranking, rule, 'empty-head');
    if (!found) return [];
    const message = `Before ${showExample(found.input)} this rule matches an empty token, and then does so again for ever. Make the part before the trailing context match at least one character.`;
    return [{ code: 'empty-match-loop', span: node.source, message }];
  });
}
