// Damages valid specs as typing, pasting and truncation do.
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixture, ROOT } from './tools';

const SEEDS = [
  ...['matching', 'programs', 'diagnostics'].flatMap((name) => fixture(name).map(({ spec }) => spec)),
  ...readdirSync(join(ROOT, 'examples')).map((name) => readFileSync(join(ROOT, 'examples', name, `${name}.l`), 'utf8')),
];
const PIECES = [
  ...'{}[]()"\'\\/*+?|^$<>,%#-: \t\n\r\0\uFEFF\u00a0“é😀\uDCE9',
  ...[
    '%%\n',
    '%{',
    '\n%}\n',
    '%top{\n',
    '/*',
    '*/',
    '//',
    '(?x:',
    '(?#',
    '(?u:',
    '\\p{Sc}',
    '\\u{e9}',
    '<<EOF>>',
    '<*>{\n',
    '\n}\n',
    '{digit}',
    '{2,}',
    '{-}',
    '[:alpha:]',
    '\r\n',
    ' |\n',
    '\n  ',
  ],
  ...[
    'BEGIN(',
    'REJECT;',
    'yyless(0);',
    'if (',
    'else ',
    'switch (x) ',
    'while (input() != EOF)',
    '\n#if ',
    '\n#define BEGIN',
    '%option lex-compat\n',
    '%option unicode locations\n',
    '%option ',
    '%x ',
    'a ^{a}$\n',
    ' /* lexwright-ignore shadowed-rule */',
  ],
];

const mutation = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.constantFrom('insert', 'insert', 'replace', 'delete', 'repeat', 'truncate'),
  fc.constantFrom(...PIECES),
);

export const mutatedSpec = fc
  .tuple(fc.constantFrom(...SEEDS), fc.array(fc.noBias(mutation), { minLength: 1, maxLength: 5 }))
  .map(([seed, mutations]) =>
    mutations.reduce((text, [place, length, kind, piece]) => {
      const at = place % (text.length + 1);
      const middle = { insert: piece, replace: piece, repeat: text.slice(at, at + 4 * length) }[kind] ?? '';
      return (
        text.slice(0, at) +
        middle +
        text.slice(kind === 'truncate' ? Infinity : kind === 'replace' || kind === 'delete' ? at + length : at)
      );
    }, seed),
  );

/** Lines that draw a fix, and that flex often accepts all the same. */
const ODD_LINES = [
  '  /* note\nof two lines\n  */',
  '  /* note\n%option caseless\n  */',
  '  /* note\nlive [a-z]\n  */',
  '  /* note\n%x LIVE\n  */',
  '  /* note\n  */',
  'spare [a-z] /* note */',
  'spare a{ 2 }',
  'spare { other }',
  '%{\n/* %{ note %}\n%%\n*/\n%}',
  '%{\nint odd;\n  %}\n%{\n%}',
  'odd yy_push_state(0);',
  "odd { ; // it's {\n}",
  'int odd;',
];

export const specWithOddLines = fc
  .tuple(
    fc.constantFrom(...SEEDS),
    fc.array(fc.noBias(fc.tuple(fc.nat(), fc.constantFrom(...ODD_LINES))), { minLength: 1, maxLength: 2 }),
  )
  .map(([seed, additions]) =>
    additions
      .reduce((lines, [place, line]) => lines.toSpliced(place % lines.length, 0, line), seed.split('\n'))
      .join('\n'),
  );
