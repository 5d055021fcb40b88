// Specs with enough keywords to be looked up by hash, and inputs that are nearly those keywords.
import fc from 'fast-check';

const stem = fc.oneof(
  { weight: 8, arbitrary: fc.stringMatching(/^[a-f][a-f0-1_]{2,9}$/) },
  // Around the lengths at which the lookup changes.
  fc
    .constantFrom(14, 15, 16, 17, 30, 31, 32, 33)
    .chain((length) => fc.stringMatching(new RegExp(`^a{${length - 2}}[a-f]{2}$`))),
);

const SHAPES = [
  (word) => word,
  (word) => word,
  (word) => word.toUpperCase(),
  (word) => `$${word}`,
  (word) => `${word}:`,
  (word) => `${word.slice(0, 1)}.${word.slice(1)}:`,
  (word) => `${word.slice(0, 2)}-${word.slice(2)}`,
];

const keyword = fc
  .tuple(stem, fc.constantFrom(...SHAPES), fc.constantFrom('', '', '', '<A>', '<*>', '^'), fc.nat(9))
  .map(([word, shape, place, kind]) => ({ text: shape(word), place, kind }));

const OTHER_RULES = [
  '<*>[a-zA-Z_][a-zA-Z_0-9]*',
  '<A>[a-f_01]+',
  '\\$[a-z0-9_]+',
  '[a-z]+/"("',
  '[a-z]+"."[0-9]+',
  '<*>[a-c]+\\0[a-c]*',
  '[a-z]+\\n',
  'be[ad]{1,2}',
  // More states than become code.
  '<*>"@"[ab]*a[ab]{9}',
];

/** `actions` stand in some of the rules. The others only return. */
export function keywordSpec(actions) {
  return fc
    .record({
      keywords: fc.uniqueArray(keyword, { minLength: 90, maxLength: 90, selector: ({ text }) => text }),
      others: fc.subarray(OTHER_RULES, { minLength: 3 }),
      caseless: fc.constantFrom('none', 'some', 'all'),
      shift: fc.nat(9),
    })
    .map(({ keywords, others, caseless, shift }) => {
      const action = (kind, number) => (actions[kind] ?? 'return NUMBER;').replace('NUMBER', number);
      const rules = keywords.map(({ text, place, kind }, index) => {
        const pattern = caseless === 'some' && index % 3 === 0 ? `(?i:"${text}")` : `"${text}"`;
        return `${place}${pattern} ${index % 17 === 5 ? '|' : action(kind, 100 + index)}`;
      });
      // Some keywords come too late, and lose to another rule.
      rules.splice(84, 0, ...others.map((pattern, index) => `${pattern} ${action((index + shift) % 10, 300 + index)}`));
      const ending = ['<*>[ ]+ ;', '<*># BEGIN(YY_START == A ? INITIAL : A);', '<*>.|\\n return 1;'];
      return {
        words: keywords.map(({ text }) => text),
        text: `%option noyywrap ${caseless === 'all' ? 'caseless' : ''}\n%x A\n%%\n${[...rules, ...ending].join('\n')}\n`,
      };
    });
}

const MISSES = [
  (word) => word,
  (word) => word,
  (word) => word.toUpperCase(),
  (word) => word.slice(0, -1),
  (word) => word.slice(1),
  (word) => `${word}a`,
  (word) => `${word.slice(0, -1)}g`,
  (word) => word.replace(/[_:$-]/, (mark) => String.fromCharCode(mark.charCodeAt(0) ^ 0x20)),
  (word) => `${word}.x`,
  (word) => `@${word.replace(/[^a]/g, 'b')}abababbbab`,
];

export function nearKeywords(words) {
  const piece = fc.tuple(
    fc.constantFrom(...words),
    fc.constantFrom(...MISSES),
    fc.constantFrom(' ', ' ', ' ', '\n', '(', ' #', '\0', '', ':'),
  );
  return fc
    .array(piece, { minLength: 1500, maxLength: 1500 })
    .map((pieces) => pieces.map(([word, miss, gap]) => miss(word) + gap).join(''));
}
