// Where a run can differ from the real scanner's, apart from the questions on its tokens.
import { CONDITION_CHANGERS } from '../model/effects';
import { mayReturnZero, type Outcome } from '../model/outcomes';
import { ruleLine, type SoundRule, type Spec } from '../model/spec';
import { textAt } from '../syntax/c-tokens';

/** `onCall` is what the code does that runs when yylex() is called. `hit` has each rule that ran, and undefined for the default rule. */
export function caveats(
  spec: Spec,
  onCall: readonly Outcome[][],
  hit: ReadonlyMap<SoundRule | undefined, Outcome | undefined>,
): string[] {
  const code = spec.code();
  const isUnsure = (outcomes: Outcome[]): boolean =>
    outcomes.length > 1 || outcomes[0].effects.some((effect) => 'target' in effect && !('name' in effect.target));
  const outsider = [...code.namesLeadingTo(CONDITION_CHANGERS)].find(
    (name) => code.routines.get(name)?.[0].kind === 'function' && code.actionsLeadingTo([name]).size === 0,
  );
  const exiting = code.actionsLeadingTo(['exit', 'abort']);
  const stopper = [...hit].find(
    ([rule, outcome]) => (rule?.action && exiting.has(rule.action)) || (outcome && mayReturnZero(outcome)),
  )?.[0];
  const setsStart = code.mentions('yy_start').some(({ passage, index }) => textAt(passage.tokens, index + 1) === '=');
  return [
    onCall.some(isUnsure) &&
      'Code that runs when yylex() is called may change the start condition. That is not followed here.',
    outsider !== undefined &&
      `${outsider}() changes the start condition from outside the actions. That is not followed here.`,
    setsStart && 'The code sets yy_start itself. That is not followed here.',
    code.routines.has('YY_INPUT') &&
      'The spec reads its input through its own YY_INPUT. Here the sample is taken as it is.',
    stopper &&
      `The action on line ${ruleLine(spec, stopper)} may return 0 or exit, which ends a real program's scanning. Here it goes on.`,
    hit.has(undefined) &&
      spec.options.isOff('default') &&
      'Under nodefault, the real scanner stops at the first text that no rule matches. Here it goes on.',
  ].filter((note) => typeof note === 'string');
}
