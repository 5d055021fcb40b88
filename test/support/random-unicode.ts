// Seeded random Unicode patterns, each with the JavaScript regular expression that means the same.
import fc from 'fast-check';

/** Old characters, whose properties are the same in every version of Node. */
export const CHARACTERS = [...'aAksK1 \n_éÉßĸſ\u212aσΣςжЖ中€\u0301\u0080\u07ff\u0800\ud7ff\ue000\uffff😀𐐀𐐨\u{10ffff}'];
/** Lone bytes, cut-off characters, overlong forms, a surrogate, and a value past U+10FFFF. */
const MALFORMED = ['80', 'ff', 'c3', 'e2 82', 'f0 9f 98', 'c0 80', 'e0 9f bf', 'ed a0 80', 'f4 90 80 80'].map((bytes) =>
  String.fromCharCode(...bytes.split(' ').map((byte) => 0xdc00 + parseInt(byte, 16))),
);

export const unicodeText = fc
  .array(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...CHARACTERS) }, fc.constantFrom(...MALFORMED, '\0')), {
    maxLength: 40,
    size: 'max',
  })
  .map((pieces) => pieces.join(''));

const same = (text) => [text, text];
const atom = fc.constantFrom(
  ...['a', 'k', 's', 'é', 'Σ', 'ж', '中', '😀', '𐐀', '\\n', '\\u{20ac}', '\\xe9'].map(same),
  ...['[a-zé]', '[^a]', '[^é\\n]', '[α-ω]', '[^а-я]', '[\\u{7ff}-\\u{10400}]', '[\\u{d7ff}-\\u{e000}]'].map(same),
  ...['\\p{L}', '\\p{Lu}', '\\P{Ll}', '\\p{Sc}', '\\p{XID_Continue}', '[^\\p{Lu}1]', '[\\P{ASCII}_]'].map(same),
  ['\\p{Greek}', '\\p{Script=Greek}'],
  ['\\x{1F600}', '😀'],
  ['"é\\u{301}"', '(?:é\\u{301})'],
  ['.', '[^\\n]'],
  ['(?s:.)', '[^]'],
  ['\\p{L}{-}[a-zж]', '(?:(?![a-zж])\\p{L})'],
  ['[€]{+}\\p{Han}', '[€\\p{Script=Han}]'],
);

const joined = (parts, join) => [0, 1].map((side) => join(parts.map((part) => part[side])));

/** `[lex, javascript, whether it is a choice of single characters]` */
export const unicodePattern = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2, depthSize: 'small' },
    atom.map((part) => [...part, !part[0].startsWith('"')]),
    fc.tuple(tie('any'), tie('any')).map((parts) => joined(parts, (texts) => texts.join(''))),
    fc
      .tuple(tie('any'), tie('any'))
      .map((parts) => [...joined(parts, (texts) => `(${texts.join('|')})`), parts.every((part) => part[2])]),
    fc
      .tuple(atom, fc.constantFrom('+', '*', '?', '{2}'))
      .map(([part, operator]) => joined([part], ([text]) => text + operator)),
  ),
})).any;
