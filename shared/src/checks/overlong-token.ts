// One rule for a whole string or comment, which does not end at its first closer.
import { showInput } from '../base/bytes';
import type { Finding } from '../base/finding';
import { encloses } from '../base/span';
import { changesCondition, INPUT_MOVERS, leadsTo } from '../model/action-kinds';
import type { Condition } from '../model/conditions';
import type { SoundRule } from '../model/spec';
import { conditionChangers } from '../model/neighbour-changes';
import type { DfaContext } from './context';
import { endAtFirstCloser } from './delimiter-fixes';
import { arePaired, bodiesFor, delimitedIn, type Delimited } from './delimiters';
import { bestMatch, bytesOf, enteredFor, exampleIn, inCondition, takesWhole } from './examples';

interface Proof {
  input: string;
  message: string;
}

export function overlongTokens(context: DfaContext): Finding[] {
  const { spec } = context;
  const [givesBack, pushes, readsText] = [
    ['yyless', 'REJECT'],
    ['unput', 'yyunput'],
    ['yytext', 'yyleng'],
  ].map((names) => leadsTo(spec, names));
  const cutsToken = (action: SoundRule['action']): boolean =>
    givesBack(action) || (pushes(action) && readsText(action));
  const leavesCondition = changesCondition(spec);
  return spec.soundRules.flatMap((rule): Finding[] => {
    const { head, tail, anchored } = rule.meaning;
    if (!head.hasWideClass || tail || cutsToken(rule.action)) return [];
    for (const shape of delimitedIn(head).filter(isWholeToken)) {
      for (const condition of enteredFor(context, rule)) {
        // These take the rest of a directive's line, where no second one follows.
        const isOneForLine = anchored || (condition.index > 0 && leavesCondition(rule.action));
        if (isOneForLine && !shape.part.matchesNewline) continue;
        const proof = proofFor(context, rule, condition, shape, anchored ? '\n' : ' ');
        if (!proof) continue;
        const place = spec.placesOfParts.get(shape.part);
        return [
          {
            code: 'overlong-token',
            span: rule.node.source,
            message: inCondition(condition, proof.message),
            related:
              place && !encloses(rule.node.source, place)
                ? [{ span: place, message: 'This part takes the text.' }]
                : undefined,
            example: exampleIn(condition, bytesOf(proof.input)),
            fixes: () => endAtFirstCloser(spec, rule, shape),
          },
        ];
      }
    }
    return [];
  });
}

/** Where more may follow the closer, as after a function's parameters, the longest match is often wanted. */
function isWholeToken({ opener, closer, after }: Delimited): boolean {
  const last = after.at(-1);
  return arePaired(opener, closer) && (last?.minLength !== 0 || (/["']/.test(closer) && !last.hasWideClass));
}

function proofFor(
  context: DfaContext,
  rule: SoundRule,
  condition: Condition,
  { opener, closer }: Delimited,
  gap: string,
): Proof | undefined {
  const takes = (text: string): boolean => takesWhole(context, rule, condition, bytesOf(text));
  const show = (text: string): string => showInput(bytesOf(text));
  const bodies = bodiesFor(closer);
  const [plain, second] = [opener + bodies[0] + closer, opener + bodies[0].replace('a', 'b') + closer];
  if (!takes(plain)) return undefined;
  /** The token that starts the input, if it reaches past `first`. */
  const overlong = (first: string, between: string): string | undefined => {
    const input = first + between + second;
    const { rule: winner, length } = bestMatch(context, condition, bytesOf(input));
    return winner === rule && length > first.length + between.length ? input.slice(0, length) : undefined;
  };
  const withEscapedBackslash = closer.length === 1 && takes(`${opener}\\\\${closer}`) ? ['\\\\'] : [];
  for (const body of [...bodies, ...withEscapedBackslash]) {
    const first = opener + body + closer;
    // Strings with only blanks between them may be joined on purpose.
    const token = overlong(first, `${gap}x${gap}`) && overlong(first, gap);
    const input = first + gap + second;
    if (token === undefined) continue;
    const cause =
      body === bodies[0]
        ? `lex takes the longest match, so this rule runs on to the last ${closer} that it can reach`
        : body === '\\\\'
          ? `a class here also takes the backslash, so the ${closer} after \\\\ can pass for an escaped one`
          : `this rule misses a ${closer} that follows ${body.slice(3)}`;
    const result =
      token === input ? `${show(input)} is one token` : `The first token of ${show(input)} runs on into the second`;
    return { input, message: `${result}: ${cause}.` };
  }
  // A rule for the opener may go on to read what this one leaves.
  const goesOn = leadsTo(context.spec, [...conditionChangers(context.spec), ...INPUT_MOVERS]);
  const isLost = (input: string): boolean => {
    const { rule: other, length } = bestMatch(context, condition, bytesOf(input));
    return length < opener.length || (length === opener.length && !goesOn(other?.action));
  };
  const input = bodies.map((body) => opener + body + closer).find(isLost);
  if (input === undefined || !takes(`${opener} 1 + a; ${closer}`)) return undefined;
  // A rule that takes no start of its closer anywhere may mean that, unless it is the usual comment.
  const isComment = condition.index === 0 && opener.length === 2 && closer.length === 2 && opener[1] === closer[0];
  if (!(isComment && closer[0] !== ':') && !takes(`${opener} a ${closer.slice(0, -1)} b ${closer}`)) return undefined;
  return {
    input,
    message: `${show(input)} is not matched, and falls apart into other tokens: this rule misses a ${closer} that follows ${closer[0]}.`,
  };
}
