// Seeded random patterns, specs and inputs over a small alphabet, so that rules collide often.
import fc from 'fast-check';
import { IS_LONG_RUN } from './tools';

/** `npm run test:long` draws more cases, and LEXWRIGHT_SEED and LEXWRIGHT_SCALE draw others, or more still. */
export function seeded(numRuns) {
  return {
    seed: Number(process.env.LEXWRIGHT_SEED ?? 1),
    numRuns: numRuns * Number(process.env.LEXWRIGHT_SCALE ?? (IS_LONG_RUN ? 2 : 1)),
  };
}

const atom = fc.constantFrom(
  ...[
    'a',
    'a',
    'a',
    'b',
    'b',
    'c',
    '[ab]',
    '[a-c]',
    '[^a]',
    '[^b\\n]',
    '.',
    '\\n',
    '"ab"',
    '"a b"',
    '\\0',
    'A',
    '(?i:b)',
    '(?s:.)',
    '[[:alpha:]]{-}[b]',
    '\\x61',
  ],
);

export const pattern = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    atom,
    fc.tuple(tie('any'), tie('any')).map(([a, b]) => a + b),
    fc.tuple(tie('any'), tie('any'), tie('any')).map((parts) => parts.join('')),
    fc.tuple(tie('any'), tie('any')).map(([a, b]) => `(${a}|${b})`),
    fc
      .tuple(tie('any'), fc.constantFrom('*', '+', '+', '?', '{2}', '{0,2}', '{1,3}', '{2,}'))
      .map(([a, times]) => `(${a})${times}`),
  ),
})).any;

export const input = fc.string({ unit: fc.constantFrom(...'aaaabbbc \n\0AB'), maxLength: 40, size: 'max' });

const often = (usual, ...others) =>
  fc.oneof(
    { arbitrary: fc.constant(usual), weight: 2 * others.length },
    ...others.map((other) => (typeof other === 'string' ? fc.constant(other) : other)),
  );

/** A head that is never empty, since flex would loop on that. */
const head = fc.tuple(atom, often('', pattern)).map((parts) => parts.join(''));

const rulePattern = (trailing) =>
  fc.oneof(
    { arbitrary: pattern, weight: 6 },
    { arbitrary: atom, weight: 2 },
    pattern.map((body) => `^${body}`),
    pattern.map((body) => `{D}${body}`),
    ...(trailing ? [head.map((body) => `${body}$`), fc.tuple(head, pattern).map(([a, b]) => `${a}/${b}`)] : []),
  );

const BEGINS = ['BEGIN(S);', 'BEGIN(X);', '{\n    BEGIN(INITIAL);\n  }'];

/** A spec with conditions, scopes, `|` chains and comments. `actions` adds to the plain ones. */
export function spec({ actions = [], trailing = true, options = '' } = {}) {
  const conditions = fc.constantFrom('<S>', '<X>', '<*>', '<INITIAL,X>');
  const rule = fc
    .tuple(
      often('', '  /* note */\n'),
      often('', conditions),
      rulePattern(trailing),
      fc.constantFrom(';', ';', '|', ...BEGINS, ...actions),
    )
    .map(([comment, prefix, body, action]) => `${comment}${prefix}${body} ${action}\n`);
  const scope = fc
    .tuple(conditions, fc.array(rule, { minLength: 1, maxLength: 3 }))
    .map(([prefix, rules]) => `${prefix}{\n${rules.join('').replace(/^(?=.)/gm, '  ')}}\n`);
  return (
    fc
      .tuple(
        often('', '%option caseless\n'),
        pattern,
        fc.array(fc.oneof({ arbitrary: rule, weight: 5 }, scope), { minLength: 2, maxLength: 7 }),
      )
      .map(
        ([caseless, definition, items]) =>
          `%option noyywrap ${options}\n${caseless}%s S\n%x X\nD ${definition}\n%%\n${items.join('')}<*>"!" BEGIN(yyleng ? S : X);\n`,
      )
      // flex refuses a | action before the brace of a scope.
      .map((text) => text.replace(/\|(?=\n(?:\}|<[^>]*>\{\n))/g, ';'))
  );
}
