// One rule for a whole string or comment, which does not end at its first closer.
import type { ByteSet } from '../base/byte-set';
import { showInput } from '../base/bytes';
import { changing } from '../base/changes';
import type { Finding, Fix } from '../base/finding';
import { encloses, replace, span } from '../base/span';
import { abbreviate } from '../base/wording';
import { changesCondition, INPUT_MOVERS, leadsTo } from '../model/action-kinds';
import type { Condition } from '../model/conditions';
import { fixedLength, type Regex } from '../model/regex';
import { shortestText, singleBytesOf } from '../model/regex-parts';
import type { SoundRule, Spec } from '../model/spec';
import type { DfaContext } from './context';
import { arePaired, bodiesFor, delimitedIn, literal, without, type Delimited } from './delimiters';
import { bestMatch, bytesOf, enteredFor, exampleIn, inCondition, takesWhole } from './examples';

const BACKSLASH = 92;

interface Proof {
  input: string;
  message: string;
}

export function overlongTokens(context: DfaContext): Finding[] {
  const { spec } = context;
  const [cutsToken, leavesCondition] = [leadsTo(spec, INPUT_MOVERS), changesCondition(spec)];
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
            fixes: () => fixesFor(spec, rule, shape),
          },
        ];
      }
    }
    return [];
  });
}

/** Where more may follow the closer, as after a function's parameters, the longest match is often wanted. */
function isWholeToken({ opener, closer, after }: Delimited): boolean {
  return arePaired(opener, closer) && (/["']/.test(closer) || after.at(-1)?.minLength !== 0);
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
    return {
      input,
      message: `${token === input ? show(input) : `Of ${show(input)}, ${show(token)}`} is one token: ${cause}.`,
    };
  }
  // Another rule that knows the opener may be there for what this one leaves.
  const isLost = (input: string): boolean => bestMatch(context, condition, bytesOf(input)).length < opener.length;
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

function fixesFor(spec: Spec, rule: SoundRule, shape: Delimited): Fix[] {
  const body = bodyUpTo(shape);
  const place = spec.placesOfParts.get(shape.part);
  if (body === undefined || !place) return [];
  const definition = [...spec.definitions.values()].find(({ node }) => encloses(node.source, place));
  const meaning = definition && spec.meaningOf(definition);
  // A definition without the closer may serve other patterns too.
  const inDefinition = meaning && delimitedIn(meaning.head).find(({ closer }) => closer === shape.closer);
  const isFixed = (parts: readonly Regex[]): boolean =>
    parts.every((part) => fixedLength(part) !== undefined && part.size === part.minLength + 1);
  const change = (where: typeof place, text: string): Fix[] => [
    {
      title: `Change to ${abbreviate(text, 60)}`,
      confidence: 'likely',
      changes: { ...changing('definitions', 'patterns'), within: definition && span(0, spec.text.length) },
      edits: [replace(where, text)],
    },
  ];
  if (isFixed(shape.after) && (!definition || inDefinition)) return change(place, body);
  if (!shape.isCertain || !isFixed(shape.before) || rule.meaning.anchored) return [];
  const whole = literal(shape.opener) + body + literal(shape.closer);
  return change(definition && inDefinition?.opener === shape.opener ? definition.node.source : rule.node.source, whole);
}

/** The loop as it should be, for a closer of one character, or of a run of one and at most one other. */
function bodyUpTo({ part, closer }: Delimited): string | undefined {
  const bytes = singleBytesOf(part.body);
  const [first] = closer;
  const other = (characters: string): string => without(bytes, characters).toString();
  if (closer.length === 1) {
    if (!hasEscapes(part.body)) return other(closer) + (part.min > 0 ? '+' : '*');
    return `(${escapeIn(bytes)}|${other(`${closer}\\`)})*`;
  }
  const runLength = closer.split('').findIndex((mark) => mark !== first);
  if (runLength >= 0 && runLength < closer.length - 1) return undefined;
  const ways = Array.from(
    { length: runLength < 0 ? closer.length : runLength },
    (_, count) => (count > 0 ? literal(first.repeat(count)) : '') + other(first),
  );
  if (runLength < 0) return `(${ways.join('|')})*`;
  const longRun = `${runLength > 1 ? literal(first.repeat(runLength - 1)) : ''}${literal(first)}+${other(closer)}`;
  return `(${[...ways, longRun].join('|')})*${literal(first)}*`;
}

function hasEscapes(body: Regex): boolean {
  if (body.kind === 'alternation') return body.parts.some(hasEscapes);
  return body.minLength > 1 && body.minLength < Infinity && shortestText([body])[0] === BACKSLASH;
}

function escapeIn(bytes: ByteSet): string {
  return bytes.has(10) ? '\\\\(.|\\n)' : '\\\\.';
}
