import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { severityOf } from '../../../shared/src/base/finding';
import { applyEdits } from '../../../shared/src/base/span';
import { faultsOf, fixed, fixesOf, tokensOf } from '../../support/core';
import { buildTracer, generated } from '../../support/scanners';

const UNICODE = '%option unicode\n';
const texts = (spec, input) =>
  tokensOf(spec, input)
    .map(([rule, text]) => `${rule ?? '-'}:${text}`)
    .join(' ');
const found = (spec, code) => new Analysis(spec).findings.filter((finding) => finding.code === code);

describe('Unicode patterns', () => {
  for (const [title, spec, input, expected] of [
    [
      'keep POSIX classes ASCII',
      `${UNICODE}%option caseless\n%%\n[[:alpha:]] ;\n[[:^alpha:]] ;\n`,
      'k\u212aé',
      '1:k 2:\u212a 2:é',
    ],
    ['take names loosely', `${UNICODE}%%\n\\p{sc=grek}\\p{lowercase-letter}\\p{^L}\\p{L&} ;\n`, 'Ωa1b', '1:Ωa1b'],
    ['apply only inside (?u:…)', '%%\n(?u:é+) ;\n[ü] ;\n', 'ééü', '1:éé 2:\udcc3 2:\udcbc'],
    [
      'can name bytes inside (?-u:…)',
      `${UNICODE}%%\n(?-u:\\xff+) ;\n\\u{ff} ;\n`,
      '\udcff\udcffÿ',
      '1:\udcff\udcff 2:ÿ',
    ],
    ['reach into definitions', 'han [一-龥]\nword {han}+|\\p{Greek}\n%%\n(?u:{word}) ;\n', '中文λ', '1:中文 1:λ'],
    ['read a definition both ways', 'any .\n%%\na(?u:{any}) ;\nb{any} ;\n', 'aébé', '1:aé 2:b\udcc3 -:\udca9'],
    [
      'give a malformed byte only to a whole catch-all',
      `${UNICODE}any .|\\n\n%%\n[^a] ;\n.+x ;\n{any} ;\n`,
      '\udcffx',
      '3:\udcff 1:x',
    ],
    ['count trailing context in characters', `${UNICODE}%%\n.+/.. ;\n`, 'aé€😀', '1:aé -:€ -:😀'],
    ['are off after nounicode', '%option unicode nounicode\n%%\n. ;\n', 'é', '1:\udcc3 1:\udca9'],
    ['go with full tables', '%option unicode full\n%%\né+/.+x ;\n', 'éax', '1:é -:a -:x'],
  ]) {
    it(title, () => assert.equal(texts(spec, input), expected));
  }

  it('can be asked for from outside the spec', () => {
    assert.deepEqual(faultsOf(new Analysis('%%\n\\p{L} ;\n', { options: [{ name: 'unicode' }] })), []);
  });

  it('are built again when only the option changes', () => {
    const previous = new Analysis('%%\n. ;\n');
    assert.notEqual(previous.automaton, new Analysis(`${UNICODE}%%\n. ;\n`, { previous }).automaton);
  });

  it('keep keywords in a hash table, and find those with ſ or the Kelvin sign', async () => {
    const keywords = Array.from(
      { length: 120 },
      (_, index) => `${(index * 7919).toString(26).replace(/\d/g, 'e')}sk${index}`,
    );
    const spec = `${UNICODE}%option caseless\n%%\n${keywords.map((word) => `${word} ;\n`).join('')}\\p{XID_Start}\\p{XID_Continue}* ;\n`;
    const { code } = generated(spec).plan;
    assert.equal(code.keywords.rules.size, keywords.length);
    assert.ok(code.codedStates.size < 20);
    const spellings = (word) => [
      word,
      word.toUpperCase(),
      word.replace('s', 'ſ'),
      word.replace('sk', 'S\u212a'),
      `${word}é`,
    ];
    const input = `${keywords.slice(0, 20).flatMap(spellings).join(' ')}${' '.repeat(40)}`;
    assert.deepEqual(await (await buildTracer(spec))(input), tokensOf(spec, input));
  });
});

describe('diagnostics of Unicode patterns', () => {
  for (const [pattern, message, mended] of [
    ['\\p{Greeek}', /Did you mean Greek\?/, '\\p{Greek}'],
    ['[\\P{xid_strat}]', /Did you mean XID_Start\?/, '[\\P{XID_Start}]'],
    ['\\p{IsHan}', /Did you mean Han\?/, '\\p{Han}'],
    ['\\p{L', /no closing \}/, '\\p{L}'],
    ['\\u{110000}', /past the last character/],
    ['"\\u{d800}"', /surrogate/],
    ['\\x{zz}', /hexadecimal digits/],
    ['[я-а]', /я \(1103\) comes after а/],
    ['\udce9', /not UTF-8/],
    ['\\u00e9', /just the letter u, so this matches the text u00e9/, '\\u{e9}'],
    ['[\\u0080-\\U10FFFF]', /needs braces/, '[\\u{80}-\\u{10ffff}]'],
    ['\\uD83D\\uDE00', /needs braces/, '\\u{1f600}'],
    ['[а-я|А-Я]', /also matches "\|"/, '[а-яА-Я]'],
    ['\\xc3\\xa9', /2 characters, not the UTF-8 bytes of one/, '\\u{e9}'],
    ['\\pL', /Write \\p\{L\}/, '\\p{L}'],
    ['"\\p{L}"', /In quotes/],
    ['\\".*\\"', /"a" "b" is one token/, '\\"[^\\n"]*\\"'],
    ['[0-9]+.[0-9]+', /bare \./, '[0-9]+\\.[0-9]+'],
  ]) {
    it(`explain ${JSON.stringify(pattern)}`, () => {
      const spec = `${UNICODE}%%\n${pattern} ;\n`;
      const faults = faultsOf(new Analysis(spec));
      assert.equal(faults.length, 1);
      assert.match(faults[0].message, message);
      if (mended) assert.equal(fixed(spec, faults[0].code), `${UNICODE}%%\n${mended} ;\n`);
    });
  }

  it('say what \\xe9 is, without a warning', () => {
    const [finding] = found(`${UNICODE}%%\n\\xe9 ;\n`, 'foreign-escape');
    assert.equal(severityOf(finding), 'information');
    assert.match(finding.message, /the character U\+00E9/);
  });

  it('are quiet on sound specs', () => {
    for (const spec of [
      `${UNICODE}L [a-z]\n%%\n[\\p{L}]{L} ;\n[äö]+é+ ;\n[^\\u{d800}-\\u{dfff}]x ;\n`,
      'han [一-龥]\nL \\p{L}\n%%\n(?u:{han}+{L}) ;\n',
      `${UNICODE}%%\né+/é*[^a] ;\n`,
    ])
      assert.deepEqual(faultsOf(new Analysis(spec)), [], spec);
  });

  it('hint that flex refuses either option, and the flag', () => {
    for (const spec of [`${UNICODE}%%\n`, '%option locations\n%%\n', '%%\n(?u:a) ;\n(?u:b) ;\n'])
      assert.deepEqual(found(spec, 'flex-rejects').map(severityOf), ['hint'], spec);
  });

  it('give examples in characters', () => {
    const gapIn = (rules) => found(`${UNICODE}%%\n${rules}`, 'unmatched-input')[0]?.message;
    assert.match(gapIn('\\p{ASCII} ;\n'), /matches "é"\./);
    assert.match(gapIn('[^\\u{2028}] ;\n'), /matches "\\u\{2028\}"\./);
    assert.match(gapIn('[^a] ;\na ;\n'), /the byte "\\xff", which is not UTF-8/);
    assert.match(gapIn('^[a-z]+ ;\n^[^a-z] ;\n'), /"a" in the middle of a line/);
    assert.equal(gapIn('.|\\n ;\n'), undefined);
    assert.match(found(`${UNICODE}%%\n\\p{L}+ ;\ngröße ;\n`, 'shadowed-rule')[0].message, /"größe" always goes/);
  });

  it('report yylocation without its option, unless the spec may declare it', () => {
    const use = '%%\na f(yylocation.first_line);\n';
    assert.equal(fixed(use, 'missing-option'), `%option locations\n${use}`);
    assert.deepEqual(found(`  struct place yylocation;\n${use}`, 'missing-option'), []);
  });
});

describe('characters in a pattern over bytes', () => {
  for (const [pattern, code, input] of [
    ['[一-龥]+', 'multibyte-character', '一中龥'],
    ['[^é]{-}[a]', 'multibyte-character', 'è'],
    ['é+', 'multibyte-character', 'éé'],
    ['\\u00e9+', 'foreign-escape', 'éé'],
    ['[\\u0080-\\U10FFFF]', 'foreign-escape', '\u{10ffff}'],
    ['\\uD83D\\uDE00', 'foreign-escape', '😀'],
    ['\\p{Lu}+', 'foreign-escape', 'AÉЖ'],
    ['\\u{1F600}', 'foreign-escape', '😀'],
  ]) {
    it(`${pattern} has a fix for flex, and one that adds the option`, () => {
      const spec = `%%\n${pattern} ;\n`;
      assert.deepEqual(
        faultsOf(new Analysis(spec)).map((each) => each.code),
        [code],
      );
      const [forFlex, withOption] = fixesOf(spec, code).map(({ edits }) => applyEdits(spec, edits));
      assert.ok(withOption.startsWith(UNICODE));
      assert.deepEqual(found(forFlex, 'flex-rejects'), []);
      for (const mended of [forFlex, withOption]) {
        assert.deepEqual(faultsOf(new Analysis(mended)), [], mended);
        assert.deepEqual(tokensOf(mended, input), [[1, input]]);
      }
    });
  }
});
