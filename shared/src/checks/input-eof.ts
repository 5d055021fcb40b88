// A loop over input() that has no way out at the end of the input, where input() returns 0.
import { showExample } from '../base/bytes';
import { changing } from '../base/changes';
import { groupBy } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { replace } from '../base/span';
import { ALARMING } from '../evaluate/returns';
import { STOPPERS } from '../model/action-kinds';
import type { Mention } from '../model/code-index';
import type { Condition } from '../model/conditions';
import type { Spec } from '../model/spec';
import { loopsIn, parseStatements } from '../syntax/c-statements';
import { isMember, textAt, type CToken } from '../syntax/c-tokens';
import type { DfaContext } from './context';
import { bytesOf, exampleIn, inCondition, tokenOf, type Bytes } from './examples';

const READERS = ['input', 'yyinput'];
/** After these, the text that the loop waits for may be certain to come. */
const GIVERS = ['yyless', 'unput', 'yyunput'];

interface Fault {
  /** The action or function. */
  body: readonly CToken[];
  loop: readonly CToken[];
  call: Mention;
}

export function inputLoops(context: DfaContext): Finding[] {
  const code = context.spec.code();
  const readers = READERS.filter((name) => !code.routines.has(name) && code.uses(name));
  if (readers.length === 0 || code.namesLeadingTo(STOPPERS).has('yywrap')) return [];
  const calls = [...code.namesLeadingTo(readers)]
    .flatMap((name) => code.mentions(name))
    .filter((mention) => isCall(context.spec, mention));
  const faults = [...groupBy(calls, (call) => code.routineAround(call)?.body ?? call.passage.tokens)].flatMap(
    ([body, inside]) => {
      const loop = endlessLoopIn(context, body, inside);
      return loop ? [{ body, loop, call: inside.find(({ token }) => loop.includes(token)) as Mention }] : [];
    },
  );
  // Code that calls an endless function is endless too.
  const isCause = (loop: readonly CToken[]): boolean =>
    ![...code.routinesCalledBy(loop)].some((routine) =>
      faults.some(({ body }) => body === routine.body && !body.includes(loop[0])),
    );
  // The spec's own YY_INPUT may see to it that the text which a loop waits for comes.
  const isSure = (loop: readonly CToken[]): boolean => !code.routines.has('YY_INPUT') || eofTestsIn(loop).length > 0;
  return faults.filter(({ loop }) => isCause(loop) && isSure(loop)).map((fault) => describe(context, fault));
}

function isCall(spec: Spec, mention: Mention): boolean {
  const { passage, index, token } = mention;
  const routine = spec.code().routineAround(mention);
  if (isMember(passage.tokens, index) || routine?.name === token || (!routine && !('kind' in passage.owner)))
    return false;
  return !READERS.includes(token.text) || textAt(passage.tokens, index + 1) === '(';
}

/** A loop alone is tried with any values. The whole body also shows what its variables start as, and loops by goto. */
function endlessLoopIn(
  context: DfaContext,
  body: readonly CToken[],
  calls: readonly Mention[],
): readonly CToken[] | undefined {
  const { spec } = context;
  const owner = calls[0].passage.owner;
  if (spec.soundRules.some(({ action, meaning }) => action === owner && meaning.tail)) return undefined;
  if (body.some(({ text, start }) => GIVERS.includes(text) && start < calls[0].token.start)) return undefined;
  const loops = loopsIn(parseStatements(body))
    .map(({ tokens }) => tokens)
    .filter((loop) => calls.some(({ token }) => loop.includes(token)));
  if (loops.length === 0 && !body.some(({ text }) => text === 'goto')) return undefined;
  // Under a test of the build's macros, we may not see the way out.
  const isEndless = (tokens: readonly CToken[]): boolean =>
    !tokens.some(({ kind }) => kind === 'directive') && neverEnds(context, tokens);
  return loops.findLast(isEndless) ?? (isEndless(body) ? (loops.at(0) ?? body) : undefined);
}

function neverEnds({ spec, trials }: DfaContext, tokens: readonly CToken[]): boolean {
  const [condition] = spec.conditions.all;
  const { readsForEver, isWhole, callsAtEnd } = trials.ofStatements(tokens, { condition });
  if (!readsForEver || !isWhole) return false;
  if (callsAtEnd.length === 0) return true;
  // A function of another file may end the program, unless the loop calls it for any byte.
  const usual = trials.ofStatements(tokens, { condition, rest: bytesOf('aaa') }).callsBeforeEnd;
  return callsAtEnd.every((name) => usual.includes(name) && !ALARMING.test(name));
}

function eofTestsIn(tokens: readonly CToken[]): CToken[] {
  const isCompared = (index: number): boolean =>
    [index - 1, index + 1].some((at) => /^(?:==|!=|case)$/.test(textAt(tokens, at)));
  return tokens.filter(({ text }, index) => text === 'EOF' && isCompared(index));
}

/** With the tests after the loop, which ask why it ended. None if the byte may go to a caller that has more of them. */
function testsToChange({ body, loop }: Fault): CToken[] {
  const names = new Set(
    loop.filter(({ kind }, at) => kind === 'name' && textAt(loop, at + 1) === '=').map(({ text }) => text),
  );
  if (
    body.some(
      ({ text }, at) => text === 'return' && (names.has(textAt(body, at + 1)) || textAt(body, at + 1) === 'EOF'),
    )
  )
    return [];
  const isOfByte = (test: CToken): boolean =>
    [-2, 2].some((side) => names.has(textAt(body, body.indexOf(test) + side)));
  return eofTestsIn(body).filter((test) => loop.includes(test) || isOfByte(test));
}

function describe(context: DfaContext, fault: Fault): Finding {
  const { loop, call } = fault;
  const eofs = eofTestsIn(loop);
  const changed = eofs.length > 0 ? testsToChange(fault) : [];
  const found = context.spec.code().routines.has('YY_INPUT') ? undefined : exampleFor(context, call);
  const cause =
    eofs.length > 0
      ? 'At the end of the input, input() returns 0 and not EOF, so this loop never ends there.'
      : 'At the end of the input, input() returns 0 again and again, and this loop has no way out at 0.';
  const proof = found
    ? ` ${inCondition(found.condition, `The input ${showExample(found.input)} makes the scanner hang.`)}`
    : '';
  return {
    code: 'input-eof',
    span: eofs.at(0) ?? call.token,
    message: cause + proof,
    example: found && exampleIn(found.condition, found.input),
    fixes:
      changed.length > 0
        ? fix('likely', 'Test for 0', changing('code'), ...changed.map((token) => replace(token, '0')))
        : undefined,
  };
}

function exampleFor(context: DfaContext, call: Mention): { condition: Condition; input: Bytes } | undefined {
  const { spec, trials } = context;
  const routine = spec.code().routineAround(call);
  const callers = routine ? spec.code().actionsLeadingTo([routine.name.text]) : new Set<unknown>([call.passage.owner]);
  for (const rule of spec.soundRules
    .filter(({ action, meaning }) => callers.has(action) && !meaning.tail)
    .slice(0, 3)) {
    const token = tokenOf(context, rule);
    if (!token) continue;
    const [condition] = token.conditions;
    if (trials.ofAction(rule.action, { condition, text: token.text }).readsForEver)
      return { condition, input: token.text };
  }
  return undefined;
}
